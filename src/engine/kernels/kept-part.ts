import { Range } from '../../functions/runtime/value.ts';
import { CHANGED, type Chunk, CHUNK_BITS, CHUNK_MASK, CHUNK_SIZE, DIRTY, PENDING } from '../cells/chunk.ts';
import type { Input } from '../formulas/input.ts';
import type { Linker } from '../formulas/linker.ts';
import type { Compiled } from '../formulas/producer.ts';
import { offsetOf, registers, type Step } from './steps.ts';

// In `=SUMIF(...) * rate`, an edit of the rate leaves the costly part as it was. The general path notes the number that
// such a part gives, and the kernel uses it for as long as nothing changes that the part has read.

export function keeping(compiled: Compiled, slot: number, { home, environment }: Linker): Compiled {
  const { evaluation } = environment;
  return (frame) => {
    const result = compiled(frame);
    const value = result instanceof Range && result.isSingle ? result.at(0, 0) : result;
    if (typeof value !== 'number' || evaluation.isVoid) return result;
    const chunk = home.store.chunkAt(frame.row, frame.column)!;
    const end = (slot + 1) * CHUNK_SIZE;
    if (!chunk.parts || chunk.parts.length < end) chunk.parts = new Float64Array(end).fill(NaN);
    chunk.parts[(slot << CHUNK_BITS) + (frame.row & CHUNK_MASK)] = value;
    return result;
  };
}

/** References made at run time are not looked at here: marking forgets the parts of a cell that it reaches by one. */
export function keptPart({ detail: slot, inputs }: Step, chunk: Chunk, index: number): number {
  const { parts } = chunk;
  const at = (slot << CHUNK_BITS) + index;
  if (!parts || at >= parts.length || Number.isNaN(parts[at])) return NaN;
  if (chunk.states[index] & DIRTY || isAnyEdited(inputs!, chunk, index, index)) parts[at] = NaN;
  return parts[at];
}

/** The same for a block. False if the rows must be looked at one by one. */
export function keptParts(step: Step, chunk: Chunk, from: number, to: number): boolean {
  const { parts, states } = chunk;
  const [start, out] = [step.detail << CHUNK_BITS, offsetOf(step)];
  if (!parts || start >= parts.length || isAnyEdited(step.inputs!, chunk, from, to)) return false;
  for (let i = from; i <= to; i++) {
    if (states[i] & DIRTY) parts[start + i] = NaN;
    registers[out + i] = parts[start + i];
  }
  return true;
}

function isAnyEdited(inputs: readonly Input[], { top, column }: Chunk, from: number, to: number): boolean {
  return inputs.some((input) =>
    input.store.hasFlag(input.across(top + from, top + to, column), PENDING | CHANGED),
  );
}
