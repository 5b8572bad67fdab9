import { CellError } from '../../functions/runtime/cell-error.ts';
import { describe } from '../../functions/runtime/coerce.ts';
import { numberToText } from '../../functions/runtime/decimal.ts';
import type { Value } from '../../functions/runtime/value.ts';
import type { Engine } from '../../engine/engine.ts';
import { valueOf } from '../reads/values.ts';
import { cellTargetOf, nameCalled } from '../../document/contents/refs.ts';
import { findRoot } from './find-root.ts';
import { withTrial } from './trial.ts';

export interface Goal {
  /** The ref whose result is to reach `value`. */
  target: string;
  value: number;
  /** The ref to vary. */
  input: string;
}

/** The search aims for this relative miss, and settles for the second. */
const [AIM, ENOUGH] = [1e-13, 1e-8];

/** Values must be up to date. */
export function seekGoal(engine: Engine, { target, value, input }: Goal): number | CellError {
  for (const ref of [target, input]) {
    const cell = cellTargetOf(engine, ref);
    if ('name' in cell) nameCalled(engine, cell.name);
  }
  if (!Number.isFinite(value))
    throw new TypeError(`goalSeek needs a number as the value to reach, not ${value}.`);
  const failure = (message: string): CellError => new CellError('#N/A', message, { origin: target });
  const start = valueOf(engine, input) ?? 0;
  if (typeof start !== 'number') return failure(`${input} must hold a number, but holds ${describe(start)}.`);

  return withTrial(engine, (trial) => {
    const results = new Set<Value>();
    let hasWaited = false;
    const missAt = (x: number): number => {
      trial.set(input, x);
      const result = trial.get(target);
      hasWaited ||= result instanceof CellError && result.code === '#BUSY!';
      if (typeof result === 'number' || results.size === 0) results.add(result);
      return typeof result === 'number' ? result - value : NaN;
    };
    // Zero has no size of its own, so a small result is measured against where it starts.
    const scale = Math.abs(value) || Math.min(Math.abs(missAt(start)) || 1, 1);
    const { x, miss } = findRoot(missAt, start, scale * AIM);
    if (Math.abs(miss) <= scale * ENOUGH)
      return roundest(x, (rounded) => Math.abs(missAt(rounded)) <= Math.max(Math.abs(miss), scale * AIM));
    if (hasWaited) return failure(`${target} waits for an async function, which goalSeek cannot do.`);
    const [first] = results;
    if (Number.isNaN(miss))
      return failure(`${target} gives ${describe(first)}, and no number for any ${input} that was tried.`);
    if (results.size === 1) return failure(`${target} does not change with ${input}.`);
    const closest = `The closest was ${numberToText(value + miss)}, with ${input} at ${numberToText(x)}.`;
    return failure(`No ${input} was found that makes ${target} ${numberToText(value)}. ${closest}`);
  });
}

/** 3 rather than 2.9999999999999996, where that does as well. */
function roundest(x: number, isAsGood: (rounded: number) => boolean): number {
  const rounded = Number(x.toPrecision(10));
  return rounded !== x && isAsGood(rounded) ? rounded : x;
}
