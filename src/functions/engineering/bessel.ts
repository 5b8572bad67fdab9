// Orders 0 and 1 use the classic eight-digit fits (Hart for J and Y; Abramowitz and Stegun 9.8 for I and K), and
// higher orders their recurrences. Exact methods would differ from Excel's results in the seventh digit.
import { defineStrict, natural, positive } from '../math/domain.ts';
import { polynomial } from '../math/gamma.ts';
import type { Declaration } from '../runtime/declaration.ts';
import { context, number, type Param } from '../runtime/params.ts';

/** A function of a whole order and an x above 0. The tables below have one entry for order 0 and one for order 1. */
type Bessel = (order: number, x: number) => number;

const J_RATIO = [
  [
    [57568490574, -13362590354, 651619640.7, -11214424.18, 77392.33017, -184.9052456],
    [57568490411, 1029532985, 9494680.718, 59272.64853, 267.8532712, 1],
  ],
  [
    [72362614232, -7895059235, 242396853.1, -2972611.439, 15704.4826, -30.16036606],
    [144725228442, 2300535178, 18583304.74, 99447.43394, 376.9991397, 1],
  ],
];
const Y_RATIO = [
  [
    [-2957821389, 7062834065, -512359803.6, 10879881.29, -86327.92757, 228.4622733],
    [40076544269, 745249964.8, 7189466.438, 47447.2647, 226.1030244, 1],
  ],
  [
    [-4.900604943e12, 1.27527439e12, -5.153438139e10, 7.349264551e8, -4.237922726e6, 8511.937935],
    [2.49958057e13, 4.244419664e11, 3.733650367e9, 2.245904002e7, 102042.605, 354.9632885, 1],
  ],
];
const WAVES = [
  [
    [1, -1.098628627e-3, 2.734510407e-5, -2.073370639e-6, 2.093887211e-7],
    [-1.562499995e-2, 1.430488765e-4, -6.911147651e-6, 7.621095161e-7, -9.34935152e-8],
  ],
  [
    [1, 1.83105e-3, -3.516396496e-5, 2.457520174e-6, -2.40337019e-7],
    [4.687499995e-2, -2.002690873e-4, 8.449199096e-6, -8.8228987e-7, 1.05787412e-7],
  ],
];
const PHASES = [0.785398164, 2.356194491];
const TWO_OVER_PI = 0.636619772;

const I_NEAR = [
  [1, 3.5156229, 3.0899424, 1.2067492, 0.2659732, 0.0360768, 0.0045813],
  [0.5, 0.87890594, 0.51498869, 0.15084934, 0.02658733, 0.00301532, 0.00032411],
];
const I_FAR = [
  [
    0.39894228, 0.01328592, 0.00225319, -0.00157565, 0.00916281, -0.02057706, 0.02635537, -0.01647633,
    0.00392377,
  ],
  [
    0.39894228, -0.03988024, -0.00362018, 0.00163801, -0.01031555, 0.02282967, -0.02895312, 0.01787654,
    -0.00420059,
  ],
];
const K_NEAR = [
  [-0.57721566, 0.4227842, 0.23069756, 0.0348859, 0.00262698, 0.0001075, 0.0000074],
  [1, 0.15443144, -0.67278579, -0.18156897, -0.01919402, -0.00110404, -0.00004686],
];
const K_FAR = [
  [1.25331414, -0.07832358, 0.02189568, -0.01062446, 0.00587872, -0.0025154, 0.00053208],
  [1.25331414, 0.23498619, -0.0365562, 0.01504268, -0.00780353, 0.00325614, -0.00068245],
];

function ratio([above, below]: number[][], order: number, x: number): number {
  return (x ** order * polynomial(above, x * x)) / polynomial(below, x * x);
}

/** Far from 0, J and Y are one damped wave, Y a quarter turn behind. */
function wave(order: number, x: number, lag: number): number {
  const [p, q] = WAVES[order].map((coefficients) => polynomial(coefficients, 64 / (x * x)));
  const angle = x - PHASES[order] - lag;
  return Math.sqrt(TWO_OVER_PI / x) * (Math.cos(angle) * p - (8 / x) * Math.sin(angle) * q);
}

/** Climbs from orders 0 and 1. `sign` is -1 for J and Y, and 1 for the modified functions. */
function upward(of: Bessel, order: number, x: number, sign: number): number {
  let [lower, value] = [of(0, x), of(1, x)];
  for (let n = 1; n < order; n++) [lower, value] = [value, ((2 * n) / x) * value + sign * lower];
  return value;
}

/** Miller's method: descends from a high order, and gives orders 0 and `order` and the sum of the even ones, all scaled alike. */
function downward(
  start: number,
  order: number,
  x: number,
  sign: number,
): { zeroth: number; wanted: number; evens: number } {
  let [higher, value, wanted, evens] = [0, 1, 0, 0];
  for (let n = start; n > 0; n--) {
    const lower = ((2 * n) / x) * value + sign * higher;
    const scale = Math.max(1, Math.abs(lower));
    [higher, value, wanted, evens] = [value / scale, lower / scale, wanted / scale, evens / scale];
    if (n === order) wanted = higher;
    if (n % 2 === 1) evens += value;
  }
  return { zeroth: value, wanted, evens };
}

function headroom(order: number): number {
  return order + Math.floor(Math.sqrt(40 * order));
}

const besselJ: Bessel = (order, x) => {
  if (order < 2) return x < 8 ? ratio(J_RATIO[order], order, x) : wave(order, x, 0);
  if (x > order) return upward(besselJ, order, x, -1);
  const { zeroth, wanted, evens } = downward(2 * Math.floor(headroom(order) / 2), order, x, -1);
  return wanted / (2 * evens - zeroth);
};

const besselY: Bessel = (order, x) => {
  if (order > 1) return upward(besselY, order, x, -1);
  if (x >= 8) return wave(order, x, Math.PI / 2);
  return ratio(Y_RATIO[order], order, x) + TWO_OVER_PI * (besselJ(order, x) * Math.log(x) - order / x);
};

const besselI: Bessel = (order, x) => {
  if (order > 1) {
    const { zeroth, wanted } = downward(2 * headroom(order) + Math.min(Math.floor(x), 710), order, x, 1);
    return (wanted / zeroth) * besselI(0, x);
  }
  if (x < 3.75) return x ** order * polynomial(I_NEAR[order], (x / 3.75) ** 2);
  return (Math.exp(x) / Math.sqrt(x)) * polynomial(I_FAR[order], 3.75 / x);
};

const besselK: Bessel = (order, x) => {
  if (order > 1) return upward(besselK, order, x, 1);
  if (x > 2) return (Math.exp(-x) / Math.sqrt(x)) * polynomial(K_FAR[order], 2 / x);
  return (
    (order ? 1 : -1) * Math.log(x / 2) * besselI(order, x) +
    polynomial(K_NEAR[order], (x * x) / 4) / x ** order
  );
};

function declare(letter: string, at: Param<number>, of: Bessel): Declaration {
  return defineStrict({
    name: `BESSEL${letter}`,
    params: [context, at, natural('order')],
    run: ({ budget }, x, order) => {
      budget.spend(order);
      return x === 0 && order > 0 ? 0 : of(order, Math.abs(x)) * (x < 0 ? (-1) ** order : 1);
    },
  });
}

export const bessel = [
  /** BESSELJ: The Bessel function of the first kind. @example ROUND(BESSELJ(1.5, 1), 4) → 0.5579 */
  declare('J', number('x'), besselJ),
  /** BESSELY: The Bessel function of the second kind. @example ROUND(BESSELY(1.5, 1), 4) → -0.4123 */
  declare('Y', positive('x'), besselY),
  /** BESSELI: The modified Bessel function of the first kind. @example ROUND(BESSELI(1.5, 1), 4) → 0.9817 */
  declare('I', number('x'), besselI),
  /** BESSELK: The modified Bessel function of the second kind. @example ROUND(BESSELK(1.5, 1), 4) → 0.2774 */
  declare('K', positive('x'), besselK),
];
