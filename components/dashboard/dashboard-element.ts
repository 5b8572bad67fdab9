import type { PropertyValues } from 'lit';
import { runInAction } from 'mobx';
import type { Workbook } from '../../src/index.ts';
import { Observed } from '../shared/observed.ts';
import { WorkbookElement } from '../shared/workbook-element.ts';
import { FrameWatch } from './frame-watch.ts';
import { type Row, rowAround } from './row.ts';

/** An element that renders a reading of its workbook, at most once a frame however often the workbook changes. */
export abstract class DashboardElement<Reading> extends WorkbookElement {
  readonly #reading = new Observed<Reading | undefined>(undefined);
  #watched: Workbook | undefined;
  #watch: FrameWatch<Reading> | undefined;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#watch?.stop();
    this.#watch = this.#watched = undefined;
  }

  /** The repeating row that it stands in. @internal */
  get row(): Row | undefined {
    return rowAround(this);
  }

  /** What to show. It runs again when something that it read, or a property of the element, changes. */
  protected abstract read(book: Workbook): Reading;

  /** Undefined while there is no workbook. */
  protected get reading(): Reading | undefined {
    return this.#reading.value;
  }

  /** Runs before reading starts anew, for another workbook or other properties. */
  protected prepare(_book: Workbook): void {}

  protected override willUpdate(changed: PropertyValues): void {
    const book = this.isConnected ? this.workbook : undefined;
    if (book === this.#watched && changed.size === 0) return;
    const before = this.#watch;
    const show = (reading: Reading): void => void (this.#reading.value = reading);
    if (book) runInAction(() => this.prepare(book));
    else this.#reading.value = undefined;
    this.#watched = book;
    this.#watch = book && new FrameWatch(book, () => this.read(book), show);
    // Stopped last, so that a formula which both watches read keeps its pending calls.
    before?.stop();
  }

  /** Whoever waits for the element does not wait for a frame, which never comes in a hidden tab. */
  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    this.#watch?.flush();
    return super.getUpdateComplete();
  }
}
