// What both kinds of copy do with their outbox.
import { type Change, checkChange } from '../../document/change.ts';
import type { Pending } from '../pending.ts';
import { type Batch, changesIn } from '../rebase.ts';
import { type LossRecord, nextLossId, type Standing } from './copy.ts';
import { type Committed, type Entry, markOf, MOST_BATCHES } from './protocol.ts';
import { ShareError, tooLarge } from './share-error.ts';

/** A workbook seen as a version of the server's, plus batches of its own. A `Replica` is one. */
export interface Outbox {
  pending(): Batch[];
  confirm(count: number): void;
  receive(batches: Batch[]): string[];
}

/** Room in a message for all but its batches. */
const ENVELOPE_BYTES = 1000;

/** Throws unless this release can read the changes. Passing over one would leave the copies different. */
export function requireKnown(changes: () => Change[]): void {
  try {
    changes().forEach(checkChange);
  } catch (cause) {
    const message =
      'This workbook has edits that only a newer version of Cellwise can read. Reload or update.';
    throw new ShareError('newer-version', message, { cause });
  }
}

/**
 * Takes in those of the entries after version `after` that are new. The server has adjusted this device's batches just
 * as the device does, so they mostly come back as they stand in the outbox, and leave it with no further work.
 */
export function takeIn(
  outbox: Outbox,
  standing: Standing,
  after: number,
  entries: Entry[],
): { standing: Standing; loss?: { id: number; batches: Batch[] } } {
  const fresh = after > standing.version ? [] : entries.slice(standing.version - after);
  if (fresh.length === 0) return { standing };
  const arrived = fresh.flatMap(({ batches }) => batches);
  requireKnown(() => changesIn(arrived));
  const before = outbox.pending();
  const own = new Set(before.map(({ id }) => id));
  const messages: string[] = [];
  const others: Batch[] = [];
  const receive = (): void => void messages.push(...outbox.receive(others.splice(0)));
  for (const { refused = [], ...batch } of arrived) {
    if (own.has(batch.id)) {
      receive();
      messages.push(...refused.map((reason) => `The server left out part of an edit: ${reason}`));
    }
    if (own.has(batch.id) && isSame(outbox.pending()[0], batch)) outbox.confirm(1);
    else others.push(batch);
  }
  receive();

  const version = standing.version + fresh.length;
  const next = { ...standing, version, mark: markOf(fresh.at(-1)!), unsent: outbox.pending().length };
  if (messages.length === 0) return { standing: next };
  const firstOwn = fresh.findIndex(({ batches }) => batches.some(({ id }) => own.has(id)));
  const loss: LossRecord = {
    id: nextLossId(standing),
    messages: [...new Set(messages)],
    base: standing.version,
    met: firstOwn < 0 ? version : standing.version + firstOwn,
  };
  return { standing: { ...next, losses: [...next.losses, loss] }, loss: { id: loss.id, batches: before } };
}

function isSame(mine: Batch | undefined, committed: Committed): boolean {
  return mine?.id === committed.id && JSON.stringify(mine.changes) === JSON.stringify(committed.changes);
}

/** As many of the first batches as fit in a message, with no time on them. They count as sent from now on. */
export function send(pending: readonly Pending[], most: number): Batch[] {
  const batches: Batch[] = [];
  let bytes = ENVELOPE_BYTES;
  for (const each of pending.slice(0, MOST_BATCHES)) {
    const batch = { ...each.batch, time: 0 };
    bytes += new TextEncoder().encode(JSON.stringify(batch)).length + 1;
    if (bytes > most && batches.length === 0) throw tooLarge(bytes, most);
    if (bytes > most) break;
    each.isSent = true;
    batches.push(batch);
  }
  return batches;
}
