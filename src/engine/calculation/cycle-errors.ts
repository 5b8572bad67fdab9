import { CellError } from '../../functions/runtime/cell-error.ts';
import type { Chunk } from '../cells/chunk.ts';

const MOST_SHOWN = 8;

/** An error for each cell of a cycle. The path starts at its least ref, wherever the cycle was entered. */
export function cycleErrors(cells: readonly { chunk: Chunk; index: number }[], remark: string): CellError[] {
  const refs = cells.map(({ chunk, index }) => chunk.store.refOf(chunk.top + index, chunk.column));
  const first = refs.reduce((least, ref, i) => (ref < refs[least] ? i : least), 0);
  const cycle = Object.freeze([...refs.slice(first), ...refs.slice(0, first)]);
  const shown = cycle.length > MOST_SHOWN ? [...cycle.slice(0, MOST_SHOWN), '…'] : cycle;
  const message = `Circular reference: ${[...shown, cycle[0]].join(' → ')}. ${remark}`;
  return refs.map((origin) => new CellError('#CYCLE!', message, { origin, cycle }));
}
