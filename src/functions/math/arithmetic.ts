import { fail } from '../runtime/cell-error.ts';
import { type Declaration, define } from '../runtime/declaration.ts';
import { power } from '../runtime/operators.ts';
import { number, omittable } from '../runtime/params.ts';
import { defineChecked, defineStrict, divide, nonNegative, positive } from './domain.ts';

/** Declares a function of one number. */
export function unary(name: string, run: (value: number) => number, param = number('value')): Declaration {
  return defineChecked({ name, params: [param], run });
}

function modulo(dividend: number, divisor: number): number {
  if (divisor === 0) fail('#DIV/0!');
  const remainder = dividend % divisor;
  return remainder !== 0 && remainder < 0 !== divisor < 0 ? remainder + divisor : remainder;
}

/** Exact for the powers of 2 and of 10. */
function logarithm(value: number, base: number): number {
  return base === 2 ? Math.log2(value) : divide(Math.log10(value), Math.log10(base));
}

export const arithmetic = [
  /** ABS: A number without its sign. @example ABS(-2) → 2 */
  unary('ABS', Math.abs),
  /** SIGN: 1 for a positive number, -1 for a negative one, else 0. @example SIGN(-2) → -1 */
  unary('SIGN', Math.sign),
  /** SQRT: The square root. @example SQRT(16) → 4 */
  unary('SQRT', Math.sqrt, nonNegative('value')),
  /** EXP: e raised to a power. @example EXP(0) → 1 */
  unary('EXP', Math.exp),
  /** LN: The natural logarithm. @example LN(EXP(2)) → 2 */
  unary('LN', Math.log, positive('value')),
  /** LOG10: The logarithm to base 10. @example LOG10(1000) → 3 */
  unary('LOG10', Math.log10, positive('value')),
  /** LOG: The logarithm to a base, 10 by default. @example LOG(8, 2) → 3 */
  defineChecked({
    name: 'LOG',
    params: [positive('value'), omittable(positive('base'), 10)],
    run: logarithm,
  }),
  /** SQRTPI: The square root of a number times π. @example ROUND(SQRTPI(2), 4) → 2.5066 */
  defineStrict({
    name: 'SQRTPI',
    params: [nonNegative('value')],
    run: (value) => Math.sqrt(value * Math.PI),
  }),
  /** POWER: A number raised to a power. @example POWER(2, 10) → 1024 */
  define({ name: 'POWER', params: [number('base'), number('exponent')], run: power }),
  /** MOD: The remainder of a division, with the sign of the divisor. @example MOD(-3, 12) → 9 */
  define({ name: 'MOD', lifted: 'numeric', params: [number('dividend'), number('divisor')], run: modulo }),
  /** QUOTIENT: The whole part of a division. @example QUOTIENT(7, 2) → 3 */
  defineStrict({
    name: 'QUOTIENT',
    params: [number('dividend'), number('divisor')],
    run: (dividend, divisor) => Math.trunc(divide(dividend, divisor)),
  }),
];
