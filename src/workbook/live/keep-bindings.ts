import { PARTS } from '../parts.ts';
import type { Workbook } from '../workbook.ts';

/**
 * Replaces a workbook's contents in one batch, and puts the bindings of grid cells back at their addresses, where
 * they would end with their sheets. An address on the first sheet stays on the first, if that has another name now.
 */
export function keepBindings(book: Workbook, replace: () => void): void {
  const { engine } = book[PARTS];
  const [first] = book.sheets();
  const bound = Array.from(engine.cells.bindings, (binding) => ({ binding, place: binding.place }));
  book.batch(() => {
    replace();
    for (const { binding, place } of bound) {
      const name = place?.store.name;
      if (!place || !name) continue;
      const store = engine.findSheet(name) ?? (name === first ? engine.sheets[0] : undefined);
      if (store) engine.cells.bind({ ...place, store }, binding);
    }
  });
}
