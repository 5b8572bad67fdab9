import { defineStrict, ensure } from '../math/domain.ts';
import { everyValue } from '../math/strict-numbers.ts';
import { fail } from '../runtime/cell-error.ts';
import type { Declaration } from '../runtime/declaration.ts';
import { cellsType, elementType, number, optional, rest, text } from '../runtime/params.ts';
import {
  add,
  argument,
  type Complex,
  modulus,
  multiply,
  polar,
  quotient,
  readComplex,
  writeComplex,
  type Written,
} from './complex.ts';

type Mapping = (z: Complex) => Complex;
type Operation = (a: Complex, b: Complex) => Complex;

const { sin, cos, sinh, cosh } = Math;
const complex = elementType('complex', readComplex);
const complexList = cellsType('complex', (given, context) =>
  everyValue(given, context)
    .filter((value) => value !== null)
    .map(readComplex),
);

const sine: Mapping = ([x, y]) => [sin(x) * cosh(y), cos(x) * sinh(y)];
const cosine: Mapping = ([x, y]) => [cos(x) * cosh(y), -sin(x) * sinh(y)];
const hyperbolicSine: Mapping = ([x, y]) => [sinh(x) * cos(y), cosh(x) * sin(y)];
const hyperbolicCosine: Mapping = ([x, y]) => [cosh(x) * cos(y), sinh(x) * sin(y)];

/** Written with tanh, so that it tends to ±i where sine and cosine would both overflow. */
const tangent: Mapping = ([x, y]) => {
  const [t, fading] = [Math.tanh(y), 1 / cosh(y) ** 2];
  const square = cos(x) ** 2 * fading + t * t;
  return [(sin(x) * cos(x) * fading) / square, t / square];
};

function reciprocal(of: Mapping): Mapping {
  return (z) => {
    const value = of(z);
    return modulus(value) > 1e150 ? [0, 0] : quotient([1, 0], value);
  };
}

function logarithm(ofBase: number): Mapping {
  return (z) => [Math.log(modulus(z)) / ofBase, argument(z) / ofBase];
}

/** Worked in polar form as Excel does, whose rounding noise shows in the text: the square of i is not quite -1. */
function power(z: Complex, exponent: number): Complex {
  ensure(modulus(z) > 0 || exponent > 0, '0 has only positive powers.');
  return polar(modulus(z) ** exponent, argument(z) * exponent);
}

function combine(operands: Written[], operation: Operation): string {
  const units = new Set(operands.map(({ unit }) => unit).filter(Boolean));
  if (units.size > 1) fail('#VALUE!', 'The numbers mix i and j.');
  const values = operands.map(({ value }) => value);
  return writeComplex(values.length > 0 ? values.reduce(operation) : [0, 0], [...units].join(''));
}

function part(name: string, read: (z: Complex) => number): Declaration {
  return defineStrict({ name, params: [complex('z')], run: ({ value }) => read(value) });
}

function mapping(name: string, map: Mapping): Declaration {
  return defineStrict({
    name,
    params: [complex('z')],
    run: ({ value, unit }) => writeComplex(map(value), unit),
  });
}

function arithmetic(name: string, operation: Operation, takesMany: boolean): Declaration {
  const about = {
    name,
  } as const;
  return takesMany
    ? defineStrict({
        ...about,
        params: [rest(complexList('z'))],
        run: (lists) => combine(lists.flat(), operation),
      })
    : defineStrict({
        ...about,
        params: [complex('first'), complex('second')],
        run: (a, b) => combine([a, b], operation),
      });
}

export const complexFunctions = [
  /** COMPLEX: A complex number as text, with the unit i or j. @example COMPLEX(3, 4) → 3+4i */
  defineStrict({
    name: 'COMPLEX',
    params: [number('real'), number('imaginary'), optional(text('unit'), 'i')],
    run: (real, imaginary, unit) =>
      /^[ij]?$/.test(unit)
        ? writeComplex([real, imaginary], unit)
        : fail('#VALUE!', '`unit` must be "i" or "j".'),
  }),
  /** IMREAL: The real part of a complex number. @example ROUND(IMREAL("3+4i"), 4) → 3 */
  part('IMREAL', ([real]) => real),
  /** IMAGINARY: The imaginary part of a complex number. @example ROUND(IMAGINARY("3+4i"), 4) → 4 */
  part('IMAGINARY', ([, imaginary]) => imaginary),
  /** IMABS: The modulus of a complex number. @example ROUND(IMABS("3+4i"), 4) → 5 */
  part('IMABS', modulus),
  /**
   * IMARGUMENT: The angle, in radians, of a complex number.
   * @example ROUND(IMARGUMENT("3+4i"), 4) → 0.9273
   */
  part('IMARGUMENT', (z) => (modulus(z) === 0 ? fail('#DIV/0!') : argument(z))),
  /** IMSUM: Adds complex numbers. @example IMSUM("3+4i", "1+2i") → 4+6i */
  arithmetic('IMSUM', add, true),
  /** IMSUB: Subtracts complex numbers. @example IMSUB("3+4i", "1+2i") → 2+2i */
  arithmetic('IMSUB', (a, [real, imaginary]) => add(a, [-real, -imaginary]), false),
  /** IMPRODUCT: Multiplies complex numbers. @example IMPRODUCT("3+4i", "1+2i") → -5+10i */
  arithmetic('IMPRODUCT', multiply, true),
  /** IMDIV: Divides complex numbers. @example IMDIV("3+4i", "1+2i") → 2.2-0.4i */
  arithmetic('IMDIV', quotient, false),
  /** IMPOWER: A complex number raised to a power. @example IMPOWER("3+4i", 2) → -7+24i */
  defineStrict({
    name: 'IMPOWER',
    params: [complex('z'), number('exponent')],
    run: ({ value, unit }, exponent) => writeComplex(power(value, exponent), unit),
  }),
  /** IMCONJUGATE: The conjugate of a complex number. @example ROUND(IMAGINARY(IMCONJUGATE("1+i")), 4) → -1 */
  mapping('IMCONJUGATE', ([real, imaginary]) => [real, -imaginary]),
  /** IMSQRT: The square root of a complex number. @example ROUND(IMAGINARY(IMSQRT("1+i")), 4) → 0.4551 */
  mapping('IMSQRT', (z) => power(z, 0.5)),
  /** IMEXP: The exponential of a complex number. @example ROUND(IMAGINARY(IMEXP("1+i")), 4) → 2.2874 */
  mapping('IMEXP', ([x, y]) => polar(Math.exp(x), y)),
  /** IMLN: The natural logarithm of a complex number. @example ROUND(IMAGINARY(IMLN("1+i")), 4) → 0.7854 */
  mapping('IMLN', logarithm(1)),
  /**
   * IMLOG2: The base-2 logarithm of a complex number.
   * @example ROUND(IMAGINARY(IMLOG2("1+i")), 4) → 1.1331
   */
  mapping('IMLOG2', logarithm(Math.LN2)),
  /**
   * IMLOG10: The base-10 logarithm of a complex number.
   * @example ROUND(IMAGINARY(IMLOG10("1+i")), 4) → 0.3411
   */
  mapping('IMLOG10', logarithm(Math.LN10)),
  /** IMSIN: The sine of a complex number. @example ROUND(IMAGINARY(IMSIN("1+i")), 4) → 0.635 */
  mapping('IMSIN', sine),
  /** IMCOS: The cosine of a complex number. @example ROUND(IMAGINARY(IMCOS("1+i")), 4) → -0.9889 */
  mapping('IMCOS', cosine),
  /** IMTAN: The tangent of a complex number. @example ROUND(IMAGINARY(IMTAN("1+i")), 4) → 1.0839 */
  mapping('IMTAN', tangent),
  /** IMCSC: The cosecant of a complex number. @example ROUND(IMAGINARY(IMCSC("1+i")), 4) → -0.3039 */
  mapping('IMCSC', reciprocal(sine)),
  /** IMSEC: The secant of a complex number. @example ROUND(IMAGINARY(IMSEC("1+i")), 4) → 0.5911 */
  mapping('IMSEC', reciprocal(cosine)),
  /** IMCOT: The cotangent of a complex number. @example ROUND(IMAGINARY(IMCOT("1+i")), 4) → -0.868 */
  mapping('IMCOT', reciprocal(tangent)),
  /** IMSINH: The hyperbolic sine of a complex number. @example ROUND(IMAGINARY(IMSINH("1+i")), 4) → 1.2985 */
  mapping('IMSINH', hyperbolicSine),
  /**
   * IMCOSH: The hyperbolic cosine of a complex number.
   * @example ROUND(IMAGINARY(IMCOSH("1+i")), 4) → 0.9889
   */
  mapping('IMCOSH', hyperbolicCosine),
  /**
   * IMCSCH: The hyperbolic cosecant of a complex number.
   * @example ROUND(IMAGINARY(IMCSCH("1+i")), 4) → -0.6215
   */
  mapping('IMCSCH', reciprocal(hyperbolicSine)),
  /**
   * IMSECH: The hyperbolic secant of a complex number.
   * @example ROUND(IMAGINARY(IMSECH("1+i")), 4) → -0.5911
   */
  mapping('IMSECH', reciprocal(hyperbolicCosine)),
];
