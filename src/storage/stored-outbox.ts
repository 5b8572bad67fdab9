import type { Change } from '../document/change.ts';
import { Applier, inverseOf } from '../sync/applier.ts';
import type { Outbox } from '../sync/link/take-in.ts';
import { Merging } from '../sync/merging.ts';
import type { Pending } from '../sync/pending.ts';
import { randomId } from '../sync/random-id.ts';
import { type Batch, changesIn, rebase } from '../sync/rebase.ts';
import type { Replica } from '../sync/replica.ts';
import { applyChanges } from '../workbook/internals.ts';
import { PARTS } from '../workbook/parts.ts';
import { messageOf } from './storage-error.ts';

const TAKE_BACK = Symbol('take back');

/**
 * The batches of all a device's tabs that the server has yet to commit. To the tabs, the server is one more tab: what
 * arrives becomes batches for their log. Working those out leaves the workbook as it was, since storing them may fail.
 */
export class StoredOutbox implements Outbox {
  steps: Pending[];
  /** What takes the stored workbook from where it stood to where the arrivals leave it. */
  readonly log: Batch[] = [];
  readonly #replica: Replica;
  /** How many batches of `log` the workbook has been tried with. */
  #applied: number | undefined;

  constructor(replica: Replica, steps: Pending[]) {
    this.#replica = replica;
    this.steps = steps;
  }

  /** Runs `work`, which may call `receive`, and takes back all that it did to the workbook. */
  trying<T>(work: () => T): T {
    let result: T | undefined;
    try {
      this.#replica.book.batch(() => {
        result = work();
        throw TAKE_BACK;
      });
    } catch (error) {
      if (error !== TAKE_BACK) throw error;
    }
    return result!;
  }

  pending(): Batch[] {
    return this.steps.map(({ batch }) => batch);
  }

  confirm(count: number): void {
    this.steps = this.steps.slice(count);
  }

  receive(batches: Batch[]): string[] {
    if (batches.length > 0 && this.steps.length > 0) return this.#merge(batches);
    for (const batch of batches) this.log.push(batch);
    return [];
  }

  #merge(batches: Batch[]): string[] {
    const { book } = this.#replica;
    const refusals: string[] = [];
    const applier = new Applier(book, (error) => refusals.push(`An edit was left out: ${messageOf(error)}`));
    // This tab's unsaved edits are no part of the stored workbook.
    if (this.#applied === undefined) applyChanges(book, inverseOf(this.#replica.steps()));
    for (const { changes } of this.log.slice(this.#applied)) applier.apply(changes);

    const steps = withoutCancelled(this.steps);
    const pending = steps.map(({ batch }) => batch);
    const merging = new Merging(book[PARTS].engine, changesIn([...pending, ...batches]));
    const { mine, theirs } = rebase(pending, batches, merging);
    const back = inverseOf(this.steps);
    applyChanges(book, back);
    const arrived = batches.flatMap(({ changes }) => applier.apply(changes).changes);
    this.steps = applier.reapplyAll(mine, steps);
    const changes: Change[] = [...back, ...arrived, ...changesIn(this.pending())];
    this.#applied = this.log.push({ id: randomId(), time: 0, changes, meant: changesIn(theirs) });
    return [...merging.losses, ...merging.replaced, ...refusals];
  }
}

/** Leaves out each unsent batch that the next takes back exactly. Causes cannot tell, as the two may be of two tabs. */
export function withoutCancelled(steps: Pending[]): Pending[] {
  const kept: Pending[] = [];
  for (const next of steps) {
    const last = kept.at(-1);
    const travels = next.cause === 'undo' || next.cause === 'redo';
    if (
      travels &&
      last &&
      !last.isSent &&
      JSON.stringify(last.inverse) === JSON.stringify(next.batch.changes)
    )
      kept.pop();
    else kept.push(next);
  }
  return kept;
}
