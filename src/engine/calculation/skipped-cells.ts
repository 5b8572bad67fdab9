import type { CellError } from '../../functions/runtime/cell-error.ts';
import { identical } from '../../functions/runtime/compare.ts';
import { type Chunk, CHUNK_SIZE } from '../cells/chunk.ts';
import type { Graph } from './graph.ts';
import type { Holdings } from './holdings.ts';

/** Results must shrink to this part of their size to count as having made room. */
const SHRUNK = 0.95;

/**
 * The formulas that a recalculation had no room for. Another try may take as long again, so it is not made after every
 * edit, but only when something has happened that may help.
 */
export class SkippedCells {
  private readonly graph: Graph;
  private readonly holdings: Holdings;
  /** For each cell, the error that it was given. */
  private readonly errors = new Map<Chunk, (CellError | undefined)[]>();
  private held = 0;

  constructor(graph: Graph, holdings: Holdings) {
    this.graph = graph;
    this.holdings = holdings;
  }

  get isEmpty(): boolean {
    return this.errors.size === 0;
  }

  add(chunk: Chunk, index: number, error: CellError): void {
    if (!this.errors.has(chunk)) this.errors.set(chunk, Array.from({ length: CHUNK_SIZE }));
    this.errors.get(chunk)![index] = error;
  }

  /** Ends a recalculation that was cut short. */
  settle(): void {
    this.held = this.holdings.count();
  }

  /** Whether one of them has a result by now, or memory has been freed. */
  hasHope(): boolean {
    for (const [chunk, errors] of this.errors) {
      if (chunk.changed && errors.some((error, i) => error && !identical(chunk.get(i), error))) return true;
    }
    return this.holdings.count() < this.held * SHRUNK;
  }

  retry(): void {
    for (const [chunk, errors] of this.errors)
      for (const [i, error] of errors.entries()) if (error) this.graph.dirty(chunk, i);
    this.errors.clear();
  }
}
