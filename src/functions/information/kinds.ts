import { arrived, errorNumber, hasFailed, isMissing } from '../logical/failure.ts';
import { toStrictNumber } from '../math/strict-numbers.ts';
import { CellError, fail } from '../runtime/cell-error.ts';
import { toPrimitive } from '../runtime/coerce.ts';
import { type Declaration, define } from '../runtime/declaration.ts';
import { firstOf, isMany } from '../runtime/grid.ts';
import { element, operand, optional } from '../runtime/params.ts';
import type { Value } from '../runtime/value.ts';
import { isAmount } from '../runtime/quantity-operators.ts';

function test(name: string, passes: (value: Value) => boolean): Declaration {
  return define({
    name,
    params: [element('value')],
    lifted: 'numeric',
    run: (value) => passes(arrived(value)),
  });
}

function isOdd(value: Value): boolean {
  return Math.trunc(toStrictNumber(value)) % 2 !== 0;
}

function typeNumber(value: Value): number {
  if (isAmount(value) || value === null) return 1;
  if (typeof value === 'string') return 2;
  if (typeof value === 'boolean') return 4;
  return value instanceof CellError ? 16 : 128;
}

export const kinds = [
  /** ISBLANK: Whether a value is blank. @example ISBLANK(D1) → TRUE */
  test('ISBLANK', (value) => value === null),
  /** ISNUMBER: Whether a value is a number. @example ISNUMBER(5) → TRUE */
  test('ISNUMBER', isAmount),
  /** ISTEXT: Whether a value is text. @example ISTEXT("5") → TRUE */
  test('ISTEXT', (value) => typeof value === 'string'),
  /** ISNONTEXT: Whether a value is anything but text. @example ISNONTEXT(5) → TRUE */
  test('ISNONTEXT', (value) => typeof value !== 'string'),
  /** ISLOGICAL: Whether a value is TRUE or FALSE. @example ISLOGICAL(1 > 2) → TRUE */
  test('ISLOGICAL', (value) => typeof value === 'boolean'),
  /** ISERROR: Whether a value is an error. @example ISERROR(1/0) → TRUE */
  test('ISERROR', hasFailed),
  /** ISERR: Whether a value is an error other than #N/A. @example ISERR(1/0) → TRUE */
  test('ISERR', (value) => hasFailed(value) && !isMissing(value)),
  /** ISNA: Whether a value is the error #N/A. @example ISNA(NA()) → TRUE */
  test('ISNA', isMissing),
  /** ISEVEN: Whether a value is even, once cut to a whole number. @example ISEVEN(2.5) → TRUE */
  test('ISEVEN', (value) => !isOdd(value)),
  /** ISODD: Whether a value is odd, once cut to a whole number. @example ISODD(3) → TRUE */
  test('ISODD', isOdd),
  /**
   * ISOMITTED: Whether an argument of a LAMBDA was left out.
   * @example LAMBDA(x, y, ISOMITTED(y))(1,) → TRUE
   */
  define({
    name: 'ISOMITTED',
    params: [optional(operand('argument'))],
    run: (argument) => argument === undefined,
  }),
  /**
   * TYPE: 1 for a number, 2 text, 4 TRUE or FALSE, 16 an error, 64 an array, 128 an object or a function.
   * @example TYPE("a") → 2
   */
  define({
    name: 'TYPE',
    params: [operand('value')],
    run: (value) => (isMany(value) ? 64 : typeNumber(arrived(firstOf(value)))),
  }),
  /**
   * ERROR.TYPE: The number of an error: 1 #NULL!, 2 #DIV/0!, 3 #VALUE!, 4 #REF!, 5 #NAME?, 6 #NUM!, 7 #N/A.
   * @example ERROR.TYPE(1/0) → 2
   */
  define({
    name: 'ERROR.TYPE',
    params: [element('error')],
    run: (value) =>
      value instanceof CellError ? errorNumber(arrived(value)) : fail('#N/A', 'This is no error.'),
  }),
  /** N: A number as it is, 1 for TRUE, and 0 for any other value. @example N("7") → 0 */
  define({
    name: 'N',
    params: [element('value')],
    run: (value) => (typeof value === 'string' ? 0 : Number(toPrimitive(value))),
  }),
  /** NA: The error #N/A, which marks a missing value. @example NA() → #N/A */
  define({ name: 'NA', params: [], run: () => new CellError('#N/A') }),
];
