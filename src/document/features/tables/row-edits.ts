import { contentAt } from '../../../engine/calculation/contents.ts';
import type { Sheet } from '../../../engine/cells/sheet.ts';
import type { Engine } from '../../../engine/engine.ts';
import type { Area } from '../../../language/cell/area.ts';
import type { Change } from '../../change.ts';
import { requireOnSheet } from '../../changes/cells.ts';
import type { Strip } from '../../changes/core-change.ts';
import { deletionsOf, splicing } from '../../changes/splice.ts';
import { sheetNamed } from '../../contents/refs.ts';
import { offsetFormula } from '../../rewriting/respell.ts';
import { NO_FORMAT, patchFormat, sameFormat } from '../formats/format.ts';
import { formatsOf } from '../formats/formats.ts';
import { dataOf, formatOfColumn, ownTable, type TableDefinition } from './definition.ts';
import { parseIn } from './respell-columns.ts';

/** A cell of an area that holds something or shows part of an array. */
export function obstacleIn(store: Sheet, area: Area): string | undefined {
  let found: string | undefined;
  store.someCell(area, (row, column) => Boolean((found = store.refOf(row, column))));
  return found;
}

export function inTheWay(table: string, obstacle: string): string {
  return `${table} cannot grow: ${obstacle} is in the way. Move or clear it first.`;
}

/** Throws unless a table may grow into an area. */
export function requireBlank(
  engine: Engine,
  { name, sheet }: Pick<TableDefinition, 'name' | 'sheet'>,
  area: Area,
): void {
  requireOnSheet(area);
  const obstacle = obstacleIn(sheetNamed(engine, sheet), area);
  if (obstacle) throw new RangeError(inTheWay(name, obstacle));
}

export function rowsUnder({ area }: TableDefinition, count: number): Area {
  return { ...area, top: area.bottom + 1, bottom: area.bottom + count };
}

/** Makes room for records before the row `at`, with their formats but no formulas yet. */
export function insertingRows(engine: Engine, table: TableDefinition, at: number, count: number): Change[] {
  requireBlank(engine, table, rowsUnder(table, count));
  const formats = formatsOf(sheetNamed(engine, table.sheet));
  const data = dataOf(table);
  const blocks = table.columns.flatMap((column, i) => {
    const left = data.left + i;
    // The format that the last two records agree on is the column's, and not a mark on one of them.
    const [last, before] = [data.bottom, Math.max(data.bottom - 1, data.top)].map((row) =>
      formats.get(row, left),
    );
    const isShared = data.bottom >= data.top && last !== NO_FORMAT && sameFormat(last, before);
    const number = formatOfColumn(column) ?? (data.bottom >= data.top ? last.number : undefined);
    const format = isShared ? last : number && patchFormat(NO_FORMAT, { number });
    return format ? [{ top: at, left, bottom: at + count - 1, right: left, format }] : [];
  });
  return [
    ...splicing(table, [{ at, count }]),
    ...(blocks.length > 0 ? [{ type: 'formats', sheet: table.sheet, blocks } as const] : []),
  ];
}

export function deletingRows(table: TableDefinition, rows: Iterable<number>): Change[] {
  return splicing(table, deletionsOf(rows));
}

/** A column's formula as it reads in a row of the sheet. */
export function formulaInRow(engine: Engine, table: TableDefinition, formula: string, row: number): string {
  const { vocabulary } = engine;
  return offsetFormula(
    parseIn(ownTable(table.columns), formula, vocabulary),
    vocabulary,
    row - table.area.top - 1,
    0,
  );
}

/** Writes the columns' formulas into these rows of records. With `sparesContents`, only into their blank cells. */
export function fillingRows(
  engine: Engine,
  table: TableDefinition,
  { top, left, bottom, right }: Area,
  sparesContents = false,
): Change[] {
  const store = sheetNamed(engine, table.sheet);
  const strips: Strip[] = [];
  for (let column = left; column <= right; column++) {
    const { formula } = table.columns[column - table.area.left];
    for (let row = top, end = top; formula && row <= bottom; row = ++end) {
      while (end <= bottom && !(sparesContents && contentAt({ store, row: end, column }) !== null)) end++;
      if (end === row) continue;
      const fill = formulaInRow(engine, table, formula, row);
      strips.push({ column, row, cells: [end - row > 1 ? { fill, count: end - row } : fill] });
    }
  }
  return writingStrips(table, strips);
}

export function writingStrips({ sheet }: TableDefinition, strips: Strip[]): Change[] {
  return strips.length > 0 ? [{ type: 'cells', sheet, strips }] : [];
}
