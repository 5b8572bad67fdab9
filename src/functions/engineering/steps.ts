import { defineStrict } from '../math/domain.ts';
import { compareNumbers } from '../runtime/compare.ts';
import { number, optional } from '../runtime/params.ts';
import { erf, erfc } from '../statistical/error-function.ts';

export const steps = [
  /** DELTA: 1 if two numbers are equal, else 0. @example DELTA(5, 5) → 1 */
  defineStrict({
    name: 'DELTA',
    params: [number('first'), optional(number('second'), 0)],
    run: (first, second) => Number(compareNumbers(first, second) === 0),
  }),
  /** GESTEP: 1 if a number is at least the step, else 0. @example GESTEP(5, 4) → 1 */
  defineStrict({
    name: 'GESTEP',
    params: [number('value'), optional(number('step'), 0)],
    run: (value, step) => Number(compareNumbers(value, step) >= 0),
  }),
  /**
   * ERF: The error function at x, or its rise from x to an upper limit.
   * @example ROUND(ERF(1), 4) → 0.8427
   */
  defineStrict({
    name: 'ERF',
    params: [number('x'), optional(number('upper'))],
    run: (x, upper) => (upper === undefined ? erf(x) : erf(upper) - erf(x)),
  }),
  /** ERF.PRECISE: The error function. @example ROUND(ERF.PRECISE(1), 4) → 0.8427 */
  defineStrict({ name: 'ERF.PRECISE', params: [number('x')], run: erf }),
  /** ERFC: The complementary error function, 1 - ERF(x). @example ROUND(ERFC(1), 4) → 0.1573 */
  defineStrict({ name: 'ERFC', aliases: ['ERFC.PRECISE'], params: [number('x')], run: erfc }),
];
