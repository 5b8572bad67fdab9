import type { Budget } from '../../language/budget.ts';
import { unary } from '../math/arithmetic.ts';
import { defineChecked, ensure, fraction, nonNegative, openFraction, positive } from '../math/domain.ts';
import { gamma, logGamma } from '../math/gamma.ts';
import { boolean, context, number, optional } from '../runtime/params.ts';
import { betaLaw, gammaLaw, quantileBelow, valueOf } from './laws.ts';

const cumulative = boolean('cumulative');
const shapes = [positive('alpha'), positive('beta')] as const;
const limits = [optional(number('least'), 0), optional(number('most'), 1)] as const;

function beta(
  x: number,
  a: number,
  b: number,
  isCumulative: boolean,
  least: number,
  most: number,
  budget: Budget,
): number {
  ensure(least <= x && x <= most && least < most, '`x` must be from `least` to `most`.');
  const width = most - least;
  return valueOf(betaLaw(a, b), (x - least) / width, isCumulative, budget) / (isCumulative ? 1 : width);
}

function weibull(x: number, shape: number, scale: number, isCumulative: boolean): number {
  const power = (x / scale) ** shape;
  if (isCumulative) return -Math.expm1(-power);
  const survival = Math.exp(-power);
  return survival === 0 ? 0 : (shape / scale) * (x / scale) ** (shape - 1) * survival;
}

export const continuous = [
  /** GAMMA: The gamma function, which is (x - 1)! for whole numbers. @example GAMMA(5) → 24 */
  unary('GAMMA', gamma),
  /** GAMMALN: The natural logarithm of the gamma function. @example ROUND(GAMMALN(5), 4) → 3.1781 */
  defineChecked({ name: 'GAMMALN', aliases: ['GAMMALN.PRECISE'], params: [positive('x')], run: logGamma }),
  /**
   * GAMMA.DIST: The gamma distribution with shape alpha and scale beta.
   * @example ROUND(GAMMA.DIST(2, 3, 1, TRUE), 4) → 0.3233
   */
  defineChecked({
    name: 'GAMMA.DIST',
    aliases: ['GAMMADIST'],
    params: [context, nonNegative('x'), ...shapes, cumulative],
    run: ({ budget }, x, shape, scale, isCumulative) =>
      valueOf(gammaLaw(shape, scale), x, isCumulative, budget),
  }),
  /**
   * GAMMA.INV: The inverse of the cumulative gamma distribution.
   * @example ROUND(GAMMA.INV(0.5, 3, 1), 4) → 2.6741
   */
  defineChecked({
    name: 'GAMMA.INV',
    aliases: ['GAMMAINV'],
    params: [context, fraction('probability'), ...shapes],
    run: ({ budget }, chance, shape, scale) => quantileBelow(gammaLaw(shape, scale), chance, budget),
  }),
  /**
   * BETA.DIST: The beta distribution, from 0 to 1 by default.
   * @example ROUND(BETA.DIST(0.5, 2, 3, TRUE), 4) → 0.6875
   */
  defineChecked({
    name: 'BETA.DIST',
    params: [number('x'), ...shapes, cumulative, ...limits, context],
    run: (x, a, b, isCumulative, least, most, { budget }) => beta(x, a, b, isCumulative, least, most, budget),
  }),
  /** BETADIST: The cumulative beta distribution. @example ROUND(BETADIST(0.5, 2, 3), 4) → 0.6875 */
  defineChecked({
    name: 'BETADIST',
    params: [context, number('x'), ...shapes, ...limits],
    run: ({ budget }, x, a, b, least, most) => beta(x, a, b, true, least, most, budget),
  }),
  /**
   * BETA.INV: The inverse of the cumulative beta distribution.
   * @example ROUND(BETA.INV(0.5, 2, 3), 4) → 0.3857
   */
  defineChecked({
    name: 'BETA.INV',
    aliases: ['BETAINV'],
    params: [context, openFraction('probability'), ...shapes, ...limits],
    run: ({ budget }, chance, a, b, least, most) => {
      ensure(least < most, '`least` must be below `most`.');
      return least + (most - least) * quantileBelow(betaLaw(a, b), chance, budget, 1);
    },
  }),
  /** EXPON.DIST: The exponential distribution. @example ROUND(EXPON.DIST(1, 2, TRUE), 4) → 0.8647 */
  defineChecked({
    name: 'EXPON.DIST',
    aliases: ['EXPONDIST'],
    params: [nonNegative('x'), positive('rate'), cumulative],
    run: (x, rate, isCumulative) => weibull(x, 1, 1 / rate, isCumulative),
  }),
  /**
   * WEIBULL.DIST: The Weibull distribution with shape alpha and scale beta.
   * @example ROUND(WEIBULL.DIST(1, 2, 3, TRUE), 4) → 0.1052
   */
  defineChecked({
    name: 'WEIBULL.DIST',
    aliases: ['WEIBULL'],
    params: [nonNegative('x'), ...shapes, cumulative],
    run: weibull,
  }),
];
