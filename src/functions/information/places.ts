import { columnName, sheetPrefix } from '../../language/cell/reference.ts';
import { arrived } from '../logical/failure.ts';
import { CellError, fail } from '../runtime/cell-error.ts';
import { toText } from '../runtime/coerce.ts';
import type { Context } from '../runtime/context.ts';
import { define } from '../runtime/declaration.ts';
import { firstOf, isMany, makeGrid } from '../runtime/grid.ts';
import { anyReference, byReference, context, operand, optional, reference, text } from '../runtime/params.ts';
import { Union } from '../runtime/union.ts';
import { type Grid, type Operand, Range, type Value } from '../runtime/value.ts';

/** The cells given, or else the one that holds the formula. */
export function orCaller(range: Range | undefined, given: Context): Range {
  const place = range ?? given.caller();
  return place?.sheet ? place : fail('#REF!', 'A named cell has no place in the grid. Give an address.');
}

function eachFormula(range: Range, read: (formula: string | undefined) => Value): Value | Grid {
  const at = (row: number, column: number): Value => read(range.formulaAt(row, column));
  return isMany(range) ? makeGrid(range.height, range.width, at) : at(0, 0);
}

function cellInfo(given: Context, kind: string, range: Range): Value {
  const { top, left } = range.area;
  const content = (): Value => arrived(range.only(0, 0));
  switch (kind.toLowerCase()) {
    case 'address': {
      const home = given.caller()?.sheet ?? given.sheets()[0];
      return `${range.sheet === home ? '' : sheetPrefix(range.sheet)}$${columnName(left)}$${top + 1}`;
    }
    case 'row':
      return top + 1;
    case 'col':
      return left + 1;
    case 'contents':
      return content();
    case 'type':
      if (content() === null) return 'b';
      return typeof content() === 'string' ? 'l' : 'v';
    default:
      return fail('#VALUE!', 'CELL knows "address", "row", "col", "contents", "type" and "filename".');
  }
}

/** As Excel writes it, so that the sheet's name can be cut out after the `]`. A workbook has no path or name of its own. */
function filename(given: Context, range: Range | undefined): string {
  // Asking for the sheets makes the formula follow a rename.
  const [first] = given.sheets();
  return `[Workbook.xlsx]${(range ?? given.caller())?.sheet || first}`;
}

function sheetNumber(given: Context, argument: Operand | undefined): number {
  const place = argument instanceof Union ? argument.ranges[0] : argument;
  const name =
    place === undefined || place instanceof Range ? orCaller(place, given).sheet : toText(firstOf(place));
  const index = given.sheets().findIndex((sheet) => sheet.toLowerCase() === name.toLowerCase());
  return index + 1 || fail('#N/A', `There is no sheet named "${name}".`);
}

export const places = [
  /** ISREF: Whether an argument is a reference to cells. @example ISREF(A1:B2) → TRUE */
  define({
    name: 'ISREF',
    params: [byReference(operand('value'))],
    run: (argument) => {
      const value = arrived(argument);
      return value instanceof Union || (value instanceof Range && value.sheet !== '');
    },
  }),
  /** ISFORMULA: Whether a cell holds a formula. @example ISFORMULA(C6) → TRUE */
  define({
    name: 'ISFORMULA',
    params: [reference('cell')],
    run: (range) => eachFormula(range, (formula) => formula !== undefined),
  }),
  /** FORMULATEXT: The formula in a cell, as text. @example FORMULATEXT(C6) → =SUM(C2:C5) */
  define({
    name: 'FORMULATEXT',
    params: [reference('cell')],
    run: (range) =>
      eachFormula(range, (formula) => formula ?? new CellError('#N/A', 'The cell holds no formula.')),
  }),
  /**
   * CELL: The "address", "row", "col", "contents" or "type" of a cell, or its "filename", which ends in the name of its sheet.
   * @example CELL("address", B2) → $B$2
   */
  define({
    name: 'CELL',
    params: [context, text('kind'), optional(reference('cell'))],
    run: (given, kind, range) =>
      kind.toLowerCase() === 'filename'
        ? filename(given, range)
        : cellInfo(given, kind, orCaller(range, given)),
  }),
  /** SHEET: The position of a sheet, given by its name or by a reference to it. @example SHEET(A1) → 1 */
  define({ name: 'SHEET', params: [context, optional(operand('sheet'))], run: sheetNumber }),
  /** SHEETS: How many sheets the workbook, or a reference, has. @example SHEETS() → 1 */
  define({
    name: 'SHEETS',
    params: [context, optional(anyReference('reference'))],
    run: (given, range) => {
      if (!range) return given.sheets().length;
      return range instanceof Union && range.isAcrossSheets ? range.ranges.length : 1;
    },
  }),
];
