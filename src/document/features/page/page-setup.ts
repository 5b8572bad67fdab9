import { ordered } from '../../../language/cell/area.ts';
import { parseAddress, printArea } from '../../../language/cell/reference.ts';
import { between, type Check, fields, flag, is, listOf, oneOf, text, whole } from '../../changes/checks.ts';
import { defineSheetFields, type Patch } from '../sheet-fields.ts';

/** Upright, in millimetres, and the number that xlsx knows each by. */
export const PAPERS = {
  A3: [297, 420, 8],
  A4: [210, 297, 9],
  A5: [148, 210, 11],
  B4: [257, 364, 12],
  B5: [182, 257, 13],
  Letter: [215.9, 279.4, 1],
  Legal: [215.9, 355.6, 5],
  Tabloid: [279.4, 431.8, 3],
  Executive: [184.15, 266.7, 7],
} as const;

/** How a sheet is printed. A missing field is the default. */
export interface PageSetup {
  readonly orientation?: 'portrait' | 'landscape';
  /** By default, the one that is usual in the workbook's locale. */
  readonly paper?: keyof typeof PAPERS;
  /** In millimetres. */
  readonly margins?: Readonly<Record<'top' | 'right' | 'bottom' | 'left', number>>;
  /** From 0.1 to 4. It does not count where the sheet is fitted. */
  readonly scale?: number;
  /** Shrinks the sheet to at most this many pages across. */
  readonly fitWidth?: number;
  readonly fitHeight?: number;
  /** A range with no sheet, or several with commas between. By default, all that the sheet shows. */
  readonly area?: string;
  /** Such as `1:2`. By default the frozen rows, or else the header of a table or a filter; `''` for none. */
  readonly repeatRows?: string;
  /** Such as `A:B`. By default the frozen columns; `''` for none. */
  readonly repeatColumns?: string;
  /** The rows, by number, and the columns, by letter, that start a new page. */
  readonly breaks?: readonly (number | string)[];
  readonly gridlines?: boolean;
  readonly centerAcross?: boolean;
  readonly centerDown?: boolean;
  /** Pages go across and then down, not down and then across. */
  readonly acrossFirst?: boolean;
  /** In Excel's codes, such as `&L&A&RPage &P of &N`. */
  readonly header?: string;
  /** By default the page's number, if there are several pages; `''` for none. */
  readonly footer?: string;
}

export type PageSetupPatch = Patch<PageSetup>;

/** Excel's. */
export const DEFAULT_MARGINS = { top: 19.05, right: 17.78, bottom: 19.05, left: 17.78 };

const lines = (form: string, example: string): Check =>
  is(`${form} such as "${example}"`, (value) => value === '' || parseAddress(String(value))?.form === form);
const margin = between(0, 200);
const pages = whole(1, 32_767);

export const pageSetup = defineSheetFields<'page', 'page', PageSetup>('page', 'page', {
  checks: {
    orientation: oneOf('portrait', 'landscape'),
    paper: oneOf(...Object.keys(PAPERS)),
    margins: fields({ top: margin, right: margin, bottom: margin, left: margin }),
    scale: between(0.1, 4),
    fitWidth: pages,
    fitHeight: pages,
    area: is(
      'ranges with no sheet, such as "A1:F40"',
      (value) => typeof value === 'string' && value.split(',').every((each) => parseAddress(each)),
    ),
    repeatRows: lines('rows', '1:2'),
    repeatColumns: lines('columns', 'A:B'),
    breaks: listOf(
      is("a row's number or a column's letter", (at) => !!parseAddress(`${at}:${at}`)?.form.endsWith('s')),
    ),
    gridlines: flag,
    centerAcross: flag,
    centerDown: flag,
    acrossFirst: flag,
    header: text,
    footer: text,
  },
  defaults: {
    orientation: 'portrait',
    scale: 1,
    gridlines: false,
    centerAcross: false,
    centerDown: false,
    acrossFirst: false,
  },
  follow(field, value, sheet, after) {
    if (!after.of('shift')) return value;
    const moved = (range: string): string[] => {
      const to = after.range({ sheet, area: ordered(parseAddress(range)!) });
      return to ? [printArea(to.area)] : [];
    };
    if (field === 'breaks') {
      return (value as unknown[])
        .flatMap((at) => moved(`${at}:${at}`))
        .map((range) => Number.parseInt(range) || range.split(':')[0]);
    }
    return /^(area|repeat)/.test(field) ? (value as string).split(',').flatMap(moved).join() || null : value;
  },
});
