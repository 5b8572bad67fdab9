import { fail } from '../runtime/cell-error.ts';
import { define } from '../runtime/declaration.ts';
import { number } from '../runtime/params.ts';
import { unary } from './arithmetic.ts';
import { bounded, divide } from './domain.ts';

const angle = number('radians');
const limitedAngle = bounded('below 2^27 in size', (value) => Math.abs(value) < 2 ** 27)('radians');
const ratio = bounded('from -1 to 1', (value) => Math.abs(value) <= 1)('value');

function reciprocal(of: (value: number) => number): (value: number) => number {
  return (value) => divide(1, of(value));
}

export const trigonometry = [
  /** PI: The number π. @example ROUND(PI(), 4) → 3.1416 */
  define({ name: 'PI', params: [], run: () => Math.PI }),
  /** DEGREES: Radians as degrees. @example DEGREES(PI()) → 180 */
  unary('DEGREES', (x) => (x / Math.PI) * 180, angle),
  /** RADIANS: Degrees as radians. @example RADIANS(90) / PI() → 0.5 */
  unary('RADIANS', (x) => (x / 180) * Math.PI),
  /** SIN: The sine. @example ROUND(SIN(0.5), 4) → 0.4794 */
  unary('SIN', Math.sin, angle),
  /** COS: The cosine. @example ROUND(COS(0.5), 4) → 0.8776 */
  unary('COS', Math.cos, angle),
  /** TAN: The tangent. @example ROUND(TAN(0.5), 4) → 0.5463 */
  unary('TAN', Math.tan, angle),
  /** CSC: The cosecant. @example ROUND(CSC(0.5), 4) → 2.0858 */
  unary('CSC', reciprocal(Math.sin), limitedAngle),
  /** SEC: The secant. @example ROUND(SEC(0.5), 4) → 1.1395 */
  unary('SEC', reciprocal(Math.cos), limitedAngle),
  /** COT: The cotangent. @example ROUND(COT(0.5), 4) → 1.8305 */
  unary('COT', reciprocal(Math.tan), limitedAngle),
  /** ASIN: The inverse sine, in radians. @example ROUND(ASIN(0.5), 4) → 0.5236 */
  unary('ASIN', Math.asin, ratio),
  /** ACOS: The inverse cosine, in radians. @example ROUND(ACOS(0.5), 4) → 1.0472 */
  unary('ACOS', Math.acos, ratio),
  /** ATAN: The inverse tangent, in radians. @example ROUND(ATAN(0.5), 4) → 0.4636 */
  unary('ATAN', Math.atan),
  /** ACOT: The inverse cotangent, in radians. @example ROUND(ACOT(0.5), 4) → 1.1071 */
  unary('ACOT', (x) => Math.atan2(1, x)),
  /** SINH: The hyperbolic sine. @example ROUND(SINH(0.5), 4) → 0.5211 */
  unary('SINH', Math.sinh),
  /** COSH: The hyperbolic cosine. @example ROUND(COSH(0.5), 4) → 1.1276 */
  unary('COSH', Math.cosh),
  /** TANH: The hyperbolic tangent. @example ROUND(TANH(0.5), 4) → 0.4621 */
  unary('TANH', Math.tanh),
  /** CSCH: The hyperbolic cosecant. @example ROUND(CSCH(0.5), 4) → 1.919 */
  unary('CSCH', reciprocal(Math.sinh)),
  /** SECH: The hyperbolic secant. @example ROUND(SECH(0.5), 4) → 0.8868 */
  unary('SECH', reciprocal(Math.cosh)),
  /** COTH: The hyperbolic cotangent. @example ROUND(COTH(0.5), 4) → 2.164 */
  unary('COTH', reciprocal(Math.tanh)),
  /** ASINH: The inverse hyperbolic sine. @example ROUND(ASINH(0.5), 4) → 0.4812 */
  unary('ASINH', Math.asinh),
  /** ACOSH: The inverse hyperbolic cosine. @example ROUND(ACOSH(2), 4) → 1.317 */
  unary('ACOSH', Math.acosh),
  /** ATANH: The inverse hyperbolic tangent. @example ROUND(ATANH(0.5), 4) → 0.5493 */
  unary('ATANH', Math.atanh),
  /** ACOTH: The inverse hyperbolic cotangent. @example ROUND(ACOTH(2), 4) → 0.5493 */
  unary('ACOTH', (x) => Math.atanh(1 / x)),
  /** ATAN2: The angle of the point (x, y), in radians. @example DEGREES(ATAN2(0, 1)) → 90 */
  define({
    name: 'ATAN2',
    params: [number('x'), number('y')],
    run: (x, y) => (x === 0 && y === 0 ? fail('#DIV/0!', 'The origin has no angle.') : Math.atan2(y, x)),
  }),
];
