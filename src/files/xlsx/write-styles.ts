import { getFormatFromId } from 'numfmt';
import { formatCodeOf } from '../../text/format-code.ts';
import { type Format, NO_FORMAT } from '../../document/features/formats/format.ts';
import type { DefaultFormat } from '../../document/features/look/default-format.ts';
import { listTag, tag } from '../container/write-xml.ts';
import type { Warnings } from '../warnings.ts';
import { hexOf } from './css-color.ts';
import { Namespace } from './namespaces.ts';
import { PLAIN_FONT } from './units.ts';
import { alignmentXml, borderXml, type ColorWriter, fontXml } from './write-style-parts.ts';

/** The built-in number formats that are the same in every locale. */
const BUILT_IN = new Map([1, 2, 3, 4, 9, 10, 11, 49].map((id) => [getFormatFromId(id), id]));
const FIRST_CUSTOM_ID = 164;

/** Gives each distinct text a position, in order of arrival. */
export class Catalog {
  private readonly positions = new Map<string, number>();

  get items(): string[] {
    return [...this.positions.keys()];
  }

  positionOf(item: string): number {
    if (!this.positions.has(item)) this.positions.set(item, this.positions.size);
    return this.positions.get(item)!;
  }
}

/** Gathers the formats that cells use, and writes them as a style sheet. */
export class StyleTable {
  private readonly warnings: Warnings;
  private readonly codes = new Catalog();
  private readonly fonts = new Catalog();
  private readonly fills = new Catalog();
  private readonly borders = new Catalog();
  private readonly styles = new Catalog();
  private readonly differentials = new Catalog();
  private readonly defaults: DefaultFormat;
  private readonly known = new Map<Format, number>();

  constructor(warnings: Warnings, defaults: DefaultFormat = {}) {
    this.defaults = { fontSize: PLAIN_FONT.fontSize, ...defaults };
    this.warnings = warnings;
    // Excel reserves the first two fills, and takes the first style for the default.
    for (const patternType of ['none', 'gray125'])
      this.fills.positionOf(tag('fill', {}, tag('patternFill', { patternType })));
    this.indexOf(NO_FORMAT);
  }

  indexOf(format: Format): number {
    if (!this.known.has(format)) this.known.set(format, this.styles.positionOf(this.style(format)));
    return this.known.get(format)!;
  }

  /** The `dxfId` of a format that a rule or a table lays over a cell's own. */
  differential(format: Format): number {
    const { number, background } = format;
    const font = fontXml({ ...format, fontSize: undefined, fontFamily: undefined }, this.color);
    const numFmtId = number === undefined ? 0 : this.codeId(number);
    const fill = this.color('bgColor', background);
    const border = borderXml(format, this.color);
    const parts = [
      font === '<font/>' ? '' : font,
      numFmtId > 0 ? tag('numFmt', { numFmtId, formatCode: formatCodeOf(number!).standard }) : '',
      fill && tag('fill', {}, tag('patternFill', { patternType: 'solid' }, fill)),
      border === this.borders.items[0] ? '' : border,
    ];
    return this.differentials.positionOf(tag('dxf', {}, parts));
  }

  toXml(): string {
    const base = { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 };
    const codes = this.codes.items.map((formatCode, i) =>
      tag('numFmt', { numFmtId: FIRST_CUSTOM_ID + i, formatCode }),
    );
    return tag('styleSheet', { xmlns: Namespace.main }, [
      listTag('numFmts', codes),
      listTag('fonts', this.fonts.items),
      listTag('fills', this.fills.items),
      listTag('borders', this.borders.items),
      listTag('cellStyleXfs', [tag('xf', base)]),
      listTag('cellXfs', this.styles.items),
      listTag('cellStyles', [tag('cellStyle', { name: 'Normal', xfId: 0, builtinId: 0 })]),
      listTag('dxfs', this.differentials.items),
    ]);
  }

  private style(own: Format): string {
    const format = { ...this.defaults, ...own };
    const { number, background } = format;
    const fill = this.color('fgColor', background);
    const numFmtId = number === undefined ? 0 : this.codeId(number);
    const fontId = this.fonts.positionOf(fontXml(format, this.color, PLAIN_FONT.fontFamily));
    const borderId = this.borders.positionOf(borderXml(format, this.color));
    const fillId = fill
      ? this.fills.positionOf(tag('fill', {}, tag('patternFill', { patternType: 'solid' }, fill)))
      : 0;
    const alignment = alignmentXml(format);
    const applied = {
      applyNumberFormat: numFmtId > 0,
      applyFont: fontId > 0,
      applyFill: fillId > 0,
      applyBorder: borderId > 0,
      applyAlignment: alignment !== '',
      applyProtection: format.unlocked,
    };
    const lock = format.unlocked ? tag('protection', { locked: 0 }) : '';
    return tag('xf', { numFmtId, fontId, fillId, borderId, xfId: 0, ...applied }, alignment + lock);
  }

  private codeId(code: string): number {
    const { standard, fault } = formatCodeOf(code);
    if (!fault && standard.length <= 255)
      return BUILT_IN.get(standard) ?? FIRST_CUSTOM_ID + this.codes.positionOf(standard);
    this.warnings.addOnce(`The number format ${code} is left out, since Excel would refuse it.`);
    return 0;
  }

  readonly color: ColorWriter = (element, color) => {
    if (color === undefined) return '';
    const hex = hexOf(color);
    if (!hex) this.warnings.addOnce(`The colour ${color} is left out. Give it as #rrggbb to keep it.`);
    return hex ? tag(element, { rgb: `FF${hex.toUpperCase()}` }) : '';
  };
}
