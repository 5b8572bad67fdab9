// A format as CSS, for whatever shows cells: the grid, the clipboard's HTML and a printed page.
import { type Border, type Format, LINES, splitBorder } from '../../src/document/index.ts';

/** Properties by their CSS names. */
export type Declarations = Record<string, string | undefined>;

/** The size in points that the page's font counts as. */
export const PLAIN_FONT_SIZE = 10;
export const PIXELS_PER_POINT = 96 / 72;
/** The pixels of one step of indent. */
export const INDENT = 9;

/** Typefaces that many computers lack, and the width of their digits in ems. Columns were sized for that width. */
const NARROW_TYPEFACES = /^(?:calibri|carlito|aptos narrow|arial narrow|tw cen|gill sans|corbel|candara)/i;
const NARROW_DIGIT = 0.507;

/** The typeface, then others of its kind. */
export function fontStack(family: string): string {
  if (/courier|consol|mono|menlo/i.test(family)) return `"${family}", monospace`;
  if (
    /times|georgia|cambria|garamond|palatino|antiqua|bookman|(?<!sans[ -])serif|mincho|simsun/i.test(family)
  )
    return `"${family}", "Times New Roman", serif`;
  return `"${family}", ${NARROW_TYPEFACES.test(family) ? 'Calibri, ' : ''}Arial, sans-serif`;
}

/** The width in ems to which digits are scaled, so that a stand-in for a narrow typeface takes no more room than it. */
export function digitWidth(family: string | undefined): number | undefined {
  return family && NARROW_TYPEFACES.test(family) ? NARROW_DIGIT : undefined;
}

/** Size, typeface and lines through the text. */
export function fontCss({ fontSize, fontFamily, underline, strike }: Format): Declarations {
  const lines = [underline && 'underline', strike && 'line-through', underline === 'double' && 'double'];
  const digit = digitWidth(fontFamily);
  return {
    'font-size': fontSize ? `${fontSize}pt` : undefined,
    'font-family': fontFamily && fontStack(fontFamily),
    'font-size-adjust': fontFamily && (digit ? `ch-width ${digit}` : 'none'),
    'text-decoration': lines.filter(Boolean).join(' ') || undefined,
  };
}

/** `ink` gives the CSS colour for the border's own, which may be missing. */
export function borderCss(
  border: Border | undefined,
  ink = (color?: string): string => color ?? '#000',
): string | undefined {
  if (!border) return undefined;
  const [style, color] = splitBorder(border);
  return `${LINES[style][0]}px ${LINES[style][1]} ${ink(color)}`;
}

/** A `background-image` that draws a format's diagonals. */
export function diagonalCss({ diagonalUp, diagonalDown }: Format): string | undefined {
  const line = (border: Border | undefined, corner: string): string[] => {
    if (!border) return [];
    const [style, color = 'currentColor'] = splitBorder(border);
    const reach = `${LINES[style][0] / 2 + 0.5}px`;
    return [
      `linear-gradient(to ${corner}, #0000 calc(50% - ${reach}), ${color}, #0000 calc(50% + ${reach}))`,
    ];
  };
  return [...line(diagonalUp, 'top left'), ...line(diagonalDown, 'top right')].join() || undefined;
}

/** For an inline block around the text of a cell that has a `rotation`. */
export function rotationCss({ rotation }: Format): Declarations {
  const isUpright = rotation === 'stacked' || Math.abs(rotation ?? 0) === 90;
  const turn = isUpright ? (rotation === 90 ? 180 : 0) : -Number(rotation ?? 0);
  return {
    'writing-mode': isUpright ? 'vertical-rl' : undefined,
    'text-orientation': rotation === 'stacked' ? 'upright' : undefined,
    rotate: turn ? `${turn}deg` : undefined,
  };
}

/** All of a format but its rotation, for the `td` of a table with collapsed borders. Lay it over the default format first. */
export function formatCss(format: Format): Declarations {
  const { align, indent } = format;
  return {
    'font-weight': format.bold ? 'bold' : undefined,
    'font-style': format.italic ? 'italic' : undefined,
    ...fontCss(format),
    color: format.color,
    'background-color': format.background,
    'background-image': diagonalCss(format),
    'text-align': align === 'across' ? 'center' : align,
    'vertical-align': format.verticalAlign,
    'white-space': format.wrap ? 'pre-wrap' : undefined,
    [align === 'right' ? 'padding-right' : 'padding-left']: indent ? `${indent * INDENT}px` : undefined,
    'border-top': borderCss(format.borderTop),
    'border-right': borderCss(format.borderRight),
    'border-bottom': borderCss(format.borderBottom),
    'border-left': borderCss(format.borderLeft),
  };
}

/** As the value of a `style` attribute, not yet escaped. */
export function cssText(declarations: Declarations): string {
  return Object.entries(declarations)
    .flatMap(([property, value]) => (value ? [`${property}:${value}`] : []))
    .join(';');
}
