import type { Parts } from '../parts.ts';
import { cellTargetOf, placeOf } from '../../document/contents/refs.ts';
import { Binding, type LiveSource } from '../../engine/host/binding.ts';

/** Returns the function that unbinds. A name that is new is created blank, outside undo history. */
export function bindCell({ model, reactivity, journal }: Parts, ref: string, source: LiveSource): () => void {
  const binding = journal.batch(() => {
    const target = cellTargetOf(model, ref);
    if ('name' in target && !placeOf(model, target))
      journal.apply([{ type: 'name', name: target.name, content: null }], false);
    const created = new Binding(model, source);
    model.cells.bind(placeOf(model, cellTargetOf(model, ref))!, created);
    journal.onRollBack(() => {
      model.cells.unbind(created);
      reactivity.reportEdit();
    });
    reactivity.reportEdit();
    return created;
  });
  return () => {
    if (model.cells.bindings.has(binding)) reactivity.change(() => model.cells.unbind(binding));
  };
}

export function releaseSources({ model, reactivity }: Parts): void {
  reactivity.change(() => {
    for (const binding of model.cells.bindings) model.cells.unbind(binding);
    for (const { calls } of model.traces) calls.release();
    model.live.isWatching = false;
  });
}
