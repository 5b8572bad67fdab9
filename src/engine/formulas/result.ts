import { CellError } from '../../functions/runtime/cell-error.ts';
import { isFields, isList, type Value } from '../../functions/runtime/value.ts';
import { type Budget, LimitError } from '../../language/budget.ts';
import type { Chunk } from '../cells/chunk.ts';

/** Gives errors that arose in this cell their origin, also inside an array. */
export function withOrigin(value: Value, chunk: Chunk, index: number): Value {
  if (!lacksOrigin(value)) return value;
  const origin = chunk.store.refOf(chunk.top + index, chunk.column);
  let last: CellError | undefined;
  const stamp = (part: Value): Value => {
    if (isList(part)) return part.map(stamp);
    if (!(part instanceof CellError) || part.origin !== '') return part;
    const { code, message, span, cycle } = part;
    // An array's errors are mostly alike, and can be one object.
    if (last?.code === code && last.message === message && last.span === span) return last;
    return (last = new CellError(code, message, { origin, span, cycle }));
  };
  return stamp(value);
}

function lacksOrigin(value: Value): boolean {
  if (typeof value !== 'object') return false;
  return isList(value) ? value.some(lacksOrigin) : value instanceof CellError && value.origin === '';
}

/** Charges a result by its size written out: `[a, a]` over and over is quick to make but endless to compare. */
export function chargeResult(value: Value, budget: Budget, depth = 0): void {
  const parts = isList(value) ? value : isFields(value) && Object.values(value);
  if (!parts) return;
  if (depth > budget.limits.nesting) throw new LimitError('nesting', 'The result is nested too deeply');
  budget.spend(parts.length);
  for (const part of parts) if (typeof part === 'object') chargeResult(part, budget, depth + 1);
}

/** Whatever was thrown during an evaluation, as an error value. */
export function errorOf(thrown: unknown): CellError {
  if (thrown instanceof CellError) return thrown;
  if (thrown instanceof LimitError) return new CellError('#LIMIT!', `${thrown.message}.`);
  if (isOutOfRoom(thrown))
    return new CellError('#LIMIT!', 'The formula recurses too deeply, or its result is too large.');
  return new CellError('#VALUE!', messageOf(thrown));
}

/** Hosts also throw plain objects, and errors of another realm. */
function messageOf(thrown: unknown): string {
  if (typeof thrown !== 'object' || thrown === null) return String(thrown);
  const { message } = thrown as Partial<Error>;
  return typeof message === 'string' ? message : 'The host threw an object with no message.';
}

/** Engines word a full stack and an oversized string differently, and Firefox has its own error type. */
export function isOutOfRoom(thrown: unknown): boolean {
  return (
    thrown instanceof Error &&
    /call stack|too much recursion|invalid (?:string|array) length/i.test(thrown.message)
  );
}
