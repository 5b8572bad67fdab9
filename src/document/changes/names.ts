import { ordered } from '../../language/cell/area.ts';
import type { CoreChange, ChangeOf, SavedName } from './core-change.ts';
import { type Format, NO_FORMAT, patchFormat } from '../features/formats/format.ts';
import { Concern } from '../../engine/formulas/evaluation.ts';
import { Binding } from '../../engine/host/binding.ts';
import type { Engine } from '../../engine/engine.ts';
import { nameCalled, placeOfName, refuseTable, requireValidName, sheetNamed } from '../contents/refs.ts';
import { loadContent, saveContent } from '../contents/saved-content.ts';
import { contentAt } from '../../engine/calculation/contents.ts';
import type { Name } from '../../engine/cells/names.ts';
import { area, content, fields, index, maybe, text } from './checks.ts';
import { type After, type ChangeKind, setsOne } from './kind.ts';

type NameChange = ChangeOf<'name'>;

/** What a name has for people only. */
interface Label {
  readonly note: string;
  readonly format: Format;
}

const NO_LABEL: Label = { note: '', format: NO_FORMAT };
const labels = new WeakMap<Name, Label>();

export function labelOf(entry: Name | undefined): Label {
  return (entry && labels.get(entry)) ?? NO_LABEL;
}

export const writeName: ChangeKind<NameChange, CoreChange> = {
  check: fields({
    name: text,
    index: maybe(index),
    content: maybe(content),
    range: maybe(maybe(area({ sheet: text }), null)),
    note: maybe(text),
    format: maybe(fields({})),
  }),
  apply: applyName,
  follow: followWrite,
  mark(change, footprint) {
    for (const field of fieldsOf(change)) footprint.add(keyOf(change, field));
  },
  rest(change, footprint) {
    const lost = fieldsOf(change).filter((field) => footprint.has(keyOf(change, field)));
    if (lost.length > 0 && lost.length === fieldsOf(change).length) return [];
    return [Object.fromEntries(Object.entries(change).filter(([key]) => !lost.includes(key))) as NameChange];
  },
};

export const deleteName: ChangeKind<ChangeOf<'delete-name'>, CoreChange> = {
  check: fields({ name: text }),
  apply: applyDelete,
  follow: followName,
  effect: (change) => ({ name: (name) => (name === change.name ? undefined : name) }),
};

export const moveName: ChangeKind<ChangeOf<'move-name'>> = {
  check: fields({ name: text, index }),
  apply: (engine, { name, index }) => [
    {
      type: 'move-name',
      name,
      index: reorder(engine.names.list, refuseTable(nameCalled(engine, name)), index),
    },
  ],
  follow: followName,
  ...setsOne<ChangeOf<'move-name'>>(({ name }) => `move-name ${name}`),
};

export function savedRange({ range }: Name): SavedName['range'] {
  return range && { sheet: range.store.name, ...range.area };
}

/** What a name stands for: its range, or its own content. */
function savedMeaning(engine: Engine, entry: Name): Pick<SavedName, 'content' | 'range'> {
  if (entry.range !== undefined) return { range: savedRange(entry) };
  return { content: saveContent(contentAt(placeOfName(engine, entry)), 0, 0) };
}

export function saveName(engine: Engine, entry: Name): SavedName {
  const { note, format } = labelOf(entry);
  return {
    name: entry.name,
    ...savedMeaning(engine, entry),
    ...(note && { note }),
    ...(format !== NO_FORMAT && { format }),
  };
}

export function nameChanged(engine: Engine, name: string): void {
  engine.shapes.relinkName(name);
  engine.raise(Concern.names);
}

function applyName(engine: Engine, change: NameChange): CoreChange[] {
  const { name, content, note } = change;
  const known = refuseTable(engine.names.exact(name));
  if (!known) requireValidName(name);
  const range = change.range && {
    store: sheetNamed(engine, change.range.sheet),
    area: ordered(change.range),
  };
  const format = change.format && patchFormat(NO_FORMAT, change.format);
  const setsMeaning = content !== undefined || range !== undefined;
  const label = labelOf(known);
  const undo: CoreChange = known
    ? {
        type: 'name',
        name,
        ...(setsMeaning && savedMeaning(engine, known)),
        ...(note !== undefined && { note: label.note }),
        ...(format && { format: label.format }),
      }
    : { type: 'delete-name', name };

  const entry = known ?? engine.names.add(name, change.index);
  const place = placeOfName(engine, entry);
  if (!known || (setsMeaning && (range !== undefined || entry.range !== undefined)))
    nameChanged(engine, name);
  if (setsMeaning) {
    entry.range = range;
    engine.cells.put(place, range === undefined ? loadContent(engine, content!, place) : null);
  }
  if (note !== undefined || format)
    labels.set(entry, { note: note ?? label.note, format: format ?? label.format });
  return [undo];
}

function applyDelete(engine: Engine, { name }: ChangeOf<'delete-name'>): CoreChange[] {
  const entry = refuseTable(nameCalled(engine, name));
  const saved = saveName(engine, entry);
  const binding = engine.names.producerAt(entry.row, 0);
  if (binding instanceof Binding) {
    engine.cells.lift(binding);
    binding.lostName = name;
  }
  engine.cells.put(placeOfName(engine, entry), null);
  const index = engine.names.remove(entry);
  nameChanged(engine, name);
  return [{ type: 'name', index, ...saved }];
}

function followName<C extends { name: string }>(change: C, after: After): C[] {
  const name = after.name(change.name);
  return name === undefined ? [] : [{ ...change, name }];
}

/** A later write brings a deleted name back. */
function followWrite(change: NameChange, after: After): NameChange[] {
  const [result] = followName(change, after);
  if (!result) return after.isLater ? [change] : [];
  if (typeof change.content === 'string') result.content = after.formula(change.content);
  if (change.range) {
    const { sheet, ...area } = change.range;
    const to = after.range({ sheet, area });
    result.range = to ? { sheet: to.sheet, ...to.area } : null;
  }
  return [result];
}

function fieldsOf(change: NameChange): string[] {
  return (['content', 'range', 'note', 'format'] as const).filter((field) => change[field] !== undefined);
}

/** A name has a content or a range, so the two count as one field. */
function keyOf({ name }: NameChange, field: string): string {
  return `name ${field === 'range' ? 'content' : field} ${name}`;
}

/** Moves an item of a list, and returns where it was. */
export function reorder<T>(list: T[], item: T, index: number): number {
  const before = list.indexOf(item);
  list.splice(before, 1);
  list.splice(index, 0, item);
  return before;
}
