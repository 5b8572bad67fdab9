import type { Change } from '../document/change.ts';
import { changesOf } from '../document/snapshot.ts';
import type { Database } from './database.ts';
import type { Journal } from './journal.ts';
import type { Reader } from './reader.ts';
import {
  type StoredRecord,
  type Head,
  isSound,
  partsOf,
  seal,
  type Sealed,
  STORAGE_VERSION,
} from './records.ts';
import { costOf, needsCompaction } from '../sync/compaction.ts';
import { randomId } from '../sync/random-id.ts';
import { newerVersion, removed, StorageError } from './storage-error.ts';
import type { Replica } from '../sync/replica.ts';
import type { Tables } from './tables.ts';

/** What a transaction did. It counts only once the transaction has committed. */
interface Outcome {
  head: Head;
  /** How many pending batches it saved. */
  saved: number;
  isNew?: boolean;
  /** The workbook as of `head`, when it is time to compact. */
  snapshot?: Change[];
  /** Set if nothing has been done yet, since these are to be loaded in slices first. */
  parts?: StoredRecord[];
  leftovers?: { remove(): void }[];
}

/** Brings one replica and its stored workbook level, one exchange at a time. */
export class Synchronizer {
  readonly #database: Database;
  readonly #replica: Replica;
  readonly #reader: Reader;
  readonly #journal: Journal;
  readonly #id: string;
  /** The stored state that the replica has taken in; none before the first read or write. */
  #head: Head | undefined;
  #hasFailed = false;
  /** The log's cost below which compaction is not tried again, after it found no room. */
  #compactFrom = 0;

  constructor(id: string, database: Database, replica: Replica, reader: Reader, journal: Journal) {
    this.#id = id;
    this.#database = database;
    this.#replica = replica;
    this.#reader = reader;
    this.#journal = journal;
  }

  get head(): Head | undefined {
    return this.#head;
  }

  /**
   * In one transaction, takes in what other tabs have saved and saves what is pending. A workbook that has gone
   * from storage is stored again if it has edits, or if `restore` is set.
   */
  async exchange(restore: boolean): Promise<{ head: Head; hasWritten: boolean; isNew: boolean }> {
    try {
      const outcome = await this.#database.transact('rw', (tables) => this.#exchange(tables, restore));
      if (outcome.parts) {
        await this.#reader.preload(outcome.head, outcome.parts);
        return await this.exchange(restore);
      }
      this.#head = outcome.head;
      this.#replica.confirm(outcome.saved);
      for (const leftover of outcome.leftovers ?? []) leftover.remove();
      if (outcome.snapshot) await this.#compact(outcome.head, outcome.snapshot);
      return { head: outcome.head, hasWritten: outcome.saved > 0 || !!outcome.isNew, isNew: !!outcome.isNew };
    } catch (error) {
      this.#hasFailed = true;
      throw error;
    }
  }

  /** Runs `work` in a transaction in which the replica is what is stored, plus its pending batches. */
  visit<T>(work: (tables: Tables, head: Head, replica: Replica) => Promise<T>): Promise<T> {
    return this.#database.transact('rw', async (tables) => {
      const stored = this.#head && (await tables.headByUid(this.#head.uid));
      if (!stored || !isSound(stored)) throw removed();
      await this.#reader.catchUp(tables, this.#head, stored);
      this.#head = stored;
      return work(tables, stored, this.#replica);
    });
  }

  async #exchange(tables: Tables, restore: boolean): Promise<Outcome> {
    const known = this.#head;
    const id = known?.id ?? this.#id;
    const stored = (known && (await tables.headByUid(known.uid))) ?? (await tables.head(id));
    if (stored ? !isSound(stored) : await tables.hasRecords(id)) return this.#refuse(tables, id, stored);
    if (!stored || !this.#isMine(stored)) {
      if (known && !restore && !this.#replica.hasPending) throw removed();
      return this.#create(tables, stored);
    }
    if (!known && this.#reader.wantsPreload(stored))
      return { head: stored, saved: 0, parts: await tables.snapshotsFrom(id, stored.snapshot.seq) };
    await this.#reader.catchUp(tables, known, stored);
    this.#head = stored;
    const leftovers = this.#journal.leftovers(stored.uid);
    for (const leftover of leftovers) await this.#reader.adopt(tables, stored, leftover);
    return { ...(await this.#append(tables, stored)), leftovers };
  }

  /** Whether the replica may become what is stored: it is the same workbook, or the replica has nothing to lose. */
  #isMine(stored: Head): boolean {
    const known = this.#head;
    if (known) return known.uid === stored.uid || known.seq === 0;
    return !this.#hasFailed || !this.#replica.hasPending;
  }

  /** With a head that is newer, damaged or missing, nothing may be written. */
  async #refuse(tables: Tables, id: string, stored: Head | undefined): Promise<never> {
    if (stored && stored.version > STORAGE_VERSION) throw newerVersion();
    if (!this.#head && !this.#hasFailed) await this.#reader.salvage(tables, id);
    const message = `The stored record of "${id}" is damaged, so edits are not saved. Export the workbook to keep it.`;
    throw new StorageError('damaged', message);
  }

  async #append(tables: Tables, stored: Head): Promise<Outcome> {
    const batches = this.#replica.pending();
    // A workbook that only follows others has no edit of its own to compact after.
    if (batches.length === 0) return { head: stored, saved: 0, snapshot: stored.share && this.#due(stored) };
    const entry = seal(batches);
    const { share } = stored;
    const outgoing = share ? this.#replica.steps().map(seal) : [];
    const cost = stored.cost + costOf(batches, entry.json.length, stored.snapshot.size);
    const head = {
      ...stored,
      // An older release must not take the changes that it does not know for damage.
      version: STORAGE_VERSION,
      seq: stored.seq + 1,
      cost,
      updated: Date.now(),
      damaged: this.#reader.damaged(),
      ...(share && { share: { ...share, unsent: share.unsent + outgoing.length } }),
    };
    const snapshot = this.#due(head);
    await tables.append(head, entry);
    if (share) await tables.putSharing(head.uid, 'outbox', share.first + share.unsent, outgoing);
    return { head, saved: batches.length, snapshot };
  }

  #due(head: Head): Change[] | undefined {
    return needsCompaction(head) && head.cost >= this.#compactFrom ? this.#snapshot() : undefined;
  }

  /** Stores the whole workbook. If another has taken its id since, both are kept unless that one is blank. */
  async #create(tables: Tables, other: Head | undefined): Promise<Outcome> {
    const known = this.#head;
    const wanted = known?.id ?? this.#id;
    if (other?.seq === 0) await tables.remove(wanted);
    const id = other && other.seq > 0 ? await tables.freeId(`${wanted} (recovered)`) : wanted;
    const saved = this.#replica.pending().length;
    const snapshot = partsOf(this.#snapshot());
    const parts = snapshot.map(seal);
    const isBlank = !known && !snapshot.some(([{ type }]) => type === 'cells' || type === 'name');
    const seq = isBlank ? 0 : 1;
    const head: Head = {
      id,
      version: STORAGE_VERSION,
      uid: known?.uid ?? randomId(),
      epoch: randomId(),
      created: known?.created ?? Date.now(),
      updated: Date.now(),
      seq,
      cost: 0,
      snapshot: describe(parts, seq, 0),
      damaged: [],
    };
    await tables.addSnapshot(head, parts);
    return { head, saved, isNew: true };
  }

  /**
   * Replaces the snapshot. The log since the one before stays, for tabs that are a little behind. This has a
   * transaction of its own, so that an edit is saved even when there is no room for a second copy.
   */
  async #compact({ uid, epoch, seq, cost }: Head, snapshot: Change[]): Promise<void> {
    try {
      const parts = partsOf(snapshot).map(seal);
      await this.#database.transact('rw', async (tables) => {
        const stored = await tables.headByUid(uid);
        if (stored?.epoch !== epoch || stored.snapshot.seq >= seq) return;
        await tables.prune(stored.id, stored.snapshot.seq, stored.damaged);
        await tables.addSnapshot({ ...stored, snapshot: describe(parts, seq, cost) }, parts);
      });
    } catch {
      this.#compactFrom = cost * 1.25;
    }
  }

  #snapshot(): Change[] {
    return changesOf(this.#replica.book.toJSON());
  }
}

export function describe(parts: Sealed[], seq: number, cost: number): Head['snapshot'] {
  return { seq, cost, parts: parts.length, size: parts.reduce((sum, { json }) => sum + json.length, 0) };
}
