import type { Place } from '../../document/changes/kind.ts';
import { placeOf, sheetNamed, targetOf } from '../../document/contents/refs.ts';
import { type TableLayout, tableAt } from '../../engine/cells/table-layout.ts';
import { canStandBare, tableRead } from '../../engine/formulas/table-words.ts';
import { type Area, areaAt, contains, heightOf, isSingleCell, widthOf } from '../../language/cell/area.ts';
import { parseReference } from '../../language/cell/reference.ts';
import { printSelector, type Selector, type TablePart } from '../../language/cell/table-reference.ts';
import { isPlainName } from '../../language/cell/vocabulary.ts';
import { thisRow } from '../../document/features/tables/respell-columns.ts';
import { PARTS } from '../parts.ts';
import type { Workbook } from '../workbook.ts';
import { withoutOwnWords } from '../../document/features/tables/formula-edits.ts';
import { sourceAt } from '../../document/rewriting/rewrites.ts';
import { contentAt } from '../../engine/calculation/contents.ts';
import { Formula } from '../../engine/formulas/shape.ts';

// What an editor asks about tables while a formula is typed for the cell `ref`, which may be no cell of a grid.

const POINTED_PARTS: readonly (readonly TablePart[])[] = [
  [],
  ['#Headers'],
  ['#Totals'],
  ['#All'],
  ['#Headers', '#Data'],
  ['#Data', '#Totals'],
];

function homeOf(book: Workbook, ref: string): { row: number; table?: TableLayout } {
  const { engine, reactivity } = book[PARTS];
  reactivity.observeEdits();
  const cell = parseReference(ref);
  const place = cell && engine.sheetFor(cell.sheet, engine.names) && placeOf(engine, targetOf(engine, ref));
  return { row: place?.row ?? -1, table: place && tableAt(place) };
}

/** The cells that a word stands for, if it is a table, a structured reference or a column of the cell's own table. */
export function tableCellsOf(
  book: Workbook,
  ref: string,
  word: { name: string; quoted?: boolean; selector?: Selector },
): Place | undefined {
  const { row, table } = homeOf(book, ref);
  const read = tableRead({ kind: 'name', start: 0, end: 0, ...word }, table, book[PARTS].engine.names);
  const area = read?.table.select(read.selector, row);
  return typeof area === 'object' && heightOf(area) > 0 && contains(read!.table.area, area)
    ? { sheet: read!.table.store.name, area }
    : undefined;
}

/** The columns of a table, or with no name of the cell's own. */
export function columnsFor(book: Workbook, ref: string, table: string): readonly string[] | undefined {
  return (table ? book[PARTS].engine.names.find(table)?.table : homeOf(book, ref).table)?.columns;
}

/** A column of the formula's own table, in the shortest way that it can be written. */
export function printColumn(column: string): string {
  return isPlainName(column) && canStandBare(column) ? column : thisRow(column);
}

/** The structured reference for cells that are pointed at, if they are a part of a table. */
export function structuredReference(
  book: Workbook,
  ref: string,
  sheet: string,
  area: Area,
): string | undefined {
  const table = tableAt({ store: sheetNamed(book[PARTS].engine, sheet), row: area.top, column: area.left });
  if (!table || !contains(table.area, area)) return undefined;
  const { row, table: own } = homeOf(book, ref);
  const ends = [...new Set([area.left, area.right])].map((column) => table.columns[column - table.area.left]);
  if (
    own === table &&
    heightOf(area) === 1 &&
    area.top === row &&
    contains(table.data, areaAt(row, area.left))
  )
    return printSelector({ table: '', parts: ['#This Row'], columns: ends, style: 'at' });
  const columns = widthOf(area) === table.columns.length && ends.length > 1 ? [] : ends;
  const parts = POINTED_PARTS.find((each) => {
    const rows = table.select({ parts: each, columns }, row);
    return typeof rows === 'object' && rows.top === area.top && rows.bottom === area.bottom;
  });
  // The one record of a table is pointed at as a cell, and not as a column that will grow.
  if (!parts || (parts.length === 0 && isSingleCell(area))) return undefined;
  return parts.length + columns.length === 0
    ? table.name
    : printSelector({ table: table.name, parts, columns });
}

/** For a formula in a table: how it reads outside, when the cells of `taken` are copied. */
export function formulaOutside(
  book: Workbook,
  ref: string,
  taken: Area,
): { table: string; formula: string } | undefined {
  const { engine } = book[PARTS];
  const place = placeOf(engine, targetOf(engine, ref))!;
  const content = contentAt(place);
  if (!(content instanceof Formula) || !content.base.table) return undefined;
  return {
    table: content.base.table.name,
    formula: withoutOwnWords(engine, sourceAt(engine, content, place), place, taken),
  };
}
