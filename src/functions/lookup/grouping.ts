import type { Budget } from '../../language/budget.ts';
import { single } from '../logical/callback.ts';
import { fail } from '../runtime/cell-error.ts';
import { mismatch, toBoolean, toNumber } from '../runtime/coerce.ts';
import { define } from '../runtime/declaration.ts';
import { makeGrid, toGrid } from '../runtime/grid.ts';
import { cellsType, context, grid, integer, optional } from '../runtime/params.ts';
import { type Grid, Lambda, type Value } from '../runtime/value.ts';
import { elementsOf, indexes, lineAt, ROWS } from './axis.ts';
import { flag, mode } from './modes.ts';
import { equalLines, sortedIndexes } from './ordering.ts';

/** Bits of the `headers` argument. */
const HAS_HEADERS = 1;
const SHOW_HEADERS = 2;
/** Excel's label for a function that has no name. */
const UNNAMED = 'CUSTOM';

interface Grouping {
  fields: Grid;
  values: Grid;
  functions: readonly Lambda[];
  /** Whether each function gets a row of its own in every group, as when they are given as a column. */
  isStacked: boolean;
  /** The rows that take part. */
  rows: readonly number[];
  /** Columns of the result to sort by, counted from 1; negative for descending. */
  order: readonly number[];
  /** How many levels get totals; negative to put them first. */
  depth: number;
  /** Whether groups are sorted as one table, and not within their outer groups. */
  isFlat: boolean;
  budget: Budget;
}

const functionList = cellsType('function', (argument, { budget }) => {
  const list = toGrid(argument);
  const functions = elementsOf(list, budget).map((value) =>
    value instanceof Lambda ? value : mismatch('a function', value),
  );
  return { functions, isStacked: list.height > 1 };
});

/** A row of as many functions as there are columns of values gives each column its own. */
function functionsOf({ values, functions, isStacked }: Grouping, column: number): readonly Lambda[] {
  return !isStacked && functions.length === values.width ? [functions[column]] : functions;
}

/** Each column of values under each function. One that needs two arguments also gets the column's whole. */
function summaries(grouping: Grouping, rows: readonly number[]): Value[] {
  const { values, rows: all, budget } = grouping;
  return indexes(values.width).flatMap((column) => {
    const pick = (from: readonly number[]): Value[] => {
      budget.spend(from.length);
      return from.map((row) => values.at(row, column));
    };
    const summarize = (action: Lambda): Value =>
      single(action.call(action.arity === 2 ? [pick(rows), pick(all)] : [pick(rows)]));
    return functionsOf(grouping, column).map(summarize);
  });
}

/** A row of the result, with as many labels as there are fields. */
function resultRow(grouping: Grouping, labels: readonly Value[], rows: readonly number[]): Value[] {
  const padded = indexes(grouping.fields.width).map((i) => (i < labels.length ? labels[i] : ''));
  return [...padded, ...summaries(grouping, rows)];
}

/** The result for some rows that agree in their first `level` fields. */
function groupRows(grouping: Grouping, rows: readonly number[], level: number): Value[][] {
  const { fields, order, depth, isFlat, budget } = grouping;
  const next = isFlat ? fields.width : level + 1;
  const leading = makeGrid(fields.height, next, (row, column) => fields.at(row, column));
  const groups = equalLines(leading, ROWS, rows, budget);
  const totals = groups.map((group) => resultRow(grouping, lineAt(leading, ROWS, group[0]), group));
  const keys = [...order, ...indexes(next).map((i) => i + 1)].map((column) => {
    if (column === 0 || Math.abs(column) > totals[0].length)
      fail('#VALUE!', `There is no column ${column} to sort by.`);
    return { values: totals.map((total) => total[Math.abs(column) - 1]), direction: Math.sign(column) };
  });
  return sortedIndexes(groups.length, keys, budget).flatMap((i) => {
    if (next === fields.width) return [totals[i]];
    const inner = groupRows(grouping, groups[i], next);
    return Math.abs(depth) > next ? withTotal(inner, totals[i], depth) : inner;
  });
}

function withTotal(rows: Value[][], total: Value[], depth: number): Value[][] {
  return depth < 0 ? [total, ...rows] : [...rows, total];
}

function table(grouping: Grouping): Value[][] {
  const { fields, rows, depth, isFlat } = grouping;
  if (Math.abs(depth) > (isFlat ? 1 : fields.width))
    fail('#VALUE!', 'There are too few fields for these totals.');
  if (rows.length === 0) fail('#CALC!', 'There are no rows to group.');
  const body = groupRows(grouping, rows, 0);
  if (depth === 0) return body;
  return withTotal(body, resultRow(grouping, [Math.abs(depth) > 1 ? 'Grand Total' : 'Total'], rows), depth);
}

function headerRow(grouping: Grouping, hasHeaders: boolean): Value[] {
  const { fields, values, isStacked } = grouping;
  const titles = (from: Grid, word: string): Value[] =>
    hasHeaders ? lineAt(from, ROWS, 0) : indexes(from.width).map((i) => `${word} ${i + 1}`);
  const [labels, headings] = [titles(fields, 'Row Field'), titles(values, 'Value')];
  if (isStacked) return [...labels, '', ...headings];
  return [...labels, ...headings.flatMap((title, i) => functionsOf(grouping, i).map(() => title))];
}

/** Several functions are labelled: in a row above all the others, or, if stacked, in a column after the fields. */
function layOut(grouping: Grouping, header: Value[][], body: Value[][]): Value[][] {
  const { fields, values, functions, isStacked } = grouping;
  if (functions.length === 1) return [...header, ...body];
  if (!isStacked) {
    const labels = indexes(values.width).flatMap((column) =>
      functionsOf(grouping, column).map(() => UNNAMED),
    );
    return [[...indexes(fields.width).map(() => ''), ...labels], ...header, ...body];
  }
  const unfold = (row: Value[]): Value[][] =>
    functions.map((_, i) => [
      ...row.slice(0, fields.width),
      UNNAMED,
      ...indexes(values.width).map((column) => row[fields.width + column * functions.length + i]),
    ]);
  return [...header, ...body.flatMap(unfold)];
}

/** Text above a number is taken for a header. */
function looksHeaded(values: Grid): boolean {
  return values.height > 1 && typeof values.at(0, 0) === 'string' && typeof values.at(1, 0) === 'number';
}

export const grouping = [
  /**
   * GROUPBY: Summarizes values for each distinct row of fields. Headers: 0 none, 1 hidden, 2 generated, 3 shown. Totals: 0 none, 1 grand, 2 subtotals too.
   * @example GROUPBY(B2:B5, C2:C5, SUM) → [[fruit, 8], [vegetable, 6], [Total, 14]]
   */
  define({
    name: 'GROUPBY',
    params: [
      context,
      grid('fields'),
      grid('values'),
      functionList('function'),
      optional(mode('headers', [0, 1, 2, 3])),
      optional(integer('totals'), 1),
      optional(grid('sortBy')),
      optional(grid('include')),
      flag('flat'),
    ],
    run: (
      { budget },
      fields,
      values,
      actions,
      headers = Number(looksHeaded(values)),
      depth,
      sortBy,
      include,
      isFlat,
    ) => {
      if ([values, include ?? values].some(({ height }) => height !== fields.height)) {
        fail('#VALUE!', 'The fields, the values and the filter must have as many rows.');
      }
      budget.spend(fields.height);
      const rows = indexes(fields.height)
        .slice(headers & HAS_HEADERS)
        .filter((row) => !include || toBoolean(include.at(row, 0)));
      const order = sortBy ? elementsOf(sortBy, budget).map((column) => Math.trunc(toNumber(column))) : [];
      const plan = { fields, values, ...actions, rows, order, depth, isFlat, budget };
      const header = headers & SHOW_HEADERS ? [headerRow(plan, headers === 3)] : [];
      return toGrid(layOut(plan, header, table(plan)));
    },
  }),
];
