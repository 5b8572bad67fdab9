import type { Variable } from '../../language/cell/cell-expression.ts';
import { parseTableReference, type Selector } from '../../language/cell/table-reference.ts';
import type { Vocabulary } from '../../language/cell/vocabulary.ts';
import type { Names } from '../cells/names.ts';
import type { Place, Region } from '../cells/cell-store.ts';
import { type TableLayout, tableAt } from '../cells/table-layout.ts';
import { CellError } from '../../functions/runtime/cell-error.ts';

/** An address in any case, and TRUE and FALSE, mean the same in a table as outside. */
const NEVER_A_COLUMN = /^(?:[a-z]{1,3}\d+|true|false)$/i;

/** What a formula must know of the table that it stands in. */
export type OwnTable = Pick<TableLayout, 'indexOf'>;

/** The words as a formula reads them that stands in this table, or in none. */
export function wordsIn(table: OwnTable | undefined, words: Vocabulary): Vocabulary {
  const { isFunction, isTable } = words;
  if (!table) return { isName: words.isName, isFunction, isTable };
  const isColumn = (name: string): boolean => table.indexOf(name) >= 0;
  return {
    isName: (word) => words.isName(word) || (canStandBare(word) && isColumn(word)),
    isFunction,
    isTable,
    isColumn,
  };
}

export function canStandBare(column: string): boolean {
  return !NEVER_A_COLUMN.test(column);
}

/** Whether a word is a column of the formula's own table. It hides a name, which backticks still reach. */
export function isBareColumn(
  variable: Variable,
  own: OwnTable | undefined,
  names: { find(name: string): unknown },
): boolean {
  if (!own || variable.kind !== 'name' || variable.selector || own.indexOf(variable.name) < 0) return false;
  return variable.quoted ? !names.find(variable.name) : canStandBare(variable.name);
}

/** The table that a variable reads, and which of its cells; undefined if it reads none. */
export function tableRead(
  variable: Variable,
  own: TableLayout | undefined,
  names: Names,
): { table: TableLayout; selector: Selector } | undefined {
  if (variable.kind !== 'name') return undefined;
  const { name, selector } = variable;
  if (isBareColumn(variable, own, names))
    return { table: own!, selector: { table: '', parts: ['#This Row'], columns: [name], style: 'at' } };
  const table = selector?.table === '' ? own : names.find(name)?.table;
  return table && { table, selector: selector ?? { table: name, parts: [], columns: [] } };
}

export function noRecordHere(table: string): CellError {
  return new CellError('#VALUE!', `${table} has no record in the formula's row.`);
}

/** The cells that text such as `Orders[qty]` means in the cell `home`; undefined if it is no structured reference. */
export function resolveTableText(text: string, names: Names, home?: Place): Region | CellError | undefined {
  const own = home && tableAt(home);
  const selector = parseTableReference(text, {
    isName: () => true,
    isFunction: () => false,
    isTable: (word) => names.find(word)?.table !== undefined,
    isColumn: own && (() => true),
  });
  if (!selector) return undefined;
  const table = selector.table ? names.find(selector.table)!.table! : own!;
  const { top, bottom } = table.data;
  const row = home?.row ?? -1;
  if (selector.parts[0] === '#This Row' && (row < top || row > bottom)) return noRecordHere(table.name);
  const area = table.select(selector, row);
  return typeof area === 'string' ? new CellError('#REF!', area) : { store: table.store, area };
}
