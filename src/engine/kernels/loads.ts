import type { Formula } from '../formulas/shape.ts';
import { CHUNK_BITS, CHUNK_MASK, PENDING } from '../cells/chunk.ts';
import { type Cells, registers, type Step } from './steps.ts';

// The steps that bring numbers into registers.

export function constant(
  { register, mask, detail, variable }: Step,
  run: Cells,
  from: number,
  to: number,
): void {
  const out = register << CHUNK_BITS;
  const formulas = run.chunk.producers as Formula[];
  if (mask === 0) registers[out] = variable < 0 ? detail : formulas[run.from].numbers[variable];
  else for (let i = from; i <= to; i++) registers[out + i] = formulas[i].numbers[variable];
}

export function load({ register, input }: Step, { chunk }: Cells, from: number, to: number): void {
  const out = register << CHUNK_BITS;
  const { store, top, left, topMask, leftMask } = input!;
  // The rows that are read may lie in two chunks.
  for (let i = from; i <= to;) {
    const row = top + ((chunk.top + i) & topMask);
    const source = store.chunkAt(row, left + (chunk.column & leftMask));
    const shift = (row & CHUNK_MASK) - i;
    const last = Math.min(to, CHUNK_MASK - shift);
    if (!source) registers.fill(NaN, out + i, out + last + 1);
    else if (source.pending === 0 && last - i === CHUNK_MASK) registers.set(source.numbers, out);
    else {
      const { states, numbers } = source;
      for (; i <= last; i++) registers[out + i] = states[i + shift] & PENDING ? NaN : numbers[i + shift];
    }
    i = last + 1;
  }
}
