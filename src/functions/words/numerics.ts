import { arithmetic, unary } from '../math/arithmetic.ts';
import { bounded, defineChecked, divide, ensure, positive } from '../math/domain.ts';
import { gamma } from '../math/gamma.ts';
import { rounding } from '../math/rounding.ts';
import { type Declaration, define } from '../runtime/declaration.ts';
import { context, number, numbers, optional } from '../runtime/params.ts';

/** A spreadsheet function under the math language's name for it. */
function renamed(original: string, name: string): Declaration {
  const declaration = [...arithmetic, ...rounding].find((each) => each.name === original)!;
  return { ...declaration, name };
}

export const numerics = [
  /** log: The natural logarithm, or the logarithm to a base. @example log(exp(2)) → 2 */
  defineChecked({
    name: 'log',
    params: [positive('value'), optional(positive('base'))],
    run: (value, base) => (base === undefined ? Math.log(value) : divide(Math.log2(value), Math.log2(base))),
  }),
  /** log2: The logarithm to base 2. @example log2(8) → 3 */
  unary('log2', Math.log2, positive('value')),
  /** log1p: The natural logarithm of 1 + x, accurate for tiny x. @example log1p(0) → 0 */
  unary('log1p', Math.log1p, bounded('above -1', (x) => x > -1)('x')),
  /** expm1: e^x - 1, accurate for tiny x. @example expm1(0) → 0 */
  unary('expm1', Math.expm1),
  /** cbrt: The cube root. @example cbrt(-27) → -3 */
  unary('cbrt', Math.cbrt),
  /** fac: The factorial, also written x!. For a fraction it is gamma(x + 1). @example fac(5) → 120 */
  unary('fac', (value) => {
    ensure(value >= 0 || !Number.isInteger(value), 'A negative whole number has no factorial.');
    return gamma(value + 1);
  }),
  /**
   * ceil: Rounds up to a multiple of a step; a negative step turns the direction.
   * @example ceil(-2.5) → -2
   */
  renamed('CEILING', 'ceil'),
  /** pow: A number raised to a power. @example pow(2, 10) → 1024 */
  renamed('POWER', 'pow'),
  /**
   * roundTo: Rounds to a number of decimal places; halves go away from zero.
   * @example roundTo(2.675, 2) → 2.68
   */
  renamed('ROUND', 'roundTo'),
  /**
   * atan2: The angle from the x axis to a point, in radians. ATAN2 takes x first.
   * @example DEGREES(atan2(1, 0)) → 90
   */
  define({ name: 'atan2', params: [number('y'), number('x')], run: Math.atan2 }),
  /** hypot: The square root of the sum of squares. @example hypot(3, 4) → 5 */
  define({
    name: 'hypot',
    aliases: ['pyt'],
    params: [numbers('value')],
    run: (values) => values.reduce((total, value) => Math.hypot(total, value), 0),
  }),
  /**
   * random: A random number from 0 up to a limit, which is 1 if it is 0 or left out.
   * @example random(10) < 10 → TRUE
   */
  define({
    name: 'random',
    params: [context, optional(number('limit'))],
    run: (given, limit) => given.random() * (limit || 1),
  }),
];
