import { getFormatFromId } from 'numfmt';
import { dateStyleOf } from '../../text/locale.ts';
import { type Format, NO_FORMAT, patchFormat } from '../../document/features/formats/format.ts';
import type { XmlElement } from '../container/xml-element.ts';
import { type Palette, readPalette } from './read-colors.ts';

export interface Style {
  /** Equal formats are the same object. */
  format: Format;
  /** Whether it has borders, fonts or the like that a Format cannot hold. */
  isReduced: boolean;
}

export const PLAIN_STYLE: Style = { format: NO_FORMAT, isReduced: false };

const ALIGNMENTS = new Map<string | undefined, Format['align']>([
  ['left', 'left'],
  ['center', 'center'],
  ['centerContinuous', 'center'],
  ['right', 'right'],
]);
/** The built-in number formats that Excel shows as the reader's locale writes dates. */
const LOCAL_DATES = [14, 22];

/** The styles that cells refer to by position. */
export function readStyles(styles: XmlElement, theme: XmlElement | undefined, locale: string): Style[] {
  const palette = readPalette(styles, theme);
  const codes = new Map(
    styles.all('numFmts', 'numFmt').map((code) => [code.number('numFmtId'), code.get('formatCode')]),
  );
  const [fonts, fills, borders] = ['font', 'fill', 'border'].map((name) => styles.all(`${name}s`, name));
  const known = new Map<string, Format>();
  return styles.all('cellXfs', 'xf').map((style) => {
    const id = style.number('numFmtId') ?? 0;
    const font = fonts[style.number('fontId') ?? 0];
    const alignment = style.child('alignment');
    const code = codes.get(id) ?? builtInCode(id, locale);
    const background = backgroundOf(fills[style.number('fillId') ?? 0], palette);
    const color = palette(font?.child('color'));
    const format = patchFormat(NO_FORMAT, {
      number: code.toLowerCase() === 'general' ? null : code,
      bold: isOn(font, 'b'),
      italic: isOn(font, 'i'),
      // Plain black is left to the page, which may be dark.
      color: color === '#000000' && !background ? null : color,
      background,
      align: ALIGNMENTS.get(alignment?.get('horizontal')),
      wrap: alignment?.flag('wrapText'),
    });
    const key = JSON.stringify(format);
    if (!known.has(key)) known.set(key, format);
    const hasBorder = borders[style.number('borderId') ?? 0]?.children.some(
      (side) => (side.get('style') ?? 'none') !== 'none',
    );
    return { format: known.get(key)!, isReduced: hasBorder || isDecorated(font, fonts[0]) };
  });
}

function builtInCode(id: number, locale: string): string {
  if (!LOCAL_DATES.includes(id)) return getFormatFromId(id, 'en-US') || 'General';
  return getFormatFromId(id, locale).replace(/^\S+/, dateStyleOf(locale).code);
}

function backgroundOf(fill: XmlElement | undefined, palette: Palette): string | undefined {
  const pattern = fill?.child('patternFill');
  return pattern?.get('patternType') === 'solid' ? palette(pattern.child('fgColor')) : undefined;
}

function isOn(font: XmlElement | undefined, property: string): boolean {
  return font?.child(property)?.flag('val', true) ?? false;
}

function isDecorated(font: XmlElement | undefined, usual: XmlElement | undefined): boolean {
  const underline = font?.child('u');
  if ((underline && underline.get('val') !== 'none') || isOn(font, 'strike')) return true;
  const size = font?.child('sz')?.number('val');
  return size !== undefined && size !== usual?.child('sz')?.number('val');
}
