import { bounded, defineChecked, ensure } from '../math/domain.ts';
import type { Declaration } from '../runtime/declaration.ts';
import { integer } from '../runtime/params.ts';

const LIMIT = 2 ** 48;
const bitField = bounded(
  'a whole number from 0 to 2^48 - 1',
  (value) => Number.isInteger(value) && value >= 0 && value < LIMIT,
);

function combining(operation: string, combine: (a: bigint, b: bigint) => bigint): Declaration {
  return defineChecked({
    name: `BIT${operation}`,
    params: [bitField('first'), bitField('second')],
    run: (a, b) => Number(combine(BigInt(a), BigInt(b))),
  });
}

function shifting(name: string, direction: 1 | -1): Declaration {
  return defineChecked({
    name,
    params: [
      bitField('value'),
      bounded('from -53 to 53', (places) => Math.abs(places) <= 53, integer)('places'),
    ],
    run: (value, places) => {
      const shifted = Math.floor(value * 2 ** (direction * places));
      ensure(shifted < LIMIT, 'The result does not fit in 48 bits.');
      return shifted;
    },
  });
}

export const bits = [
  /** BITAND: The bitwise AND of two whole numbers. @example BITAND(12, 10) → 8 */
  combining('AND', (a, b) => a & b),
  /** BITOR: The bitwise OR of two whole numbers. @example BITOR(12, 10) → 14 */
  combining('OR', (a, b) => a | b),
  /** BITXOR: The bitwise XOR of two whole numbers. @example BITXOR(12, 10) → 6 */
  combining('XOR', (a, b) => a ^ b),
  /** BITLSHIFT: Shifts the bits of a whole number to the left. @example BITLSHIFT(12, 2) → 48 */
  shifting('BITLSHIFT', 1),
  /** BITRSHIFT: Shifts the bits of a whole number to the right. @example BITRSHIFT(12, 2) → 3 */
  shifting('BITRSHIFT', -1),
];
