import type { Workbook } from '../../src/index.ts';
import { glance } from '../../src/workbook/internals.ts';
import { isFormula } from '../../src/document/index.ts';
import { isWatched } from '../sharing/link-of.ts';

/** Whether a cell gets its value from a formula, a live input or, under a view link, other people. */
export function isComputed(book: Workbook, ref: string): boolean {
  const content = book.content(ref);
  return (
    isWatched(book) ||
    book.isBound(ref) ||
    glance(() => book.spillRange(ref)) !== null ||
    (typeof content === 'string' && isFormula(content))
  );
}
