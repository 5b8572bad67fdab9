import { fail } from '../runtime/cell-error.ts';
import { toNumber } from '../runtime/coerce.ts';
import { define } from '../runtime/declaration.ts';
import { elementType, omittable, text } from '../runtime/params.ts';
import type { Value } from '../runtime/value.ts';

function atLeast(least: number, value: Value): number {
  const count = toNumber(value);
  return count >= least
    ? Math.trunc(count)
    : fail('#VALUE!', `Expected at least ${least}, but got ${count}.`);
}

/** A whole number from 0 on. */
export const count = elementType('integer', (value) => atLeast(0, value));
/** A whole number from 1 on. */
export const position = elementType('integer', (value) => atLeast(1, value));

/** As in Excel, LEFT and RIGHT keep an emoji whole, although the other functions count it as two characters. */
function cut(whole: string, start: number, end?: number): string {
  return /[\ud800-\udbff]/.test(whole) ? [...whole].slice(start, end).join('') : whole.slice(start, end);
}

export const slices = [
  /** LEN: The number of characters in a text. @example LEN("apple") → 5 */
  define({ name: 'LEN', aliases: ['LENB'], params: [text('text')], run: (whole) => whole.length }),
  /** LEFT: The first characters of a text. @example LEFT("apple", 3) → app */
  define({
    name: 'LEFT',
    aliases: ['LEFTB'],
    params: [text('text'), omittable(count('count'), 1)],
    run: (whole, length) => cut(whole, 0, length),
  }),
  /** RIGHT: The last characters of a text. @example RIGHT("apple", 3) → ple */
  define({
    name: 'RIGHT',
    aliases: ['RIGHTB'],
    params: [text('text'), omittable(count('count'), 1)],
    run: (whole, length) => (length === 0 ? '' : cut(whole, -length)),
  }),
  /** MID: The characters of a text from a position on, counted from 1. @example MID("apple", 2, 3) → ppl */
  define({
    name: 'MID',
    aliases: ['MIDB'],
    params: [text('text'), position('start'), count('count')],
    run: (whole, start, length) => whole.slice(start - 1, start - 1 + length),
  }),
  /** REPLACE: Replaces the characters at a position. @example REPLACE("apple", 1, 2, "ma") → maple */
  define({
    name: 'REPLACE',
    aliases: ['REPLACEB'],
    params: [text('text'), position('start'), count('count'), text('replacement')],
    run: (whole, start, length, replacement) =>
      whole.slice(0, start - 1) + replacement + whole.slice(start - 1 + length),
  }),
];
