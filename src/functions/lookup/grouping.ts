import { define } from '../runtime/declaration.ts';
import { toGrid } from '../runtime/grid.ts';
import { context, grid, integer, optional } from '../runtime/params.ts';
import { blanks, functionList, Summary } from './groups.ts';
import { flag, mode } from './modes.ts';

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
    run: ({ budget }, fields, values, actions, headers, depth, sortBy, include, isFlat) => {
      const summary = new Summary(values, actions, headers, include, budget);
      const { functionLabels, headings, isStacked, showsHeaders } = summary;
      const groups = summary.groups(fields, { sortBy, depth, isFlat });
      const header = [...summary.titles(fields, 'Row Field'), ...blanks(Number(isStacked)), ...headings];
      return toGrid([
        ...(functionLabels ? [[...blanks(fields.width), ...functionLabels]] : []),
        ...(showsHeaders ? [header] : []),
        ...groups.flatMap(({ labels, rows }) => summary.lines(labels, [summary.of(rows)])),
      ]);
    },
  }),
];
