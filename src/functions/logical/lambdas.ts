import { NO_ELEMENT } from '../lookup/modes.ts';
import { fail } from '../runtime/cell-error.ts';
import { define } from '../runtime/declaration.ts';
import { makeGrid, toGrid } from '../runtime/grid.ts';
import { context, grid, groups, integer, lambda, operand, optional, rest } from '../runtime/params.ts';
import type { Context } from '../runtime/context.ts';
import { ReferenceArray } from '../runtime/reference-array.ts';
import { type Grid, type Lambda, type Operand, Range, type Value } from '../runtime/value.ts';
import { arrayOrFunction, single } from './callback.ts';

/** A part of a grid as an argument: cells stay a reference, so that ROW or OFFSET can use it. */
function part(array: Grid, top: number, left: number, height = 1, width = 1): Operand {
  if (array instanceof Range) return array.slice(top, left, height, width);
  if (array instanceof ReferenceArray && height * width === 1) return array.references.at(top, left);
  if (height * width === 1) return array.at(top, left);
  const row = (index: number): Value[] =>
    Array.from({ length: width }, (_, i) => array.at(top + index, left + i));
  return height === 1 ? [row(0)] : Array.from({ length: height }, (_, i) => array.at(top + i, left));
}

/** The spreadsheet's MAP: arrays first, and the function last. */
export function mapArrays(given: Context, args: readonly Operand[]): Grid {
  const action = lambda('').convert(args.at(-1)!, given);
  const arrays = args.slice(0, -1).map(toGrid);
  const height = Math.max(...arrays.map((array) => array.height));
  const width = Math.max(...arrays.map((array) => array.width));
  return makeGrid(height, width, (row, column) => {
    const parts = arrays.map((array) =>
      row < array.height && column < array.width ? part(array, row, column) : NO_ELEMENT,
    );
    return single(action.call(parts));
  });
}

/** Folds row by row, reporting each total. With no initial value, the first element is one. */
function accumulate(
  initial: Operand | undefined,
  array: Grid,
  action: Lambda,
  report?: (total: Operand) => void,
): Operand {
  let total = initial;
  for (let row = 0; row < array.height; row++) {
    for (let column = 0; column < array.width; column++) {
      const next = part(array, row, column);
      total = total === undefined ? next : action.call([total, next]);
      report?.(total);
    }
  }
  return total === undefined ? fail('#CALC!', 'The array is empty.') : total;
}

function mustBeCalled(): never {
  fail('#VALUE!', 'LET and LAMBDA must be written as a call, and cannot be passed as a function.');
}

const folding = [optional(operand('initial')), grid('array'), lambda('function')] as const;

export const lambdas = [
  /** LET: Names values for use in its last argument, the result. @example LET(x, 3, x * x) → 9 */
  define({
    name: 'LET',
    params: [groups([operand('name'), operand('value')]), operand('result')],
    run: mustBeCalled,
  }),
  /** LAMBDA: Makes a function from parameter names and a result. @example LAMBDA(x, y, x * y)(3, 4) → 12 */
  define({ name: 'LAMBDA', params: [rest(operand('parameter'), 0), operand('result')], run: mustBeCalled }),
  /**
   * MAP: Applies a function, given last, to the matching elements of arrays.
   * @example MAP([1, 2], [10, 20], LAMBDA(a, b, a + b)) → [11, 22]
   */
  define({
    name: 'MAP',
    params: [context, operand('array'), rest(arrayOrFunction('function'))],
    run: (given, first, more) => mapArrays(given, [first, ...more]),
  }),
  /**
   * REDUCE: Combines the elements of an array into one total.
   * @example REDUCE(1, [2, 3, 4], LAMBDA(total, x, total * x)) → 24
   */
  define({
    name: 'REDUCE',
    params: folding,
    run: (initial, array, action) => accumulate(initial, array, action),
  }),
  /**
   * SCAN: Combines the elements of an array, giving each total on the way.
   * @example SCAN(0, [1, 2, 3], LAMBDA(total, x, total + x)) → [1, 3, 6]
   */
  define({
    name: 'SCAN',
    params: [context, ...folding],
    run: ({ budget }, initial, array, action) => {
      const { height, width } = array;
      budget.allocate(height * width);
      const totals: Value[] = [];
      accumulate(initial, array, action, (total) => totals.push(single(total)));
      return makeGrid(height, width, (row, column) => totals[row * width + column]);
    },
  }),
  /** BYROW: Applies a function to each row. @example BYROW({1, 2; 3, 4}, LAMBDA(r, SUM(r))) → [3, 7] */
  define({
    name: 'BYROW',
    params: [grid('array'), lambda('function')],
    run: (array, action) =>
      makeGrid(array.height, 1, (row) => single(action.call([part(array, row, 0, 1, array.width)]))),
  }),
  /** BYCOL: Applies a function to each column. @example BYCOL({1, 2; 3, 4}, LAMBDA(c, SUM(c))) → [[4, 6]] */
  define({
    name: 'BYCOL',
    params: [grid('array'), lambda('function')],
    run: (array, action) =>
      makeGrid(1, array.width, (_, column) => single(action.call([part(array, 0, column, array.height)]))),
  }),
  /**
   * MAKEARRAY: Makes an array from a function of the row and column numbers.
   * @example MAKEARRAY(2, 2, LAMBDA(r, c, r * c)) → [[1, 2], [2, 4]]
   */
  define({
    name: 'MAKEARRAY',
    params: [integer('rows'), integer('columns'), lambda('function')],
    run: (rows, columns, action) => {
      if (rows < 1 || columns < 1) fail('#VALUE!', 'An array needs at least one row and one column.');
      return makeGrid(rows, columns, (row, column) => single(action.call([row + 1, column + 1])));
    },
  }),
];
