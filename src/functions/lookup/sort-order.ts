import { arrived, errorNumber } from '../logical/failure.ts';
import { CellError } from '../runtime/cell-error.ts';
import { toPrimitive } from '../runtime/coerce.ts';
import { compareText } from '../runtime/compare.ts';
import type { Value } from '../runtime/value.ts';
import { Quantity } from '../runtime/quantity.ts';
import { compareQuantities, keyOf } from '../runtime/quantity-operators.ts';

function rank(value: Value): number {
  if (typeof value === 'number') return 0;
  if (value instanceof Quantity) return 0.5;
  if (typeof value === 'string') return 1;
  if (arrived(value) instanceof CellError) return 3;
  return toPrimitive(value) === null ? 4 : 2;
}

/** The order of sorting and searching: numbers, quantities, text, FALSE and TRUE, errors, then blanks. */
export function compareValues(a: Value, b: Value): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  if (typeof a === 'string' && typeof b === 'string') return compareText(a, b);
  if (a instanceof Quantity && b instanceof Quantity) return compareQuantities(a, b);
  if (a instanceof CellError && b instanceof CellError)
    return errorNumber(arrived(a)) - errorNumber(arrived(b));
  return rank(a) - rank(b) || Number(a) - Number(b);
}

/** `direction` is 1 or -1. Blanks come last either way. */
export function compareInDirection(a: Value, b: Value, direction: number): number {
  return compareValues(a, b) * (a === null || b === null ? 1 : direction);
}

/** A text that two lines share exactly when all their values sort as equal. */
export function lineKey(values: readonly Value[]): string {
  const keys = values.map((value) => {
    const kind = rank(value);
    const text = value instanceof Quantity ? keyOf(value) : String(value).toLowerCase();
    return `${kind}${text.length}:${text}`;
  });
  return keys.join('');
}
