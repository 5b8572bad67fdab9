import { type Change, isWrite } from '../document/change.ts';
import type { Cause } from '../document/history/journal.ts';
import { applyChanges, historyOf, onChanges } from '../workbook/internals.ts';
import { PARTS } from '../workbook/parts.ts';
import { emptyingChanges } from '../document/snapshot.ts';
import type { Workbook } from '../workbook/workbook.ts';
import { keepBindings } from '../workbook/live/keep-bindings.ts';
import { randomId } from './random-id.ts';
import { announceArrivals } from '../workbook/arrivals.ts';
import { sameSheet } from '../document/contents/refs.ts';
import { Merging } from './merging.ts';
import { type Pending, rewind, withoutUndone } from './pending.ts';
import { type Batch, rebase, rebaseStack } from './rebase.ts';
import { rowsLostBy } from '../document/changes/splice.ts';

/** Hears of a change that the workbook would not take, and of the list that it came in. */
export type OnRefusal = (error: unknown, source: Change[]) => void;

let lastTime = 0;

/** The clock, nudged so that no two edits of one page have the same time. */
function now(): number {
  return (lastTime = Math.max(Date.now(), lastTime + 1 / 1024));
}

/**
 * A workbook seen as a prefix of the shared log, plus its own batches that are not in the log yet. To take in
 * more of the log it rolls those back, applies what is new, and applies them again, adjusted. So every replica
 * applies the same changes in the same order, and all end up equal whatever the adjustment does.
 */
export class Replica {
  readonly book: Workbook;
  /** Stops recording the workbook's edits. */
  readonly detach: () => void;
  readonly #onRefusal: OnRefusal;
  readonly #onLoss: (loss: string) => void;
  #pending: Pending[] = [];

  /** `onLoss` hears, in a sentence, of each thing that a merge could not keep. */
  constructor(book: Workbook, onEdit: () => void, onRefusal: OnRefusal, onLoss: (loss: string) => void) {
    this.book = book;
    this.#onRefusal = onRefusal;
    this.#onLoss = onLoss;
    this.detach = onChanges(book, (changes, inverse, cause) => {
      const batch = { id: randomId(), time: now(), changes, ...(cause === 'undo' && { isUndo: true }) };
      this.#pending.push({ batch, inverse, cause });
      onEdit();
    });
  }

  get hasPending(): boolean {
    return this.#pending.length > 0;
  }

  pending(): Batch[] {
    return this.#pending.map(({ batch }) => batch);
  }

  /** The first `count` pending batches are now the end of the log. */
  confirm(count: number): void {
    this.#pending.splice(0, count);
  }

  /** Takes in the batches that were added to the log. */
  receive(batches: Batch[]): void {
    if (batches.length === 0) return;
    this.book.batch(() => {
      const logged = new Set(batches.map(({ id }) => id));
      const all = this.#pending;
      const unsaved = withoutUndone(all, ({ id }) => logged.has(id));
      const merging = this.#mergingFor(batches);
      const { mine, theirs } = rebase(
        unsaved.map(({ batch }) => batch),
        batches,
        merging,
      );
      const { done, undone } = historyOf(this.book);
      const forward = rewind(done, unsaved);
      this.#adjust(done, batches);
      // A redo step cannot be told what became of the change of structure that it stands on.
      if (restructures(this.pending()) && restructures(batches)) undone.length = 0;
      this.#adjust(undone, theirs);

      for (const { inverse } of all.toReversed()) applyChanges(this.book, inverse);
      for (const { changes } of batches) this.#apply(changes);
      const causes = new Map(unsaved.map(({ batch, cause }) => [batch.id, cause]));
      this.#pending = mine.flatMap((batch) => this.#reapply(batch, causes.get(batch.id)));
      const inverses = new Map(this.#pending.map(({ batch, inverse }) => [batch.id, inverse]));
      forward((id) => inverses.get(id) ?? []);
      this.#finish(theirs, merging);
    });
  }

  /** Takes over the unsaved batches of a page that is gone. `since` is what the log has gained after them. */
  adopt(batches: Batch[], since: Batch[]): void {
    this.book.batch(() => {
      const merging = this.#mergingFor([...since, ...batches]);
      const { mine: adopted } = rebase(batches, [...since, ...this.pending()], merging);
      for (const stack of Object.values(historyOf(this.book))) this.#adjust(stack, adopted);
      this.#pending = this.#pending.concat(adopted.flatMap((batch) => this.#reapply(batch)));
      this.#finish(adopted, merging);
    });
  }

  /** Starts again from nothing with the `stored` changes, then applies the `kept` pending batches as they are. */
  reload(stored: Change[][], kept: Batch[]): void {
    const { book } = this;
    keepBindings(book, () => {
      applyChanges(book, emptyingChanges(book[PARTS].engine));
      for (const changes of stored) this.#apply(changes);
      applyChanges(book, this.#missingSheet());
      this.#pending = kept.flatMap((batch) => this.#reapply(batch));
      book.clearHistory();
    });
  }

  #mergingFor(batches: Batch[]): Merging {
    return new Merging(this.book[PARTS].engine, changesIn([...this.pending(), ...batches]));
  }

  /** An undo step that is left out destroys nothing, so its losses are not reported. */
  #adjust(stack: Change[][], batches: Batch[]): void {
    stack.splice(0, stack.length, ...rebaseStack(stack, changesIn(batches), this.#mergingFor(batches)));
  }

  #finish(arrived: Batch[], { losses }: Merging): void {
    for (const stack of Object.values(historyOf(this.book)))
      stack.splice(0, stack.length, ...stack.filter((step) => step.length > 0));
    announceArrivals(this.book, changesIn(arrived));
    losses.forEach((loss) => this.#onLoss(loss));
  }

  #reapply(batch: Batch, cause: Cause = 'unrecorded'): Pending[] {
    const applied = this.#apply(batch.changes);
    const { changes, inverse } = joined([applied, this.#apply(this.#missingSheet())]);
    return changes.length > 0 ? [{ batch: { ...batch, changes }, inverse, cause }] : [];
  }

  /** Applies all the changes if it can, and else as many as it can. */
  #apply(changes: Change[]): Applied {
    try {
      return { changes, inverse: applyChanges(this.book, changes) };
    } catch {
      return joined(changes.flatMap((change) => this.#salvage(change, changes)));
    }
  }

  #salvage(change: Change, source: Change[]): Applied[] {
    try {
      const changes = [...this.#roomFor(change), change];
      return [{ changes, inverse: applyChanges(this.book, changes) }];
    } catch (error) {
      this.#onRefusal(error, source);
      return [];
    }
  }

  /** What a change that was refused may have lacked. */
  #roomFor(change: Change): Change[] {
    if (change.type === 'cells') return this.#missingSheet(change.sheet);
    if (change.type !== 'splice' || change.count < 0) return [];
    // Two tabs have each added records where there was room for one's. The cells in the way move down.
    const { sheet, area, count } = change;
    const isBlocked = this.book[PARTS].engine.findSheet(sheet)?.someCell(rowsLostBy(change), () => true);
    return isBlocked ? [{ type: 'shift', sheet, axis: 'rows', at: area.bottom + 1, count }] : [];
  }

  /** The change that adds the sheet if it is missing; with no sheet given, that adds one if there is none. */
  #missingSheet(sheet?: string): Change[] {
    const sheets = this.book.sheets();
    const exists = sheets.some((name) => sheet === undefined || sameSheet(name, sheet));
    return exists ? [] : [{ type: 'add-sheet', sheet: sheet ?? 'Sheet1', index: sheets.length }];
  }
}

function changesIn(batches: Batch[]): Change[] {
  return batches.flatMap(({ changes }) => changes);
}

function restructures(batches: Batch[]): boolean {
  return !changesIn(batches).every(isWrite);
}

interface Applied {
  changes: Change[];
  inverse: Change[];
}

function joined(steps: Applied[]): Applied {
  return {
    changes: steps.flatMap(({ changes }) => changes),
    inverse: steps.toReversed().flatMap(({ inverse }) => inverse),
  };
}
