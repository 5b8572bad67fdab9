import type { Budget } from '../../language/budget.ts';
import { fail } from '../runtime/cell-error.ts';
import { define } from '../runtime/declaration.ts';
import { makeGrid } from '../runtime/grid.ts';
import { boolean, context, integer, number, optional } from '../runtime/params.ts';
import type { Grid } from '../runtime/value.ts';
import { defineStrict, ensure } from './domain.ts';

const size = [optional(integer('rows'), 1), optional(integer('columns'), 1)] as const;
const REVERSED = 'The least value is above the greatest.';

function generate(rows: number, columns: number, budget: Budget, at: Grid['at']): Grid {
  if (rows < 0 || columns < 0) fail('#VALUE!', 'An array cannot have a negative size.');
  if (rows === 0 || columns === 0) fail('#CALC!', 'The array is empty.');
  budget.allocate(rows * columns);
  return makeGrid(rows, columns, at);
}

function wholeAt(share: number, least: number, most: number): number {
  return least + Math.floor(share * (most - least + 1));
}

export const sequences = [
  /**
   * SEQUENCE: An array of evenly spaced numbers, filled row by row.
   * @example SEQUENCE(3, 1, 10, 5) → [10, 15, 20]
   */
  define({
    name: 'SEQUENCE',
    params: [context, ...size, optional(number('start'), 1), optional(number('step'), 1)],
    run: ({ budget }, rows, columns, start, step) =>
      generate(rows, columns, budget, (row, column) => start + (row * columns + column) * step),
  }),
  /** RAND: A random number from 0 up to 1. @example RAND() < 1 → TRUE */
  define({ name: 'RAND', params: [context], run: (caller) => caller.random() }),
  /**
   * RANDBETWEEN: A random whole number between two numbers, both included.
   * @example RANDBETWEEN(1, 6) <= 6 → TRUE
   */
  defineStrict({
    name: 'RANDBETWEEN',
    lifted: 'random',
    params: [context, number('least'), number('most')],
    run: (caller, least, most) => {
      ensure(least <= most, REVERSED);
      const low = Math.ceil(least);
      return wholeAt(caller.random(), low, Math.max(low, Math.floor(most)));
    },
  }),
  /** RANDARRAY: An array of random numbers, from 0 up to 1 by default. @example COUNT(RANDARRAY(2, 3)) → 6 */
  define({
    name: 'RANDARRAY',
    params: [
      context,
      ...size,
      optional(number('least'), 0),
      optional(number('most'), 1),
      optional(boolean('whole'), false),
    ],
    run: (caller, rows, columns, least, most, whole) => {
      if (least > most) fail('#VALUE!', REVERSED);
      if (whole && (least % 1 || most % 1)) fail('#VALUE!', 'Whole numbers need whole limits.');
      return generate(rows, columns, caller.budget, () =>
        whole ? wholeAt(caller.random(), least, most) : least + caller.random() * (most - least),
      );
    },
  }),
];
