import type { Workbook } from '../../src/index.ts';
import { areaAt, contains } from '../../src/language/cell/index.ts';
import type { Draft } from '../editor/draft.ts';
import { underRules } from '../rules/enforce.ts';
import { locate } from '../shared/locate.ts';
import type { WorkbookView } from '../shared/workbook-view.ts';
import type { ByRange, EnteredValue } from './extensions.ts';

/** Finds the entry for a cell of one sheet. A range that does not exist, as yet, has no cells. Observable. */
export function byRange<T>(
  book: Workbook,
  sheet: string,
  entries: ByRange<T>,
): (row: number, column: number) => T | undefined {
  const placed = Object.entries(entries).flatMap(([range, entry]) => {
    const place = locate(book, range);
    return place?.sheet === sheet ? [{ area: place.area, entry }] : [];
  });
  return (row, column) => placed.findLast(({ area }) => contains(area, areaAt(row, column)))?.entry;
}

/** Stores what a host's control gives as a person's edit of a draft's cell, under that cell's rules. */
export function commitValue(view: WorkbookView, source: Element, draft: Draft, value: EnteredValue): boolean {
  const { ref } = draft;
  const stored = value === '' ? null : value;
  const edit = { kind: 'enter', ref, value: stored instanceof Date ? stored.toISOString() : stored } as const;
  const isDone = underRules(view, draft, [ref], (judge) =>
    view.edit(source, edit, () => {
      view.book.setValue(ref, stored);
      judge();
    }),
  );
  if (!isDone && draft.refusal && !view.notice.value) view.report(draft.refusal);
  return isDone;
}
