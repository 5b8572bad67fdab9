import { type Chunk, CHUNK_BITS, CHUNK_MASK } from '../../engine/cells/chunk.ts';
import type { CellStore, Region } from '../../engine/cells/cell-store.ts';

/** Tells which rows of a region may have changed since it was last asked, at the cost of one look at each chunk. */
export class StaleRows {
  #store: CellStore | undefined;
  #corner = '';
  #bottom = -1;
  /** By band of rows, then by column. */
  #chunks: (Chunk | undefined)[] = [];
  #versions: (number | undefined)[] = [];

  /** Visits each stale row by its index in the region. Rows that it has gained count too. */
  forEach({ store, area: { top, left, bottom, right } }: Region, visit: (index: number) => void): void {
    const corner = `${top} ${left} ${right}`;
    if (store !== this.#store || corner !== this.#corner) this.forget();
    const [chunks, versions, known] = [this.#chunks, this.#versions, this.#bottom];
    [this.#store, this.#corner, this.#bottom] = [store, corner, bottom];
    for (let band = top >> CHUNK_BITS, slot = 0; band <= bottom >> CHUNK_BITS; band++) {
      const last = Math.min((band << CHUNK_BITS) + CHUNK_MASK, bottom);
      let isStale = last > known;
      for (let column = left; column <= right; column++, slot++) {
        const chunk = store.columns[column]?.[band];
        if (chunk === chunks[slot] && chunk?.version === versions[slot]) continue;
        [chunks[slot], versions[slot], isStale] = [chunk, chunk?.version, true];
      }
      for (let row = Math.max(band << CHUNK_BITS, top); isStale && row <= last; row++) visit(row - top);
    }
  }

  /** Makes every row stale. */
  forget(): void {
    this.#bottom = -1;
  }
}
