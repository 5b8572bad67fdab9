import type { Budget } from '../../language/budget.ts';
import { CellError, fail } from '../runtime/cell-error.ts';
import { describe, mismatch, toText } from '../runtime/coerce.ts';
import { type Declaration, define } from '../runtime/declaration.ts';
import { isCut, toGrid } from '../runtime/grid.ts';
import {
  boolean,
  cellsType,
  context,
  integer,
  number,
  omittable,
  operand,
  optional,
  primitiveOrQuantity,
  toRectangle,
} from '../runtime/params.ts';
import { type Grid, isList, type Operand, type Value } from '../runtime/value.ts';
import { regexTester } from '../text/patterns.ts';
import { hasWildcards, wildcardMatcher } from '../text/wildcard.ts';
import { across, asResult, type Axis, COLUMNS, directionOf, ROWS } from './axis.ts';
import { type Keys, keysOf, type Key } from './keys.ts';
import { mode } from './modes.ts';

const WILDCARDS = 2;
const REGEX = 3;
const matchMode = mode('matchMode', [0, -1, 1, WILDCARDS, REGEX]);
const searchMode = mode('searchMode', [1, -1, 2, -2]);

/** An array keeps one grid, so that all searches of it share their keys. */
const arrayGrids = new WeakMap<readonly Value[], Grid>();

function toTable(argument: Operand): Grid {
  if (!isList(argument)) return toRectangle(argument);
  if (!arrayGrids.has(argument)) arrayGrids.set(argument, toGrid(argument));
  return arrayGrids.get(argument)!;
}

const table = cellsType('array', toTable);

/** A single number passes for a table, but Excel takes no text for one. */
const strictTable = cellsType('array', (argument) =>
  typeof argument === 'string' ? mismatch('a table', argument) : toTable(argument),
);

function notFound(wanted: Key): CellError {
  return new CellError('#N/A', `Could not find ${describe(wanted)}.`);
}

function byRegex(pattern: string, budget: Budget): (key: Value) => boolean {
  const test = regexTester(pattern, false, budget);
  return (key) => typeof key !== 'object' && test(toText(key));
}

function byWildcards(pattern: string, budget: Budget): (key: Value) => boolean {
  const test = wildcardMatcher(pattern, budget);
  return (key) => typeof key === 'string' && test(key);
}

/** The search of XMATCH, whose modes it takes. A blank finds a blank key if there is one, and is otherwise 0. */
function search(keys: Keys, wanted: Key, match: number, order: number, budget: Budget): number {
  if (wanted === null && match !== REGEX) {
    const blank = keys.exact(null, order === -1, budget);
    return blank >= 0 ? blank : search(keys, 0, match, order, budget);
  }
  if (Math.abs(order) === 2) {
    if (match >= WILDCARDS) fail('#VALUE!', 'A binary search cannot use a pattern.');
    return keys.bisect(wanted, match, order);
  }
  if (match === REGEX) return keys.scan(byRegex(toText(wanted), budget), order < 0, budget);
  if (match === WILDCARDS && typeof wanted === 'string' && hasWildcards(wanted))
    return keys.scan(byWildcards(wanted, budget), order < 0, budget);
  return Math.abs(match) === 1
    ? keys.nearest(wanted, match, order < 0, budget)
    : keys.exact(wanted, order < 0, budget);
}

/** The search of MATCH: exact with wildcards for type 0, else among keys that ascend (1) or descend (-1). A blank is 0. */
function olderSearch(keys: Keys, given: Key, type: number, budget: Budget): number {
  const wanted = given ?? 0;
  return type === 0 ? search(keys, wanted, WILDCARDS, 1, budget) : keys.lastWithin(wanted, type, budget);
}

/** Reads one cell alone, so that the rest of its table may depend on the lookup. */
function cellAt(from: Grid, axis: Axis, line: number, place: number): Value {
  return axis === ROWS ? from.only(line, place) : from.only(place, line);
}

function lineDirection(line: Grid, code: '#N/A' | '#VALUE!'): Axis {
  return directionOf(line) ?? fail(code, 'Expected a single row or column.');
}

function tableLookup(name: string, axis: Axis): Declaration {
  const other = across(axis);
  return define({
    name,
    params: [
      context,
      primitiveOrQuantity('value'),
      strictTable('table'),
      integer(other.name),
      omittable(boolean('sorted'), true),
    ],
    run: ({ budget }, wanted, from, place, sorted) => {
      const line = olderSearch(keysOf(from, axis), wanted, Number(sorted), budget);
      if (line < 0) return notFound(wanted);
      if (place < 1 || place > other.fullCount(from)) {
        fail(place < 1 ? '#VALUE!' : '#REF!', `The table has no ${other.name} ${place}.`);
      }
      return cellAt(from, axis, line, place - 1);
    },
  });
}

export const lookups = [
  /**
   * VLOOKUP: Finds a value in a table's first column and gives another cell of its row. For an exact match, `sorted` must be FALSE.
   * @example VLOOKUP("pear", A2:C5, 3, FALSE) → 5
   */
  tableLookup('VLOOKUP', ROWS),
  /**
   * HLOOKUP: Finds a value in a table's first row and gives another cell of its column. For an exact match, `sorted` must be FALSE.
   * @example HLOOKUP("Qty", A1:C5, 2, FALSE) → 3
   */
  tableLookup('HLOOKUP', COLUMNS),
  /**
   * LOOKUP: Finds the last of sorted keys that does not exceed a value, and gives the matching result.
   * @example LOOKUP(75, [0, 50, 90], ["low", "fair", "high"]) → fair
   */
  define({
    name: 'LOOKUP',
    params: [context, primitiveOrQuantity('value'), table('keys'), optional(table('results'))],
    run: ({ budget }, wanted, keys, results) => {
      const axis = COLUMNS.fullCount(keys) > ROWS.fullCount(keys) ? COLUMNS : ROWS;
      const line = olderSearch(keysOf(keys, axis), wanted, 1, budget);
      if (line < 0) return notFound(wanted);
      if (!results) return cellAt(keys, axis, line, across(axis).fullCount(keys) - 1);
      const along = lineDirection(results, '#N/A');
      return line < along.fullCount(results)
        ? cellAt(results, along, line, 0)
        : fail('#N/A', 'There are too few results.');
    },
  }),
  /**
   * MATCH: The position of a value among keys. Type 0 is an exact match; 1 needs ascending keys, and -1 descending.
   * @example MATCH("pear", A2:A5, 0) → 2
   */
  define({
    name: 'MATCH',
    params: [context, primitiveOrQuantity('value'), table('keys'), omittable(number('type'), 1)],
    run: ({ budget }, wanted, keys, type) =>
      olderSearch(keysOf(keys, lineDirection(keys, '#N/A')), wanted, Math.sign(type), budget) + 1 ||
      notFound(wanted),
  }),
  /**
   * XMATCH: The position of a value among keys. Match: 0 exact, -1 or smaller, 1 or larger, 2 wildcards, 3 regular expression. Search: 1 forwards, -1 backwards, 2 or -2 sorted.
   * @example XMATCH("fruit", B2:B5, 0, -1) → 2
   */
  define({
    name: 'XMATCH',
    params: [context, primitiveOrQuantity('value'), table('keys'), matchMode, searchMode],
    run: ({ budget }, wanted, keys, match, order) =>
      search(keysOf(keys, lineDirection(keys, '#VALUE!')), wanted, match, order, budget) + 1 ||
      notFound(wanted),
  }),
  /**
   * XLOOKUP: Finds a value among keys and gives the matching row or column of results. The modes are those of XMATCH.
   * @example XLOOKUP("leek", A2:A5, C2:C5) → 2
   */
  define({
    name: 'XLOOKUP',
    params: [
      context,
      primitiveOrQuantity('value'),
      table('keys'),
      table('results'),
      optional(operand('ifNotFound')),
      matchMode,
      searchMode,
    ],
    run: ({ budget }, wanted, keys, results, otherwise, match, order) => {
      const fits = (axis: Axis): boolean =>
        across(axis).fullCount(keys) === 1 &&
        (axis.fullCount(keys) === axis.fullCount(results) ||
          (axis.count(keys) === axis.count(results) && (isCut(keys) || isCut(results))));
      const axis =
        [ROWS, COLUMNS].find(fits) ??
        fail('#VALUE!', 'The keys must be one row or column, as long as the results.');
      const line = search(keysOf(keys, axis), wanted, match, order, budget);
      if (line >= 0 && line < axis.fullCount(results)) return asResult(axis.slice(results, line, 1));
      return otherwise === undefined ? notFound(wanted) : otherwise;
    },
  }),
];
