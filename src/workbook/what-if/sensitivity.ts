import { requireObject } from '../../document/edits/content-edits.ts';
import type { Engine } from '../../engine/engine.ts';
import type { CellValue } from '../../engine/host/host-values.ts';
import { CellError } from '../../functions/runtime/cell-error.ts';
import { identical } from '../../functions/runtime/compare.ts';
import { bare, isAmount, unitIn, valueIn } from '../../functions/runtime/quantity-operators.ts';
import { withTrial } from '../tools/trial.ts';
import type { Workbook } from '../workbook.ts';
import { asInput, type Outcome, outcomeOf, shown } from './cases.ts';
import { inputsOf, requireCell, upToDate } from './inputs.ts';
import { stepsFrom, type Unscalable, whyUnscalable } from './nearby.ts';

export interface SensitivityOptions {
  /** The share of its size by which each input goes down and up. Default 0.1. */
  by?: number;
  /** By default, `inputsOf` the result. */
  inputs?: readonly string[];
  /** Two values to try in place of that share, of any type. Their inputs are tried even if `inputs` leaves them out. */
  ranges?: Readonly<Record<string, readonly [low: unknown, high: unknown]>>;
  /** After this many milliseconds no further input is tried. By default all are. */
  timeLimit?: number;
}

/** One end of an input's range. */
export interface SwingEnd extends Outcome {
  readonly value: CellValue;
  /** How far the result moves, in its unit; `null` unless it is a number of the same kind before and after. */
  readonly change: number | null;
  /** Whether the input's rule has moved this end from where `by` would put it. */
  readonly isLimited: boolean;
}

export interface Swing {
  readonly input: string;
  readonly low: SwingEnd;
  readonly high: SwingEnd;
  /** From the least to the greatest of the present result and those at the ends that are numbers. */
  readonly swing: number;
}

export interface Sensitivity {
  /** As it is now. */
  readonly result: CellValue;
  /** First the inputs that change the result in a way that has no size, such as to an error, then by falling `swing`. */
  readonly swings: Swing[];
  readonly skipped: { readonly input: string; readonly reason: Unscalable | 'time-limit' }[];
}

/** Which inputs move a result most, each tried lower and higher while the others stay. Nothing is changed. */
export function sensitivity(book: Workbook, result: string, options: SensitivityOptions = {}): Sensitivity {
  const engine = upToDate(book);
  requireObject(options, 'options such as { by: 0.2 }');
  const { by = 0.1, inputs = inputsOf(book, result), ranges = {}, timeLimit = Infinity } = options;
  if (!Number.isFinite(by) || by <= 0)
    throw new RangeError(`by must be a share above 0, such as 0.1, not ${by}.`);
  if (!Array.isArray(inputs)) throw new TypeError("Expected a list of inputs, such as ['rate'].");
  requireObject(ranges, 'ranges such as { rate: [0.04, 0.06] }');
  const given = new Map(Object.entries(ranges).map(([ref, range]) => [ref, rangeOf(engine, ref, range)]));
  const now = shown(engine, result);

  const endOf = (input: string, steps: readonly { value: unknown; isLimited: boolean }[]): SwingEnd =>
    withTrial(engine, (trial) => {
      for (let i = 0; ; i++) {
        const { value, isLimited } = steps[i];
        const outcome = outcomeOf(engine, trial, [[input, value]], result);
        if (outcome.breaches.length > 0 && i + 1 < steps.length) continue;
        return { value: shown(engine, input), ...outcome, change: changeOf(now, outcome.result), isLimited };
      }
    });

  const [swings, skipped]: [Swing[], Sensitivity['skipped']] = [[], []];
  const deadline = performance.now() + timeLimit;
  for (const input of new Set([...inputs, ...given.keys()])) {
    const range = given.get(input);
    const isLate = swings.length > 0 && performance.now() >= deadline;
    const reason = range ? undefined : isLate ? 'time-limit' : whyUnscalable(engine, input);
    if (reason) {
      skipped.push({ input, reason });
      continue;
    }
    const [low, high] = [-by, by].map((share, i) =>
      endOf(input, range ? [{ value: range[i], isLimited: false }] : stepsFrom(engine, input, share)),
    );
    const changes = [0, low.change ?? 0, high.change ?? 0];
    swings.push({ input, low, high, swing: Math.max(...changes) - Math.min(...changes) });
  }
  const upsets = ({ low, high }: Swing): number =>
    Number([low, high].some((end) => end.change === null && !isSame(engine, end.result, now)));
  // Rounded, so that inputs that matter equally keep their order.
  const size = ({ swing }: Swing): number => Number(swing.toPrecision(10));
  return { result: now, swings: swings.sort((a, b) => upsets(b) - upsets(a) || size(b) - size(a)), skipped };
}

function rangeOf(engine: Engine, ref: string, range: readonly unknown[]): unknown[] {
  requireCell(engine, ref);
  if (!Array.isArray(range) || range.length !== 2)
    throw new TypeError(`The range of ${ref} must be two values, such as [0.04, 0.06].`);
  return range.map((value) => asInput(engine, ref, value));
}

function changeOf(from: CellValue, to: CellValue): number | null {
  if (!isAmount(from) || !isAmount(to)) return null;
  const unit = unitIn(from) ?? unitIn(to);
  const [before, after] = [from, to].map((amount) => (unit ? valueIn(amount, unit) : bare(amount)));
  return before === undefined || after === undefined ? null : after - before;
}

function isSame({ host }: Engine, a: CellValue, b: CellValue): boolean {
  return a instanceof CellError && b instanceof CellError
    ? a.code === b.code
    : identical(host.adopt(a), host.adopt(b));
}
