/** The address to open, if a link is one of the kinds that are followed out of the workbook: http, https and mailto. */
export function webAddress(link: string | undefined): string | undefined {
  return link && /^(https?:\/\/|mailto:)/i.test(link) && URL.canParse(link) ? new URL(link).href : undefined;
}
