import { type Area, WHOLE_SHEET } from '../../language/cell/area.ts';
import { type Producer, producerIn, NO_INPUTS } from '../formulas/producer.ts';
import type { Input } from '../formulas/input.ts';
import type { CellStore } from '../cells/cell-store.ts';
import { ACTIVE, CHANGED, type Chunk, CHUNK_BITS, CHUNK_MASK, DIRTY, PENDING } from '../cells/chunk.ts';

/** A cell on the scheduler's stack, and how far it has got through its inputs. Visits are reused. */
export class Visit {
  chunk: Chunk;
  index = 0;
  producer: Producer;
  /** Whether the cell below it on the stack really read it, and did not merely mention it. */
  isNeeded = false;
  /** Pending cells that the last attempt to evaluate it really read. */
  needs: Input | undefined = undefined;
  /** The pending cell that the last search stopped at. */
  foundChunk: Chunk;
  foundIndex = 0;
  private inputs: readonly Input[] = NO_INPUTS;
  private next = 0;
  /** The range that is being searched, and where the search goes on; the column is -1 before it starts. */
  private area = WHOLE_SHEET;
  private column = -1;
  private row = 0;

  /** Every field is set from the start, so that all visits look alike to the JavaScript engine. */
  constructor(chunk: Chunk, index: number) {
    this.chunk = this.foundChunk = chunk;
    this.producer = producerIn(chunk, index)!;
  }

  /** `dynamic` is what its last evaluation reached at run time. */
  start(chunk: Chunk, index: number, isNeeded: boolean, dynamic: readonly Input[] | undefined): void {
    const producer = producerIn(chunk, index)!;
    const { inputs } = producer.base;
    this.chunk = chunk;
    this.index = index;
    this.producer = producer;
    this.isNeeded = isNeeded;
    this.expect(undefined, dynamic ? [...inputs, ...dynamic] : inputs);
  }

  /** Sets what to wait for: first `needs`, then `inputs`, which the formula may or may not read. */
  expect(needs: Input | undefined, inputs: readonly Input[]): void {
    this.needs = needs;
    this.inputs = inputs;
    this.next = 0;
    this.column = -1;
  }

  findPendingNeed(): boolean {
    if (this.needs && this.findPending(this.needs.store, this.needs, 0)) return true;
    this.needs = undefined;
    return false;
  }

  /**
   * Looks for an input to calculate first. On the way, it makes the cell DIRTY if an input has changed, or is on the
   * stack, where that cannot be known.
   */
  findPendingInput(): boolean {
    const { chunk, index, inputs } = this;
    const row = chunk.top + index;
    for (; this.next < inputs.length; this.next++) {
      const input = inputs[this.next];
      if (input.isCell) {
        const inputRow = input.top + (row & input.topMask);
        const other = input.store.chunkAt(inputRow, input.left + (chunk.column & input.leftMask));
        if (!other) continue;
        const state = other.states[inputRow & CHUNK_MASK];
        if (state & (CHANGED | ACTIVE)) chunk.states[index] |= DIRTY;
        if ((state & (PENDING | ACTIVE)) === PENDING) return this.found(other, inputRow & CHUNK_MASK);
      } else {
        if (this.column < 0) this.area = input.at(row, chunk.column);
        const { area } = this;
        if (this.findPending(input.store, area, ACTIVE)) return true;
        if (!(chunk.states[index] & DIRTY) && input.store.hasFlag(area, CHANGED | ACTIVE)) {
          chunk.states[index] |= DIRTY;
        }
      }
    }
    return false;
  }

  /** Finds the next pending cell of an area that has none of the `skipped` flags. */
  private findPending(store: CellStore, area: Area, skipped: number): boolean {
    for (let column = Math.max(area.left, this.column); column <= area.right; column++) {
      if (column >= store.lines.length) break;
      const top = column === this.column ? this.row : area.top;
      if (!this.searchColumn(store, column, top, area.bottom, skipped)) continue;
      this.column = column;
      this.row = this.foundChunk.top + this.foundIndex;
      return true;
    }
    this.column = -1;
    return false;
  }

  private searchColumn(
    store: CellStore,
    column: number,
    first: number,
    last: number,
    skipped: number,
  ): boolean {
    const line = store.lines[column];
    if (!line?.mayBePending) return false;
    const chunks = store.columns[column]!;
    const top = Math.max(first, line.touched.first);
    const bottom = Math.min(last, line.touched.last);
    for (let n = top >> CHUNK_BITS; n <= bottom >> CHUNK_BITS && n < chunks.length; n++) {
      const chunk = chunks[n];
      if (!chunk || chunk.pending === 0) continue;
      const end = Math.min(bottom - chunk.top, CHUNK_MASK);
      for (let i = Math.max(top - chunk.top, 0); i <= end; i++) {
        if ((chunk.states[i] & (PENDING | skipped)) === PENDING) return this.found(chunk, i);
      }
    }
    return false;
  }

  private found(chunk: Chunk, index: number): true {
    this.foundChunk = chunk;
    this.foundIndex = index;
    return true;
  }
}
