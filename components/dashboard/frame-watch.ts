import { computed, type IComputedValue, Reaction, runInAction } from 'mobx';
import type { Workbook } from '../../src/index.ts';
import { calculationOf } from '../calculation/calculation.ts';
import { glance, isBehind, observeEverything } from '../../src/workbook/internals.ts';

/** The watches whose workbook has changed since they last looked. */
const due = new Set<{ flush(): void; readonly mayWait: boolean }>();
let isFrameRequested = false;

/** Shows now what would wait for the next frame. */
export function flushWatches(): void {
  for (const watch of Array.from(due)) watch.flush();
}

function requestFrame(): void {
  if (isFrameRequested) return;
  isFrameRequested = true;
  requestAnimationFrame(() => {
    isFrameRequested = false;
    for (const watch of Array.from(due)) if (!watch.mayWait) watch.flush();
    if (due.size > 0) requestFrame();
  });
}

/**
 * Shows a reading of a workbook at once, and then at most once a frame, if what it read has changed.
 *
 * It follows the whole workbook ahead of the reading. MobX checks dependencies in order and stops at the first that
 * changed, so one update makes the watch due, and the further updates of that frame cost it nothing.
 */
export class FrameWatch<Reading> {
  readonly #book: Workbook;
  readonly #reading: IComputedValue<Reading>;
  readonly #show: (reading: Reading) => void;
  readonly #reaction = new Reaction('FrameWatch', () => this.#schedule());
  #shown: Reading | undefined;

  constructor(book: Workbook, read: () => Reading, show: (reading: Reading) => void) {
    this.#book = book;
    this.#reading = computed(() => glance(read), { name: 'FrameWatch.reading' });
    this.#show = show;
    calculationOf(book);
    this.#look();
  }

  /** A recalculation that is over within a few frames is waited for, or the reading would flicker. */
  get mayWait(): boolean {
    return isBehind(this.#book) && !calculationOf(this.#book).isLong.value;
  }

  flush(): void {
    if (due.delete(this)) this.#look();
  }

  /** Shows the reading in the next frame even if it is the same. */
  repeat(): void {
    this.#shown = undefined;
    this.#schedule();
  }

  stop(): void {
    due.delete(this);
    this.#reaction.dispose();
  }

  #schedule(): void {
    due.add(this);
    requestFrame();
  }

  #look(): void {
    let reading = this.#shown;
    this.#reaction.track(() => {
      glance(() => observeEverything(this.#book));
      reading = this.#reading.get();
    });
    if (reading === this.#shown) return;
    this.#shown = reading;
    runInAction(() => glance(() => this.#show(reading!)));
  }
}
