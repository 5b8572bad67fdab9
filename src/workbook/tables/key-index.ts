import type { Region } from '../../engine/cells/cell-store.ts';
import type { Value } from '../../functions/runtime/value.ts';
import { heightOf } from '../../language/cell/area.ts';
import { StaleRows } from './stale-rows.ts';

/** Finds records by their key. It reads the cells themselves, so it is right whoever has changed them. */
export class KeyIndex {
  readonly #stale = new StaleRows();
  /** Where each key was last seen. An entry may be out of date, but no key in the column lacks one. */
  readonly #seen = new Map<Value, number>();
  /** What was last seen in each row, which spares most look-ups. */
  readonly #keys: Value[] = [];

  /** The index of a record that has this key in the column `keys`, or -1. */
  find(keys: Region, key: Value): number {
    const { store, area } = keys;
    const keyAt = (index: number): Value => store.valueAt(area.top + index, area.left);
    this.#keys.length = Math.min(this.#keys.length, heightOf(area));
    this.#stale.forEach(keys, (index) => {
      const value = keyAt(index);
      if (value !== this.#keys[index]) this.#seen.set((this.#keys[index] = value), index);
    });
    const index = this.#seen.get(key);
    if (index === undefined || this.#keys[index] === key) return index ?? -1;
    // It has left that row, but a person may have typed it in another too.
    const other = this.#keys.indexOf(key);
    if (other < 0) this.#seen.delete(key);
    else this.#seen.set(key, other);
    return other;
  }
}
