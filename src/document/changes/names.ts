import { ordered } from '../../language/cell/area.ts';
import type { Change, ChangeOf, SavedName } from './core-change.ts';
import { NO_FORMAT, patchFormat } from '../features/formats/format.ts';
import { Concern } from '../../engine/calculation/trace.ts';
import { Binding } from '../../engine/host/binding.ts';
import type { Model } from '../../engine/model.ts';
import { nameCalled, placeOfName, requireValidName, sheetNamed } from '../contents/refs.ts';
import { loadContent, saveContent } from '../contents/saved-content.ts';
import { contentAt } from '../../engine/cells/cells.ts';
import type { Name } from '../../engine/cells/names.ts';

export function savedRange({ range }: Name): SavedName['range'] {
  return range && { sheet: range.store.name, ...range.area };
}

/** What a name stands for: its range, or its own content. */
function savedMeaning(model: Model, entry: Name): Pick<SavedName, 'content' | 'range'> {
  if (entry.range !== undefined) return { range: savedRange(entry) };
  return { content: saveContent(contentAt(placeOfName(model, entry)), 0, 0) };
}

export function saveName(model: Model, entry: Name): SavedName {
  const { name, note, format } = entry;
  return {
    name,
    ...savedMeaning(model, entry),
    ...(note && { note }),
    ...(format !== NO_FORMAT && { format }),
  };
}

export function nameChanged(model: Model, name: string, isNew = false): void {
  model.shapes.relinkName(name, isNew);
  model.raise(Concern.names);
}

export function writeName(model: Model, change: ChangeOf<'name'>): Change[] {
  const { name, content, note } = change;
  const known = model.names.exact(name);
  if (!known) requireValidName(name);
  const range = change.range && { store: sheetNamed(model, change.range.sheet), area: ordered(change.range) };
  const format = change.format && patchFormat(NO_FORMAT, change.format);
  const setsMeaning = content !== undefined || range !== undefined;
  const undo: Change = known
    ? {
        type: 'name',
        name,
        ...(setsMeaning && savedMeaning(model, known)),
        ...(note !== undefined && { note: known.note }),
        ...(format && { format: known.format }),
      }
    : { type: 'delete-name', name };

  const entry = known ?? model.names.add(name, change.index);
  const place = placeOfName(model, entry);
  if (!known || (setsMeaning && (range !== undefined || entry.range !== undefined)))
    nameChanged(model, name, !known);
  if (setsMeaning) {
    entry.range = range;
    model.cells.put(place, range === undefined ? loadContent(model, content!, place) : null);
  }
  entry.note = note ?? entry.note;
  entry.format = format ?? entry.format;
  return [undo];
}

export function deleteName(model: Model, { name }: ChangeOf<'delete-name'>): Change[] {
  const entry = nameCalled(model, name);
  const saved = saveName(model, entry);
  const binding = model.names.formulaAt(entry.row, 0);
  if (binding instanceof Binding) {
    model.cells.lift(binding);
    binding.lostName = name;
  }
  model.cells.put(placeOfName(model, entry), null);
  const index = model.names.remove(entry);
  nameChanged(model, name);
  return [{ type: 'name', index, ...saved }];
}

export function moveName(model: Model, { name, index }: ChangeOf<'move-name'>): Change[] {
  return [{ type: 'move-name', name, index: reorder(model.names.list, nameCalled(model, name), index) }];
}

/** Moves an item of a list, and returns where it was. */
export function reorder<T>(list: T[], item: T, index: number): number {
  const before = list.indexOf(item);
  list.splice(before, 1);
  list.splice(index, 0, item);
  return before;
}
