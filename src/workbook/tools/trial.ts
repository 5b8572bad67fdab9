import type { Value } from '../../functions/runtime/value.ts';
import { applyChange } from '../../document/apply-change.ts';
import { setting } from '../../document/edits/content-edits.ts';
import type { CellValue } from '../../engine/host/host-values.ts';
import { Binding } from '../../engine/host/binding.ts';
import { Engine } from '../../engine/engine.ts';
import { valueOf } from '../reads/values.ts';
import { changesOf, snapshotOf } from '../../document/snapshot.ts';
import type { Place } from '../../engine/cells/cell-store.ts';
import { storedOf } from '../../engine/calculation/contents.ts';
import { CHUNK_MASK } from '../../engine/cells/chunk.ts';
import { Sheet } from '../../engine/cells/sheet.ts';

/**
 * A throwaway copy of an up-to-date workbook. Bound inputs keep their present values, and calls their present results
 * (random numbers too) for as long as their arguments stay the same.
 */
class Trial {
  private readonly engine: Engine;

  constructor(original: Engine) {
    const engine = new Engine(original.settings, original.limits);
    this.engine = engine;
    engine.live.isWatching = false;
    for (const definition of original.functions.list()) engine.functions.define(definition);
    for (const change of changesOf(snapshotOf(original))) applyChange(engine, change);

    const twin = ({ store, row, column }: Place): Place =>
      store instanceof Sheet
        ? { store: engine.findSheet(store.name)!, row, column }
        : { store: engine.names, row: engine.names.exact(store.refOf(row, column))!.row, column };
    for (const { place } of original.cells.bindings) {
      if (place)
        engine.cells.put(
          twin(place),
          storedOf(original.traces.spillAt(place)?.array ?? place.store.valueAt(place.row, place.column)),
        );
    }
    for (const { chunk, index, calls } of original.traces) {
      if (calls.made.length === 0 || chunk.producers![index] instanceof Binding) continue;
      const { store, row, column } = twin({
        store: chunk.store,
        row: chunk.top + index,
        column: chunk.column,
      });
      engine.traces.ensure(store.ensureChunk(row, column), row & CHUNK_MASK).calls.imitate(calls);
    }
  }

  set(ref: string, content: unknown): void {
    for (const change of setting(this.engine, ref, content)) applyChange(this.engine, change);
  }

  get(ref: string): Value {
    this.engine.recalculate();
    return valueOf(this.engine, ref);
  }

  /** The value in the host's form. */
  expose(ref: string): CellValue {
    return this.engine.host.expose(this.get(ref));
  }

  /** Aborts the calls that it has started. */
  end(): void {
    for (const trace of this.engine.traces) trace.calls.release();
  }
}

export function withTrial<T>(engine: Engine, use: (trial: Trial) => T): T {
  const trial = new Trial(engine);
  try {
    return use(trial);
  } finally {
    trial.end();
  }
}
