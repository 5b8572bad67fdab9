import { observable, runInAction } from 'mobx';
import type { Workbook } from '../workbook/workbook.ts';
import type { Database, Watcher } from './database.ts';
import { Journal } from './journal.ts';
import { PageEvents } from './page-events.ts';
import { Reader } from './reader.ts';
import { type StorageError, toStorageError } from './storage-error.ts';
import { Replica } from '../sync/replica.ts';
import { Synchronizer } from './synchronizer.ts';

export type SaveStatus = 'saved' | 'saving' | 'failed';

/** An open workbook whose every edit is saved. `id`, `status`, `error` and `warnings` are observable. */
export interface WorkbookFile {
  readonly workbook: Workbook;
  /** Follows renames, also those of other tabs. */
  readonly id: string;
  /** Whether `open` found nothing stored and started a new workbook. */
  readonly created: boolean;
  /** `saved` means that every edit so far is committed. While `failed`, edits are kept in memory and retried. */
  readonly status: SaveStatus;
  readonly error: StorageError | null;
  /** What could not be read or merged, in words fit to show. */
  readonly warnings: readonly string[];
  /** Resolves once every edit so far is committed and those of other tabs are in, or rejects with `error`. */
  flush(): Promise<void>;
  /** Saves what is left and lets go. Rejects if edits could not be saved; the workbook still holds them. */
  close(): Promise<void>;
}

const FIRST_RETRY_MS = 500;
const LONGEST_RETRY_MS = 8000;

/** Decides when to exchange with storage, and keeps the status. */
export class OpenFile implements WorkbookFile {
  readonly workbook: Workbook;
  created = false;
  readonly #state;
  readonly #database: Database;
  readonly #journal: Journal;
  readonly #replica: Replica;
  readonly #reader: Reader;
  readonly #synchronizer: Synchronizer;
  readonly #page: PageEvents;
  readonly #unwatch: () => void;
  readonly #watcher: Watcher = {
    changed: (uid) => !this.#closing && uid === this.#synchronizer.head?.uid && this.#schedule(),
    lost: (error) => {
      this.#show('failed', error);
      // An exchange that is under way still ends well, in the database that is going.
      void this.#running.then(() => this.#show('failed', error));
    },
    idle: () => this.#latest,
  };
  /** The last exchange that was started, the last that was asked for, and that one while it has not started. */
  #running = Promise.resolve();
  #latest = Promise.resolve();
  #waiting: Promise<void> | undefined;
  #shouldRestore = false;
  #retry: ReturnType<typeof setTimeout> | undefined;
  #failures = 0;
  #closing: Promise<void> | undefined;

  /** Resolves also when storage has failed: the workbook then works in memory, and `error` says why. */
  static async open(database: Database, id: string, workbook: Workbook): Promise<WorkbookFile> {
    const file = new OpenFile(database, id, workbook);
    await file.#schedule();
    if (!file.#synchronizer.head && file.error?.code !== 'damaged') file.created = true;
    return file;
  }

  private constructor(database: Database, id: string, workbook: Workbook) {
    this.workbook = workbook;
    this.#state = observable(
      { id, status: 'saving' as SaveStatus, error: null as StorageError | null },
      {},
      { deep: false },
    );
    this.#database = database;
    this.#journal = new Journal(database.name);
    this.#replica = new Replica(
      workbook,
      () => this.#edited(),
      (error, source) => this.#reader.refused(error, source),
    );
    this.#reader = new Reader(this.#replica, this.#journal);
    this.#synchronizer = new Synchronizer(id, database, this.#replica, this.#reader, this.#journal);
    this.#unwatch = database.watch(this.#watcher);
    this.#page = new PageEvents({
      secure: () => this.#secure(),
      resume: () => this.#schedule(),
      stored: (key) => this.#journal.concerns(this.#synchronizer.head?.uid ?? '', key) && this.#schedule(),
    });
  }

  get id(): string {
    return this.#state.id;
  }

  get status(): SaveStatus {
    return this.#state.status;
  }

  get error(): StorageError | null {
    return this.#state.error;
  }

  get warnings(): readonly string[] {
    return this.#reader.warnings;
  }

  async flush(): Promise<void> {
    if (this.#closing) return this.#closing;
    this.#shouldRestore = true;
    await this.#schedule();
    this.#throwIfFailed();
  }

  close(): Promise<void> {
    return (this.#closing ??= this.#close());
  }

  async #close(): Promise<void> {
    do await (this.#replica.hasPending ? this.#schedule() : this.#latest);
    while (this.#replica.hasPending && this.status !== 'failed');
    this.#secure();
    this.#unwatch();
    this.#replica.detach();
    this.#page.stop();
    clearTimeout(this.#retry);
    if (this.#replica.hasPending) this.#throwIfFailed();
  }

  #throwIfFailed(): void {
    const error = runInAction(() => this.error);
    if (error) throw error;
  }

  #edited(): void {
    runInAction(() => {
      if (this.status === 'saved') this.#show('saving');
    });
    if (this.#page.isLeaving) this.#secure();
    void this.#schedule();
  }

  #secure(): boolean {
    if (!this.#replica.hasPending) return true;
    const { head } = this.#synchronizer;
    if (!head || (this.error && !isPassing(this.error))) return false;
    return this.#journal.write(head, this.#replica.pending());
  }

  /** Exchanges run one after another, and all requests made during one share the next. */
  #schedule(): Promise<void> {
    this.#waiting ??= this.#latest = this.#latest.then(() => {
      this.#waiting = undefined;
      return (this.#running = this.#exchange());
    });
    return this.#waiting;
  }

  async #exchange(): Promise<void> {
    const restore = this.#shouldRestore;
    this.#shouldRestore = false;
    clearTimeout(this.#retry);
    try {
      const wasStored = this.#synchronizer.head !== undefined;
      const { head, hasWritten, isNew } = await this.#synchronizer.exchange(restore);
      if (hasWritten) this.#database.announce(head.uid, this.#watcher);
      if (!this.#replica.hasPending) this.#journal.clear();
      if (!wasStored) this.created = isNew;
      this.#failures = 0;
      this.#show(this.#replica.hasPending ? 'saving' : 'saved');
    } catch (error) {
      this.#fail(toStorageError(error));
    }
  }

  #fail(error: StorageError): void {
    this.#show('failed', error);
    if (this.#closing || !isPassing(error)) return;
    const delay = Math.min(FIRST_RETRY_MS * 2 ** this.#failures++, LONGEST_RETRY_MS);
    this.#retry = setTimeout(() => this.#schedule(), delay);
  }

  #show(status: SaveStatus, error: StorageError | null = null): void {
    runInAction(() => {
      Object.assign(this.#state, { id: this.#synchronizer.head?.id ?? this.id, status, error });
    });
  }
}

/** Whether trying again later may help. */
function isPassing({ code }: StorageError): boolean {
  return code === 'full' || code === 'unknown';
}
