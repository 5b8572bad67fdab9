import { ShareError } from '../src/sync/link/share-error.ts';
import type { Records } from './records.ts';

const RECOUNT_MS = 30_000;

/** The room that is left on the whole server. What other processes store is noticed at the next count. */
export class Quota {
  readonly #records: Records;
  readonly #limit: number;
  #used = 0;
  #counted = -Infinity;

  constructor(records: Records, limit: number) {
    this.#records = records;
    this.#limit = limit;
  }

  /** Throws unless there is room for this many more bytes. */
  async take(bytes: number): Promise<void> {
    if (performance.now() - this.#counted > RECOUNT_MS) {
      this.#used = await this.#records.size();
      this.#counted = performance.now();
    }
    if (this.#used + bytes > this.#limit)
      throw new ShareError('full', `The server is full: it stores ${this.#limit} bytes at most.`);
    this.#used += bytes;
  }

  recount(): void {
    this.#counted = -Infinity;
  }
}
