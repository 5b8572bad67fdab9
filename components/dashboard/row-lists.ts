import { CellError, type Workbook } from '../../src/index.ts';
import { orRefError } from './declarations.ts';
import { RowList } from './row-list.ts';

/** The elements of a scope that have `data-rows`, and the buttons that add and remove their rows. */
export class RowLists {
  readonly #book: Workbook;
  readonly #scope: HTMLElement;
  readonly #lists = new Map<HTMLElement, { readonly name: string; readonly rows: RowList | undefined }>();
  readonly #listening = new AbortController();

  constructor(book: Workbook, scope: HTMLElement) {
    this.#book = book;
    this.#scope = scope;
    scope.addEventListener('click', (event) => this.#onClick(event), { signal: this.#listening.signal });
  }

  /** Takes in what has changed in the page. */
  update(): void {
    const found = Array.from(this.#scope.querySelectorAll<HTMLElement>('[data-rows]')).filter(
      (each) => each.closest('formula-scope') === this.#scope && !each.closest('[data-unbound]'),
    );
    for (const [container, { name, rows }] of this.#lists) {
      if (found.includes(container) && container.dataset.rows === name) continue;
      rows?.stop();
      this.#lists.delete(container);
    }
    for (const container of found) {
      if (this.#lists.has(container)) this.#lists.get(container)!.rows?.update();
      else this.#lists.set(container, { name: container.dataset.rows!, rows: this.#bind(container) });
    }
  }

  stop(): void {
    this.#listening.abort();
    for (const { rows } of this.#lists.values()) rows?.stop();
  }

  #bind(container: HTMLElement): RowList | undefined {
    const isNested = container.parentElement!.closest('[data-rows], formula-scope') !== this.#scope;
    const rows = isNested
      ? new CellError('#REF!', 'Rows cannot be inside other rows.') // Not translated: for the console.
      : orRefError(() => new RowList(this.#book, container));
    if (rows instanceof RowList) return rows;
    console.warn(`Cellwise did not bind the rows "${container.dataset.rows}". ${rows.message}`);
    return undefined;
  }

  #onClick(event: MouseEvent): void {
    const button = (event.target as Element).closest<HTMLElement>('[data-add-row], [data-remove-row]');
    if (event.defaultPrevented || button?.closest('formula-scope') !== this.#scope) return;
    // A button would otherwise submit its form.
    event.preventDefault();
    const row = button.closest('[data-rows] > *');
    const { addRow } = button.dataset;
    if (addRow !== undefined) [...this.#lists.values()].find(({ name }) => name === addRow)?.rows?.add();
    else if (row) this.#lists.get(row.parentElement!)?.rows?.remove(row);
  }
}
