import { fail } from '../runtime/cell-error.ts';
import { toNumber } from '../runtime/coerce.ts';
import { define } from '../runtime/declaration.ts';
import { elementType, number, optional, text } from '../runtime/params.ts';
import { defineChecked, ensure, wholeBetween } from './domain.ts';

const LETTERS = 'IVXLCDM';
const WORTH = [1, 5, 10, 50, 100, 500, 1000];
const LONGEST_NUMERAL = 255;

/** TRUE is the classic form and FALSE the shortest. */
const romanForm = elementType('integer', (value) =>
  value === true ? 0 : value === false ? 4 : toNumber(value),
);

/** Each step of `form` lets a letter that is one rank smaller stand before a larger one: XCIX, VCIV, IC. */
function toRoman(value: number, form: number): string {
  let left = value;
  let numeral = '';
  for (let rank = WORTH.length - 1; rank >= 0; rank--) {
    numeral += LETTERS[rank].repeat(left / WORTH[rank]);
    left %= WORTH[rank];
    const classic = rank - 2 + (rank % 2);
    for (let small = Math.max(0, classic - form); small <= classic; small++) {
      if (WORTH[rank] - WORTH[small] > left) continue;
      numeral += LETTERS[small] + LETTERS[rank];
      left -= WORTH[rank] - WORTH[small];
      break;
    }
  }
  return numeral;
}

function fromRoman(numeral: string): number {
  const parts = numeral.length <= LONGEST_NUMERAL && /^(-?)([IVXLCDM]*)$/.exec(numeral.trim().toUpperCase());
  if (!parts) fail('#VALUE!', 'This is no Roman numeral.');
  let [total, largest] = [0, 0];
  for (const letter of [...parts[2]].reverse()) {
    const worth = WORTH[LETTERS.indexOf(letter)];
    largest = Math.max(largest, worth);
    total += worth < largest ? -worth : worth;
  }
  return parts[1] ? -total : total;
}

/** The number that digits spell in a base, in either case; `#NUM!` if one is not of that base. */
export function readDigits(digits: string, base: number): number {
  const value = [...digits].reduce((total, digit) => total * base + parseInt(digit, base), 0);
  ensure(!Number.isNaN(value), `This is no number in base ${base}.`);
  return value;
}

const radix = wholeBetween(2, 36)('base');

export const numerals = [
  /**
   * ROMAN: A number as a Roman numeral, in a form from 0 (classic) to 4 (shortest).
   * @example ROMAN(499) → CDXCIX
   */
  define({
    name: 'ROMAN',
    params: [number('value'), optional(romanForm('form'), 0)],
    run: (value, form) => {
      if (value < 0 || value >= 4000) fail('#VALUE!', '`value` must be from 0 to 3999.');
      if (form < 0 || form >= 5) fail('#VALUE!', '`form` must be from 0 to 4.');
      return toRoman(Math.floor(value), Math.floor(form));
    },
  }),
  /** ARABIC: A Roman numeral as a number. @example ARABIC("MCMXII") → 1912 */
  define({ name: 'ARABIC', params: [text('numeral')], run: fromRoman }),
  /**
   * BASE: A whole number written in a base from 2 to 36, padded with zeros to a length.
   * @example BASE(255, 16, 4) → 00FF
   */
  defineChecked({
    name: 'BASE',
    params: [
      wholeBetween(0, 2 ** 53)('value'),
      radix,
      optional(wholeBetween(0, LONGEST_NUMERAL)('length'), 0),
    ],
    run: (value, base, length) => value.toString(base).toUpperCase().padStart(length, '0'),
  }),
  /** DECIMAL: The number that digits spell in a base from 2 to 36. @example DECIMAL("FF", 16) → 255 */
  defineChecked({
    name: 'DECIMAL',
    params: [text('digits'), radix],
    run: (digits, base) =>
      digits.length > LONGEST_NUMERAL
        ? fail('#VALUE!', 'The text is too long.')
        : readDigits(digits.trim(), base),
  }),
];
