import type { Engine } from '../../../engine/engine.ts';
import { unknownWord } from '../../../engine/formulas/suggest.ts';
import { area, content, fields, listOf, maybe, text } from '../../changes/checks.ts';
import type { SavedContent } from '../../changes/core-change.ts';
import type { Place } from '../../changes/kind.ts';
import type { Entry, Item } from '../item-list.ts';
import { defineItems, placeAfter } from '../items.ts';

/** A value, never a formula, for a name or else for a grid cell. */
export interface SavedInput {
  readonly name?: string;
  readonly cell?: Place;
  readonly value: SavedContent;
}

export interface ScenarioItem extends Item {
  readonly name: string;
  readonly inputs: readonly SavedInput[];
}

const input = fields(
  { name: maybe(text), cell: maybe(fields({ sheet: text, area: area() })), value: content },
  ({ name, cell }) => (!name === !cell ? ' needs a name or a cell' : undefined),
);

/** Named sets of inputs. An input goes where its name or cell goes, and ends with it. */
export const scenarios = defineItems<'scenarios', ScenarioItem>('scenarios', {
  fields: { name: text, inputs: listOf(input) },
  follow: (item, after) => ({
    name: item.name,
    inputs: item.inputs.flatMap(({ name, cell, value }) => {
      const next = cell ? { cell: placeAfter(cell, after) } : { name: after.name(name!) };
      return (next.cell ?? next.name) ? [{ ...next, value }] : [];
    }),
  }),
});

/** Two tabs may each save one under the same name. Both are kept, and the later is told apart by a number. */
export function scenariosByName(engine: Engine): Map<string, Entry<ScenarioItem>> {
  const found = new Map<string, Entry<ScenarioItem>>();
  for (const entry of scenarios.of(engine).entries) {
    let { name } = entry.item;
    for (let n = 2; found.has(name); n++) name = `${entry.item.name} (${n})`;
    found.set(name, entry);
  }
  return found;
}

export function scenarioCalled(engine: Engine, name: string): Entry<ScenarioItem> {
  const all = scenariosByName(engine);
  const names = Array.from(all.keys(), (each) => ({ name: each }));
  if (!all.has(name)) throw new RangeError(unknownWord('scenario', String(name), names));
  return all.get(name)!;
}
