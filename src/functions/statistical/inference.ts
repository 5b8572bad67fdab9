import type { Budget } from '../../language/budget.ts';
import {
  counting,
  defineChecked,
  divide,
  ensure,
  openFraction,
  positive,
  wholeBetween,
} from '../math/domain.ts';
import { fullSize, numberPairs, numbersIn } from '../math/pairs.ts';
import { sumOf } from '../math/sums.ts';
import { metered } from '../math/work.ts';
import { fail } from '../runtime/cell-error.ts';
import { define } from '../runtime/declaration.ts';
import { context, grid, number, numberList, optional } from '../runtime/params.ts';
import type { Grid } from '../runtime/value.ts';
import { average } from './averages.ts';
import { normalBelow, normalQuantile } from './error-function.ts';
import { chiSquaredLaw, fisherLaw, quantileAbove, studentLaw } from './laws.ts';
import { NO_NUMBERS } from './order.ts';
import { tailCount } from './sampling.ts';
import { atLeast, deviation, variance } from './spread.ts';

/** A difference between means, with its variance and the degrees of freedom of that. */
interface Difference {
  mean: number;
  noise: number;
  freedom: number;
}

function pairedDifference(first: number[], second: number[]): Difference {
  const differences = first.map((value, i) => value - second[i]);
  const count = differences.length;
  return { mean: average(differences), noise: variance(differences, 'sample') / count, freedom: count - 1 };
}

function pooledDifference(first: number[], second: number[]): Difference {
  const squares = (values: number[]): number => variance(values, 'population') * values.length;
  const freedom = first.length + second.length - 2;
  const noise = divide(squares(first) + squares(second), freedom) * (1 / first.length + 1 / second.length);
  return { mean: average(first) - average(second), noise, freedom };
}

function welchDifference(first: number[], second: number[]): Difference {
  const [a, b] = [first, second].map((values) => variance(values, 'sample') / values.length);
  const freedom = (a + b) ** 2 / (a ** 2 / (first.length - 1) + b ** 2 / (second.length - 1));
  return { mean: average(first) - average(second), noise: a + b, freedom };
}

function differenceOf(first: Grid, second: Grid, type: number): Difference {
  if (type === 1) return pairedDifference(...numberPairs(first, second));
  return (type === 2 ? pooledDifference : welchDifference)(numbersIn(first), numbersIn(second));
}

function chiSquaredTest(observed: Grid, expected: Grid, budget: Budget): number {
  const [actuals, wanted] = numberPairs(observed, expected);
  const [rows, columns] = fullSize(observed);
  if (rows * columns === 1) fail('#N/A', 'The test takes more than one value.');
  atLeast(1, actuals);
  const statistic = sumOf(wanted, (each, i) => divide((actuals[i] - each) ** 2, each));
  ensure(statistic >= 0, 'The expected counts must be above 0.');
  return chiSquaredLaw(Math.max(rows - 1, 1) * Math.max(columns - 1, 1)).tails(statistic, budget)[1];
}

const interval = [openFraction('alpha'), positive('deviation'), counting('size')] as const;

export const inference = [
  /**
   * T.TEST: The p-value of a t-test of type 1 (paired), 2 (equal variances) or 3 (unequal variances).
   * @example ROUND(T.TEST([1, 2, 4], [3, 5, 9], 2, 1), 4) → 0.0634
   */
  metered(
    defineChecked({
      name: 'T.TEST',
      aliases: ['TTEST'],
      params: [context, grid('first'), grid('second'), tailCount, wholeBetween(1, 3)('type')],
      run: ({ budget }, first, second, tails, type) => {
        const { mean, noise, freedom } = differenceOf(first, second, type);
        const t = divide(Math.abs(mean), Math.sqrt(noise));
        return (studentLaw(freedom).tails(t, budget)[1] * tails) / 2;
      },
    }),
  ),
  /**
   * F.TEST: The two-tailed p-value that two samples have the same variance.
   * @example ROUND(F.TEST([1, 2, 4], [3, 5, 8]), 4) → 0.5385
   */
  define({
    name: 'F.TEST',
    aliases: ['FTEST'],
    params: [context, numberList('first'), numberList('second')],
    run: ({ budget }, first, second) => {
      const [a, b] = [first, second].map((values) => variance(values, 'sample') || divide(1, 0));
      return 2 * Math.min(...fisherLaw(first.length - 1, second.length - 1).tails(a / b, budget));
    },
  }),
  /**
   * CHISQ.TEST: The p-value of a chi-squared test of observed against expected counts.
   * @example ROUND(CHISQ.TEST([8, 12], [10, 10]), 4) → 0.3711
   */
  define({
    name: 'CHISQ.TEST',
    aliases: ['CHITEST'],
    params: [context, grid('observed'), grid('expected')],
    run: ({ budget }, observed, expected) => chiSquaredTest(observed, expected, budget),
  }),
  /**
   * Z.TEST: The one-tailed p-value of a z-test that the mean is above `mean`.
   * @example ROUND(Z.TEST([1, 2, 4, 9], 3, 2), 4) → 0.1587
   */
  metered(
    defineChecked({
      name: 'Z.TEST',
      aliases: ['ZTEST'],
      params: [numberList('values'), number('mean'), optional(positive('deviation'))],
      run: (values, mean, given) => {
        if (values.length === 0) fail('#N/A', NO_NUMBERS);
        const error = (given ?? deviation(values, 'sample')) / Math.sqrt(values.length);
        return normalBelow(divide(mean - average(values), error));
      },
    }),
  ),
  /**
   * CONFIDENCE.NORM: Half the width of the confidence interval of a mean, by the normal distribution.
   * @example ROUND(CONFIDENCE.NORM(0.05, 2.5, 50), 4) → 0.693
   */
  defineChecked({
    name: 'CONFIDENCE.NORM',
    aliases: ['CONFIDENCE'],
    params: interval,
    run: (alpha, spread, size) => (-normalQuantile(alpha / 2) * spread) / Math.sqrt(size),
  }),
  /**
   * CONFIDENCE.T: Half the width of the confidence interval of a mean, by the Student t distribution.
   * @example ROUND(CONFIDENCE.T(0.05, 2.5, 50), 4) → 0.7105
   */
  defineChecked({
    name: 'CONFIDENCE.T',
    params: [context, ...interval],
    run: ({ budget }, alpha, spread, size) => {
      if (size === 1) fail('#DIV/0!', '`size` must be 2 or more.');
      return (quantileAbove(studentLaw(size - 1), alpha, budget) * spread) / Math.sqrt(size);
    },
  }),
];
