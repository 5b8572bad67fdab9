import type { ReactiveController, ReactiveElement } from 'lit';
import { Workbook } from '../../src/index.ts';
import type { WorkbookFile } from '../../src/storage/index.ts';
import { keepBindings, replaceContents } from '../../src/workbook/internals.ts';
import { Observed } from '../shared/observed.ts';
import { type FileLease, leaseFile } from './file-lease.ts';

/** `opening` until what is stored is in the workbook; an Error if the storage could not be reached at all. */
export type FileState = WorkbookFile | 'opening' | Error | undefined;

/** An element's workbook, and the stored file that keeps it. The storage code is loaded on first need. */
export class WorkbookSource implements ReactiveController {
  readonly file = new Observed<FileState>(undefined);
  readonly #host: ReactiveElement;
  #book: Workbook | undefined;
  #given: Workbook | undefined;
  #id: string | undefined;
  #lease: FileLease | undefined;
  #isAway = false;
  /** Opening and closing go one after another, and only the latest request is carried out. */
  #queue = Promise.resolve();
  #requests = 0;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  /**
   * Settles on the workbook to show, and returns it. What is stored under `persist` replaces the contents of `given`,
   * which are kept only if nothing is stored. Going from one id to another never carries contents over.
   */
  use(given: Workbook | undefined, persist: string | undefined): Workbook {
    const id = persist === '' ? 'default' : (persist ?? undefined);
    if (this.#book && given === this.#given && id === this.#id) return this.#book;
    const isOtherFile = this.#id !== undefined && id !== undefined && id !== this.#id;
    const kept = given === this.#given ? (isOtherFile ? undefined : this.#book) : given;
    this.#book = kept ?? new Workbook();
    this.#given = given;
    this.#id = id;
    this.#request();
    return this.#book;
  }

  /** Resolves once the workbook that `current` asks for is open, or has failed to open and works in memory. */
  async settled(current: () => Workbook): Promise<void> {
    for (let book, awaited; book !== current() || awaited !== this.#queue;) {
      book = current();
      await (awaited = this.#queue);
    }
  }

  /** Takes the file up again. Edits made while the element was off the page are merged with other tabs' edits. */
  hostConnected(): void {
    if (!this.#isAway) return;
    this.#isAway = false;
    if (this.#id !== undefined) this.#request();
  }

  hostDisconnected(): void {
    // An element that is only being moved is back by then.
    queueMicrotask(() => {
      if (this.#host.isConnected) return;
      this.#isAway = true;
      this.#queue = this.#queue.then(() => this.#pauseIfAway());
    });
  }

  #request(): void {
    const request = ++this.#requests;
    const isLatest = (): boolean => request === this.#requests;
    this.file.value = this.#id === undefined ? undefined : 'opening';
    this.#queue = this.#queue
      .then(() => (isLatest() ? this.#switchTo(this.#book!, this.#id, isLatest) : undefined))
      .catch((error: Error) => void (isLatest() && (this.file.value = error)))
      .then(() => this.#pauseIfAway());
  }

  async #switchTo(book: Workbook, id: string | undefined, isLatest: () => boolean): Promise<void> {
    const before = this.#lease?.file;
    const isSameId = before?.id === id;
    await this.#release(isSameId && before?.workbook === book ? 'pause' : 'close');
    if (id === undefined) return;
    const { WorkbookStore } = await import('../../src/storage/index.ts');
    if (!isLatest()) return;
    // A host may hand over its workbook only after the element has created an empty file.
    const seed = isSameId && before?.created && before.workbook !== book ? book.toJSON() : undefined;
    this.#lease = await leaseFile(new WorkbookStore(), id, book);
    if (seed && isBlank(book)) {
      keepBindings(book, () => replaceContents(book, seed));
      book.clearHistory();
    }
    if (isLatest()) this.file.value = this.#lease.file;
  }

  /** A paused file belongs to its workbook, and goes to whichever element shows that under the same id next. */
  async #pauseIfAway(): Promise<void> {
    if (this.#isAway) await this.#release('pause');
  }

  async #release(how: 'pause' | 'close'): Promise<void> {
    const lease = this.#lease;
    this.#lease = undefined;
    await lease?.end(how);
  }
}

export function isBlank(book: Workbook): boolean {
  return book.names().length === 0 && book.sheets().every((sheet) => book.usedRange(sheet) === null);
}
