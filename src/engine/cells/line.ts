import type { Mend } from '../../functions/runtime/value.ts';

/** Past every row of any store. */
const NO_ROW = 2 ** 30 - 1;

/** A column keeps this many derived results; the least recently used goes first. */
const MOST_MEMOS = 16;

/** The rows from the first to the last that something happened to. */
class RowSpan {
  first = NO_ROW;
  last = -1;

  add(first: number, last: number): void {
    if (first < this.first) this.first = first;
    if (last > this.last) this.last = last;
  }

  clear(): void {
    this.first = NO_ROW;
    this.last = -1;
  }
}

interface Memo {
  readonly kind: object;
  readonly top: number;
  readonly bottom: number;
  /** Its rows that were written since it was last asked for. */
  readonly stale: RowSpan;
  value: unknown;
}

/** What the chunks of one column share. */
export class Line {
  /** Once true it stays so. Until then, no function need look through the column for units. */
  hasHeldQuantity = false;
  /** False if no cell has been pending since the last recalculation, so that a range need not ask each chunk. */
  mayBePending = false;
  /** Whether a cell may have been filled or emptied since the last recalculation. */
  isResized = false;
  /** No cell outside these rows has any state set, for the same reason. */
  readonly touched = new RowSpan();
  /** The rows whose values were written since any memo was last asked for. */
  readonly written = new RowSpan();
  /** Results derived from the column's values, such as a lookup's index. */
  private readonly memos: Memo[] = [];

  /** The result of `make` for these rows. After a write to them it is mended, or else made again. */
  memo<T>(kind: object, top: number, bottom: number, make: (top: number) => T, mend?: Mend<T>): T {
    if (this.written.last >= 0) this.noteWrites();
    const memo = this.recall(kind, top, bottom);
    if (!memo) {
      const value = make(top);
      if (this.memos.push({ kind, top, bottom, stale: new RowSpan(), value }) > MOST_MEMOS)
        this.memos.shift();
      return value;
    }
    const { stale } = memo;
    if (stale.last >= 0 && !mend?.(memo.value as T, stale.first - top, stale.last - top))
      memo.value = make(top);
    stale.clear();
    return memo.value as T;
  }

  private recall(kind: object, top: number, bottom: number): Memo | undefined {
    const { memos } = this;
    for (let at = memos.length - 1; at >= 0; at--) {
      const memo = memos[at];
      if (memo.kind !== kind || memo.top !== top || memo.bottom !== bottom) continue;
      if (at < memos.length - 1) memos.push(...memos.splice(at, 1));
      return memo;
    }
    return undefined;
  }

  private noteWrites(): void {
    const { first, last } = this.written;
    for (const { top, bottom, stale } of this.memos) {
      if (first <= bottom && last >= top) stale.add(Math.max(first, top), Math.min(last, bottom));
    }
    this.written.clear();
  }
}
