import { defineStrict, ensure, wholeBetween } from '../math/domain.ts';
import { readDigits } from '../math/numerals.ts';
import type { Declaration } from '../runtime/declaration.ts';
import { integer, optional, text } from '../runtime/params.ts';

/** A way to write whole numbers. Except in decimal, negative ones are the two's complement in ten digits. */
interface System {
  code: string;
  base: number;
}

const DIGITS = 10;
const DECIMAL: System = { code: 'DEC', base: 10 };
const SYSTEMS: System[] = [
  DECIMAL,
  { code: 'BIN', base: 2 },
  { code: 'OCT', base: 8 },
  { code: 'HEX', base: 16 },
];

function read(digits: string, base: number): number {
  ensure(digits.length <= DIGITS, `There can be at most ${DIGITS} digits.`);
  const value = readDigits(digits, base);
  return value < base ** DIGITS / 2 ? value : value - base ** DIGITS;
}

function write(value: number, base: number, places: number | undefined): string {
  const count = base ** DIGITS;
  ensure(value >= -count / 2 && value < count / 2, `The number does not fit in ${DIGITS} digits.`);
  const digits = (value < 0 ? value + count : value).toString(base).toUpperCase();
  if (value < 0 || places === undefined) return digits;
  ensure(digits.length <= places, 'The number needs more places.');
  return digits.padStart(places, '0');
}

function conversion(from: System, to: System): Declaration {
  const name = `${from.code}2${to.code}`;
  if (to === DECIMAL)
    return defineStrict({ name, params: [text('digits')], run: (digits) => read(digits, from.base) });
  return defineStrict({
    name,
    params: [
      from === DECIMAL ? integer('value') : text('digits'),
      optional(wholeBetween(1, DIGITS)('places')),
    ],
    run: (value, places) =>
      write(typeof value === 'number' ? value : read(value, from.base), to.base, places),
  });
}

/**
 * DEC2BIN: Converts decimal to binary.
 * @example DEC2BIN("27") → 11011
 * DEC2OCT: Converts decimal to octal.
 * @example DEC2OCT("27") → 33
 * DEC2HEX: Converts decimal to hexadecimal.
 * @example DEC2HEX("27") → 1B
 * BIN2DEC: Converts binary to decimal.
 * @example BIN2DEC("11011") → 27
 * BIN2OCT: Converts binary to octal.
 * @example BIN2OCT("11011") → 33
 * BIN2HEX: Converts binary to hexadecimal.
 * @example BIN2HEX("11011") → 1B
 * OCT2DEC: Converts octal to decimal.
 * @example OCT2DEC("33") → 27
 * OCT2BIN: Converts octal to binary.
 * @example OCT2BIN("33") → 11011
 * OCT2HEX: Converts octal to hexadecimal.
 * @example OCT2HEX("33") → 1B
 * HEX2DEC: Converts hexadecimal to decimal.
 * @example HEX2DEC("1B") → 27
 * HEX2BIN: Converts hexadecimal to binary.
 * @example HEX2BIN("1B") → 11011
 * HEX2OCT: Converts hexadecimal to octal.
 * @example HEX2OCT("1B") → 33
 */
export const bases = SYSTEMS.flatMap((from) =>
  SYSTEMS.filter((to) => to !== from).map((to) => conversion(from, to)),
);
