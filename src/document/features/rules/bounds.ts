import { compare } from '../../../functions/runtime/compare.ts';
import type { Primitive, Value } from '../../../functions/runtime/value.ts';
import { type Check, is, maybe } from '../../changes/checks.ts';
import { Quantity } from '../../../functions/runtime/quantity.ts';
import { valueIn } from '../../../functions/runtime/quantity-operators.ts';
import { readQuantity } from '../../../functions/runtime/quantity-text.ts';
import { defaultSettings } from '../../../engine/settings.ts';

/** A value, or a formula that gives one. A date or time may be ISO text, such as `2026-03-01` or `09:30`, and a quantity text such as `6 m`. */
export type Bound = number | string | boolean;

/** What a value is compared with. It has to pass all that are given. */
export interface Bounds {
  readonly min?: Bound;
  readonly max?: Bound;
  /** Like `min` and `max`, but the bound itself does not pass. */
  readonly above?: Bound;
  readonly below?: Bound;
  readonly equals?: Bound;
  /** Turns the outcome round: outside the bounds, or not equal. */
  readonly not?: boolean;
}

const PASSES = {
  min: (order: number) => order >= 0,
  above: (order: number) => order > 0,
  max: (order: number) => order <= 0,
  below: (order: number) => order < 0,
  equals: (order: number) => order === 0,
};

export type BoundName = keyof typeof PASSES;
export const BOUND_NAMES = Object.keys(PASSES) as BoundName[];

export const bound: Check = is(
  'a number, text or a formula',
  (value) => Number.isFinite(value) || typeof value === 'string' || typeof value === 'boolean',
);

export const BOUND_CHECKS = Object.fromEntries(BOUND_NAMES.map((name) => [name, maybe(bound)]));

/** The bounds that are given, with their values. */
export function limitsOf(bounds: Bounds, read: (bound: Bound) => Value): [BoundName, Value][] {
  return BOUND_NAMES.flatMap((name) => (bounds[name] === undefined ? [] : [[name, read(bounds[name])]]));
}

export function isPrimitive(value: Value): value is Primitive {
  return value === null || typeof value !== 'object';
}

/** In a spreadsheet's order. Nothing passes a limit that is an error. A plain number bounds a quantity's number. */
export function isWithin(value: Primitive | Quantity, limits: [BoundName, Value][], not = false): boolean {
  if (value instanceof Quantity) {
    const numbers = limits.map(([name, given]): [BoundName, Value] => {
      const limit = (typeof given === 'string' && readQuantity(given, defaultSettings)) || given;
      return [name, limit instanceof Quantity ? (valueIn(limit, value.measure) ?? limit) : limit];
    });
    return isWithin(value.value, numbers, not);
  }
  return (
    limits.every(([, limit]) => isPrimitive(limit)) &&
    limits.every(([name, limit]) => PASSES[name](compare(value, limit as Primitive))) !== not
  );
}
