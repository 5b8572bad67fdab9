import type { Reference } from '../../language/cell/reference.ts';
import type { Outside } from './outside.ts';
import type { Size } from './result-size.ts';
import type { Table } from './table-reference.ts';

/** One of a file's defined names. */
export interface DefinedName {
  /** What it is called in the workbook. */
  name: string;
  /** In Excel's notation. */
  formula: string;
  /** Present if it names fixed cells. */
  range?: Reference;
  /** Whether formulas get its definition in its place, because no name of ours can mean the same. */
  isInlined: boolean;
}

/** What the words in a file's formulas stand for. */
export interface Scope {
  readonly sheets: readonly string[];
  readonly tables: readonly Table[];
  readonly outside: Outside;
  /** The name that a formula on `sheet` means by `word`. */
  find(word: string, sheet: string): DefinedName | undefined;
  /** By its name in the workbook. */
  get(name: string): DefinedName | undefined;
  sizeOf(name: string): Size;
}

/** Where a formula stands. A defined name's formula stands in A1 of the sheet that it is local to, if any. */
export interface Place {
  sheet: string | undefined;
  row: number;
  column: number;
  isName?: boolean;
}

/** Thrown for a formula that has no equal in the other notation. The message is a clause that says why. */
export class Untranslatable extends Error {}

/** The errors that can be written in a formula or a cell of any xlsx file. */
export const EXCEL_ERRORS: ReadonlySet<string> = new Set([
  '#DIV/0!',
  '#N/A',
  '#NAME?',
  '#NULL!',
  '#NUM!',
  '#REF!',
  '#VALUE!',
]);
