import { type Area, overlaps } from '../../language/cell/area.ts';
import { Fixed, type Reference } from '../../language/cell/reference.ts';
import { isTableName } from '../../document/contents/refs.ts';
import { checkColumns, faultOf } from '../../document/features/tables/definition.ts';
import { fold } from '../../engine/cells/names.ts';
import type { XmlElement } from '../container/xml-element.ts';

export interface Table {
  name: string;
  sheet: string;
  /** With its header and totals. */
  area: Area;
  headerRows: number;
  totalRows: number;
  columns: string[];
  element?: XmlElement;
  /** What the workbook calls it. Without this it becomes plain cells, and references to it become addresses. */
  keptAs?: string;
  /** Why it is not kept, as a clause. */
  fault?: string;
}

/** Decides which of a file's tables the workbook can have. `isTaken` tells of the file's names. */
export function keepTables(tables: readonly Table[], isTaken: (name: string) => boolean): void {
  const kept: Table[] = [];
  for (const table of tables) {
    const { sheet, area, headerRows, totalRows } = table;
    const columns = table.columns.map((name) => ({ name }));
    if (headerRows === 0) table.fault = 'it has no header row';
    else if (checkColumns(columns) ?? faultOf({ name: '', sheet, area, columns, hasTotals: totalRows > 0 }))
      table.fault = 'its columns do not fit its cells';
    else if (kept.some((other) => other.sheet === sheet && overlaps(other.area, area)))
      table.fault = 'it lies on another';
    if (table.fault) continue;
    let name = table.name.replace(/[^\p{L}\p{M}\p{N}_]/gu, '_').replace(/^(?![\p{L}_])/u, '_');
    const isOthers = (): boolean =>
      kept.some(({ keptAs }) => fold(keptAs!) === fold(name)) ||
      (name !== table.name && tables.some((other) => fold(other.name) === fold(name)));
    while (!isTableName(name) || isTaken(name) || isOthers()) name += '_';
    table.keptAs = name;
    kept.push(table);
  }
}

/** One `[...]`, in which `'` takes the special meaning from the next character. */
const ITEM = /\[((?:'[^]|[^[\]'])*)\]/g;

/**
 * The cells that `Table[selector]` stands for in a formula on `row`. Undefined if the table has no such part.
 * `selector` is `[Units]`, `[[#This Row],[Jan]:[Dec]]`, `[@Units]` or the like; empty for the table's data.
 */
export function resolveTableReference(table: Table, selector: string, row: number): Reference | undefined {
  const items = [...selector.matchAll(ITEM)].map(([, item]) => item);
  const parts = items.filter((item) => item.startsWith('#')).map((item) => item.toLowerCase());
  const isThisRow = selector.startsWith('[@') || parts.includes('#this row');
  const columns = items
    .filter((item) => !item.startsWith('#'))
    .map((item) => item.replace(/^@/, '').replace(/'([^])/g, '$1'))
    .filter((name) => name !== '')
    .map((name) => columnOf(table, name));
  const rows = isThisRow
    ? [row]
    : (parts.length > 0 ? parts : ['#data']).flatMap((part) => rowsOf(table, part));
  if (rows.length === 0 || columns.includes(-1)) return undefined;
  const [top, bottom] = [Math.min(...rows), Math.max(...rows)];
  const left = table.area.left + (columns.length > 0 ? Math.min(...columns) : 0);
  const right = columns.length > 0 ? table.area.left + Math.max(...columns) : table.area.right;
  const form = top === bottom && left === right ? 'cell' : 'range';
  const fixed = isThisRow ? Fixed.left | Fixed.right : Fixed.all;
  return { sheet: table.sheet, form, top, left, bottom, right, fixed };
}

function columnOf({ columns }: Table, name: string): number {
  const find = (wanted: string): number =>
    columns.findIndex((column) => column.toLowerCase() === wanted.toLowerCase());
  return find(name) >= 0 ? find(name) : find(name.trim());
}

/** The first and last row of one part of a table; none if it lacks that part. */
function rowsOf({ area: { top, bottom }, headerRows, totalRows }: Table, part: string): number[] {
  if (part === '#all') return [top, bottom];
  if (part === '#data') return [top + headerRows, bottom - totalRows];
  if (part === '#headers' && headerRows > 0) return [top];
  return part === '#totals' && totalRows > 0 ? [bottom] : [];
}
