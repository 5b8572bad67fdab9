// What a device and the server say to each other. docs/sharing.md lists the requests.
import type { WorkbookJSON } from '../../document/snapshot.ts';
import type { Batch } from '../rebase.ts';

/** The WebSocket subprotocol. The key is offered as a second one, since a browser can set no other header. */
export const PROTOCOL = 'cellwise-1';
export const COLLECTION = 'workbooks';
/** The `mark` of version 1, which is the workbook as it was shared. */
export const FIRST_MARK = 'start';
export const HEARTBEAT_MS = 15_000;
/** In one submission. Merging takes time for each pair of a batch and one that it has missed. */
export const MOST_BATCHES = 200;
export const LONGEST_NAME = 80;
export const LONGEST_SELECTION = 400;

/** The owner is the device that shared the workbook. It alone can revoke links. */
export type Access = 'owner' | 'edit' | 'view';

export interface Committed extends Batch {
  /** Why the server left some of its changes out. */
  refused?: string[];
}

/** One ShareDB operation: it takes the workbook from one version to the next. */
export interface Entry {
  batches: Committed[];
}

export interface Submission extends Entry {
  author: string;
}

/** Tells an entry from any other that a server, restored from a backup, has put at the same version. */
export function markOf({ batches }: Entry): string {
  return batches.at(-1)!.id;
}

/** What a key opens. */
export interface Grant {
  access: Access;
  name: string;
  /** The keys that this one is entitled to hand out. */
  keys: { edit?: string; view?: string };
  messageBytes: number;
}

export interface Page {
  /** The latest version. */
  head: number;
  entries: Entry[];
}

export interface Snapshot {
  version: number;
  mark: string;
  workbook: WorkbookJSON;
}

/** A commit in a workbook's history. `time` is by the server's clock, in milliseconds since 1970. */
export interface Version {
  version: number;
  time: number;
  /** The name that its author chose; empty if none. */
  author: string;
}

export interface Presence {
  name?: string;
  /** A range or a name, such as `Sheet1!B2:C3`. */
  selection?: string;
}

/** Another device or tab that has the workbook open. All but the `id` is what it says of itself. */
export interface Peer extends Presence {
  id: string;
}
