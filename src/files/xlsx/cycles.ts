import { CellError } from '../../functions/runtime/cell-error.ts';
import { EVERY_CELL } from '../../engine/cells/cell-store.ts';
import { observeEverything } from '../../workbook/internals.ts';
import { PARTS } from '../../workbook/parts.ts';
import type { Workbook } from '../../workbook/workbook.ts';
import type { Warnings } from '../warnings.ts';

const MOST_LISTED = 100;

/** Excel shows a number in a circular reference, so its owner may not know of it. */
export function warnOfCycles(book: Workbook, warnings: Warnings): void {
  observeEverything(book);
  const cycles = new Map<string, string>();
  for (const store of book[PARTS].engine.stores) {
    store.someChunk(EVERY_CELL, ({ others }) => {
      for (const value of others ?? []) {
        if (value instanceof CellError && value.cycle) cycles.set(value.message, value.cycle[0]);
      }
    });
  }
  for (const [message, ref] of [...cycles].slice(0, MOST_LISTED)) warnings.add(message, ref);
  if (cycles.size > MOST_LISTED)
    warnings.add(`There are ${cycles.size - MOST_LISTED} more circular references.`);
}
