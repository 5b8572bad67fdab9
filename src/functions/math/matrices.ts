import type { Budget } from '../../language/budget.ts';
import { fail } from '../runtime/cell-error.ts';
import { mismatch } from '../runtime/coerce.ts';
import { define } from '../runtime/declaration.ts';
import { makeGrid, toGrid } from '../runtime/grid.ts';
import { cellsType, context, integer } from '../runtime/params.ts';
import type { Grid } from '../runtime/value.ts';
import { ensure } from './domain.ts';
import { sumOf } from './sums.ts';
import { spendOperations } from './work.ts';

/** A list of rows, none of them empty. */
export type Matrix = number[][];

/** A range or an array that holds nothing but numbers. */
export const matrix = cellsType('array', (argument, { budget }): Matrix => {
  const cells = toGrid(argument);
  if (cells.height * cells.width === 0) mismatch('a number', null);
  budget.allocate(cells.height * cells.width);
  budget.spend(cells.height * cells.width);
  return Array.from({ length: cells.height }, (_, row) =>
    Array.from({ length: cells.width }, (_, column) => {
      const value = cells.at(row, column);
      return typeof value === 'number' ? value : mismatch('a number', value);
    }),
  );
});

function matrixGrid(rows: Matrix): Grid {
  return makeGrid(rows.length, rows[0].length, (row, column) => rows[row][column]);
}

/**
 * Gauss-Jordan elimination with partial pivoting, in place: turns the leading square of `rows` into the unit
 * matrix and gives its determinant. Stops with 0 if it is singular.
 */
function eliminate(rows: Matrix, budget: Budget): number {
  spendOperations(budget, rows.length ** 2 * rows[0].length);
  let determinant = 1;
  for (let k = 0; k < rows.length; k++) {
    let best = k;
    for (let i = k + 1; i < rows.length; i++) if (Math.abs(rows[i][k]) > Math.abs(rows[best][k])) best = i;
    const pivot = rows[best][k];
    if (pivot === 0) return 0;
    determinant *= best === k ? pivot : -pivot;
    const scaled = rows[best].map((value) => value / pivot);
    rows[best] = rows[k];
    rows[k] = scaled;
    for (const row of rows) if (row !== scaled) subtractMultiple(row, scaled, row[k]);
  }
  return determinant;
}

/** In place. What is left of two nearly equal numbers is rounding noise, and becomes 0. */
export function subtractMultiple(target: number[], source: readonly number[], factor: number): void {
  for (let i = 0; i < target.length; i++) {
    const difference = target[i] - factor * source[i];
    target[i] = Math.abs(difference) < Math.abs(target[i]) * 1e-15 ? 0 : difference;
  }
}

function square(rows: Matrix): Matrix {
  return rows.length === rows[0].length ? rows : fail('#VALUE!', 'The matrix is not square.');
}

function inverse(rows: Matrix, budget: Budget): Matrix {
  const beside = rows.map((row, i) => row.concat(row.map((_, j) => Number(i === j))));
  eliminate(beside, budget);
  const isSolved = beside.every((row, i) => row[i] === 1);
  ensure(isSolved, 'The matrix has no inverse.');
  return beside.map((row) => row.slice(rows.length));
}

export const matrices = [
  /** MMULT: The product of two matrices. @example MMULT({1, 2; 3, 4}, {5; 6}) → [17, 39] */
  define({
    name: 'MMULT',
    params: [context, matrix('left'), matrix('right')],
    run: ({ budget }, left, right) => {
      if (left[0].length !== right.length) fail('#VALUE!', '`left` needs a column for each row of `right`.');
      spendOperations(budget, left.length * right.length * right[0].length);
      return makeGrid(left.length, right[0].length, (row, column) =>
        sumOf(left[row], (value, i) => value * right[i][column]),
      );
    },
  }),
  /** MDETERM: The determinant of a square matrix. @example MDETERM({1, 2; 3, 4}) → -2 */
  define({
    name: 'MDETERM',
    params: [context, matrix('matrix')],
    run: ({ budget }, rows) => eliminate(square(rows), budget),
  }),
  /** MINVERSE: The inverse of a square matrix. @example MINVERSE({2, 0; 0, 4}) → [[0.5, 0], [0, 0.25]] */
  define({
    name: 'MINVERSE',
    params: [context, matrix('matrix')],
    run: ({ budget }, rows) => matrixGrid(inverse(square(rows), budget)),
  }),
  /** MUNIT: The unit matrix of a size. @example MUNIT(2) → [[1, 0], [0, 1]] */
  define({
    name: 'MUNIT',
    params: [integer('size')],
    run: (size) =>
      size < 1
        ? fail('#VALUE!', '`size` must be 1 or more.')
        : makeGrid(size, size, (row, column) => Number(row === column)),
  }),
];
