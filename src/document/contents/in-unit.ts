import { caught, type CellError } from '../../functions/runtime/cell-error.ts';
import { converted } from '../../functions/runtime/quantity-operators.ts';
import { Quantity } from '../../functions/runtime/quantity.ts';
import { isList, type Value } from '../../functions/runtime/value.ts';
import { unitNamed } from '../../language/units/unit.ts';

/**
 * A value in the unit that its cell is to show, or the error that says why it cannot be. Only what is shown changes:
 * formulas read the value itself.
 */
export function inUnit<T>(value: T, unit: string | undefined): T | Quantity | CellError {
  if (!unit) return value;
  if (isList(value as Value)) return (value as Value[]).map((item) => inUnit(item, unit)) as T;
  if (typeof value !== 'number' && !(value instanceof Quantity)) return value;
  try {
    return Object.freeze(converted(value, unitNamed(unit))) as Quantity;
  } catch (thrown) {
    return caught(thrown);
  }
}
