// What keeps a person's edit of a `<formula-table>` within its columns' terms. Each runs inside the edit's batch.
import type { TableDefinition } from '../../src/document/index.ts';
import { type Area, areaAt } from '../../src/language/cell/index.ts';
import type { WorkbookView } from '../shared/workbook-view.ts';
import { t } from '../words/t.ts';

interface View extends WorkbookView {
  readonly definition: TableDefinition;
  readonly data: Area;
}

/** Makes a change, and gives these parts of single columns back what they held. */
export function sparing(view: WorkbookView, parts: readonly Area[], change: () => void): void {
  const { book, sheet } = view;
  const held = parts.flatMap(({ top, bottom, left }) =>
    Array.from({ length: bottom - top + 1 }, (_, y) => {
      const ref = view.refOf(areaAt(top + y, left), sheet);
      return { ref, content: book.content(ref), number: book.format(ref).number };
    }),
  );
  change();
  for (const { ref, content, number } of held) {
    if (book.content(ref) !== content) book.set(ref, content);
    if (book.format(ref).number !== number) book.setFormat(ref, { number: number ?? null });
  }
}

/** Throws if a cell among these parts of single columns has the key of another record. */
export function requireUniqueKeys(view: View, key: string | undefined, parts: readonly Area[]): void {
  const { definition, data } = view;
  const column = data.left + definition.columns.findIndex(({ name }) => name === key);
  const written = parts.filter(({ left }) => left === column);
  if (written.length === 0) return;
  const keys = view.book.getRange(view.refOf({ ...data, left: column, right: column })).flat();
  const counts = new Map<unknown, number>();
  for (const each of keys) counts.set(each, (counts.get(each) ?? 0) + 1);
  const twice = written
    .flatMap(({ top, bottom }) => keys.slice(top - data.top, bottom - data.top + 1))
    .find((each) => each !== null && counts.get(each)! > 1);
  if (twice !== undefined)
    throw new Error(
      t(view, 'Another record has the {column} {value}.', { column: key!, value: String(twice) }),
    );
}
