import type { CellStore } from '../cells/cell-store.ts';
import { type Chunk, CHUNK_SIZE } from '../cells/chunk.ts';
import { type Producer, producerIn } from '../formulas/producer.ts';
import { AreaIndex } from './area-index.ts';
import { NameLinks } from './name-links.ts';
import { RowRuns } from './row-runs.ts';
import { Edge, Run } from './run.ts';

const MANY_RUNS = 16;
const NO_RUNS: readonly Run[] = [];

/** Who reads what, as of the last recalculation: the runs, and an edge for each of their inputs. */
export class Edges {
  /** The edges from named cell to named cell, which `readersOf` leaves out. */
  readonly links = new NameLinks();
  readonly rowRuns = new RowRuns(this);
  private readonly names: CellStore;
  private readonly readers = new WeakMap<CellStore, AreaIndex<Edge>>();
  private readonly byChunk = new WeakMap<Chunk, Run[]>();
  private readonly byProducer = new Map<Producer, Run[]>();

  constructor(names: CellStore) {
    this.names = names;
  }

  /** The edges that lead to a store, by the area they read. */
  readersOf(store: CellStore): AreaIndex<Edge> {
    let readers = this.readers.get(store);
    if (!readers) this.readers.set(store, (readers = new AreaIndex()));
    return readers;
  }

  runsIn(chunk: Chunk): readonly Run[] {
    return this.byChunk.get(chunk) ?? NO_RUNS;
  }

  runsOf(producer: Producer): readonly Run[] {
    return this.byProducer.get(producer) ?? NO_RUNS;
  }

  connect(run: Run): Run {
    const { chunk, from, to, inputs } = run;
    const isNamed = chunk.store === this.names && from === to;
    for (let i = 0; i < inputs.length; i++) {
      const input = inputs[i];
      if (isNamed && input.store === this.names)
        run.lastLink = this.links.add(input.top, chunk.top + from, run.lastLink);
      else this.readersOf(input.store).add((run.lastEdge = new Edge(run, input, run.lastEdge)));
    }
    return run;
  }

  disconnect(run: Run): void {
    this.links.remove(run.lastLink);
    for (let edge = run.lastEdge; edge; edge = edge.sibling) this.readersOf(edge.input.store).remove(edge);
    run.lastEdge = undefined;
  }

  /** Brings a chunk's runs in line with its formulas, leaving alone those that are still right. */
  derive(chunk: Chunk): void {
    const old = this.runsIn(chunk);
    const runs: Run[] = [];
    let next = 0;
    for (let from = 0, to = 0; from < CHUNK_SIZE; from = ++to) {
      const first = producerIn(chunk, from);
      if (!first) continue;
      const { base } = first;
      let numbersDiffer = false;
      for (; to + 1 < CHUNK_SIZE; to++) {
        const below = producerIn(chunk, to + 1);
        if (below === first) continue;
        if (below?.base !== base) break;
        numbersDiffer = true;
      }
      base.link();
      while (next < old.length && old[next].from < from) this.retire(old[next++]);
      const known = next < old.length ? old[next] : undefined;
      const isRight =
        known?.from === from && known.to === to && known.producer === base && known.inputs === base.inputs;
      const run = isRight ? old[next++] : this.enlist(new Run(chunk, from, to, base, base.inputs));
      run.numbersDiffer = numbersDiffer;
      runs.push(run);
    }
    while (next < old.length) this.retire(old[next++]);
    this.byChunk.set(chunk, runs);
    chunk.reshaped = false;
    chunk.longestRun = runs.reduce((most, { from, to }) => Math.max(most, to - from + 1), 0);
    chunk.isRagged = runs.length > MANY_RUNS && chunk.store !== this.names;
  }

  private enlist(run: Run): Run {
    const runs = this.byProducer.get(run.producer);
    if (runs) run.slot = runs.push(run) - 1;
    else this.byProducer.set(run.producer, [run]);
    this.rowRuns.add(run);
    return run;
  }

  private retire(run: Run): void {
    this.rowRuns.remove(run);
    const runs = this.byProducer.get(run.producer)!;
    const last = runs.pop()!;
    if (runs.length === 0) this.byProducer.delete(run.producer);
    if (last === run) return;
    runs[run.slot] = last;
    last.slot = run.slot;
  }
}
