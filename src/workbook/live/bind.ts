import type { Model } from '../../engine/model.ts';
import type { Parts } from '../parts.ts';
import { cellTargetOf, placeOf, targetOf } from '../../document/contents/refs.ts';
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

export function isBound(model: Model, ref: string): boolean {
  const place = placeOf(model, targetOf(model, ref));
  return place?.store.formulaAt(place.row, place.column) instanceof Binding;
}

/** Removes a name, and ends its binding for good. False if there is no such name. */
export function deleteName({ model, journal }: Parts, ref: string): boolean {
  const target = targetOf(model, ref);
  const entry = model.names.exact('name' in target ? target.name : ref);
  if (!entry) return false;
  const binding = model.names.formulaAt(entry.row, 0);
  journal.batch(() => {
    journal.apply([{ type: 'delete-name', name: entry.name }]);
    if (binding instanceof Binding) binding.lostName = undefined;
  });
  return true;
}

export function releaseSources({ model, reactivity }: Parts): void {
  reactivity.change(() => {
    for (const binding of model.cells.bindings) model.cells.unbind(binding);
    for (const { calls } of model.traces) calls.release();
    model.live.isWatching = false;
  });
}
