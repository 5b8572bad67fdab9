import { CellError } from '../../functions/runtime/cell-error.ts';
import { describe, toText } from '../../functions/runtime/coerce.ts';
import type { Value } from '../../functions/runtime/value.ts';
import type { Engine } from '../../engine/engine.ts';
import { valueOf } from '../reads/values.ts';
import { cellTargetOf, nameCalled } from '../../document/contents/refs.ts';
import { findRoot } from './find-root.ts';
import { withTrial } from './trial.ts';
import { Quantity } from '../../functions/runtime/quantity.ts';
import {
  type Amount,
  amountOf,
  bare,
  isAmount,
  unitIn,
  valueIn,
} from '../../functions/runtime/quantity-operators.ts';
import { readQuantity } from '../../functions/runtime/quantity-text.ts';
import { defaultSettings } from '../../engine/settings.ts';
import { unitNamed } from '../../language/units/unit.ts';
import { unitAt } from '../../document/edits/content-edits.ts';

export interface Goal {
  /** The ref whose result is to reach `value`. */
  target: string;
  value: number;
  /** The ref to vary. */
  input: string;
}

export interface QuantityGoal extends Omit<Goal, 'value'> {
  /** A quantity, its text, or a number of the unit that the target shows. */
  value: number | Quantity | string;
}

/** The search aims for this relative miss, and settles for the second. */
const [AIM, ENOUGH] = [1e-13, 1e-8];

/** Values must be up to date. */
export function seekGoal(engine: Engine, { target, value: given, input }: QuantityGoal): Amount | CellError {
  for (const ref of [target, input]) {
    const cell = cellTargetOf(engine, ref);
    if ('name' in cell) nameCalled(engine, cell.name);
  }
  const goal = typeof given === 'string' ? readQuantity(given, defaultSettings) : given;
  if (!isAmount(goal) || !Number.isFinite(bare(goal)))
    throw new TypeError(`goalSeek needs a number as the value to reach, not ${given}.`);
  const [value, shown] = [bare(goal), unitAt(engine, cellTargetOf(engine, target))];
  const goalUnit = unitIn(goal) ?? (shown ? unitNamed(shown) : undefined);
  const failure = (message: string): CellError => new CellError('#N/A', message, { origin: target });
  const held = valueOf(engine, input) ?? 0;
  if (!isAmount(held)) return failure(`${input} must hold a number, but holds ${describe(held)}.`);
  const [start, unit] = [bare(held), unitIn(held)];
  const asInput = (x: number): Amount => (unit && Number.isFinite(x) ? new Quantity(x, unit) : x);
  const asTarget = (number: number): string => toText(amountOf(number, goalUnit));

  return withTrial(engine, (trial) => {
    const results = new Set<Value>();
    let hasWaited = false;
    const missAt = (x: number): number => {
      trial.set(input, asInput(x));
      const result = trial.get(target);
      hasWaited ||= result instanceof CellError && result.code === '#BUSY!';
      const number = goalUnit && isAmount(result) ? valueIn(result, goalUnit) : result;
      if (typeof number === 'number' || results.size === 0) results.add(number ?? result);
      return typeof number === 'number' ? number - value : NaN;
    };
    // Zero has no size of its own, so a small result is measured against where it starts.
    const scale = Math.abs(value) || Math.min(Math.abs(missAt(start)) || 1, 1);
    const { x, miss } = findRoot(missAt, start, scale * AIM);
    if (Math.abs(miss) <= scale * ENOUGH)
      return asInput(
        roundest(x, (rounded) => Math.abs(missAt(rounded)) <= Math.max(Math.abs(miss), scale * AIM)),
      );
    if (hasWaited) return failure(`${target} waits for an async function, which goalSeek cannot do.`);
    const [first] = results;
    if (Number.isNaN(miss) && goalUnit && isAmount(first))
      return failure(`${target} gives ${describe(first)}, but the goal is ${goalUnit.kind}.`);
    if (Number.isNaN(miss))
      return failure(`${target} gives ${describe(first)}, and no number for any ${input} that was tried.`);
    if (results.size === 1) return failure(`${target} does not change with ${input}.`);
    const closest = `The closest was ${asTarget(value + miss)}, with ${input} at ${toText(asInput(x))}.`;
    return failure(`No ${input} was found that makes ${target} ${asTarget(value)}. ${closest}`);
  });
}

/** 3 rather than 2.9999999999999996, where that does as well. */
function roundest(x: number, isAsGood: (rounded: number) => boolean): number {
  const rounded = Number(x.toPrecision(10));
  return rounded !== x && isAsGood(rounded) ? rounded : x;
}
