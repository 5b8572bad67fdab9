import { DEFAULT_MARGINS, type PageSetup, PAPERS } from '../../../document/features/page/page-setup.ts';
import { COLUMN_COUNT, lines, ordered, ROW_COUNT } from '../../../language/cell/area.ts';
import {
  columnName,
  parseAddress,
  parseReference,
  printArea,
  sheetPrefix,
} from '../../../language/cell/reference.ts';
import { tag } from '../../container/write-xml.ts';
import type { XmlElement } from '../../container/xml-element.ts';
import { encodeText } from '../../container/xml-text.ts';
import type { SheetInput } from '../sheet-input.ts';
import type { SheetOutput } from '../sheet-output.ts';
import type { XlsxFeature } from './xlsx-feature.ts';

const INCH = 25.4;
const SIDES = ['left', 'right', 'top', 'bottom'] as const;
const [AREA, TITLES] = ['_xlnm.Print_Area', '_xlnm.Print_Titles'];
/** Excel's limits. */
const MOST_BREAKS = 1023;
const LONGEST_HEADER = 255;

export const pageSetup: XlsxFeature = {
  name: 'page settings',
  read(sheet) {
    const { root } = sheet;
    const [setup, options, texts] = ['pageSetup', 'printOptions', 'headerFooter'].map((name) =>
      root.child(name),
    );
    const isFitted =
      root.name === 'chartsheet' || root.child('sheetPr')?.child('pageSetUpPr')?.flag('fitToPage');
    const pages = (name: string): number | undefined =>
      (isFitted && within(Math.round(setup?.number(name) ?? 1), 0, 32_767)) || undefined;
    const size = setup?.number('paperSize');
    const paper = (Object.keys(PAPERS) as (keyof typeof PAPERS)[]).find((name) => PAPERS[name][2] === size);
    const titles = rangesOf(sheet, TITLES);
    const breaks = [
      ...breaksOf(root, 'rowBreaks', ROW_COUNT).map((at) => at + 1),
      ...breaksOf(root, 'colBreaks', COLUMN_COUNT).map(columnName),
    ];
    sheet.saved.page = {
      orientation: setup?.get('orientation') === 'landscape' ? 'landscape' : undefined,
      paper,
      margins: marginsOf(root.child('pageMargins')),
      scale: within(setup?.number('scale') || 100, 10, 400) / 100,
      fitWidth: pages('fitToWidth'),
      fitHeight: pages('fitToHeight'),
      area: rangesOf(sheet, AREA).join() || undefined,
      repeatRows: titles.find((range) => parseAddress(range)!.form === 'rows'),
      repeatColumns: titles.find((range) => parseAddress(range)!.form === 'columns'),
      breaks: breaks.length > 0 ? breaks : undefined,
      gridlines: options?.flag('gridLines'),
      centerAcross: options?.flag('horizontalCentered'),
      centerDown: options?.flag('verticalCentered'),
      acrossFirst: setup?.get('pageOrder') === 'overThenDown',
      header: texts?.child('oddHeader')?.text || undefined,
      footer: texts?.child('oddFooter')?.text || undefined,
    };
    if (size && !paper) sheet.warn("The sheet's paper size is not kept.");
    if (options?.flag('headings')) sheet.warn('Row numbers and column letters are not printed.');
    if (texts?.children.some(({ name, text }) => text && /^(even|first)/.test(name)))
      sheet.warn('The first page and even pages get the same header and footer as the others.');
  },
  write(sheet) {
    const { page } = sheet.cells.layout;
    if (!page) return;
    const { orientation, paper, scale, fitWidth, fitHeight, margins = DEFAULT_MARGINS } = page;
    const isFitted = !!(fitWidth ?? fitHeight);
    if (isFitted) sheet.add('pageSetUpPr', tag('pageSetUpPr', { fitToPage: 1 }));
    const options = {
      horizontalCentered: page.centerAcross,
      verticalCentered: page.centerDown,
      gridLines: page.gridlines,
    };
    sheet.add('printOptions', tag('printOptions', options));
    const inches = Object.fromEntries(SIDES.map((side) => [side, Number((margins[side] / INCH).toFixed(5))]));
    const [header, footer] = [inches.top, inches.bottom].map((margin) => Math.min(0.3, margin / 2));
    sheet.add('pageMargins', tag('pageMargins', { ...inches, header, footer }));
    sheet.add(
      'pageSetup',
      tag('pageSetup', {
        paperSize: paper && PAPERS[paper][2],
        // A chart sheet has none of these: it always fills one page.
        ...(!sheet.isChartSheet && {
          scale: scale && Math.round(scale * 100),
          ...(isFitted && { fitToWidth: fitWidth ?? 0, fitToHeight: fitHeight ?? 0 }),
          pageOrder: page.acrossFirst && 'overThenDown',
        }),
        orientation,
      }),
    );
    writeTexts(sheet, page);
    writeBreaks(sheet, page);
    writeName(sheet, AREA, page.area?.split(',') ?? []);
    writeName(sheet, TITLES, [page.repeatColumns, page.repeatRows]);
  },
};

function within(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

function marginsOf(element: XmlElement | undefined): PageSetup['margins'] {
  const margins = { ...DEFAULT_MARGINS };
  for (const side of SIDES) {
    const inches = element?.number(side);
    if (inches !== undefined) margins[side] = within(Number((inches * INCH).toFixed(2)), 0, 200);
  }
  return SIDES.some((side) => margins[side] !== DEFAULT_MARGINS[side]) ? margins : undefined;
}

/** The lines that start a page, counted from 0. */
function breaksOf(root: XmlElement, list: string, count: number): number[] {
  const starts = root.all(list, 'brk').flatMap((each) => (each.flag('man') ? (each.number('id') ?? []) : []));
  return starts.filter((at) => Number.isInteger(at) && at > 0 && at < count);
}

function rangesOf(sheet: SheetInput, name: string): string[] {
  const formula = sheet.definedName(name) ?? '';
  const references = (formula.match(/(?:'[^']*'|[^,])+/g) ?? []).map((part) => parseReference(part.trim()));
  if (references.every((each) => each !== undefined))
    return references.map((each) => printArea(ordered(each)));
  if (!formula.includes('#REF!'))
    sheet.warn(`The print range ${formula} is not kept, since it is no fixed range.`);
  return [];
}

function writeName(sheet: SheetOutput, name: string, ranges: readonly (string | undefined)[]): void {
  const prefix = sheetPrefix(sheet.cells.layout.name);
  const fixed = ranges.flatMap((range) =>
    range ? prefix + printArea(ordered(parseAddress(range)!)).replace(/[A-Z]+|\d+/g, '$$$&') : [],
  );
  if (fixed.length > 0) sheet.definedNames.set(name, fixed.join());
}

function writeTexts(sheet: SheetOutput, { header, footer }: PageSetup): void {
  const texts = Object.entries({ oddHeader: header, oddFooter: footer }).flatMap(([name, text]) => {
    if (!text) return [];
    if (text.length > LONGEST_HEADER)
      sheet.file.warnings.add(`A header or footer of ${sheet.name} is cut short for Excel.`);
    return tag(name, {}, encodeText(text.slice(0, LONGEST_HEADER)));
  });
  if (texts.length > 0) sheet.add('headerFooter', tag('headerFooter', {}, texts));
}

function writeBreaks(sheet: SheetOutput, { breaks = [] }: PageSetup): void {
  const areas = breaks.map((at) => parseAddress(`${at}:${at}`)!);
  for (const [name, axis, edge, end] of [
    ['rowBreaks', 'rows', 'top', 'right'],
    ['colBreaks', 'columns', 'left', 'bottom'],
  ] as const) {
    const starts = [...new Set(areas.map((area) => area[edge]))].filter((at) => at > 0).sort((a, b) => a - b);
    if (starts.length > MOST_BREAKS)
      sheet.file.warnings.add(`Excel takes only the first ${MOST_BREAKS} page breaks of ${sheet.name}.`);
    const kept = starts
      .slice(0, MOST_BREAKS)
      .map((id) => tag('brk', { id, max: lines(axis, id, id)[end], man: 1 }));
    if (kept.length > 0)
      sheet.add(name, tag(name, { count: kept.length, manualBreakCount: kept.length }, kept));
  }
}
