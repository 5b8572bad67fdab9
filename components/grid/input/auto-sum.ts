import { type Area, areaAt, isSingleCell, printArea, ROW_COUNT } from '../../../src/language/cell/index.ts';
import { enterTyped } from '../../editor/implied-format.ts';
import { type Position, selectionOf } from '../../shared/selection.ts';
import type { SheetReading } from '../paint/sheet-reading.ts';
import { t } from '../../words/t.ts';
import type { Controls } from './controls.ts';

/** For one cell, drafts the sum of the numbers above it or to its left. For a range, totals each column. */
export function autoSum({ stage, editor, selector }: Controls): void {
  const { view, reading } = stage;
  const { area, active } = view.selection;
  if (isSingleCell(area)) {
    const numbers = numbersBefore(reading, active, 1, 0) ?? numbersBefore(reading, active, 0, 1);
    editor.begin('=SUM()');
    editor.draft?.update('=SUM()', '=SUM('.length);
    // The guess is pointed at, so that a drag or the arrows replace it.
    if (numbers && editor.draft) selector.select(selectionOf(numbers), active);
    return;
  }
  const bottom = Math.min(area.bottom, reading.used?.bottom ?? area.top);
  const right = Math.min(area.right, reading.used?.right ?? area.left);
  if (bottom < area.top || right < area.left) return;
  const rowOf = (row: number): string => view.refOf({ top: row, bottom: row, left: area.left, right });
  const isEmpty = (row: number): boolean =>
    row < ROW_COUNT &&
    view.book
      .getRange(rowOf(row))
      .flat()
      .every((value) => value === null);
  const row = [bottom, bottom + 1].find((each) => each > area.top && isEmpty(each));
  if (row === undefined)
    return view.report(t(view, 'There is no empty row under the selection for its totals.'));
  stage.edit('enter', rowOf(row), () => {
    for (let column = area.left; column <= right; column++) {
      const summed = printArea(areaAt(area.top, column, row - area.top));
      enterTyped(view.book, reading.ref(row, column), `=SUM(${summed})`);
    }
  });
}

/** The unbroken run of numbers that ends just before a cell, in one direction. */
function numbersBefore(
  reading: SheetReading,
  { row, column }: Position,
  down: number,
  across: number,
): Area | undefined {
  const isNumber = (y: number, x: number): boolean =>
    y >= 0 && x >= 0 && typeof reading.book.get(reading.ref(y, x)) === 'number';
  let [top, left] = [row, column];
  while (isNumber(top - down, left - across)) [top, left] = [top - down, left - across];
  return top === row && left === column
    ? undefined
    : { top, left, bottom: row - down, right: column - across };
}
