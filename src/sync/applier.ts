import type { Change } from '../document/change.ts';
import { rowsLostBy } from '../document/changes/splice.ts';
import { sameSheet } from '../document/contents/refs.ts';
import { applyChanges } from '../workbook/internals.ts';
import { PARTS } from '../workbook/parts.ts';
import type { Workbook } from '../workbook/workbook.ts';
import type { Pending } from './pending.ts';
import type { Batch } from './rebase.ts';

/** Hears of a change that the workbook would not take, and of the list that it came in. */
export type OnRefusal = (error: unknown, source: Change[]) => void;

export interface Applied {
  changes: Change[];
  inverse: Change[];
}

/** Applies changes that were made elsewhere, or adjusted since, and so may not suit the workbook. */
export class Applier {
  readonly #book: Workbook;
  readonly #onRefusal: OnRefusal;

  constructor(book: Workbook, onRefusal: OnRefusal) {
    this.#book = book;
    this.#onRefusal = onRefusal;
  }

  /** Applies all the changes if it can, and else as many as it can. */
  apply(changes: Change[]): Applied {
    try {
      return { changes, inverse: applyChanges(this.#book, changes) };
    } catch {
      return joined(changes.flatMap((change) => this.#salvage(change, changes)));
    }
  }

  /** Applies a batch that is not in the log yet, and leaves at least one sheet. Gives nothing if nothing is left of it. */
  reapply(batch: Batch, was?: Pending): Pending[] {
    const applied = this.apply(batch.changes);
    const { changes, inverse } = joined([applied, this.apply(this.missingSheet())]);
    return changes.length > 0 ? [{ cause: 'unrecorded', ...was, batch: { ...batch, changes }, inverse }] : [];
  }

  /** Applies what a rebase has made of some pending batches. */
  reapplyAll(rebased: Batch[], pending: readonly Pending[]): Pending[] {
    const before = new Map(pending.map((each) => [each.batch.id, each]));
    return rebased.flatMap((batch) => this.reapply(batch, before.get(batch.id)));
  }

  /** The change that adds the sheet if it is missing; with no sheet given, that adds one if there is none. */
  missingSheet(sheet?: string): Change[] {
    const sheets = this.#book.sheets();
    const exists = sheets.some((name) => sheet === undefined || sameSheet(name, sheet));
    return exists ? [] : [{ type: 'add-sheet', sheet: sheet ?? 'Sheet1', index: sheets.length }];
  }

  #salvage(change: Change, source: Change[]): Applied[] {
    try {
      const changes = [...this.#roomFor(change), change];
      return [{ changes, inverse: applyChanges(this.#book, changes) }];
    } catch (error) {
      this.#onRefusal(error, source);
      return [];
    }
  }

  /** What a change that was refused may have lacked. */
  #roomFor(change: Change): Change[] {
    if (change.type === 'cells') return this.missingSheet(change.sheet);
    if (change.type !== 'splice' || change.count < 0) return [];
    // Two tabs have each added records where there was room for one's. The cells in the way move down.
    const { sheet, area, count } = change;
    const isBlocked = this.#book[PARTS].engine.findSheet(sheet)?.someCell(rowsLostBy(change), () => true);
    return isBlocked ? [{ type: 'shift', sheet, axis: 'rows', at: area.bottom + 1, count }] : [];
  }
}

/** The changes that take back some steps. */
export function inverseOf(steps: readonly { inverse: Change[] }[]): Change[] {
  return steps.toReversed().flatMap(({ inverse }) => inverse);
}

function joined(steps: Applied[]): Applied {
  return { changes: steps.flatMap(({ changes }) => changes), inverse: inverseOf(steps) };
}
