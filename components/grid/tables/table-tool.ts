// The commands of a table's menu. They load on demand.
import { dataOf, type TableDefinition } from '../../../src/document/index.ts';
import { heightOf, intersection, printArea } from '../../../src/language/cell/index.ts';
import { deleteRecordsAt, insertUnchecked } from '../../../src/workbook/internals.ts';
import { linesOf } from '../../shared/areas.ts';
import { t } from '../../words/t.ts';
import type { Stage } from '../stage.ts';
import { editTable } from './table-form.ts';

export { askForColumn } from './column-dialog.ts';
export { askForLook } from './look-dialog.ts';
export { askForTable } from './make-table.ts';
export { askForSummary } from './summary-dialog.ts';

/** Inserts as many records as are selected, above them. Cells beside the table stay. */
export function insertRows(stage: Stage, table: TableDefinition): void {
  const data = dataOf(table);
  const { area, active } = stage.view.selection;
  const selected = intersection(area, data);
  const index = Math.max(0, (selected?.top ?? active.row) - data.top);
  const blanks = Array.from({ length: selected ? heightOf(selected) : 1 }, () => ({}));
  editTable(stage, table, 'insert', () => insertUnchecked(stage.view.book, table.name, index, blanks));
}

/** Deletes the selected records that show. */
export function deleteRows(stage: Stage, table: TableDefinition): void {
  const { view } = stage;
  const selected = view.targets().flatMap((area) => intersection(area, dataOf(table)) ?? []);
  const rows = linesOf(selected, 'rows').flatMap(({ first, last }) =>
    Array.from({ length: last - first + 1 }, (_, i) => first + i),
  );
  if (rows.length === 0) view.report(t(stage, 'Select the rows to delete.'));
  else editTable(stage, table, 'delete', () => deleteRecordsAt(view.book, table.name, rows));
}

export function deleteColumn(stage: Stage, table: TableDefinition, column: number): void {
  const { name } = table.columns[column - table.area.left];
  editTable(stage, table, 'delete', (handle) => handle.removeColumn(name));
}

/** A first totals row sums the last column, if that holds numbers, and else counts it. */
export function toggleTotals(stage: Stage, table: TableDefinition): void {
  const { area, columns, hasTotals } = table;
  const isDone = editTable(stage, table, 'table', (handle) => {
    if (hasTotals || columns.some(({ total }) => total)) return handle.showTotals(!hasTotals);
    const total = stage.reading.cell(area.top + 1, area.right).kind === 'number' ? 'sum' : 'count';
    handle.updateColumn(columns.at(-1)!.name, { total });
  });
  if (isDone && !hasTotals) stage.reveal({ row: area.bottom + 1 });
}

export function convertToRange(stage: Stage, table: TableDefinition): void {
  const { view } = stage;
  if (editTable(stage, table, 'table', () => view.book.removeTable(table.name)))
    view.report(t(stage, '{range} is plain cells again.', { range: printArea(table.area) }));
}
