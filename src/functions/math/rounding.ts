import { fail } from '../runtime/cell-error.ts';
import { roundDecimal, significant } from '../runtime/decimal.ts';
import { type Declaration, define } from '../runtime/declaration.ts';
import { integer, number, omittable, optional } from '../runtime/params.ts';
import { unary } from './arithmetic.ts';
import { defineStrict, ensure } from './domain.ts';

/** Rounds a size, which is never negative, to a whole number. */
type Whole = (size: number) => number;

const { ceil: outward, floor: inward } = Math;
const SAME_SIGN = 'The number and the step must have the same sign.';

/** Rounds the size of `value` to a multiple of the size of `step`. */
function toMultiple(value: number, step: number, whole: Whole): number {
  if (step === 0) return 0;
  const size = Math.abs(step);
  const multiple = roundDecimal(value / size, 0, whole) * size;
  return Number.isInteger(multiple) ? multiple : significant(multiple);
}

function toPlaces(name: string, whole: Whole): Declaration {
  return define({
    name,
    params: [number('value'), optional(integer('digits'), 0)],
    run: (value, digits) => roundDecimal(value, digits, whole),
  });
}

/** The three forms of CEILING or FLOOR. `along` rounds a positive number their way, and `against` a negative one. */
function toSteps(name: string, along: Whole, against: Whole): Declaration[] {
  const round = (value: number, step: number, mirrored: boolean): number =>
    toMultiple(value, step, value < 0 && !mirrored ? against : along);
  return [
    define({
      name,
      params: [number('value'), omittable(number('step'), 1)],
      run: (value, step) => {
        ensure(value <= 0 || step >= 0, SAME_SIGN);
        if (along === inward && step === 0 && value !== 0) fail('#DIV/0!');
        return round(value, step, step < 0);
      },
    }),
    define({
      name: `${name}.MATH`,
      params: [number('value'), optional(number('step'), 1), optional(number('mode'), 0)],
      run: (value, step, mode) => round(value, step, mode !== 0),
    }),
    define({
      name: `${name}.PRECISE`,
      aliases: along === outward ? ['ISO.CEILING'] : [],
      params: [number('value'), optional(number('step'), 1)],
      run: (value, step) => round(value, step, false),
    }),
  ];
}

/** Rounds down to a whole number. */
function roundDown(value: number): number {
  return roundDecimal(value, 0, value < 0 ? outward : inward);
}

function toOdd(value: number): number {
  const size = toMultiple(Math.abs(value) + 1, 2, outward) - 1;
  return value < 0 ? -size : size;
}

export const rounding = [
  /**
   * ROUND: Rounds to a number of decimal places; halves go away from zero.
   * @example ROUND(2.675, 2) → 2.68
   */
  toPlaces('ROUND', Math.round),
  /** ROUNDUP: Rounds away from zero, to a number of decimal places. @example ROUNDUP(2.675, 2) → 2.68 */
  toPlaces('ROUNDUP', outward),
  /** ROUNDDOWN: Rounds toward zero, to a number of decimal places. @example ROUNDDOWN(2.675, 2) → 2.67 */
  toPlaces('ROUNDDOWN', inward),
  /** TRUNC: Cuts a number off after a number of decimal places. @example TRUNC(2.675, 2) → 2.67 */
  toPlaces('TRUNC', inward),
  /** INT: Rounds down to a whole number. @example INT(-2.5) → -3 */
  unary('INT', roundDown),
  /** EVEN: Rounds away from zero to an even number. @example EVEN(2.5) → 4 */
  unary('EVEN', (value) => toMultiple(value, 2, outward)),
  /** ODD: Rounds away from zero to an odd number. @example ODD(1.5) → 3 */
  unary('ODD', toOdd),
  /**
   * CEILING: Rounds up to a multiple of a step; a negative step turns the direction.
   * @example CEILING(7, 5) → 10
   * CEILING.MATH: Rounds up to a multiple of a step; a mode other than 0 turns the direction for negative numbers.
   * @example CEILING.MATH(7, 5) → 10
   * CEILING.PRECISE: Rounds up to a multiple of a step, whatever the signs.
   * @example CEILING.PRECISE(7, -5) → 10
   */
  ...toSteps('CEILING', outward, inward),
  /**
   * FLOOR: Rounds down to a multiple of a step; a negative step turns the direction.
   * @example FLOOR(7, 5) → 5
   * FLOOR.MATH: Rounds down to a multiple of a step; a mode other than 0 turns the direction for negative numbers.
   * @example FLOOR.MATH(7, 5) → 5
   * FLOOR.PRECISE: Rounds down to a multiple of a step, whatever the signs.
   * @example FLOOR.PRECISE(7, -5) → 5
   */
  ...toSteps('FLOOR', inward, outward),
  /** MROUND: Rounds to the nearest multiple of a step. @example MROUND(1.3, 0.2) → 1.4 */
  defineStrict({
    name: 'MROUND',
    params: [number('value'), number('step')],
    run: (value, step) => {
      ensure(Math.sign(value) * Math.sign(step) >= 0, SAME_SIGN);
      return toMultiple(value, step, Math.round);
    },
  }),
];
