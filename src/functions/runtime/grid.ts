import type { Budget } from '../../language/budget.ts';
import { fail } from './cell-error.ts';
import { Grid, isList, type Operand, type Value } from './value.ts';

export const CHARACTERS_PER_STEP = 16;
const SHORT_TEXT = 64;

/** A view of values, which is never an operand. */
export class ComputedGrid extends Grid {
  readonly height: number;
  readonly width: number;
  readonly at: Grid['at'];

  constructor(height: number, width: number, at: Grid['at']) {
    super();
    this.height = height;
    this.width = width;
    this.at = at;
  }

  slice(top: number, left: number, height: number, width: number): Grid {
    return new ComputedGrid(height, width, (row, column) => this.at(top + row, left + column));
  }
}

/** A grid whose values are worked out when they are read. */
export function makeGrid(height: number, width: number, at: Grid['at']): Grid {
  return new ComputedGrid(height, width, at);
}

/** Any operand as rows and columns. Short rows of a ragged array are filled with blanks. */
export function toGrid(operand: Operand): Grid {
  if (operand instanceof Grid) return operand;
  if (!isList(operand)) return makeGrid(1, 1, () => operand);
  let width = -1;
  for (const row of operand) if (isList(row) && row.length > width) width = row.length;
  if (width < 0) return makeGrid(operand.length, 1, (row) => operand[row]);
  return makeGrid(operand.length, width, (row, column) => {
    const cells = operand[row];
    if (isList(cells)) return cells[column] ?? null;
    return column === 0 ? cells : null;
  });
}

/** A grid as an array value: a list if it has one column, else a list of rows. */
export function toArray(grid: Grid, budget: Budget): Value[] {
  const { height, width } = grid;
  budget.allocate(height * width);
  budget.spend(height * width);
  const rows: Value[] = [];
  // A row that grew by pushes would keep room for 17 elements.
  const blank: Value[] = Array.from({ length: width > 1 && height > 0 ? width : 0 }, () => 0);
  for (let row = 0; row < height; row++) {
    if (width === 1) {
      rows.push(charged(grid.at(row, 0), budget));
      continue;
    }
    const cells = blank.slice();
    for (let column = 0; column < width; column++) cells[column] = charged(grid.at(row, column), budget);
    rows.push(cells);
  }
  return rows;
}

/** Charges for a text that goes into an array or is compared. Joining texts is free, and takes memory only then. */
export function charged<T extends Value>(value: T, budget: Budget): T {
  if (typeof value === 'string' && value.length > SHORT_TEXT)
    budget.spend(value.length / CHARACTERS_PER_STEP);
  return value;
}

/** Reads a range: one cell gives its value, more give an array. */
export function toValue(operand: Operand, budget: Budget): Value {
  if (!(operand instanceof Grid)) return operand;
  if (operand.isPacked) return operand.derived(toArray, () => toArray(operand, budget));
  return isMany(operand) ? toArray(operand, budget) : operand.at(0, 0);
}

/** Whether operators and scalar functions go through this operand element by element. */
export function isMany(operand: Operand | undefined): boolean {
  return isList(operand) || (operand instanceof Grid && !operand.isSingle);
}

/** Whether it is a reference or an array, whose text and blanks SUM and its kin skip, and not a value written out. */
export function isCollection(operand: Operand): operand is Grid | readonly Value[] {
  return operand instanceof Grid || isList(operand);
}

/** Whether it is an array with no unused part, which may have been made from the used part of whole columns. */
export function isCut(grid: Grid): boolean {
  return grid instanceof ComputedGrid || grid.isPacked;
}

/** The top-left value of a range or an array; any other value itself. */
export function firstOf(operand: Operand): Value {
  if (operand instanceof Grid) return operand.at(0, 0);
  if (!isList(operand)) return operand;
  return operand.length > 0 ? firstOf(operand[0]) : fail('#CALC!', 'The array is empty.');
}
