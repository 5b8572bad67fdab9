import type { Model } from '../../engine/model.ts';
import { plainArea } from '../../language/cell/area.ts';
import type { Change } from '../change.ts';
import { nameCalled, nameIn, regionOf } from '../contents/refs.ts';

export function definingName(model: Model, ref: string, range: string): Change[] {
  const { store, area } = regionOf(model, range);
  const name = nameIn(model, ref);
  const entry = model.names.exact(name);
  if (entry && entry.range === undefined)
    throw new Error(`The name \`${name}\` is already taken by a named cell.`);
  return [{ type: 'name', name, range: { sheet: store.name, ...plainArea(area) } }];
}

export function renaming(model: Model, ref: string, newRef: string): Change[] {
  const [from, to] = [existingName(model, ref), nameIn(model, newRef)];
  return from === to ? [] : [{ type: 'rename', from, to }];
}

/** The name that a ref spells. Throws if there is none. */
export function existingName(model: Model, ref: string): string {
  return nameCalled(model, nameIn(model, ref)).name;
}
