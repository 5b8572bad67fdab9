import type { Input } from '../formulas/input.ts';
import { Calls } from '../host/calls.ts';
import type { Model } from '../model.ts';
import type { Chunk } from '../cells/chunk.ts';
import { Run } from './run.ts';
import type { Spill } from './spill.ts';

/** What a result can depend on besides cells; as flags. `names` covers those of sheets too. */
export const Concern = { volatile: 1, names: 2, formulas: 4 } as const;

/** What evaluating a cell left behind, beyond its value. Most cells have none. */
export class Trace {
  chunk: Chunk;
  index: number;
  readonly calls: Calls;
  /** The edges of references made at run time. */
  run: Run | undefined = undefined;
  spill: Spill | undefined = undefined;
  private readonly model: Model;

  constructor(model: Model, chunk: Chunk, index: number) {
    this.model = model;
    this.chunk = chunk;
    this.index = index;
    this.calls = new Calls(model.live, () => this.wake());
    (chunk.traces ??= new Map()).set(index, this);
    model.traces.add(this);
  }

  /** Has the cell evaluated again. */
  wake(): void {
    this.model.graph.dirty(this.chunk, this.index);
  }

  follow(inputs: readonly Input[], concerns: number): void {
    const { chunk, index } = this;
    this.run?.disconnect();
    this.run = inputs.length > 0 ? new Run(chunk, index, index, chunk.formulas![index]!, inputs) : undefined;
    for (const [concern, traces] of this.model.concerned) {
      if (concerns & concern) traces.add(this);
      else traces.delete(this);
    }
  }

  /** Leaves its cell but keeps its calls, for a cell that is being moved. */
  detach(): void {
    this.spill?.withdraw();
    this.follow([], 0);
    const { chunk } = this;
    chunk.traces!.delete(this.index);
    if (chunk.traces!.size === 0) chunk.traces = undefined;
  }

  attach(chunk: Chunk, index: number): void {
    chunk.traces?.get(index)?.dispose();
    this.chunk = chunk;
    this.index = index;
    (chunk.traces ??= new Map()).set(index, this);
  }

  dispose(): void {
    this.detach();
    this.calls.release();
    this.model.traces.delete(this);
  }
}

export function ensureTrace(model: Model, chunk: Chunk, index: number): Trace {
  return chunk.traces?.get(index) ?? new Trace(model, chunk, index);
}
