import { identical } from '../../functions/runtime/compare.ts';
import type { Value } from '../../functions/runtime/value.ts';
import { type Chunk, PENDING } from '../cells/chunk.ts';
import type { Iteration } from '../settings.ts';
import type { Graph } from './graph.ts';

interface Assumption {
  readonly chunk: Chunk;
  readonly index: number;
  readonly value: Value;
}

/**
 * Iteration. Where a cycle closes, a value is assumed for the cell that is read, and the cycle is calculated again
 * until the assumptions come true. The first is always 0, so that a result does not depend on earlier edits.
 */
export class CycleSolver {
  private readonly graph: Graph;
  private iteration: Iteration | null = null;
  private assumptions: Assumption[] = [];
  private round = 0;

  constructor(graph: Graph) {
    this.graph = graph;
  }

  /** What to tell the user about a cycle that is not solved. */
  get failure(): string {
    return this.round > 0
      ? `It does not settle in ${this.round} iterations.`
      : 'Change one of these formulas.';
  }

  reset(iteration: Iteration | null): void {
    this.iteration = iteration;
    this.round = 0;
  }

  /** Lets a cell on the stack be read before it is done. False if iteration is off or has given up. */
  assume(chunk: Chunk, index: number): boolean {
    if (this.round >= (this.iteration?.maxIterations ?? 0)) return false;
    if (this.round === 0) chunk.set(index, 0);
    this.assumptions.push({ chunk, index, value: chunk.get(index) });
    chunk.flagChanged(index);
    chunk.states[index] &= ~PENDING;
    chunk.pending--;
    return true;
  }

  /** For a cell on the stack. */
  isAssumed(chunk: Chunk, index: number): boolean {
    return !(chunk.states[index] & PENDING);
  }

  /** Ends a round; true if another is needed. */
  repeats(): boolean {
    if (this.assumptions.length === 0) return false;
    const { graph, iteration } = this;
    for (const { chunk, index, value: assumed } of this.assumptions) {
      const value = chunk.get(index);
      const holds =
        typeof value === 'number' && typeof assumed === 'number'
          ? Math.abs(value - assumed) <= Math.max(iteration!.tolerance, Math.abs(value) * 1e-15)
          : identical(value, assumed);
      if (!holds) graph.dirty(chunk, index);
    }
    this.assumptions = [];
    this.round++;
    return graph.hasEdits;
  }
}
