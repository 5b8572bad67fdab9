import type { Workbook } from '../../src/index.ts';
import { areaAt, contains } from '../../src/language/cell/index.ts';
import { locate } from '../shared/locate.ts';
import { enterAmongTotals } from '../shared/take-in.ts';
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

/** Stores what a host's control gives, as a person's edit. */
export function commitValue(view: WorkbookView, source: Element, ref: string, value: EnteredValue): boolean {
  return enterAmongTotals(view, source, ref, () => view.book.setValue(ref, value === '' ? null : value));
}
