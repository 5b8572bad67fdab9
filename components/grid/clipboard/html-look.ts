// Fonts, alignment and borders as other programs write them in the HTML that they copy.
import { INDENT, PIXELS_PER_POINT } from '../../shared/format-css.ts';

/** The declarations of a pasted element. */
export type Style = Record<string, string | undefined>;

const LINE = /(?:^|\s)(solid|double|dashed|dotted|hairline|dot-dash|dot-dot-dash|dot-dash-slanted)(?=\s|$)/i;
const LENGTH = /(?:^|\s)([\d.]+)(pt|px)(?=\s|$)/;
/** Each CSS line's styles, by its weight. */
const LINE_STYLES: Record<string, string[]> = {
  solid: ['thin', 'medium', 'thick'],
  dashed: ['dashed', 'mediumDashed'],
  hairline: ['hair'],
  'dot-dash': ['dashDot', 'mediumDashDot'],
  'dot-dot-dash': ['dashDotDot', 'mediumDashDotDot'],
  'dot-dash-slanted': ['slantDashDot'],
};
/** Google Sheets writes its gridlines as borders. */
const GRIDLINE = /^(?:#ccc(?:ccc)?|rgb\(204, ?204, ?204\)|transparent)$/i;
/** Black is what a source shows by default, and would not follow the theme. */
export const DEFAULT_INK = /^(?:black|windowtext|#000(?:000)?|rgb\(0, ?0, ?0\))$/i;
/** The points of `<font size>`, from 1 on, as LibreOffice means them. */
const FONT_SIZES = [7, 10, 12, 14, 18, 24, 36];

/** Fields of a format, not yet checked. `isWithin` tells whether all of the cell's text is inside one of some tags. */
export function lookOfCell(cell: HTMLElement, style: Style, isWithin: (tags: string) => boolean): object {
  const font = isWithin('font') ? cell.querySelector('font') : null;
  const lines = style['text-decoration'] ?? style['text-decoration-line'] ?? '';
  const isDouble = /double/.test(lines + style['text-underline-style']);
  const points = /([\d.]+)pt/.exec(style['font-size'] ?? font?.dataset.style ?? '')?.[1];
  const family = (style['font-family'] ?? font?.getAttribute('face'))
    ?.split(',')[0]
    .replace(/["']/g, '')
    .trim();
  const vertical = style['vertical-align'] ?? cell.getAttribute('valign');
  const indent =
    Number(style['mso-char-indent-count'] ?? 0) || Math.floor(pixelsIn(style['padding-left']) / INDENT);
  const side = style['text-align'] ?? cell.getAttribute('align');
  // Sources also write the side that a cell takes by itself, which for a number is the right.
  const isAutomatic = side === 'right' ? /\d/.test(cell.textContent) : side === 'left';
  const border = (edge: string): string | undefined =>
    borderOf(style[`border-${edge}`] ?? style.border ?? '');
  return {
    underline: (lines.includes('underline') || isWithin('u')) && (isDouble ? 'double' : true),
    strike: lines.includes('line-through') || isWithin('s, strike, del'),
    fontSize: points ? Number(points) : FONT_SIZES[Number(font?.getAttribute('size')) - 1],
    fontFamily: !/^-|^ui-|system|^(?:sans-)?serif$|^inherit$/i.test(family ?? '') && family,
    align: side === 'center-across' ? 'across' : (indent > 0 || !isAutomatic) && side,
    verticalAlign: vertical !== 'bottom' && vertical,
    wrap: style['white-space'] === 'normal',
    indent,
    rotation: Number(style['mso-rotate'] ?? 0),
    borderTop: border('top'),
    borderRight: border('right'),
    borderBottom: border('bottom'),
    borderLeft: border('left'),
  };
}

function pixelsIn(css = ''): number {
  const [, size = 0, unit] = LENGTH.exec(css) ?? [];
  return Number(size) * (unit === 'pt' ? PIXELS_PER_POINT : 1);
}

/** Excel counts a line's weight in half points, and the others in pixels. */
function borderOf(css: string): string | undefined {
  const [line, length] = [LINE.exec(css)?.[1].toLowerCase(), LENGTH.exec(css)];
  const weight = length ? Math.ceil(Number(length[1]) * (length[2] === 'pt' ? 2 : 1)) : 1;
  const color = css.replace(LINE, '').replace(LENGTH, '').trim();
  if (!line || weight === 0 || GRIDLINE.test(color)) return undefined;
  const styles = LINE_STYLES[line] ?? [line];
  const style = styles[weight - 1] ?? styles.at(-1);
  return color === '' || DEFAULT_INK.test(color) ? style : `${style} ${color}`;
}
