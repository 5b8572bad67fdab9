import { getFormatFromId } from 'numfmt';
import { dateStyleOf } from '../../text/locale.ts';
import { type Format, NO_FORMAT, patchFormat } from '../../document/features/formats/format.ts';
import type { DefaultFormat } from '../../document/features/look/default-format.ts';
import type { XmlElement } from '../container/xml-element.ts';
import { readPalette } from './read-colors.ts';
import { readAlignment, readBorders, readFill, readFont } from './read-style-parts.ts';
import { PLAIN_FONT } from './units.ts';

export interface Style {
  /** Equal formats are the same object. */
  format: Format;
  /** The warning, if it has something that a Format cannot hold. */
  loss?: string;
}

export const PLAIN_STYLE: Style = { format: NO_FORMAT };

/** The built-in number formats that Excel shows as the reader's locale writes dates. */
const LOCAL_DATES = [14, 22];
/** The size of a superscript or a subscript, as a share of its font's. */
const RAISED_SIZE = 2 / 3;

/** What the first font and the first style say. A file of ours that stands in for the page's font leaves it to the page. */
export function readDefaults(styles: XmlElement): DefaultFormat {
  const [[font], [style]] = [styles.all('fonts', 'font'), styles.all('cellXfs', 'xf')];
  const { fontFamily, fontSize } = readFont(font, () => undefined);
  const { verticalAlign } = readAlignment(style?.child('alignment'));
  const isPlain = !fontFamily || (isStandIn(font) && fontSize === PLAIN_FONT.fontSize);
  return patchFormat(
    NO_FORMAT,
    isPlain ? { verticalAlign } : { fontFamily, fontSize, verticalAlign: verticalAlign ?? 'bottom' },
  );
}

function isStandIn(font: XmlElement | undefined): boolean {
  const isBare = !['charset', 'family', 'scheme'].some((name) => font?.child(name));
  return isBare && font?.child('name')?.get('val') === PLAIN_FONT.fontFamily;
}

/** The styles that cells refer to by position, less what the defaults say. */
export function readStyles(styles: XmlElement, theme: XmlElement | undefined, locale: string): Style[] {
  const [palette, defaults] = [readPalette(styles, theme), readDefaults(styles)];
  const codes = new Map(
    styles.all('numFmts', 'numFmt').map((code) => [code.number('numFmtId'), code.get('formatCode')]),
  );
  const [fonts, fills, borders] = ['font', 'fill', 'border'].map((name) => styles.all(`${name}s`, name));
  const known = new Map<string, Format>();
  return styles.all('cellXfs', 'xf').map((style) => {
    const id = style.number('numFmtId') ?? 0;
    const font = fonts[style.number('fontId') ?? 0];
    const fill = fills[style.number('fillId') ?? 0];
    const code = codes.get(id) ?? builtInCode(id, locale);
    const background = readFill(fill, palette);
    const own = { ...readFont(font, palette), ...readAlignment(style.child('alignment')) };
    // Owners also use it to make a whole footnote small, in a row that has no room for the full size.
    if (own.fontSize && isRaised(font)) own.fontSize = Math.max(1, Math.round(own.fontSize * RAISED_SIZE));
    const verticalAlign = own.verticalAlign ?? (defaults.verticalAlign && 'bottom');
    const isUsualFont = defaults.fontFamily ? own.fontFamily === defaults.fontFamily : isStandIn(font);
    const format = patchFormat(NO_FORMAT, {
      ...own,
      ...readBorders(borders[style.number('borderId') ?? 0], palette),
      number: code.toLowerCase() === 'general' ? null : code,
      // Plain black is left to the page, which may be dark.
      color: own.color === '#000000' && !background ? null : own.color,
      background,
      unlocked: style.child('protection')?.flag('locked', true) === false,
      fontFamily: isUsualFont ? null : own.fontFamily,
      fontSize: own.fontSize === (defaults.fontSize ?? PLAIN_FONT.fontSize) ? null : own.fontSize,
      verticalAlign: verticalAlign === defaults.verticalAlign ? null : verticalAlign,
    });
    const key = JSON.stringify(format);
    if (!known.has(key)) known.set(key, format);
    return { format: known.get(key)!, loss: lossOf(font, fill) };
  });
}

function builtInCode(id: number, locale: string): string {
  if (!LOCAL_DATES.includes(id)) return getFormatFromId(id, 'en-US') || 'General';
  return getFormatFromId(id, locale).replace(/^\S+/, dateStyleOf(locale).code);
}

function lossOf(font: XmlElement | undefined, fill: XmlElement | undefined): string | undefined {
  const pattern = fill?.child('patternFill')?.get('patternType') ?? 'none';
  if (fill?.child('gradientFill') || !['none', 'solid'].includes(pattern))
    return 'Patterns and gradients on this sheet are shown as plain colours.';
  return isRaised(font) ? 'Superscripts and subscripts on this sheet are shown as small text.' : undefined;
}

function isRaised(font: XmlElement | undefined): boolean {
  return (font?.child('vertAlign')?.get('val') ?? 'baseline') !== 'baseline';
}
