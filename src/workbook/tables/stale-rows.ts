import type { CellStore, Region } from '../../engine/cells/cell-store.ts';
import { CHUNK_BITS, CHUNK_MASK } from '../../engine/cells/chunk.ts';

/** Tells which rows of a region may have changed since it was last asked, at the cost of one look at each band of rows. */
export class StaleRows {
  #store: CellStore | undefined;
  #corner = '';
  #bottom = -1;
  readonly #versions: (number | undefined)[] = [];

  /** Visits each stale row by its index in the region. Rows that it has gained count too. */
  forEach({ store, area: { top, left, bottom, right } }: Region, visit: (index: number) => void): void {
    const corner = `${top} ${left} ${right}`;
    const known = store === this.#store && corner === this.#corner ? this.#bottom : -1;
    const versions = this.#versions;
    [this.#store, this.#corner, this.#bottom] = [store, corner, bottom];
    for (let band = top >> CHUNK_BITS; band <= bottom >> CHUNK_BITS; band++) {
      const last = Math.min((band << CHUNK_BITS) + CHUNK_MASK, bottom);
      if (last <= known && versions[band] === store.versions[band]) continue;
      versions[band] = store.versions[band];
      for (let row = Math.max(band << CHUNK_BITS, top); row <= last; row++) visit(row - top);
    }
  }

  /** Makes every row stale. */
  forget(): void {
    this.#bottom = -1;
  }
}
