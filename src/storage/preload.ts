import { emptyingChanges } from '../document/snapshot.ts';
import type { Change } from '../document/change.ts';
import type { Replica } from '../sync/replica.ts';
import { applyChanges } from '../workbook/internals.ts';
import { piecesOf } from '../workbook/load-in-slices.ts';
import { PARTS } from '../workbook/parts.ts';
import { Progress } from '../workbook/progress.ts';
import { type StoredRecord, unseal } from './records.ts';

/** Whether the workbook can be filled bit by bit: it has no edits or bindings to keep, and nobody is told of its changes. */
export function isUnwatched({ book, hasPending }: Replica): boolean {
  const { engine, journal, reactivity } = book[PARTS];
  return (
    !hasPending && engine.cells.bindings.size === 0 && !journal.onCommit && !reactivity.hasValueObservers
  );
}

/**
 * Fills a replica from a snapshot, giving the page its turns, which a transaction cannot. False if anything comes in
 * between or is amiss: the ordinary loading then starts again, and deals with it.
 */
export async function preload(replica: Replica, parts: readonly StoredRecord[]): Promise<boolean> {
  const { book } = replica;
  const { engine } = book[PARTS];
  const progress = new Progress({});
  let emptying = emptyingChanges(engine);
  try {
    for (const part of parts) {
      for (const piece of unseal<Change[]>(part).flatMap(piecesOf)) {
        applyChanges(book, [...emptying, piece]);
        emptying = [];
        if (engine.sheets.length > 0) await progress.reach(0);
        if (!isUnwatched(replica)) return false;
      }
    }
    return true;
  } catch {
    return false;
  }
}
