import { counting, defineChecked, defineStrict, divide, natural, positive } from '../math/domain.ts';
import { strictNumbers } from '../math/strict-numbers.ts';
import { metered } from '../math/work.ts';
import type { Declaration } from '../runtime/declaration.ts';
import { number } from '../runtime/params.ts';

/** Declares a change between 1.02 (one and two sixteenths) and 1.125: toward the decimal if `power` is 1. */
function dollars(name: string, power: 1 | -1): Declaration {
  return defineStrict({
    name,
    params: [number('price'), natural('denominator')],
    run: (price, denominator) => {
      const shift = divide(10 ** Math.ceil(Math.log10(denominator)), denominator);
      return Math.trunc(price) + (price % 1) * shift ** power;
    },
  });
}

export const interest = [
  /** EFFECT: The effective yearly rate of a nominal one. @example ROUND(EFFECT(0.12, 12), 4) → 0.1268 */
  defineStrict({
    name: 'EFFECT',
    params: [positive('rate'), counting('periods')],
    run: (rate, periods) => Math.expm1(periods * Math.log1p(rate / periods)),
  }),
  /** NOMINAL: The nominal yearly rate of an effective one. @example ROUND(NOMINAL(0.1268, 12), 4) → 0.12 */
  defineStrict({
    name: 'NOMINAL',
    params: [positive('rate'), counting('periods')],
    run: (rate, periods) => periods * Math.expm1(Math.log1p(rate) / periods),
  }),
  /** RRI: The rate per period at which an amount grows to another. @example RRI(2, 100, 225) → 0.5 */
  defineChecked({
    name: 'RRI',
    params: [positive('periods'), number('present'), number('future')],
    run: (periods, present, future) => (present === future ? 0 : (future / present) ** (1 / periods) - 1),
  }),
  /**
   * PDURATION: The number of periods in which an amount grows to another.
   * @example ROUND(PDURATION(0.05, 100, 200), 2) → 14.21
   */
  defineChecked({
    name: 'PDURATION',
    params: [positive('rate'), positive('present'), positive('future')],
    run: (rate, present, future) => (Math.log(future) - Math.log(present)) / Math.log1p(rate),
  }),
  /**
   * FVSCHEDULE: What an amount grows to under a series of rates.
   * @example FVSCHEDULE(100, [0.5, 0.25]) → 187.5
   */
  metered(
    defineStrict({
      name: 'FVSCHEDULE',
      params: [number('present'), strictNumbers('rates')],
      run: (present, rates) => rates.reduce((value, rate) => value * (1 + rate), present),
    }),
  ),
  /** DOLLARDE: A price whose decimals are a numerator, as a decimal. @example DOLLARDE(1.02, 16) → 1.125 */
  dollars('DOLLARDE', 1),
  /** DOLLARFR: A decimal price with a numerator as its decimals. @example DOLLARFR(1.125, 16) → 1.02 */
  dollars('DOLLARFR', -1),
];
