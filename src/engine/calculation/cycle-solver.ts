import { CellError } from '../../functions/runtime/cell-error.ts';
import { identical } from '../../functions/runtime/compare.ts';
import type { Value } from '../../functions/runtime/value.ts';
import { type Chunk, PENDING } from '../cells/chunk.ts';
import type { Work } from '../formulas/work.ts';
import type { Solving } from '../settings.ts';
import type { Graph } from './graph.ts';
import { commonScale, unitIn } from '../../functions/runtime/quantity-operators.ts';

/** The first guess at a cell, and those that follow while it leads to an error, as 0 does for a divisor. */
const GUESSES = [0, 1, 0.5, 1000];
/** The part of `limits.work` that may go into the rounds after the first, and what a round costs by itself. */
const SHARE_OF_WORK = 1 / 10;
const STEPS_PER_ROUND = 32;

/** A cell at which a cycle closes. */
interface Knot {
  readonly chunk: Chunk;
  readonly index: number;
  /** What it is assumed to be in this round; undefined if it is to start from its next guess. */
  assumed: Value | undefined;
  guesses: number;
  isGivenUp: boolean;
}

/**
 * Iteration. Where a cycle closes, a value is assumed for the cell that is read, and the cycle is calculated again
 * until the assumptions come true. Each starts from the same guesses, so that a result does not depend on earlier edits.
 */
export class CycleSolver {
  private readonly graph: Graph;
  private readonly work: Work;
  private iteration: Solving | null = null;
  private readonly knots = new Map<Chunk, Knot[]>();
  /** The knots of this round as they were finished, so each comes after those that it reads. */
  private finished: Knot[] = [];
  private round = 0;
  private ceiling = Infinity;

  constructor(graph: Graph, work: Work) {
    this.graph = graph;
    this.work = work;
  }

  /** What to tell the user about a cycle that is not solved. */
  get failure(): string {
    return this.iteration
      ? `It does not settle in ${this.iteration.maxIterations} iterations.`
      : 'Change one of these formulas.';
  }

  /** Whether cycles are left unsolved for want of room, and not through a fault of their own. */
  get isCutShort(): boolean {
    return this.iteration !== null && this.work.cut !== undefined;
  }

  /** Whether any value may still rest on an assumption. */
  get isSolving(): boolean {
    return this.knots.size > 0;
  }

  /** Has the cycles that it has begun start afresh in the next recalculation. */
  abandon(): void {
    for (const knots of this.knots.values())
      knots.forEach(({ chunk, index }) => this.graph.dirty(chunk, index));
    this.finished = [];
    this.knots.clear();
  }

  reset(iteration: Solving | null): void {
    this.iteration = iteration;
    this.round = 0;
    this.ceiling = Infinity;
    if (this.knots.size > 0) this.knots.clear();
  }

  /** Lets the first cell of a loop on the stack be read before it is done. False if iteration is off or has given up. */
  assume(loop: readonly { chunk: Chunk; index: number }[]): boolean {
    if (!this.iteration?.maxIterations || this.isCutShort) return false;
    if (loop.some(({ chunk, index }) => this.knots.get(chunk)?.[index]?.isGivenUp)) return false;
    const [{ chunk, index }] = loop;
    if (!this.knots.has(chunk)) this.knots.set(chunk, []);
    const knots = this.knots.get(chunk)!;
    const knot = (knots[index] ??= { chunk, index, assumed: undefined, guesses: 0, isGivenUp: false });
    if (knot.assumed === undefined) chunk.set(index, GUESSES[knot.guesses++]);
    knot.assumed = chunk.get(index);
    chunk.flagChanged(index);
    chunk.states[index] &= ~PENDING;
    chunk.pending--;
    return true;
  }

  /** For a cell on the stack. */
  isAssumed(chunk: Chunk, index: number): boolean {
    return !(chunk.states[index] & PENDING);
  }

  /** Notes that an assumed cell has been calculated. */
  finish(chunk: Chunk, index: number): void {
    const knot = this.knots.get(chunk)?.[index];
    if (knot) this.finished.push(knot);
  }

  /** Ends a round; true if another is needed. */
  repeats(): boolean {
    const { graph, work } = this;
    if (this.finished.length === 0) return graph.hasEdits;
    const unsettled = this.finished.filter((knot) => !this.holds(knot));
    this.finished = [];
    if (unsettled.length === 0) return graph.hasEdits;
    this.ceiling = Math.min(this.ceiling, work.done + work.limits.work * SHARE_OF_WORK);
    if ((work.done += STEPS_PER_ROUND) > this.ceiling)
      work.cutShort('work', `Repeating the cycles takes more than ${work.limits.work * SHARE_OF_WORK} steps`);
    if (++this.round >= this.iteration!.maxIterations) this.giveUp(unsettled);
    else for (const knot of unsettled) this.repeat(knot);
    return true;
  }

  private get tolerance(): number {
    const { round, work, ceiling } = this;
    const { tolerance, maxIterations, refines } = this.iteration!;
    const hasRoom = round < maxIterations - 1 && work.done < ceiling - (work.limits.work * SHARE_OF_WORK) / 2;
    return refines && hasRoom ? tolerance * 1e-8 : tolerance;
  }

  private holds({ chunk, index, assumed }: Knot): boolean {
    const [value, before] = [chunk.get(index), assumed].map(commonScale());
    return value !== undefined && before !== undefined && !unitIn(chunk.get(index)) === !unitIn(assumed)
      ? Math.abs(value - before) <= Math.max(this.tolerance, Math.abs(value) * 1e-15)
      : identical(chunk.get(index), assumed!);
  }

  private repeat(knot: Knot): void {
    const { chunk, index } = knot;
    if (chunk.get(index) instanceof CellError && knot.guesses < GUESSES.length) knot.assumed = undefined;
    this.graph.dirty(chunk, index);
  }

  /** A cycle that reads one that does not settle may be moving only for that reason, so it starts afresh. */
  private giveUp(unsettled: readonly Knot[]): void {
    for (const knot of unsettled) {
      if (knot.chunk.states[knot.index] & PENDING) continue;
      knot.isGivenUp = true;
      this.graph.dirty(knot.chunk, knot.index);
      this.graph.mark();
    }
    for (const knots of this.knots.values())
      knots.forEach((knot) => Object.assign(knot, { assumed: undefined, guesses: 0 }));
    this.round = 0;
  }
}
