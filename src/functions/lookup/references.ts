import { areaAt } from '../../language/cell/area.ts';
import { orCaller } from '../information/places.ts';
import { fullSize } from '../math/pairs.ts';
import { SHORTEST_TAIL } from '../runtime/broadcast.ts';
import { fail } from '../runtime/cell-error.ts';
import { toNumber } from '../runtime/coerce.ts';
import { type Declaration, define } from '../runtime/declaration.ts';
import { LongArray } from '../runtime/long-array.ts';
import {
  anyReference,
  cellsType,
  context,
  grid,
  integer,
  number,
  omittable,
  optional,
  primitive,
  reference,
  text,
  toRectangle,
} from '../runtime/params.ts';
import { steady } from '../runtime/tail.ts';
import { partsOf, Union } from '../runtime/union.ts';
import { type Grid, type Primitive, Range } from '../runtime/value.ts';
import { asResult, type Axis, COLUMNS, ROWS } from './axis.ts';

/** The ranges of a union on one sheet, which have numbers. */
const areas = cellsType('array', (argument) =>
  argument instanceof Union && !argument.isAcrossSheets ? argument.ranges : [toRectangle(argument)],
);

/** One line of a grid, or all of it for position 0. */
function lineOrAll(array: Grid, axis: Axis, position: number): Grid {
  if (position < 0 || position > axis.fullCount(array)) {
    fail(position < 0 ? '#VALUE!' : '#REF!', `There is no ${axis.name} ${position}.`);
  }
  return position === 0 ? array : axis.slice(array, position - 1, 1);
}

function index(array: Grid, row: number, column: number | undefined): Grid {
  if (column !== undefined) return lineOrAll(lineOrAll(array, ROWS, row), COLUMNS, column);
  const [height, width] = fullSize(array);
  if (array instanceof Range && height > 1 && width > 1) fail('#REF!', 'Give a column too, or 0 for all.');
  return lineOrAll(array, height === 1 ? COLUMNS : ROWS, row);
}

/** The first index and the count of a stretch from `start`, which runs backwards if `size` is negative. */
function stretch(start: number, size: number): [first: number, count: number] {
  if (size === 0) fail('#REF!', 'A range needs at least one row and one column.');
  const count = Math.trunc(Math.abs(size)) || 1;
  return [size < 0 ? start - count + 1 : start, count];
}

function numbering(axis: Axis, edge: 'top' | 'left'): Declaration {
  const name = axis.name.toUpperCase();
  return define({
    name,
    params: [context, optional(reference('cells'))],
    run: (given, cells) => {
      const range = orCaller(cells, given);
      const [length, first] = [axis.fullCount(range), range.area[edge] + 1];
      if (length >= SHORTEST_TAIL) {
        const shape = { isDown: axis === ROWS, length, shown: axis.count(range), head: 0 };
        return new LongArray(shape, () => null, [steady(first, 1)], given.budget);
      }
      return asResult(axis.make(length, 1, (line) => first + line));
    },
  });
}

function counting(axis: Axis): Declaration {
  const name = `${axis.name.toUpperCase()}S`;
  return define({ name, params: [grid('array')], run: axis.fullCount });
}

export const references = [
  /**
   * INDEX: The element at a row and a column, counted from 1. A 0 gives the whole column or row.
   * @example INDEX(A2:C5, 2, 3) → 5
   */
  define({
    name: 'INDEX',
    params: [
      areas('array'),
      integer('row'),
      omittable<number | undefined>(integer('column'), undefined),
      optional(integer('area'), 1),
    ],
    run: (arrays, row, column, area) =>
      area >= 1 && area <= arrays.length
        ? asResult(index(arrays[area - 1], row, column))
        : fail(area < 1 ? '#VALUE!' : '#REF!', `There is no area ${area}.`),
  }),
  /**
   * OFFSET: The range some rows and columns away from another, optionally with a new size.
   * @example SUM(OFFSET(A1, 1, 2, 2, 1)) → 8
   */
  define({
    name: 'OFFSET',
    lifted: 'references',
    params: [
      context,
      reference('cells'),
      integer('rows'),
      integer('columns'),
      optional(number('height')),
      optional(number('width')),
    ],
    run: (given, cells, rows, columns, height = ROWS.fullCount(cells), width = COLUMNS.fullCount(cells)) => {
      const { area, sheet } = orCaller(cells, given);
      const [top, rowCount] = stretch(area.top + rows, height);
      const [left, columnCount] = stretch(area.left + columns, width);
      return given.range(areaAt(top, left, rowCount, columnCount), sheet);
    },
  }),
  /**
   * ROW: The row number of a cell, or the numbers of a range; by default the formula's own.
   * @example ROW(B5) → 5
   */
  numbering(ROWS, 'top'),
  /**
   * COLUMN: The column number of a cell, or the numbers of a range; by default the formula's own.
   * @example COLUMN(B5) → 2
   */
  numbering(COLUMNS, 'left'),
  /** ROWS: How many rows a range or an array has. @example ROWS(A1:C5) → 5 */
  counting(ROWS),
  /** COLUMNS: How many columns a range or an array has. @example COLUMNS(A1:C5) → 3 */
  counting(COLUMNS),
  /** AREAS: How many rectangles a reference has. @example AREAS((A1:C5, E1)) → 2 */
  define({
    name: 'AREAS',
    params: [anyReference('cells')],
    run: (cells) =>
      cells instanceof Union && cells.isAcrossSheets ? toNumber(cells.at()) : partsOf(cells).length,
  }),
  /**
   * HYPERLINK: Makes its cell a link, and gives the label, or else the address.
   * @example HYPERLINK("https://example.com", "Home") → Home
   */
  define({
    name: 'HYPERLINK',
    params: [text('address'), omittable<Primitive | undefined>(primitive('label'), undefined)],
    run: (address, label = address) => label,
  }),
];
