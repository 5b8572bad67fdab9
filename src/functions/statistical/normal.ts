import { unary } from '../math/arithmetic.ts';
import { defineChecked, openFraction, positive } from '../math/domain.ts';
import { define } from '../runtime/declaration.ts';
import { boolean, number } from '../runtime/params.ts';
import { erf, normalBelow, normalDensity, normalQuantile } from './error-function.ts';

const shape = [number('mean'), positive('deviation')] as const;
const [chance, cumulative, z] = [openFraction('probability'), boolean('cumulative'), number('z')];

function normal(x: number, mean: number, deviation: number, isCumulative: boolean): number {
  const score = (x - mean) / deviation;
  return isCumulative ? normalBelow(score) : normalDensity(score) / deviation;
}

export const normals = [
  /** NORM.DIST: The normal distribution. @example ROUND(NORM.DIST(42, 40, 2, TRUE), 4) → 0.8413 */
  defineChecked({
    name: 'NORM.DIST',
    aliases: ['NORMDIST'],
    params: [number('x'), ...shape, cumulative],
    run: normal,
  }),
  /**
   * NORM.INV: The inverse of the cumulative normal distribution.
   * @example ROUND(NORM.INV(0.9, 40, 2), 4) → 42.5631
   */
  defineChecked({
    name: 'NORM.INV',
    aliases: ['NORMINV'],
    params: [chance, ...shape],
    run: (p, mean, deviation) => mean + deviation * normalQuantile(p),
  }),
  /** NORM.S.DIST: The standard normal distribution. @example ROUND(NORM.S.DIST(1, TRUE), 4) → 0.8413 */
  define({
    name: 'NORM.S.DIST',
    params: [z, cumulative],
    run: (x, isCumulative) => normal(x, 0, 1, isCumulative),
  }),
  /**
   * NORM.S.INV: The inverse of the cumulative standard normal distribution.
   * @example ROUND(NORM.S.INV(0.9), 4) → 1.2816
   */
  defineChecked({ name: 'NORM.S.INV', aliases: ['NORMSINV'], params: [chance], run: normalQuantile }),
  /** NORMSDIST: The cumulative standard normal distribution. @example NORMSDIST(0) → 0.5 */
  unary('NORMSDIST', normalBelow, z),
  /** PHI: The standard normal density. @example ROUND(PHI(0), 4) → 0.3989 */
  unary('PHI', normalDensity, z),
  /** GAUSS: The standard normal probability between 0 and z. @example ROUND(GAUSS(1), 4) → 0.3413 */
  unary('GAUSS', (x) => erf(x / Math.SQRT2) / 2, z),
  /**
   * LOGNORM.DIST: The distribution of x where ln x is normal.
   * @example ROUND(LOGNORM.DIST(2, 0, 1, TRUE), 4) → 0.7559
   */
  defineChecked({
    name: 'LOGNORM.DIST',
    params: [positive('x'), ...shape, cumulative],
    run: (x, mean, deviation, isCumulative) =>
      normal(Math.log(x), mean, deviation, isCumulative) / (isCumulative ? 1 : x),
  }),
  /** LOGNORMDIST: The cumulative lognormal distribution. @example ROUND(LOGNORMDIST(2, 0, 1), 4) → 0.7559 */
  defineChecked({
    name: 'LOGNORMDIST',
    params: [positive('x'), ...shape],
    run: (x, mean, deviation) => normal(Math.log(x), mean, deviation, true),
  }),
  /**
   * LOGNORM.INV: The inverse of the cumulative lognormal distribution.
   * @example ROUND(LOGNORM.INV(0.9, 0, 1), 4) → 3.6022
   */
  defineChecked({
    name: 'LOGNORM.INV',
    aliases: ['LOGINV'],
    params: [chance, ...shape],
    run: (p, mean, deviation) => Math.exp(mean + deviation * normalQuantile(p)),
  }),
];
