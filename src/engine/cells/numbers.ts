import { CellError } from '../../functions/runtime/cell-error.ts';
import type { Area } from '../../language/cell/area.ts';
import type { CellStore } from './cell-store.ts';
import { CHUNK_BITS, CHUNK_MASK } from './chunk.ts';

/** Copies some rows of a column to the start of `target`, with NaN for what is no number. */
export function copyNumbers(
  store: CellStore,
  column: number,
  top: number,
  bottom: number,
  target: Float64Array,
): void {
  for (let row = top; row <= bottom; row = (row | CHUNK_MASK) + 1) {
    const count = Math.min(bottom, row | CHUNK_MASK) - row + 1;
    const from = row & CHUNK_MASK;
    const numbers = store.chunkAt(row, column)?.numbers;
    if (numbers) target.set(numbers.subarray(from, from + count), row - top);
    else target.fill(NaN, row - top, row - top + count);
  }
}

/** Numbers are gathered here and then copied, which is quicker than growing a list each time. */
const found: number[] = [];
const KEPT_ROOM = 65_536;

/** The numbers of an area in reading order, straight from the chunks. Throws the first error. */
export function numbersIn({ columns }: CellStore, { top, left, bottom, right }: Area): number[] {
  let count = 0;
  for (let row = top; row <= bottom;) {
    // A single column goes a chunk at a time.
    const last = left === right ? Math.min(bottom, row | CHUNK_MASK) : row;
    for (let column = left; column <= right; column++) {
      const chunk = columns[column]?.[row >> CHUNK_BITS];
      if (!chunk) continue;
      const { numbers, others } = chunk;
      const end = last & CHUNK_MASK;
      while (found.length <= count + end) found.push(NaN);
      const target = found;
      for (let i = row & CHUNK_MASK; i <= end; i++) {
        if (!Number.isNaN(numbers[i])) target[count++] = numbers[i];
        else if (others?.[i] instanceof CellError) throw others[i];
      }
    }
    row = last + 1;
  }
  const list = found.slice(0, count);
  if (found.length > KEPT_ROOM) found.length = KEPT_ROOM;
  return list;
}
