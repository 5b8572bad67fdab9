import type { CellStore } from '../cells/cell-store.ts';
import { type Chunk, CHUNK_MASK } from '../cells/chunk.ts';
import { Producer } from '../formulas/producer.ts';
import type { Cells, Stored } from './contents.ts';
import type { Graph } from './graph.ts';

/**
 * Fills empty space, going down a column. Where there was no chunk, there is nothing to look at or let go of, and the
 * graph need only hear of each chunk once.
 */
export class FreshWriter {
  private readonly cells: Cells;
  private readonly graph: Graph;
  private readonly store: CellStore;
  private readonly column: number;
  private chunk: Chunk | undefined = undefined;
  private from = 0;
  private to = 0;

  constructor(cells: Cells, graph: Graph, store: CellStore, column: number) {
    this.cells = cells;
    this.graph = graph;
    this.store = store;
    this.column = column;
  }

  /** False if the cell must be written in the general way. */
  put(row: number, content: Stored): boolean {
    const index = row & CHUNK_MASK;
    if (index === 0) this.flush();
    if (!this.chunk) {
      if (content === null || this.store.chunkAt(row, this.column) || this.graph.hasWaiters) return false;
      this.chunk = this.store.ensureChunk(row, this.column);
      this.from = index;
    }
    if (content === null) return true;
    this.to = index;
    if (content instanceof Producer) {
      content.retain();
      this.chunk.setProducer(index, content);
    } else this.chunk.set(index, content);
    return true;
  }

  /** To be called after the last cell. */
  flush(): void {
    if (!this.chunk) return;
    if (this.chunk.producers) this.cells.formulasChanged = true;
    this.graph.renew(this.chunk, this.from, this.to, true);
    this.chunk = undefined;
  }
}
