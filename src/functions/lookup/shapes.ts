import type { Budget } from '../../language/budget.ts';
import { hasFailed } from '../logical/failure.ts';
import { arrayOrFunction } from '../logical/callback.ts';
import { CellError, fail } from '../runtime/cell-error.ts';
import { toNumber } from '../runtime/coerce.ts';
import { type Declaration, define } from '../runtime/declaration.ts';
import { makeGrid, toGrid } from '../runtime/grid.ts';
import { boolean, context, grid, integer, operand, optional, rest } from '../runtime/params.ts';
import { partsOf } from '../runtime/union.ts';
import type { Grid, Value } from '../runtime/value.ts';
import { across, asResult, type Axis, COLUMNS, directionOf, elementsOf, pickLines, ROWS } from './axis.ts';
import { mode, NO_ELEMENT, padding } from './modes.ts';

function part(array: Grid, axis: Axis, first: number, count: number): Grid {
  return count > 0 ? axis.slice(array, first, count) : fail('#CALC!', `No ${axis.name} is left.`);
}

function take(array: Grid, axis: Axis, count: number | undefined): Grid {
  if (count === undefined) return array;
  const size = Math.min(Math.abs(count), count < 0 ? axis.count(array) : axis.fullCount(array));
  return part(array, axis, count < 0 ? axis.count(array) - size : 0, size);
}

function drop(array: Grid, axis: Axis, count: number | undefined): Grid {
  return count ? part(array, axis, Math.max(count, 0), axis.count(array) - Math.abs(count)) : array;
}

function cutting(name: string, cut: typeof take): Declaration {
  return define({
    name,
    params: [grid('array'), optional(integer('rows')), optional(integer('columns'))],
    run: (array, rows, columns) => cut(cut(array, ROWS, rows), COLUMNS, columns),
  });
}

function choosing(name: string, axis: Axis): Declaration {
  return define({
    name,
    params: [context, grid('array'), rest(grid('position'))],
    run: ({ budget }, array, positions) => {
      const lineOf = (value: Value): number => {
        const position = Math.trunc(toNumber(value));
        const line = position < 0 ? axis.count(array) + position : position - 1;
        return line >= 0 && line < axis.fullCount(array)
          ? line
          : fail('#VALUE!', `There is no ${axis.name} ${position}.`);
      };
      return pickLines(
        array,
        axis,
        positions.flatMap((each) => elementsOf(each, budget).map(lineOf)),
      );
    },
  });
}

function stack(arrays: readonly Grid[], axis: Axis, budget: Budget): Grid {
  const other = across(axis);
  const count = arrays.reduce((total, array) => total + axis.count(array), 0);
  const length = Math.max(...arrays.map(other.count));
  budget.allocate(count * length);
  const owners: Grid[] = [];
  const lines: number[] = [];
  for (const array of arrays) {
    for (let line = 0; line < axis.count(array); line++) {
      owners.push(array);
      lines.push(line);
    }
  }
  return axis.make(count, length, (line, place) =>
    place < other.count(owners[line]) ? axis.at(owners[line], lines[line], place) : NO_ELEMENT,
  );
}

function stacking(name: string, axis: Axis): Declaration {
  return define({
    name,
    params: [context, rest(arrayOrFunction('array'))],
    run: ({ budget }, arrays) => stack(arrays.flatMap(partsOf).map(toGrid), axis, budget),
  });
}

function flattening(name: string, axis: Axis): Declaration {
  return define({
    name,
    params: [context, operand('array'), mode('skip', [0, 1, 2, 3]), optional(boolean('byColumn'), false)],
    run: ({ budget }, array, skip, byColumn) => {
      const isKept = (value: Value): boolean =>
        !(skip & 1 && value === null) && !(skip & 2 && hasFailed(value));
      const kept = partsOf(array)
        .flatMap((each) => elementsOf(toGrid(each), budget, byColumn ? COLUMNS : ROWS))
        .filter(isKept);
      return axis.make(kept.length, 1, (line) => kept[line]);
    },
  });
}

function wrapping(name: string, axis: Axis): Declaration {
  return define({
    name,
    params: [context, grid('values'), integer('length'), padding],
    run: ({ budget }, line, length, pad) => {
      if (!directionOf(line)) fail('#VALUE!', 'Expected a single row or column.');
      if (length < 1) fail('#NUM!', 'The length must be at least 1.');
      const values = elementsOf(line, budget);
      const count = Math.ceil(values.length / length);
      return axis.make(count, count > 1 ? length : values.length, (index, place) => {
        const position = index * length + place;
        return position < values.length ? values[position] : pad;
      });
    },
  });
}

/** `ends` is 1 to trim the start, 2 the end and 3 both. */
function trim(array: Grid, axis: Axis, ends: number, [first, last]: number[]): Grid {
  const start = ends & 1 ? first : 0;
  return axis.slice(array, start, (ends & 2 ? last + 1 : axis.fullCount(array)) - start);
}

export const ALL_BLANK = new CellError('#REF!', 'Every cell is blank.');

/** A grid without the blank rows and columns at the given ends; undefined if nothing is left. */
export function trimmed(array: Grid, rows: number, columns: number): Grid | undefined {
  let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
  array.forEach((_, row, column) => {
    top = Math.min(top, row);
    bottom = row;
    left = Math.min(left, column);
    right = Math.max(right, column);
  });
  if (bottom < 0 && rows + columns > 0) return undefined;
  return trim(trim(array, ROWS, rows, [top, bottom]), COLUMNS, columns, [left, right]);
}

export const shapes = [
  /**
   * TAKE: Keeps the first rows and columns of an array, or the last if negative.
   * @example TAKE([1, 2, 3, 4], 2) → [1, 2]
   */
  cutting('TAKE', take),
  /**
   * DROP: Leaves out the first rows and columns of an array, or the last if negative.
   * @example DROP([1, 2, 3, 4], 2) → [3, 4]
   */
  cutting('DROP', drop),
  /**
   * CHOOSEROWS: The rows of an array at the given positions, counted from the end if negative.
   * @example CHOOSEROWS([10, 20, 30], -1, 1) → [30, 10]
   */
  choosing('CHOOSEROWS', ROWS),
  /**
   * CHOOSECOLS: The columns of an array at the given positions, counted from the end if negative.
   * @example CHOOSECOLS({1, 2; 3, 4}, 2) → [2, 4]
   */
  choosing('CHOOSECOLS', COLUMNS),
  /** VSTACK: Puts arrays below one another. @example VSTACK([1, 2], 3) → [1, 2, 3] */
  stacking('VSTACK', ROWS),
  /** HSTACK: Puts arrays side by side. @example HSTACK([1, 2], [3, 4]) → [[1, 3], [2, 4]] */
  stacking('HSTACK', COLUMNS),
  /**
   * TOCOL: The elements of an array in one column. Skip: 1 blanks, 2 errors, 3 both.
   * @example TOCOL({1, 2; 3, 4}) → [1, 2, 3, 4]
   */
  flattening('TOCOL', ROWS),
  /**
   * TOROW: The elements of an array in one row. Skip: 1 blanks, 2 errors, 3 both.
   * @example TOROW({1, 2; 3, 4}) → [[1, 2, 3, 4]]
   */
  flattening('TOROW', COLUMNS),
  /**
   * WRAPROWS: Breaks a single row or column into rows of a given length.
   * @example WRAPROWS([1, 2, 3], 2, 0) → [[1, 2], [3, 0]]
   */
  wrapping('WRAPROWS', ROWS),
  /**
   * WRAPCOLS: Breaks a single row or column into columns of a given length.
   * @example WRAPCOLS([1, 2, 3], 2, 0) → [[1, 3], [2, 0]]
   */
  wrapping('WRAPCOLS', COLUMNS),
  /** TRANSPOSE: Turns rows into columns. @example TRANSPOSE({1, 2; 3, 4}) → [[1, 3], [2, 4]] */
  define({
    name: 'TRANSPOSE',
    params: [grid('array')],
    run: (array) => asResult(makeGrid(array.width, array.height, (row, column) => array.at(column, row))),
  }),
  /** EXPAND: Pads an array to a larger size. @example EXPAND([1, 2], 3, 1, 0) → [1, 2, 0] */
  define({
    name: 'EXPAND',
    params: [grid('array'), optional(integer('rows')), optional(integer('columns')), padding],
    run: (array, rows = array.height, columns = array.width, pad) => {
      if (rows < array.height || columns < array.width)
        fail('#VALUE!', 'The array is larger than that already.');
      return makeGrid(rows, columns, (row, column) =>
        row < array.height && column < array.width ? array.at(row, column) : pad,
      );
    },
  }),
  /**
   * TRIMRANGE: A range without the blank rows and columns at its edges. Trim: 0 none, 1 the start, 2 the end, 3 both.
   * @example ROWS(TRIMRANGE(A1:B99)) → 5
   */
  define({
    name: 'TRIMRANGE',
    params: [grid('cells'), mode('rows', [3, 0, 1, 2]), mode('columns', [3, 0, 1, 2])],
    run: (array, rows, columns) => trimmed(array, rows, columns) ?? ALL_BLANK,
  }),
];
