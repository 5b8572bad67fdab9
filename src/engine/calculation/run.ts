import type { Formula } from '../formulas/formula.ts';
import type { Input } from '../formulas/input.ts';
import { type Chunk, CHUNK_SIZE } from '../cells/chunk.ts';
import type { Indexed } from './area-index.ts';
import { NO_LINK } from './name-links.ts';

/** Says that a run reads an area. */
export class Edge implements Indexed<Edge> {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
  next: Edge | undefined = undefined;
  previous: Edge | undefined = undefined;
  readonly run: Run;
  readonly input: Input;
  /** The run's edge for its input before this one. */
  readonly sibling: Edge | undefined;

  constructor(run: Run, input: Input, sibling: Edge | undefined) {
    const { chunk, from, to } = run;
    const area = input.across(chunk.top + from, chunk.top + to, chunk.column);
    this.top = area.top;
    this.left = area.left;
    this.bottom = area.bottom;
    this.right = area.right;
    this.run = run;
    this.input = input;
    this.sibling = sibling;
  }
}

/** Cells down a chunk that hold one formula, or variants of it. They share one edge for each of its inputs. */
export class Run {
  readonly chunk: Chunk;
  readonly from: number;
  readonly to: number;
  readonly formula: Formula;
  readonly inputs: readonly Input[];
  hasVariants = false;
  /** Its position in `formula.runs`. */
  slot = 0;
  /** The last wave of marking that reached it, and the last that marked all of it. */
  reachedIn = 0;
  markedIn = 0;
  private lastEdge: Edge | undefined = undefined;
  private lastLink = NO_LINK;

  constructor(chunk: Chunk, from: number, to: number, formula: Formula, inputs: readonly Input[]) {
    this.chunk = chunk;
    this.from = from;
    this.to = to;
    this.formula = formula;
    this.inputs = inputs;
    const { store } = chunk;
    for (let i = 0; i < inputs.length; i++) {
      const input = inputs[i];
      if (store.links && input.store === store && from === to)
        this.lastLink = store.links.add(input.top, chunk.top + from, this.lastLink);
      else input.store.readers.add((this.lastEdge = new Edge(this, input, this.lastEdge)));
    }
  }

  disconnect(): void {
    this.chunk.store.links?.remove(this.lastLink);
    for (let edge = this.lastEdge; edge; edge = edge.sibling) edge.input.store.readers.remove(edge);
  }
}

/** Brings a chunk's runs in line with its formulas, leaving alone those that are still right. */
export function deriveRuns(chunk: Chunk): void {
  const formulas = chunk.formulas!;
  const old = chunk.runs;
  const runs: Run[] = [];
  let next = 0;
  for (let from = 0, to = 0; from < CHUNK_SIZE; from = ++to) {
    const formula = formulas[from]?.base;
    if (!formula) continue;
    let hasVariants = formulas[from] !== formula;
    for (; to + 1 < CHUNK_SIZE; to++) {
      const below = formulas[to + 1];
      if (below === formula) continue;
      if (below?.base !== formula) break;
      hasVariants = true;
    }
    formula.link();
    while (next < old.length && old[next].from < from) retire(old[next++]);
    const known = next < old.length ? old[next] : undefined;
    if (
      known?.from === from &&
      known.to === to &&
      known.formula === formula &&
      known.inputs === formula.inputs
    ) {
      known.hasVariants = hasVariants;
      runs.push(old[next++]);
      continue;
    }
    const run = new Run(chunk, from, to, formula, formula.inputs);
    run.hasVariants = hasVariants;
    run.slot = formula.runs.length;
    if (run.slot === 0) formula.runs = [run];
    else formula.runs.push(run);
    runs.push(run);
  }
  while (next < old.length) retire(old[next++]);
  chunk.runs = runs;
  chunk.reshaped = false;
}

function retire(run: Run): void {
  run.disconnect();
  const { runs } = run.formula;
  const last = runs.pop()!;
  if (last === run) return;
  runs[run.slot] = last;
  last.slot = run.slot;
}
