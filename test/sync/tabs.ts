import { expect } from 'vitest';
import { Workbook } from '../../src/index.ts';
import type { Batch } from '../../src/sync/rebase.ts';
import { Replica } from '../../src/sync/replica.ts';

/** Replicas of one workbook around a log in memory. Nothing passes between them until one saves. */
export class Tabs {
  readonly refusals: unknown[] = [];
  readonly losses: string[] = [];
  readonly books: Workbook[];
  readonly #start;
  readonly #log: string[] = [];
  readonly #tabs: { replica: Replica; seen: number }[];

  constructor(prepare: (book: Workbook) => void = () => {}, count = 2) {
    const first = new Workbook();
    prepare(first);
    this.#start = first.toJSON();
    this.#tabs = Array.from({ length: count }, () => ({ replica: this.#replica(), seen: 0 }));
    this.books = this.#tabs.map(({ replica }) => replica.book);
  }

  save(index: number): void {
    const tab = this.#tabs[index];
    tab.replica.receive(this.#since(tab.seen));
    const pending = tab.replica.pending();
    tab.seen = this.#log.push(...pending.map((batch) => JSON.stringify(batch)));
    tab.replica.confirm(pending.length);
  }

  /** Saves in this order, lets all catch up, checks that all equal a tab opened afresh, and gives that one. */
  settle(order = [...this.books.keys()]): Workbook {
    for (const index of [...order, ...order]) this.save(index);
    const fresh = this.#replica();
    fresh.receive(this.#since(0));
    for (const book of this.books) expect(book.toJSON()).toEqual(fresh.book.toJSON());
    return fresh.book;
  }

  #since(seen: number): Batch[] {
    return this.#log.slice(seen).map((text) => JSON.parse(text));
  }

  #replica(): Replica {
    return new Replica(
      Workbook.fromJSON(this.#start),
      () => {},
      (error) => this.refusals.push(error),
      (loss) => this.losses.push(loss),
    );
  }
}
