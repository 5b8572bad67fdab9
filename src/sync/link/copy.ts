import type { Workbook } from '../../workbook/workbook.ts';
import type { Batch } from '../rebase.ts';
import type { Entry, Grant, Snapshot } from './protocol.ts';

/** How a device's copy stands to the server's workbook. */
export interface Standing {
  /** The link that this device has. Empty while the workbook is on its way to the server for the first time. */
  url: string;
  grant?: Grant;
  /** The last version that the copy has taken in, and its mark. */
  version: number;
  mark: string;
  /** How many batches follow it here that the server has yet to commit. */
  unsent: number;
  losses: LossRecord[];
}

export interface LossRecord {
  id: number;
  messages: string[];
  /** The version that this device's edits were made on, and the one that they had to be merged with. */
  base: number;
  met: number;
}

/** A device's copy of a shared workbook: in memory, or in IndexedDB with all its tabs. */
export interface Copy {
  readonly workbook: Workbook;
  /** Observable. None while the workbook is not shared. */
  readonly standing: Standing | undefined;
  /** Observable: whether some edits have not reached the outbox yet. */
  readonly isSaving: boolean;
  /** Names the tabs that have this copy in common. None if it is in memory. */
  readonly tabs?: string;
  /** Resolves when every edit so far is in the outbox. */
  save(): Promise<void>;
  /** Starts an outbox, and gives the workbook as it stands to `upload`, which gives the link. */
  begin(upload: (workbook: Snapshot['workbook']) => Promise<string>): Promise<void>;
  /** Takes in the entries that follow a version, apart from those that it has already. */
  take(after: number, entries: Entry[]): Promise<void>;
  /** The first batches of the outbox, as many as fit, and the version that they follow. */
  outgoing(bytes: number): Promise<{ version: number; batches: Batch[] }>;
  /** The ids of the batches in the outbox. */
  waiting(): Promise<string[]>;
  setGrant(grant: Grant): Promise<void>;
  /** What was in the outbox before the merge that had this loss. */
  batchesOf(loss: number): Promise<Batch[]>;
  dismiss(loss: number): Promise<void>;
  /** Makes it an ordinary workbook again. */
  end(): Promise<void>;
  /** Calls back if its file is closed. */
  onEnd?(listener: () => void): void;
  close(): void;
}

/** What a store needs to find its copy of a shared workbook, or else to make one. */
export interface Wanted {
  url: string;
  /** The id of a new copy, numbered if it is taken. By default, the name that the workbook was shared under. */
  id?: string;
  grant(): Promise<Grant>;
  snapshot(): Promise<Snapshot>;
}

/** What `share` needs of a file of a `WorkbookStore`. */
export interface StoredFile {
  readonly workbook: Workbook;
  readonly id: string;
  readonly status: 'saved' | 'saving' | 'failed';
  readonly error: Error | null;
  readonly warnings: readonly string[];
  readonly link: string | undefined;
  flush(): Promise<void>;
  close(): Promise<void>;
}

export function nextLossId({ losses }: Standing): number {
  return (losses.at(-1)?.id ?? 0) + 1;
}
