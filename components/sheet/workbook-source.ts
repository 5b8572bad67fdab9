import type { ReactiveController, ReactiveElement } from 'lit';
import { Workbook } from '../../src/index.ts';
import type { WorkbookFile } from '../../src/storage/index.ts';
import { keepBindings, onChanges, replaceContents } from '../../src/workbook/internals.ts';
import { Observed } from '../shared/observed.ts';

/** `opening` until what is stored is in the workbook; an Error if the storage could not be reached at all. */
export type FileState = WorkbookFile | 'opening' | Error | undefined;

/** Notes whether a workbook is edited while no file saves it. */
interface Watch {
  isEdited: boolean;
  stop: () => void;
}

/** An element's workbook, and the stored file that keeps it. The storage code is loaded on first need. */
export class WorkbookSource implements ReactiveController {
  readonly file = new Observed<FileState>(undefined);
  readonly #host: ReactiveElement;
  #book: Workbook | undefined;
  #given: Workbook | undefined;
  #id: string | undefined;
  #open: WorkbookFile | undefined;
  #unsaved: Watch | undefined;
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
    this.#forgetUnsaved();
    this.#request(id);
    return this.#book;
  }

  /** Resolves once the workbook that `current` asks for is open, or has failed to open and works in memory. */
  async settled(current: () => Workbook): Promise<void> {
    for (let book, awaited; book !== current() || awaited !== this.#queue;) {
      book = current();
      await (awaited = this.#queue);
    }
  }

  /** Opens the file again. Edits made while the element was off the page are saved over it. */
  hostConnected(): void {
    if (this.#unsaved) this.#request(this.#id);
  }

  hostDisconnected(): void {
    // An element that is only being moved is back by then.
    queueMicrotask(() => {
      if (this.#host.isConnected || !this.#book || this.#id === undefined || this.#unsaved) return;
      this.#unsaved = watchEdits(this.#book);
      this.#request(undefined);
    });
  }

  #request(id: string | undefined): void {
    const request = ++this.#requests;
    const isLatest = (): boolean => request === this.#requests;
    this.file.value = id === undefined ? undefined : 'opening';
    this.#queue = this.#queue
      .then(() => this.#switchTo(id, isLatest))
      .catch((error: Error) => void (isLatest() && (this.file.value = error)));
  }

  async #switchTo(id: string | undefined, isLatest: () => boolean): Promise<void> {
    const [book, before] = [this.#book!, this.#open];
    this.#open = undefined;
    await before?.close().catch(() => this.#unsaved && (this.#unsaved.isEdited = true));
    if (id === undefined) return;
    const { WorkbookStore } = await import('../../src/storage/index.ts');
    if (!isLatest()) return;
    // A host may hand over its workbook only after the element has created an empty file.
    const isLateSeed = before?.id === id && before.created && isBlank(before.workbook);
    const newer = isLateSeed || this.#unsaved?.isEdited ? book.toJSON() : undefined;
    this.#forgetUnsaved();
    this.#open = await new WorkbookStore().open(id, { workbook: book });
    if (newer) keepBindings(book, () => replaceContents(book, newer));
    if (isLateSeed) book.clearHistory();
    if (isLatest()) this.file.value = this.#open;
  }

  #forgetUnsaved(): void {
    this.#unsaved?.stop();
    this.#unsaved = undefined;
  }
}

export function isBlank(book: Workbook): boolean {
  return book.names().length === 0 && book.sheets().every((sheet) => book.usedRange(sheet) === null);
}

function watchEdits(book: Workbook): Watch {
  const watch: Watch = { isEdited: false, stop: onChanges(book, () => (watch.isEdited = true)) };
  return watch;
}
