import { unary } from '../math/arithmetic.ts';
import { bounded, divide } from '../math/domain.ts';
import { numberPairs } from '../math/pairs.ts';
import { sumOf } from '../math/sums.ts';
import { metered } from '../math/work.ts';
import { type Declaration, define } from '../runtime/declaration.ts';
import { grid, number } from '../runtime/params.ts';
import { average } from './averages.ts';
import { atLeast, centered, freedom } from './spread.ts';

type PairStatistic = (ys: number[], xs: number[]) => number;

/** The sum of the products of the distances from the means. */
function comoment(ys: number[], xs: number[]): number {
  const distances = centered(xs);
  return sumOf(centered(ys), (y, i) => y * distances[i]);
}

function correlation(ys: number[], xs: number[]): number {
  const r = divide(comoment(ys, xs), Math.sqrt(comoment(xs, xs)) * Math.sqrt(comoment(ys, ys)));
  return Math.max(-1, Math.min(r, 1));
}

function slope(ys: number[], xs: number[]): number {
  return divide(comoment(ys, xs), comoment(xs, xs));
}

function forecast(ys: number[], xs: number[], x: number): number {
  return average(ys) + slope(ys, xs) * (x - average(xs));
}

function standardError(ys: number[], xs: number[]): number {
  atLeast(3, ys);
  const [rise, distances] = [slope(ys, xs), centered(xs)];
  return Math.sqrt(sumOf(centered(ys), (y, i) => (y - rise * distances[i]) ** 2) / (ys.length - 2));
}

function ofPairs([name, ...aliases]: string[], run: PairStatistic): Declaration {
  return define({
    name,
    aliases,
    params: [grid('ys'), grid('xs')],
    run: (ys, xs) => run(...numberPairs(ys, xs)),
  });
}

export const correlations = [
  /** CORREL: The correlation coefficient. @example ROUND(CORREL([2, 4, 9], [1, 2, 3]), 4) → 0.9707 */
  ofPairs(['CORREL', 'PEARSON'], correlation),
  /** RSQ: The square of the correlation coefficient. @example ROUND(RSQ([2, 4, 9], [1, 2, 3]), 4) → 0.9423 */
  ofPairs(['RSQ'], (ys, xs) => correlation(ys, xs) ** 2),
  /** COVARIANCE.S: The covariance of a sample. @example COVARIANCE.S([2, 4, 9], [1, 2, 3]) → 3.5 */
  ofPairs(['COVARIANCE.S'], (ys, xs) => comoment(ys, xs) / freedom(ys, 'sample')),
  /**
   * COVARIANCE.P: The covariance of a whole population.
   * @example ROUND(COVARIANCE.P([2, 4, 9], [1, 2, 3]), 4) → 2.3333
   */
  ofPairs(['COVARIANCE.P', 'COVAR'], (ys, xs) => comoment(ys, xs) / ys.length),
  /** SLOPE: The slope of the line of best fit. @example SLOPE([2, 4, 9], [1, 2, 3]) → 3.5 */
  ofPairs(['SLOPE'], slope),
  /** INTERCEPT: Where the line of best fit meets the y axis. @example INTERCEPT([2, 4, 9], [1, 2, 3]) → -2 */
  ofPairs(['INTERCEPT'], (ys, xs) => forecast(ys, xs, 0)),
  /**
   * STEYX: The standard error of y about the line of best fit.
   * @example ROUND(STEYX([2, 4, 9], [1, 2, 3]), 4) → 1.2247
   */
  ofPairs(['STEYX'], standardError),
  /**
   * FORECAST.LINEAR: The y at an x on the line of best fit.
   * @example FORECAST.LINEAR(4, [2, 4, 9], [1, 2, 3]) → 12
   */
  metered(
    define({
      name: 'FORECAST.LINEAR',
      aliases: ['FORECAST'],
      params: [number('x'), grid('ys'), grid('xs')],
      run: (x, ys, xs) => forecast(...numberPairs(ys, xs), x),
    }),
  ),
  /** FISHER: The Fisher transformation of a correlation. @example ROUND(FISHER(0.5), 4) → 0.5493 */
  unary('FISHER', Math.atanh, bounded('above -1 and below 1', (r) => Math.abs(r) < 1)('r')),
  /** FISHERINV: The inverse of FISHER. @example ROUND(FISHERINV(0.5), 4) → 0.4621 */
  unary('FISHERINV', Math.tanh),
];
