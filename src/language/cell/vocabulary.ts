import { parseAddress } from './reference.ts';

/** What the workbook knows about words. A few spellings read differently once a word is defined. */
export interface Vocabulary {
  isName(word: string): boolean;
  isFunction(word: string): boolean;
  /** Whether brackets after the word pick cells of a table. */
  isTable?(word: string): boolean;
  /** Whether `[name]` is a column of the formula's own table. Left out for a formula that stands in none. */
  isColumn?(name: string): boolean;
}

export const ERROR_CODES = [
  '#DIV/0!',
  '#VALUE!',
  '#NAME?',
  '#REF!',
  '#N/A',
  '#NUM!',
  '#SPILL!',
  '#CALC!',
  '#NULL!',
  '#ERROR!',
  '#CYCLE!',
  '#LIMIT!',
  '#BUSY!',
] as const;

export type ErrorCode = (typeof ERROR_CODES)[number];

/** The functions that may drop their parentheses, as in `sqrt x`. */
export const PREFIX_WORDS: ReadonlySet<string> = new Set(
  `abs acos acosh asin asinh atan atanh cbrt ceil cos cosh exp expm1 floor length ln log log10 log1p log2 not
   round sign sin sinh sqrt tan tanh trunc`.split(/\s+/),
);

export const INFIX_WORDS: ReadonlySet<string> = new Set(['and', 'or', 'in']);

const PLAIN_NAME = /^[\p{L}_][\p{L}\p{M}\p{N}_]*$/u;

/** Whether a name can stand in a formula without backticks. */
export function isPlainName(name: string): boolean {
  return PLAIN_NAME.test(name) && !INFIX_WORDS.has(name) && !parseAddress(name);
}

/** A name as a formula writes it. */
export function printName(name: string): string {
  return isPlainName(name) ? name : `\`${name.replaceAll('`', '``')}\``;
}
