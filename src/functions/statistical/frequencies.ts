import { ensure } from '../math/domain.ts';
import { numberPairs } from '../math/pairs.ts';
import { sum, sumOf } from '../math/sums.ts';
import { metered } from '../math/work.ts';
import { fail } from '../runtime/cell-error.ts';
import type { Context } from '../runtime/context.ts';
import { define } from '../runtime/declaration.ts';
import { LongArray } from '../runtime/long-array.ts';
import { cellsType, context, grid, number, numberList, numbers, optional } from '../runtime/params.ts';
import { repeated } from '../runtime/tail.ts';
import type { Operand } from '../runtime/value.ts';
import { maximum } from './averages.ts';
import { ascending } from './order.ts';

/** The most frequent values, in the order they first appear. */
function modes(values: readonly number[]): number[] {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  const most = maximum([...counts.values()]);
  if (most < 2) fail('#N/A', 'No number occurs twice.');
  return [...counts.keys()].filter((value) => counts.get(value) === most);
}

export function mode(values: readonly number[]): number {
  return modes(values)[0];
}

/** The limits may come in any order; of equal ones the first takes the count. */
function frequency(values: readonly number[], limits: readonly number[]): number[] {
  const bins = [...limits, Infinity].map((limit) => ({ limit, count: 0 }));
  const rising = bins.toSorted((a, b) => a.limit - b.limit);
  let current = 0;
  for (const value of ascending(values)) {
    while (value > rising[current].limit) current++;
    rising[current].count++;
  }
  return bins.map(({ count }) => count);
}

/** With limits that rise to the end of a column, as ROW gives, every bin past the greatest value is empty. */
function frequencyIn(given: Context, values: readonly number[], limits: Operand): Operand {
  if (limits instanceof LongArray && limits.fullWidth === 1 && limits.tails[0].trend === 'steady') {
    const [{ length, shown, head }, [{ at }]] = [limits.shape, limits.tails];
    const step = (at(head + 1) as number) - (at(head) as number);
    const needed = head + 1 + Math.max(Math.ceil((maximum(values) - (at(head) as number)) / step), 0);
    if (step > 0 && needed < length) {
      const counts = frequency(values, numberList('').convert(limits.slice(0, 0, needed, 1), given));
      const size = (lines: number): number => counts.length + Math.max(lines - needed, 0);
      const shape = { isDown: true, length: size(length), shown: size(shown), head: counts.length };
      return new LongArray(shape, (line) => counts[line], [repeated(0)], given.budget);
    }
  }
  return frequency(values, numberList('').convert(limits, given));
}

export const frequencies = [
  /** MODE.SNGL: The most frequent number; the first, if several are. @example MODE.SNGL(1, 2, 2, 9) → 2 */
  define({ name: 'MODE.SNGL', aliases: ['MODE'], params: [numbers('value')], run: mode }),
  /** MODE.MULT: All the most frequent numbers. @example MODE.MULT(1, 1, 2, 2, 9) → [1, 2] */
  define({ name: 'MODE.MULT', params: [numbers('value')], run: modes }),
  /**
   * FREQUENCY: Counts the numbers up to each limit, and lastly those above all.
   * @example FREQUENCY([1, 2, 4, 9], [2, 5]) → [2, 1, 1]
   */
  define({
    name: 'FREQUENCY',
    params: [context, numberList('values'), cellsType('numbers', (argument) => argument)('limits')],
    run: frequencyIn,
  }),
  /**
   * PROB: The chance of an outcome from `least` to `most`, given the chance of each.
   * @example PROB([1, 2, 3], [0.25, 0.25, 0.5], 2, 3) → 0.75
   */
  metered(
    define({
      name: 'PROB',
      params: [grid('outcomes'), grid('chances'), number('least'), optional(number('most'))],
      run: (first, second, least, most = least) => {
        const [outcomes, chances] = numberPairs(first, second);
        const isWhole = chances.every((chance) => chance >= 0) && Math.abs(sum(chances) - 1) < 1e-7;
        ensure(isWhole, 'The chances must be 0 or more, and add up to 1.');
        return sumOf(outcomes, (outcome, i) => (outcome >= least && outcome <= most ? chances[i] : 0));
      },
    }),
  ),
];
