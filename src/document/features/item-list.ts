import type { Place } from '../changes/kind.ts';

/** Plain data that is never changed in place. */
export interface Item {
  /** The cells that it lies on, if any. */
  readonly at?: Place;
}

export interface Entry<I> {
  id: string;
  item: I;
}

/** A feature's items in one workbook. Their order is that of their ids, so that undo and every tab agree on it. */
export class ItemList<I extends Item> {
  readonly #byId = new Map<string, I>();
  #entries: readonly Entry<I>[] | undefined;
  #lastNumber = 0;

  /** The same array until an item changes, so an index of it can be kept with `attach`. */
  get entries(): readonly Entry<I>[] {
    return (this.#entries ??= Array.from(this.#byId, ([id, item]) => ({ id, item })).sort(
      (a, b) => numberOf(a.id) - numberOf(b.id) || (a.id < b.id ? -1 : 1),
    ));
  }

  get(id: string): I | undefined {
    return this.#byId.get(id);
  }

  /** An id that comes after all those here, and that no other tab will choose. */
  newId(): string {
    return `${++this.#lastNumber}-${Math.random().toString(36).slice(2, 10)}`;
  }

  /** Returns what it replaces. */
  set({ id, item }: Entry<I | null>): Entry<I | null> {
    const before = this.#byId.get(id) ?? null;
    if (item) this.#byId.set(id, item);
    else this.#byId.delete(id);
    this.#entries = undefined;
    this.#lastNumber = Math.max(this.#lastNumber, numberOf(id));
    return { id, item: before };
  }
}

function numberOf(id: string): number {
  return Number.parseInt(id, 10) || 0;
}
