import { CellError } from '../../functions/runtime/cell-error.ts';
import { type Grid, isList, type Value } from '../../functions/runtime/value.ts';
import { type Area, areaAt } from '../../language/cell/area.ts';
import { Producer, type Frame } from '../formulas/producer.ts';
import { Input } from '../formulas/input.ts';
import type { Evaluation } from '../formulas/evaluation.ts';
import { CHUNK_MASK } from '../cells/chunk.ts';
import type { Graph, Waiter } from './graph.ts';
import type { Trace } from './trace.ts';

/**
 * An array's claim on the cells below and right of its anchor. Once placed, it is the formula of those cells,
 * with the anchor as its input, so that spilled cells are ordered and compared like any other.
 */
export class Spill extends Producer implements Waiter {
  readonly anchor: Trace;
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
  previous: Waiter | undefined = undefined;
  next: Waiter | undefined = undefined;
  status: 'new' | 'placed' | 'blocked' = 'new';
  array: readonly Value[] = [];
  grid!: Grid;
  private readonly graph: Graph;
  private readonly evaluation: Evaluation;

  constructor(graph: Graph, evaluation: Evaluation, anchor: Trace, area: Area) {
    super();
    this.graph = graph;
    this.evaluation = evaluation;
    this.anchor = anchor;
    this.top = area.top;
    this.left = area.left;
    this.bottom = area.bottom;
    this.right = area.right;
    this.inputs = [new Input(anchor.chunk.store, areaAt(area.top, area.left))];
    anchor.spill = this;
  }

  evaluate({ row, column }: Frame): Value {
    this.evaluation.read(this.anchor.chunk, this.anchor.index);
    return cellOf(this.grid.at(row - this.top, column - this.left), this.blank);
  }

  /** Where two arrays need one cell, the one that starts first in reading order gets it. */
  precedes(other: Area): boolean {
    return this.top === other.top ? this.left < other.left : this.top < other.top;
  }

  place(): void {
    const { store } = this.anchor.chunk;
    this.status = 'placed';
    for (let column = this.left; column <= this.right; column++) {
      for (let row = column === this.left ? this.top + 1 : this.top; row <= this.bottom; row++) {
        this.graph.place(store.ensureChunk(row, column), row & CHUNK_MASK, this);
      }
    }
  }

  /** Waits for a change in its area. */
  block(): void {
    this.status = 'blocked';
    this.graph.addWaiter(this.anchor.chunk.store, this);
  }

  wake(): void {
    this.anchor.wake();
  }

  withdraw(): void {
    const { store } = this.anchor.chunk;
    this.anchor.spill = undefined;
    if (this.status === 'blocked') this.graph.removeWaiter(store, this);
    if (this.status !== 'placed') return;
    store.someChunk(this, (chunk, from, to) => {
      for (let i = from; i <= to; i++) if (chunk.producers?.[i] === this) this.graph.place(chunk, i, null);
    });
  }

  /** Gives up its cells, and has the anchor try again. */
  evict(): void {
    this.withdraw();
    this.anchor.wake();
  }
}

/** An element of an array as the value of a grid cell. */
export function cellOf(element: Value, blank: 0 | null): Value {
  return isList(element)
    ? new CellError('#CALC!', 'A grid cell cannot hold an array inside an array.')
    : (element ?? blank);
}
