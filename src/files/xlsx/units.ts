import type { DefaultFormat } from '../../document/features/look/default-format.ts';

/** Row heights and font sizes are in points. */
export const PIXELS_PER_POINT = 96 / 72;

/** What a file has in place of the page's font. */
export const PLAIN_FONT = { fontFamily: 'Calibri', fontSize: 10 };

/** In pixels, that of the grid's columns where a sheet does not say. */
export const PLAIN_COLUMN_WIDTH = 104;

/** In ems, for the typefaces whose digits are not about as wide as Arial's. */
const DIGITS: readonly [RegExp, number][] = [
  [/calibri|carlito|narrow|times|garamond|tw cen|gill sans|corbel/i, 0.507],
  [/verdana|courier|lucida/i, 0.62],
];

/** The pixels of a digit of the default font, which is what column widths count. */
export function pixelsPerDigit(defaults: DefaultFormat): number {
  const { fontFamily, fontSize } = { ...PLAIN_FONT, ...defaults };
  const ems = DIGITS.find(([names]) => names.test(fontFamily))?.[1] ?? 0.556;
  return Math.max(1, Math.round(ems * fontSize * PIXELS_PER_POINT));
}
