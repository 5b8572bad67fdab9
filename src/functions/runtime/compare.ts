import { CellError } from './cell-error.ts';
import { significant } from './decimal.ts';
import { isFields, isList, type Primitive, type Value } from './value.ts';
import { Quantity } from './quantity.ts';

const collator = new Intl.Collator('en', { sensitivity: 'accent' });

/** Negative, zero or positive. Numbers that agree in 15 significant digits are equal. */
export function compareNumbers(a: number, b: number): number {
  const difference = a - b;
  if (!(Math.abs(difference) <= Math.abs(a) * 1e-14) || difference === 0) return difference;
  return significant(a) - significant(b);
}

/** Alphabetical order, ignoring case. */
export function compareText(a: string, b: string): number {
  if (a === b) return 0;
  const [lowerA, lowerB] = [a.toLowerCase(), b.toLowerCase()];
  if (lowerA === lowerB) return 0;
  return collator.compare(a, b) || (lowerA < lowerB ? -1 : 1);
}

/** A spreadsheet's order: numbers, then text, then FALSE and TRUE. A blank is 0, empty text or FALSE. */
export function compare(left: Primitive, right: Primitive): number {
  const a = left ?? blankLike(right);
  const b = right ?? blankLike(a);
  if (typeof a !== typeof b) return rank(a) - rank(b);
  return typeof a === 'string' ? compareText(a, b as string) : compareNumbers(Number(a), Number(b));
}

/** `compare(a, b) === 0`, without the cost of ordering text. */
export function equals(a: Primitive, b: Primitive): boolean {
  if (typeof a === 'string' && typeof b === 'string') return a === b || a.toLowerCase() === b.toLowerCase();
  return compare(a, b) === 0;
}

function blankLike(other: Primitive): number | string | boolean {
  if (typeof other === 'string') return '';
  return typeof other === 'boolean' ? false : 0;
}

function rank(value: number | string | boolean): number {
  if (typeof value === 'number') return 0;
  return typeof value === 'string' ? 1 : 2;
}

/** Whether two values are the same in every part. */
export function identical(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object') return false;
  if (a instanceof Quantity) return b instanceof Quantity && a.value === b.value && a.unit === b.unit;
  if (isList(a)) return isList(b) && a.length === b.length && a.every((item, i) => identical(item, b[i]));
  if (a instanceof CellError) return b instanceof CellError && sameError(a, b);
  return isFields(a) && isFields(b) && identical(Object.entries(a), Object.entries(b));
}

function sameError(a: CellError, b: CellError): boolean {
  return (
    a.code === b.code &&
    a.origin === b.origin &&
    a.message === b.message &&
    a.span?.start === b.span?.start &&
    a.span?.end === b.span?.end &&
    sameCycle(a.cycle, b.cycle)
  );
}

/** Every cell of a cycle shares one path, so remembering the last match keeps a long cycle linear. */
const matchedCycles = new WeakMap<readonly string[], readonly string[]>();

function sameCycle(a: readonly string[] | undefined, b: readonly string[] | undefined): boolean {
  if (a === b || !a || !b) return a === b;
  if (matchedCycles.get(a) === b) return true;
  const same = identical(a, b);
  if (same) matchedCycles.set(a, b);
  return same;
}
