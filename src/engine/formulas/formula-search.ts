import type { Region } from '../cells/cell-store.ts';
import { type Chunk, CHUNK_MASK } from '../cells/chunk.ts';
import type { Producer } from './producer.ts';

/** What this needs of a written formula's shape, and of the binding that may stand in front of one. */
type Written = Producer & {
  readonly base: { readonly template?: { readonly pieces: readonly string[] } };
  readonly content?: unknown;
};

/** The chunks that had no match, with their version at the time. */
const cleared = new WeakMap<RegExp, WeakMap<Chunk, number>>();

/** False only if no formula in a region has text that matches. A total under a long column asks after every edit. */
export function mayHoldFormula({ store, area }: Region, pattern: RegExp): boolean {
  const known = cleared.get(pattern) ?? new WeakMap<Chunk, number>();
  cleared.set(pattern, known);
  return store.someChunk(area, (chunk, from, to) => {
    const producers = chunk.producers as (Written | undefined)[] | undefined;
    const { version } = chunk;
    if (!producers || known.get(chunk) === version) return false;
    for (let i = from, last; i <= to; last = producers[i++]) {
      const each = producers[i];
      if (!each || each === last) continue;
      if (typeof each.content === 'object' || each.base.template?.pieces.some((piece) => pattern.test(piece)))
        return true;
    }
    if (to - from === CHUNK_MASK) known.set(chunk, version);
    return false;
  });
}
