import type { Connection } from './connect.ts';
import { newerVersion, removed, StorageError, toStorageError } from './storage-error.ts';
import type { Tables } from './tables.ts';

export interface Watcher {
  /** Some tab, maybe this one, has changed the workbook with this uid. */
  changed(uid: string): void;
  /** The browser ended the connection, as it does when it clears the site's data. */
  interrupted(): void;
  /** The whole database was deleted, or upgraded by a newer version. */
  lost(error: StorageError): void;
  /** Resolves when the saves that are under way have ended. */
  idle(): Promise<void>;
}

/** A store's IndexedDB database, connected on demand and again whenever the connection was lost. */
export class Database {
  readonly name: string;
  readonly #watchers = new Set<Watcher>();
  #connection: Promise<Connection> | undefined;
  #channel: BroadcastChannel | undefined;

  constructor(name: string) {
    this.name = name;
  }

  /** Resolves once the transaction is committed, and rejects only with a `StorageError`. */
  async transact<T>(mode: 'r' | 'rw', work: (tables: Tables) => Promise<T>): Promise<T> {
    const connecting = (this.#connection ??= this.#connect());
    let connection: Connection | undefined;
    try {
      connection = await connecting;
      return await connection.transact(mode, work);
    } catch (cause) {
      const error = toStorageError(cause);
      // A connection can die with no event to say so, and would then fail for ever.
      if (error.code === 'unknown' && this.#connection === connecting) {
        this.#connection = undefined;
        connection?.close();
      }
      throw error;
    }
  }

  /** The same, once the edits made so far in this database's open files have been saved. */
  async transactAfterSaves<T>(mode: 'r' | 'rw', work: (tables: Tables) => Promise<T>): Promise<T> {
    await this.idle();
    return this.transact(mode, work);
  }

  /** Resolves once the open files have saved their edits so far, and taken in what was announced. */
  async idle(): Promise<void> {
    await Promise.all([...this.#watchers].map((watcher) => watcher.idle()));
  }

  /** Returns the function that stops watching. */
  watch(watcher: Watcher): () => void {
    this.#watchers.add(watcher);
    this.#channel ??= this.#openChannel();
    return () => {
      this.#watchers.delete(watcher);
      if (this.#watchers.size > 0) return;
      this.#channel?.close();
      this.#channel = undefined;
    };
  }

  /** Tells every watcher in every tab, other than the `author`, that a workbook has changed. */
  announce(uid: string, author?: Watcher): void {
    const channel = this.#channel ?? this.#openChannel();
    channel?.postMessage(uid);
    if (channel !== this.#channel) channel?.close();
    this.#notify(uid, author);
  }

  #notify(uid: string, author?: Watcher): void {
    for (const watcher of this.#watchers) if (watcher !== author) watcher.changed(uid);
  }

  #openChannel(): BroadcastChannel | undefined {
    if (typeof BroadcastChannel === 'undefined') return undefined;
    const channel: BroadcastChannel & { unref?(): void } = new BroadcastChannel(`cellwise:${this.name}`);
    channel.onmessage = ({ data }) => this.#notify(data);
    // In Node, an open channel would keep the process alive.
    channel.unref?.();
    return channel;
  }

  async #connect(): Promise<Connection> {
    try {
      const { connect } = await import('./connect.ts');
      if (!globalThis.indexedDB) {
        throw new StorageError('unavailable', 'IndexedDB is not available here, so nothing can be saved.');
      }
      return await connect(this.name, (reason) => {
        this.#connection = undefined;
        for (const watcher of this.#watchers) {
          if (reason === 'closed') watcher.interrupted();
          else watcher.lost(reason === 'deleted' ? removed() : newerVersion());
        }
      });
    } catch (error) {
      this.#connection = undefined;
      throw error;
    }
  }
}
