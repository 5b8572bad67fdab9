import type { Engine } from '../../engine/engine.ts';
import type { Parts } from '../parts.ts';
import { cellTargetOf, placeOf, targetOf } from '../../document/contents/refs.ts';
import { leavingPassages } from '../../document/edits/passage-edits.ts';
import { Binding, type LiveSource } from '../../engine/host/binding.ts';

/** Returns the function that unbinds. A name that is new is created blank, outside undo history. */
export function bindCell(
  { engine, reactivity, journal }: Parts,
  ref: string,
  source: LiveSource,
): () => void {
  const binding = journal.batch(() => {
    const target = cellTargetOf(engine, ref);
    if ('name' in target && !placeOf(engine, target))
      journal.apply([{ type: 'name', name: target.name, content: null }], false);
    const created = new Binding(engine, source);
    engine.cells.bind(placeOf(engine, cellTargetOf(engine, ref))!, created);
    journal.onRollBack(() => {
      engine.cells.unbind(created);
      reactivity.reportEdit();
    });
    reactivity.reportEdit();
    return created;
  });
  return () => {
    if (engine.cells.bindings.has(binding)) reactivity.change(() => engine.cells.unbind(binding));
  };
}

export function isBound(engine: Engine, ref: string): boolean {
  const place = placeOf(engine, targetOf(engine, ref));
  return place?.store.producerAt(place.row, place.column) instanceof Binding;
}

/** Removes a name, and ends its binding for good. False if there is no such name. */
export function deleteName({ engine, journal }: Parts, ref: string): boolean {
  const target = targetOf(engine, ref);
  const entry = engine.names.exact('name' in target ? target.name : ref);
  if (!entry) return false;
  const binding = engine.names.producerAt(entry.row, 0);
  journal.batch(() => {
    journal.apply([
      ...(entry.table ? [] : leavingPassages(engine, entry.name)),
      { type: 'delete-name', name: entry.name },
    ]);
    if (binding instanceof Binding) binding.lostName = undefined;
  });
  return true;
}

export function releaseSources({ engine, reactivity }: Parts): void {
  reactivity.change(() => {
    for (const binding of engine.cells.bindings) engine.cells.unbind(binding);
    for (const { calls } of engine.traces) calls.release();
    engine.live.isWatching = false;
  });
}
