import { Dexie } from 'dexie';
import { STORAGE_VERSION } from './records.ts';
import { newerVersion, StorageError } from './storage-error.ts';
import { type Stores, Tables } from './tables.ts';

const FIRST_SCHEMA = { workbooks: 'id, uid', snapshots: '[id+seq+part]', log: '[id+seq+part]' };
const SCHEMA = { ...FIRST_SCHEMA, sharing: '[uid+kind+index]' };
const STORE_NAMES = Object.keys(SCHEMA);
/** Dexie multiplies its version numbers by ten. */
const NATIVE_VERSION = STORAGE_VERSION * 10;

export interface Connection {
  /** Resolves once the transaction is committed. `work` may await nothing but `tables`. */
  transact<T>(mode: 'r' | 'rw', work: (tables: Tables) => Promise<T>): Promise<T>;
  /** Ends it unheard. Transactions that are under way still finish. */
  close(): void;
}

/** Opens a database. `onClose` hears why the connection ended, after which it is of no more use. */
export async function connect(
  name: string,
  onClose: (reason: 'deleted' | 'upgraded' | 'closed') => void,
): Promise<Connection> {
  await inspect(name);
  const db = new Dexie(name, {
    autoOpen: false,
    cache: 'disabled',
    chromeTransactionDurability: 'strict',
    indexedDB,
    IDBKeyRange,
  });
  db.version(STORAGE_VERSION).stores(SCHEMA);
  await db.open();
  const interrupted = (): void => onClose('closed');
  const close = (): void => {
    db.on('close').unsubscribe(interrupted);
    db.close();
  };
  db.on('close', interrupted);
  db.on('versionchange', ({ newVersion }) => {
    close();
    onClose(newVersion === null ? 'deleted' : 'upgraded');
    // Stops Dexie's own handler, which logs a warning.
    return false;
  });
  return {
    close,
    transact: (mode, work) =>
      db.transaction(mode, STORE_NAMES, async (transaction) =>
        work(new Tables(transaction as unknown as Stores, Dexie.ignoreTransaction)),
      ),
  };
}

/** Rejects if the database is newer than ours or is not ours at all. Dexie would open either, and alter it. */
function inspect(name: string): Promise<void> {
  return new Promise((resolve, reject) => {
    // With no version asked for, other connections are left alone, and only a missing database is upgraded.
    const request = indexedDB.open(name);
    request.onerror = () => reject(request.error);
    request.onupgradeneeded = () => {
      request.onerror = (event) => {
        event.preventDefault();
        resolve();
      };
      request.transaction!.abort();
    };
    request.onsuccess = () => {
      const { version, objectStoreNames: stores } = request.result;
      request.result.close();
      if (version > NATIVE_VERSION) reject(newerVersion());
      else if (stores.length === 0 || Object.keys(FIRST_SCHEMA).every((store) => stores.contains(store)))
        resolve();
      else {
        const message = `The database "${name}" holds other data. Give the store another name.`;
        reject(new StorageError('unavailable', message));
      }
    };
  });
}
