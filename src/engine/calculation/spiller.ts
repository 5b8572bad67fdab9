import { CellError } from '../../functions/runtime/cell-error.ts';
import { identical } from '../../functions/runtime/compare.ts';
import { toGrid } from '../../functions/runtime/grid.ts';
import { isList, type Value } from '../../functions/runtime/value.ts';
import { type Area, areaAt, sameArea } from '../../language/cell/area.ts';
import { isOnSheet, printArea } from '../../language/cell/reference.ts';
import type { Chunk } from '../cells/chunk.ts';
import type { Evaluation } from '../formulas/evaluation.ts';
import { producerIn } from '../formulas/producer.ts';
import type { Graph } from './graph.ts';
import { cellOf, Spill } from './spill.ts';
import type { Trace, Traces } from './trace.ts';

/** An array that is laid out this often in one recalculation is taken to change its own size. */
const MOST_PLACEMENTS = 64;

/** Lays arrays out on the grid. */
export class Spiller {
  private readonly graph: Graph;
  private readonly traces: Traces;
  private readonly evaluation: Evaluation;
  private readonly placements = new Map<Trace, number>();

  constructor(graph: Graph, traces: Traces, evaluation: Evaluation) {
    this.graph = graph;
    this.traces = traces;
    this.evaluation = evaluation;
  }

  /** Starts a recalculation. Any edit may have broken a cycle through a spill, even one that changes no value. */
  begin(): void {
    if (this.placements.size === 0) return;
    for (const [anchor, count] of this.placements) if (count > MOST_PLACEMENTS && anchor.spill) anchor.wake();
    this.placements.clear();
  }

  /** Takes a grid cell's result, and returns the value that the cell itself shows. */
  lay(chunk: Chunk, index: number, result: Value): Value {
    const old = this.traces.in(chunk, index)?.spill;
    const grid = isList(result) ? toGrid(result) : undefined;
    const { blank } = producerIn(chunk, index)!.base;
    if (!grid || grid.height * grid.width <= 1) {
      old?.withdraw();
      if (old) chunk.flagChanged(index);
      if (!grid) return result;
      return grid.height * grid.width === 1
        ? cellOf(grid.at(0, 0), blank)
        : new CellError('#CALC!', 'The array is empty.');
    }
    const area = areaAt(chunk.top + index, chunk.column, grid.height, grid.width);
    const fits = old?.status === 'placed' && sameArea(old, area);
    if (!fits) old?.withdraw();
    const spill = fits ? old : this.claim(this.traces.ensure(chunk, index), area);
    if (spill instanceof CellError) return spill;
    if (!fits || spill.blank !== blank || !identical(spill.array, result)) chunk.flagChanged(index);
    Object.assign(spill, { array: result, grid, blank });
    return cellOf(grid.at(0, 0), blank);
  }

  /**
   * For a spill found in a cycle. Its area may be left from an earlier result, so the anchor gets one more try
   * without it before the cycle counts.
   */
  breakCycle(spill: Spill): void {
    this.count(spill.anchor, MOST_PLACEMENTS / 2);
    spill.evict();
  }

  private count(anchor: Trace, placements: number): number {
    const total = (this.placements.get(anchor) ?? 0) + placements;
    this.placements.set(anchor, total);
    return total;
  }

  private claim(anchor: Trace, area: Area): Spill | CellError {
    if (!isOnSheet(area)) return new CellError('#SPILL!', 'The array would run off the sheet.');
    const { graph, evaluation } = this;
    const { store } = anchor.chunk;
    const spill = new Spill(graph, evaluation, anchor, area);
    const displaced = new Set<Spill>();
    let error: CellError | undefined;
    store.someCell(area, (row, column) => {
      if (row === area.top && column === area.left) return false;
      const other = store.producerAt(row, column);
      if (other instanceof Spill && spill.precedes(other)) displaced.add(other);
      else
        error = new CellError(
          '#SPILL!',
          `The array needs ${printArea(area)}. Clear ${printArea(areaAt(row, column))}.`,
        );
      return error !== undefined;
    });
    if (!error && this.count(anchor, 1) > MOST_PLACEMENTS) {
      const cycle = [store.refOf(area.top, area.left)];
      error = new CellError('#CYCLE!', 'The array depends on the cells that it spills into.', { cycle });
    }
    if (error) {
      spill.block();
      return error;
    }
    for (const other of displaced) other.evict();
    spill.place();
    return spill;
  }
}
