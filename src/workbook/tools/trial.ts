import type { Value } from '../../functions/runtime/value.ts';
import { applyChange } from '../../document/apply-change.ts';
import { setting } from '../../document/edits/content-edits.ts';
import type { CellValue } from '../../engine/host/host-values.ts';
import { Binding } from '../../engine/host/binding.ts';
import { Model } from '../../engine/model.ts';
import { valueOf } from '../reads/values.ts';
import { changesOf, snapshotOf } from '../../document/snapshot.ts';
import type { Place } from '../../engine/cells/cell-store.ts';
import { storedOf } from '../../engine/cells/cells.ts';
import { CHUNK_MASK } from '../../engine/cells/chunk.ts';
import { Sheet } from '../../engine/cells/sheet.ts';

/**
 * A throwaway copy of an up-to-date workbook. Bound inputs keep their present values, and calls their present results
 * (random numbers too) for as long as their arguments stay the same.
 */
class Trial {
  private readonly model: Model;

  constructor(original: Model) {
    const model = new Model(original.settings, original.limits);
    this.model = model;
    model.live.isWatching = false;
    for (const definition of original.functions.list()) model.functions.define(definition);
    for (const change of changesOf(snapshotOf(original))) applyChange(model, change);

    const twin = ({ store, row, column }: Place): Place =>
      store instanceof Sheet
        ? { store: model.findSheet(store.name)!, row, column }
        : { store: model.names, row: model.names.exact(store.refOf(row, column))!.row, column };
    for (const { place } of original.cells.bindings) {
      if (place)
        model.cells.put(
          twin(place),
          storedOf(original.traces.spillAt(place)?.array ?? place.store.valueAt(place.row, place.column)),
        );
    }
    for (const { chunk, index, calls } of original.traces) {
      if (calls.made.length === 0 || chunk.formulas![index] instanceof Binding) continue;
      const { store, row, column } = twin({
        store: chunk.store,
        row: chunk.top + index,
        column: chunk.column,
      });
      model.traces.ensure(store.ensureChunk(row, column), row & CHUNK_MASK).calls.imitate(calls);
    }
  }

  set(ref: string, content: unknown): void {
    for (const change of setting(this.model, ref, content)) applyChange(this.model, change);
  }

  get(ref: string): Value {
    this.model.recalculate();
    return valueOf(this.model, ref);
  }

  /** The value in the host's form. */
  expose(ref: string): CellValue {
    return this.model.host.expose(this.get(ref));
  }

  /** Aborts the calls that it has started. */
  end(): void {
    for (const trace of this.model.traces) trace.calls.release();
  }
}

export function withTrial<T>(model: Model, use: (trial: Trial) => T): T {
  const trial = new Trial(model);
  try {
    return use(trial);
  } finally {
    trial.end();
  }
}
