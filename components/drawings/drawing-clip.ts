/** Marks the HTML of a copied drawing, and holds its data. */
export const CLIP_MARK = 'data-cellwise-drawing';

/** The data of a copied drawing, or a picture, if the clipboard has one. Copied cells may come with a picture of them. */
export function drawingIn(html: string, file: Blob | undefined): string | Blob | undefined {
  const isPicture = file?.type.startsWith('image/') && !/<table/i.test(html);
  return new RegExp(`<img [^<>]*?${CLIP_MARK}="([^"]*)"`).exec(html)?.[1] ?? (isPicture ? file : undefined);
}
