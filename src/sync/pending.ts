import type { Change } from '../document/change.ts';
import type { Cause } from '../document/history/journal.ts';
import type { Batch } from './rebase.ts';

/** A batch that the workbook has applied, and that is not in the log yet. */
export interface Pending {
  batch: Batch;
  inverse: Change[];
  cause: Cause;
  /** Whether it has gone to a server, whose log may then hold it already. */
  isSent?: boolean;
}

/**
 * Leaves out each batch that was taken back straight away, with the one that took it back. Merged one by one, the
 * two might not cancel: a row that another tab has deleted too would come back, and twice if that tab undoes.
 */
export function withoutUndone(pending: Pending[], isInLog: (batch: Batch) => boolean): Pending[] {
  const kept: Pending[] = [];
  for (const next of pending) {
    const last = kept.at(-1);
    const undoes = next.cause === 'undo' && (last?.cause === 'edit' || last?.cause === 'redo');
    const cancels = undoes || (next.cause === 'redo' && last?.cause === 'undo');
    if (cancels && !last!.isSent && !isInLog(last!.batch)) kept.pop();
    else kept.push(next);
  }
  return kept;
}

/**
 * Takes an undo stack back to where it stood before the pending batches. Returns the function that takes it forward
 * again, given each batch's inverse as it is after the merge: undo then restores just what the batch really replaced.
 */
export function rewind(done: Change[][], pending: Pending[]): (inverseOf: (id: string) => Change[]) => void {
  const withStep = new Set<Pending>();
  for (const each of pending.toReversed()) {
    if (each.cause === 'undo') done.push(each.batch.changes);
    else if (each.cause !== 'unrecorded' && done.pop()) withStep.add(each);
  }
  return (inverseOf) => {
    for (const each of pending) {
      if (each.cause === 'undo') done.pop();
      else if (withStep.has(each)) done.push(inverseOf(each.batch.id));
    }
  };
}
