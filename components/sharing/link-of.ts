import type { Workbook } from '../../src/index.ts';
import type { Link } from '../../src/sync/index.ts';
import { heldLink } from '../../src/workbook/internals.ts';
import { Observed } from '../shared/observed.ts';

/** The open link of a shared workbook, whoever has opened it. Observable. */
export function linkOf(book: Workbook): Link | undefined {
  return heldLink(book) as Link | undefined;
}

/** Whether a workbook was opened by a view link, so that no element may change it. Observable. */
export function isWatched(book: Workbook): boolean {
  return !!linkOf(book)?.readOnly;
}

/** A view's `readonly`: what its element sets, and always true under a view link. */
export class Readonliness extends Observed<boolean> {
  readonly #book: Workbook;

  constructor(book: Workbook) {
    super(false);
    this.#book = book;
  }

  override get value(): boolean {
    return super.value || isWatched(this.#book);
  }

  override set value(next: boolean) {
    super.value = next;
  }
}
