import type { Workbook } from '../../workbook/workbook.ts';
import type { StoredFile } from './copy.ts';
import type { Access, Peer, Presence, Version } from './protocol.ts';
import type { ShareError } from './share-error.ts';

/**
 * `synced` means connected, with every edit of this device committed by the server. While `offline`, edits wait and
 * are sent later. `failed` takes more than waiting: see `error`.
 */
export type LinkStatus = 'synced' | 'syncing' | 'offline' | 'failed';

/** What one merge could not keep. Both sides can be opened, as workbooks of their own, to copy from. */
export interface Loss {
  readonly id: number;
  /** Sentences, fit to show. */
  readonly messages: readonly string[];
  /** The workbook as this device had it before the merge. */
  mine(): Promise<Workbook>;
  /** The workbook as everybody else had it. */
  theirs(): Promise<Workbook>;
  dismiss(): Promise<void>;
}

/** A workbook's tie to its shared self. Every property is observable, and methods reject with a `ShareError`. */
export interface Link {
  readonly workbook: Workbook;
  /** The file that keeps the workbook and its unsent edits on this device. None if they are in memory only. */
  readonly file: StoredFile | undefined;
  /** Whoever has it can edit. Where this device can only watch, it is the same as `viewUrl`. */
  readonly url: string;
  /** Whoever has it can watch. */
  readonly viewUrl: string;
  /** Joining with it makes another device an owner. Only an owner has it. */
  readonly ownerUrl: string | undefined;
  readonly access: Access;
  /** The server takes no edit from this device. One that is made all the same stays here. */
  readonly readOnly: boolean;
  readonly status: LinkStatus;
  /** Why the status is `offline` or `failed`. */
  readonly error: ShareError | null;
  /** The last version of the server's that this device has taken in. */
  readonly version: number;
  /** How many edits of this device the server has yet to commit. */
  readonly unsent: number;
  /** The other devices and tabs that have set a presence. */
  readonly peers: readonly Peer[];
  /** Each stays until it is dismissed, and with a file also through reloads. */
  readonly losses: readonly Loss[];
  /** Changes the fields that it is given; `null` withdraws all. The name also signs this device's versions. */
  setPresence(presence: Presence | null): void;
  /** The latest versions before `before`, newest first. `limit` is 100 by default, and 1,000 at most. */
  history(options?: { before?: number; limit?: number }): Promise<Version[]>;
  /** The workbook as it was at a version, tied to nothing. */
  open(version: number): Promise<Workbook>;
  /** Brings back the contents of a version, as one new edit that can be undone. */
  restore(version: number): Promise<void>;
  /** For an owner: replaces a link with a new one. Those who can edit know the view link, so `edit` replaces both. */
  revoke(link?: 'edit' | 'view'): Promise<void>;
  /** Makes this device's copy an ordinary workbook, with its unsent edits in it, and closes. The others go on. */
  leave(): Promise<void>;
  /** The same, but an owner also deletes the workbook and its history from the server. */
  unshare(): Promise<void>;
  /**
   * Resolves once every edit so far is committed, and all that the server had committed is in. Rejects if the status
   * is `failed`, or if the server stays out of reach for `timeout` milliseconds, by default 10,000.
   */
  flush(options?: { timeout?: number }): Promise<void>;
  /** Sends what it can, and lets go. Without a file, rejects if edits are left unsent; the workbook still holds them. */
  close(): Promise<void>;
}
