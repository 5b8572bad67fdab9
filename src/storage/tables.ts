import type { Table } from 'dexie';
import type { Head, Place, Sealed, SharingRecord, StoredRecord } from './records.ts';
import { StorageError } from './storage-error.ts';

type Records = Table<StoredRecord, [id: string, seq: number, part: number]>;

export interface Stores {
  workbooks: Table<Head, string>;
  snapshots: Records;
  log: Records;
  sharing: Table<SharingRecord, [uid: string, kind: string, index: number]>;
}

/** What can be read and written within one transaction. */
export class Tables {
  readonly #stores: Stores;
  /** Runs the host's code clear of the transaction, which would otherwise capture its promises. */
  readonly outside: (work: () => void) => void;

  constructor(stores: Stores, outside: (work: () => void) => void) {
    this.#stores = stores;
    this.outside = outside;
  }

  heads(): Promise<Head[]> {
    return this.#stores.workbooks.toArray();
  }

  head(id: string): Promise<Head | undefined> {
    return this.#stores.workbooks.get(id);
  }

  headByUid(uid: string): Promise<Head | undefined> {
    return this.#stores.workbooks.get({ uid });
  }

  async existingHead(id: string): Promise<Head> {
    const head = await this.head(id);
    if (!head) throw new StorageError('not-found', `There is no workbook "${id}".`);
    return head;
  }

  async requireFree(id: string): Promise<void> {
    if (await this.head(id)) throw new StorageError('exists', `There is already a workbook "${id}".`);
  }

  /** `id`, or if that is taken `id 2`, `id 3` and so on. */
  async freeId(id: string): Promise<string> {
    let candidate = id;
    for (let number = 2; await this.head(candidate); number++) candidate = `${id} ${number}`;
    return candidate;
  }

  async hasRecords(id: string): Promise<boolean> {
    return (await between(this.#stores.snapshots, id, 0, Infinity).count()) > 0;
  }

  /** The log entries after position `seq`, in order. */
  logAfter(id: string, seq: number): Promise<StoredRecord[]> {
    return between(this.#stores.log, id, seq + 1, Infinity).toArray();
  }

  /** The parts of the snapshots taken from position `seq` on, in order. */
  snapshotsFrom(id: string, seq: number): Promise<StoredRecord[]> {
    return between(this.#stores.snapshots, id, seq, Infinity).toArray();
  }

  async append(head: Head, entry: Sealed): Promise<void> {
    const record = { id: head.id, seq: head.seq, part: 0, ...entry };
    await Promise.all([this.#stores.log.add(record), this.#stores.workbooks.put(head)]);
  }

  async addSnapshot(head: Head, parts: Sealed[]): Promise<void> {
    const records = parts.map((part, i) => ({ id: head.id, seq: head.snapshot.seq, part: i + 1, ...part }));
    await this.#stores.snapshots.bulkAdd(records);
    await this.#stores.workbooks.put(head);
  }

  async putHead(head: Head): Promise<void> {
    await this.#stores.workbooks.put(head);
  }

  /** Some of the records that a shared workbook has besides its log, in order. */
  sharing(
    uid: string,
    kind: SharingRecord['kind'],
    first = 0,
    last = Infinity,
  ): ReturnType<Stores['sharing']['toCollection']> {
    return this.#stores.sharing.where(':id').between([uid, kind, first], [uid, kind, last], true, true);
  }

  async putSharing(uid: string, kind: SharingRecord['kind'], first: number, all: Sealed[]): Promise<void> {
    await this.#stores.sharing.bulkPut(all.map((sealed, i) => ({ uid, kind, index: first + i, ...sealed })));
  }

  async removeSharing(uid: string): Promise<void> {
    await Promise.all([this.sharing(uid, 'outbox').delete(), this.sharing(uid, 'loss').delete()]);
  }

  /** Deletes the snapshots and log entries up to position `seq`, apart from the `spared` ones. */
  async prune(id: string, seq: number, spared: Place[]): Promise<void> {
    for (const table of [this.#stores.snapshots, this.#stores.log]) {
      const keys = await between(table, id, 0, seq).primaryKeys();
      await table.bulkDelete(
        keys.filter((key) => !spared.some((at) => at.seq === key[1] && at.part === key[2])),
      );
    }
  }

  /** Copies records as they are, damaged ones too, under the id of `head`. */
  async copy(from: string, head: Head): Promise<void> {
    for (const table of [this.#stores.snapshots, this.#stores.log]) {
      const records = await between(table, from, 0, Infinity).toArray();
      await table.bulkPut(records.map((record) => ({ ...record, id: head.id })));
    }
    await this.#stores.workbooks.add(head);
  }

  async remove(id: string): Promise<void> {
    await this.prune(id, Infinity, []);
    await this.#stores.workbooks.delete(id);
  }
}

function between(
  table: Records,
  id: string,
  first: number,
  last: number,
): ReturnType<Records['toCollection']> {
  return table.where(':id').between([id, first, 0], [id, last, Infinity], true, true);
}
