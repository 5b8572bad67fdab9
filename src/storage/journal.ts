import { type Head, seal, unseal } from './records.ts';
import { randomId } from '../sync/random-id.ts';
import type { Batch } from '../sync/rebase.ts';

/** Batches that a page had not yet saved when it was hidden, and the log position that they follow. */
export interface Leftover {
  epoch: string;
  seq: number;
  batches: Batch[];
}

/**
 * A page that unloads cannot wait for IndexedDB, so it leaves its unsaved batches in localStorage, which is
 * synchronous. Whichever tab has the workbook open next moves them to the log.
 */
export class Journal {
  readonly #database: string;
  readonly #suffix = randomId();
  #key: string | undefined;
  #batchIds = new Set<string>();

  constructor(database: string) {
    this.#database = database;
  }

  /** Replaces what this journal left before. Returns whether there was room. */
  write({ uid, epoch, seq }: Head, batches: Batch[]): boolean {
    const key = this.#prefix(uid) + this.#suffix;
    try {
      localStorage.setItem(key, JSON.stringify(seal({ epoch, seq, batches } satisfies Leftover)));
      this.#key = key;
      this.#batchIds = new Set(batches.map(({ id }) => id));
      return true;
    } catch {
      return false;
    }
  }

  holds(batch: Batch): boolean {
    return this.#batchIds.has(batch.id);
  }

  /** Withdraws what this journal left. */
  clear(): void {
    if (this.#key) localStorage.removeItem(this.#key);
    this.#key = undefined;
    this.#batchIds.clear();
  }

  /** Whether a localStorage key is another page's journal for this workbook. */
  concerns(uid: string, key: string | null): boolean {
    return key !== null && key.startsWith(this.#prefix(uid)) && !key.endsWith(this.#suffix);
  }

  /** What other pages left for a workbook, and how to remove each once it is saved. Damaged ones stay. */
  leftovers(uid: string): (Leftover & { remove(): void })[] {
    return this.#keys(uid).flatMap((key) => {
      const text = localStorage.getItem(key);
      const remove = (): void => {
        if (localStorage.getItem(key) === text) localStorage.removeItem(key);
      };
      try {
        return { ...unseal<Leftover>(JSON.parse(text ?? '')), remove };
      } catch {
        return [];
      }
    });
  }

  removeLeftovers(uid: string): void {
    for (const key of this.#keys(uid)) localStorage.removeItem(key);
  }

  #prefix(uid: string): string {
    return `cellwise:${this.#database}:${uid}:`;
  }

  #keys(uid: string): string[] {
    try {
      return Object.keys(localStorage).filter((key) => this.concerns(uid, key));
    } catch {
      // Workers have no localStorage, and a sandboxed page may not touch it.
      return [];
    }
  }
}
