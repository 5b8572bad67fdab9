import { withCriteria, withCriterion } from '../math/conditions.ts';
import { bounded, defineChecked, ensure } from '../math/domain.ts';
import { sum, sumOf } from '../math/sums.ts';
import { metered } from '../math/work.ts';
import { fail } from '../runtime/cell-error.ts';
import { roundDecimal } from '../runtime/decimal.ts';
import { numberList } from '../runtime/params.ts';
import { ascending, NO_NUMBERS } from './order.ts';
import { extreme, statistic, statisticOfAll } from './samples.ts';

export function average(values: readonly number[]): number {
  return values.length > 0 ? sum(values) / values.length : fail('#DIV/0!', NO_NUMBERS);
}

/** 0 if there are no values, as in Excel. */
export function minimum(values: readonly number[]): number {
  let least = values[0] ?? 0;
  for (let i = 1; i < values.length; i++) if (values[i] < least) least = values[i];
  return least;
}

/** 0 if there are no values, as in Excel. */
export function maximum(values: readonly number[]): number {
  let most = values[0] ?? 0;
  for (let i = 1; i < values.length; i++) if (values[i] > most) most = values[i];
  return most;
}

function positives(values: number[]): number[] {
  ensure(minimum(values) > 0, 'There must be numbers, all above 0.');
  return values;
}

function geometricMean(values: number[]): number {
  return Math.exp(average(positives(values).map(Math.log)));
}

function harmonicMean(values: number[]): number {
  if (values.length === 0) fail('#N/A', NO_NUMBERS);
  return values.length / sumOf(positives(values), (value) => 1 / value);
}

export const averages = [
  /** AVERAGE: The arithmetic mean. @example AVERAGE(1, 2, 4, 9) → 4 */
  statistic(['AVERAGE'], average),
  /**
   * AVERAGEA: AVERAGE, where text in a range counts as 0, TRUE as 1 and FALSE as 0.
   * @example AVERAGEA([5, "a", TRUE]) → 2
   */
  statisticOfAll('AVERAGEA', average),
  /**
   * AVERAGEIF: The mean of numbers where a range meets a criterion, such as ">5" or "a*".
   * @example AVERAGEIF([1, 2, 4], ">1") → 3
   */
  withCriterion('AVERAGEIF', average),
  /**
   * AVERAGEIFS: The mean of numbers where every range meets its criterion.
   * @example AVERAGEIFS([1, 2, 4], ["a", "b", "b"], "b") → 3
   */
  withCriteria('AVERAGEIFS', average),
  /** MIN: The smallest number. @example MIN(1, 2, 4, 9) → 1 */
  extreme('MIN', minimum),
  /**
   * MINA: MIN, where text in a range counts as 0, TRUE as 1 and FALSE as 0.
   * @example MINA([5, "a", TRUE]) → 0
   */
  statisticOfAll('MINA', minimum),
  /**
   * MINIFS: The smallest number where every range meets its criterion.
   * @example MINIFS([1, 2, 4], ["a", "b", "b"], "b") → 2
   */
  withCriteria('MINIFS', minimum),
  /** MAX: The largest number. @example MAX(1, 2, 4, 9) → 9 */
  extreme('MAX', maximum),
  /**
   * MAXA: MAX, where text in a range counts as 0, TRUE as 1 and FALSE as 0.
   * @example MAXA([5, "a", TRUE]) → 5
   */
  statisticOfAll('MAXA', maximum),
  /**
   * MAXIFS: The largest number where every range meets its criterion.
   * @example MAXIFS([1, 2, 4], ["a", "b", "b"], "b") → 4
   */
  withCriteria('MAXIFS', maximum),
  /** GEOMEAN: The geometric mean. @example ROUND(GEOMEAN(1, 2, 4, 9), 4) → 2.913 */
  statistic(['GEOMEAN'], geometricMean),
  /** HARMEAN: The harmonic mean. @example ROUND(HARMEAN(1, 2, 4, 9), 4) → 2.1493 */
  statistic(['HARMEAN'], harmonicMean),
  /**
   * TRIMMEAN: The mean without a share of the numbers, taken evenly from both ends.
   * @example TRIMMEAN([1, 2, 4, 9], 0.5) → 3
   */
  metered(
    defineChecked({
      name: 'TRIMMEAN',
      params: [
        numberList('values'),
        bounded('from 0 to below 1', (share) => share >= 0 && share < 1)('share'),
      ],
      run: (values, share) => {
        ensure(values.length > 0, NO_NUMBERS);
        const cut = roundDecimal((values.length * share) / 2, 0, Math.floor);
        return average([...ascending(values).subarray(cut, values.length - cut)]);
      },
    }),
  ),
];
