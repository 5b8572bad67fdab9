import { rowsHiddenBy } from '../../../document/features/filters/filters.ts';
import type { HiddenBlock } from '../../../document/features/hidden/hidden.ts';
import { LineSet, type Span } from '../../../document/features/line-set.ts';
import { ROW_COUNT } from '../../../language/cell/area.ts';
import { markedLines } from '../marked-lines.ts';
import type { SheetInput } from '../sheet-input.ts';
import type { XlsxFeature } from './xlsx-feature.ts';

/** Comes after the filters, whose rows it leaves to them. */
export const hidden: XlsxFeature = {
  name: 'hidden rows and columns',
  read(sheet) {
    const { saved, file, tab } = sheet;
    if (/hidden/i.test(tab?.get('state') ?? '')) saved.hidden = true;
    const filtered = (file.features.filters ?? [])
      .filter(({ item }) => item.at.sheet === sheet.name)
      .reduce((all, { item }) => all.union(rowsHiddenBy(item)), new LineSet());
    const rows = hiddenRows(sheet).flatMap(({ first, last }) => filtered.spans(first, last, false));
    const columns = markedLines(sheet, 'columns').filter(
      ({ element }) => element.flag('hidden') || element.number('width') === 0,
    );
    if (rows.length > 0) saved.hiddenRows = blocksOf(rows);
    if (columns.length > 0) saved.hiddenColumns = blocksOf(columns);
  },
  write(sheet) {
    const { hidden, hiddenRows = [], hiddenColumns = [] } = sheet.cells.layout;
    if (hidden) sheet.attributes.tab.state = 'hidden';
    for (const { first, last } of hiddenColumns) sheet.markLines('columns', first, last, { hidden: true });
    const rows = sheet
      .itemsOf(sheet.file.saved.filters)
      .reduce((all, filter) => all.union(rowsHiddenBy(filter)), LineSet.of(hiddenRows));
    let end = ROW_COUNT - 1;
    if (rows.has(end)) {
      // To spare a million elements, rows are hidden by default, and those before the last run are all written.
      const { heights } = sheet.cells.layout;
      end = Math.max(rows.edges.at(-2)! - 1, sheet.cells.rows.length - 1, heights.at(-1)?.last ?? 0);
      sheet.attributes.sheetFormatPr.zeroHeight = true;
      sheet.markLines('rows', 0, end, {});
    }
    for (const { first, last } of rows.spans(0, end)) sheet.markLines('rows', first, last, { hidden: true });
  },
};

function hiddenRows(sheet: SheetInput): Span[] {
  const rows = markedLines(sheet, 'rows');
  if (!sheet.root.child('sheetFormatPr')?.flag('zeroHeight'))
    return rows.filter(({ element }) => element.flag('hidden'));
  return LineSet.of(rows.filter(({ element }) => !element.flag('hidden'))).spans(0, ROW_COUNT - 1, false);
}

function blocksOf(spans: readonly Span[]): HiddenBlock[] {
  return LineSet.of(spans)
    .spans()
    .map((span) => ({ ...span, hidden: true }));
}
