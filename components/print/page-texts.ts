/** What the codes of a header or a footer stand for. */
export interface PageFacts {
  readonly page: number;
  readonly pages: number;
  readonly sheet: string;
  readonly file: string;
  readonly locale: string;
}

/** A code for a typeface, a colour or a size, or one of a single character. */
const CODE = /&(?:"[^"]*"|K[\dA-F+-]{6}|\d+|(.))|([^&]+)/gis;

/** The left, middle and right texts that Excel's codes give. Codes for fonts are passed over. */
export function pageTexts(codes: string, { page, pages, sheet, file, locale }: PageFacts): string[] {
  const now = new Date();
  const fields: Record<string, () => string | number> = {
    '&': () => '&',
    P: () => page,
    N: () => pages,
    A: () => sheet,
    F: () => file,
    D: () => now.toLocaleDateString(locale),
    T: () => now.toLocaleTimeString(locale, { timeStyle: 'short' }),
  };
  const texts = ['', '', ''];
  let section = 1;
  for (const [, letter = '?', plain] of codes.matchAll(CODE)) {
    const code = letter.toUpperCase();
    if ('LCR'.includes(code)) section = 'LCR'.indexOf(code);
    else texts[section] += plain ?? fields[code]?.() ?? '';
  }
  return texts;
}
