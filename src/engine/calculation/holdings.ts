import { CellError } from '../../functions/runtime/cell-error.ts';
import { toGrid } from '../../functions/runtime/grid.ts';
import { isList, Lambda, type Value } from '../../functions/runtime/value.ts';
import { EVERY_CELL } from '../cells/cell-store.ts';
import { type Chunk, CHUNK_SIZE } from '../cells/chunk.ts';
import type { Directory } from '../cells/directory.ts';
import { Sheet } from '../cells/sheet.ts';
import type { Work } from '../formulas/work.ts';
import { Spill } from './spill.ts';
import type { Traces } from './trace.ts';
import { Quantity } from '../../functions/runtime/quantity.ts';

// Rough sizes in bytes.
const OBJECT = 48;
const SLOT = 12;
const SPILLED_CELL = 20;

/** Near the limit, a count is made only after this part of it has been added. */
const SLACK = 1 / 16;

/**
 * Holds the memory of results to `limits.memory`. Like a garbage collector, it only adds up what comes, and counts
 * what is really there when that sum passes the limit. So edits need not tell it what they remove.
 */
export class Holdings {
  private readonly directory: Directory;
  private readonly traces: Traces;
  private readonly work: Work;
  /** What a function may have captured, judged by the work that went into making it. */
  private readonly captured = new WeakMap<Lambda, number>();
  private counted = 0;
  private added = 0;
  private isFull = false;

  constructor(directory: Directory, traces: Traces, work: Work) {
    this.directory = directory;
    this.traces = traces;
    this.work = work;
  }

  /** Starts a recalculation. */
  begin(): void {
    if (this.isFull) this.added = Infinity;
    this.isFull = false;
  }

  /** Whether a cell has room for this result in place of its last. */
  admits(chunk: Chunk, index: number, result: Value): boolean {
    const limit = this.work.limits.memory;
    const size = typeof result === 'string' ? SLOT + result.length : this.sizeIn(chunk, result);
    if (this.counted + this.added + size > limit && !this.makesRoom(chunk, index, size)) return false;
    this.added += size;
    return true;
  }

  private makesRoom(chunk: Chunk, index: number, size: number): boolean {
    const limit = this.work.limits.memory;
    if (size === 0 || chunk.producers![index] instanceof Spill) return true;
    if (!this.isFull && this.added + size > limit * SLACK) {
      this.counted = this.count() - this.sizeOfCell(chunk, index);
      this.added = 0;
      this.isFull = this.counted + size > limit;
    }
    return !this.isFull;
  }

  count(): number {
    let bytes = 0;
    for (const store of this.directory.stores) {
      store.someChunk(EVERY_CELL, (chunk) => {
        if (!chunk.producers || !(chunk.others || this.traces.byChunk.has(chunk))) return;
        for (let i = 0; i < CHUNK_SIZE; i++) bytes += this.sizeOfCell(chunk, i);
      });
    }
    return bytes;
  }

  private sizeOfCell(chunk: Chunk, index: number): number {
    const producer = chunk.producers?.[index];
    if (!producer || producer instanceof Spill) return 0;
    return this.sizeIn(chunk, this.traces.in(chunk, index)?.spill?.array ?? chunk.get(index));
  }

  private sizeIn({ store }: Chunk, result: Value): number {
    if (result instanceof CellError) return OBJECT;
    if (!isList(result) || result.length === 0 || !(store instanceof Sheet)) return this.sizeOf(result);
    const { height, width } = toGrid(result);
    // Each column takes a chunk at least, which the arrays above and below it may share.
    return this.sizeOf(result) + Math.max(height, width > CHUNK_SIZE ? CHUNK_SIZE : 0) * width * SPILLED_CELL;
  }

  private sizeOf(value: Value): number {
    if (typeof value === 'string') return SLOT + value.length;
    if (typeof value !== 'object' || value === null || value instanceof CellError) return 0;
    if (value instanceof Quantity) return OBJECT;
    if (value instanceof ArrayBuffer) return OBJECT + value.byteLength;
    if (value instanceof Lambda) {
      if (!this.captured.has(value)) this.captured.set(value, OBJECT + this.work.recent * SLOT);
      return this.captured.get(value)!;
    }
    const parts = isList(value) ? value : Object.values(value);
    let size = OBJECT + parts.length * SLOT;
    for (const part of parts) if (typeof part !== 'number') size += this.sizeOf(part);
    return size;
  }
}
