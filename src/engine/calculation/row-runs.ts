import type { Chunk } from '../cells/chunk.ts';
import { producerIn } from '../formulas/producer.ts';
import type { Run } from './run.ts';

/** A run this long has few enough edges by itself. */
const LONG_RUN = 16;

interface Connector {
  runsIn(chunk: Chunk): readonly Run[];
  connect(run: Run): void;
  disconnect(run: Run): void;
}

/**
 * A model has unlike rows, each copied across its months, so that every run is one cell. Equal runs side by side are
 * joined here: the leftmost leads them, and its edges stand for all.
 */
export class RowRuns {
  private readonly edges: Connector;
  /** The runs that wait for `join`, and have no edges yet. */
  private loose: Run[] = [];

  constructor(edges: Connector) {
    this.edges = edges;
  }

  add(run: Run): void {
    if (run.to - run.from < LONG_RUN && (besideOf(run, -1) ?? besideOf(run, 1))) this.loose.push(run);
    else this.edges.connect((run.leader = run));
  }

  remove(run: Run): void {
    this.loosen(run);
    run.isRetired = true;
  }

  /** To be called when every chunk's runs are derived. */
  join(): void {
    for (const run of this.loose) {
      if (run.leader || run.isRetired) continue;
      let leader = run;
      for (let left; (left = this.neighbour(leader, -1));) leader = left;
      const members = [leader];
      for (let right; (right = this.neighbour(members.at(-1)!, 1));) members.push(right);
      for (const member of members) this.loosen(member);
      for (const member of members) member.leader = leader;
      leader.members = members;
      this.edges.connect(leader);
    }
    if (this.loose.length > 0) this.loose = [];
  }

  private loosen({ leader }: Run): void {
    if (!leader) return;
    this.edges.disconnect(leader);
    for (const member of leader.members ?? [leader]) {
      member.leader = undefined;
      this.loose.push(member);
    }
    leader.members = undefined;
  }

  private neighbour(run: Run, side: number): Run | undefined {
    const chunk = besideOf(run, side);
    const runs = chunk ? this.edges.runsIn(chunk) : [];
    let low = 0;
    for (let high = runs.length; low < high;) {
      const middle = (low + high) >> 1;
      if (runs[middle].from < run.from) low = middle + 1;
      else high = middle;
    }
    const found = runs.at(low);
    return found?.from === run.from && found.to === run.to && found.inputs === run.inputs ? found : undefined;
  }
}

/** The chunk on one side, if it has the same formula where the run starts. */
function besideOf({ chunk, from, producer }: Run, side: number): Chunk | undefined {
  const other = chunk.column + side < 0 ? undefined : chunk.store.chunkAt(chunk.top, chunk.column + side);
  return other && producerIn(other, from)?.base === producer ? other : undefined;
}
