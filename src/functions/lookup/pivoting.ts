import type { Budget } from '../../language/budget.ts';
import { toText } from '../runtime/coerce.ts';
import { define } from '../runtime/declaration.ts';
import { toGrid } from '../runtime/grid.ts';
import { context, grid, integer, optional } from '../runtime/params.ts';
import type { Grid, Value } from '../runtime/value.ts';
import { indexes } from './axis.ts';
import { blanks, functionList, type Group, Summary } from './groups.ts';
import { mode } from './modes.ts';

type Crossing = readonly [row: Group, column: Group];

const parentOf = (group: Group): Group => group.parent ?? group;
const rootOf = (group: Group): Group => (group.parent ? rootOf(group.parent) : group);

/** By `relativeTo`, the whole that a function of two arguments gets beside a cell's own values. */
const WHOLES: readonly ((crossing: Crossing) => Crossing)[] = [
  ([row, column]) => [rootOf(row), column],
  ([row, column]) => [row, rootOf(column)],
  ([row, column]) => [rootOf(row), rootOf(column)],
  ([row, column]) => [row, parentOf(column)],
  ([row, column]) => [parentOf(row), column],
];

/** Finds the table's rows that lie in two groups. Each group of rows is split among the columns in one pass. */
function crossings(columns: readonly Group[], budget: Budget): (crossing: Crossing) => number[] | undefined {
  const parents = new Set(columns.map(({ parent }) => parent));
  const innermost: Group[] = [];
  for (const column of columns)
    if (!parents.has(column)) for (const row of column.rows) innermost[row] = column;
  const splits = new Map<Group, Map<Group, number[]>>();
  const split = ({ rows }: Group): Map<Group, number[]> => {
    const parts = new Map<Group, number[]>();
    budget.spend(rows.length);
    for (const row of rows) {
      for (let column: Group | undefined = innermost[row]; column; column = column.parent) {
        if (!parts.has(column)) parts.set(column, []);
        parts.get(column)!.push(row);
      }
    }
    return parts;
  };
  return ([row, column]) => {
    if (!splits.has(row)) splits.set(row, split(row));
    return splits.get(row)!.get(column);
  };
}

/** The labels of the groups of columns, between the names of their fields and those of the values, if shown. */
function headerRows(
  summary: Summary,
  rowFields: Grid,
  columnFields: Grid,
  columns: readonly Group[],
): Value[][] {
  const { functionLabels, headings, isStacked, showsHeaders } = summary;
  const corner = blanks(rowFields.width + Number(isStacked));
  const rows = indexes(columnFields.width).map((level) => [
    ...corner,
    ...columns.flatMap(({ labels }) => headings.map(() => labels[level])),
  ]);
  if (functionLabels) rows.push([...corner, ...columns.flatMap(() => functionLabels)]);
  if (!showsHeaders) return rows;
  const title = summary.titles(columnFields, 'Column Field').map(toText).join(', ');
  return [
    [...corner, title, ...blanks(columns.length * headings.length - 1)],
    ...rows,
    [
      ...summary.titles(rowFields, 'Row Field'),
      ...blanks(Number(isStacked)),
      ...columns.flatMap(() => headings),
    ],
  ];
}

export const pivoting = [
  /**
   * PIVOTBY: GROUPBY with fields across the top too. A function of two arguments, such as PERCENTOF, is relative to 0 the column, 1 the row, 2 everything, 3 the parent column or 4 the parent row.
   * @example PIVOTBY(["a", "a", "b"], ["x", "y", "x"], [1, 2, 4], SUM) → [[, x, y, Total], [a, 1, 2, 3], [b, 4, , 4], [Total, 5, 2, 7]]
   */
  define({
    name: 'PIVOTBY',
    params: [
      context,
      grid('rowFields'),
      grid('columnFields'),
      grid('values'),
      functionList('function'),
      optional(mode('headers', [0, 1, 2, 3])),
      optional(integer('rowTotals'), 1),
      optional(grid('sortRowsBy')),
      optional(integer('columnTotals'), 1),
      optional(grid('sortColumnsBy')),
      optional(grid('include')),
      mode('relativeTo', [0, 1, 2, 3, 4]),
    ],
    run: ({ budget }, rowFields, columnFields, values, actions, headers, ...options) => {
      const [rowDepth, rowOrder, columnDepth, columnOrder, include, relativeTo] = options;
      const summary = new Summary(values, actions, headers, include, budget);
      const rows = summary.groups(rowFields, { sortBy: rowOrder, depth: rowDepth });
      const columns = summary.groups(columnFields, { sortBy: columnOrder, depth: columnDepth });
      const empty = summary.eachResult(() => '');
      budget.allocate(rows.length * columns.length * empty.length);
      budget.spend(rows.length * columns.length * empty.length);
      const rowsAt = crossings(columns, budget);
      const cell = (crossing: Crossing): Value[] => {
        const found = rowsAt(crossing);
        return found ? summary.of(found, rowsAt(WHOLES[relativeTo](crossing))) : empty;
      };
      return toGrid([
        ...headerRows(summary, rowFields, columnFields, columns),
        ...rows.flatMap((row) =>
          summary.lines(
            row.labels,
            columns.map((column) => cell([row, column])),
          ),
        ),
      ]);
    },
  }),
];
