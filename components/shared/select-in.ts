import type { WorkbookView } from './workbook-view.ts';

/** An element's `select`, which throws where a person would be told. */
export function selectIn(view: WorkbookView | undefined, ref: string): void {
  if (typeof ref !== 'string' || !view?.goTo(ref))
    throw new RangeError(`There is no cell, range or name "${ref}" to select.`);
}
