import type { Workbook } from '../../src/index.ts';
import {
  type Area,
  COLUMN_COUNT,
  enclosing,
  intersection,
  ROW_COUNT,
  sameArea,
  WHOLE_SHEET,
} from '../../src/language/cell/index.ts';
import { forEachCell, hiddenLines } from '../../src/workbook/internals.ts';
import { areaOf, type Position } from './selection.ts';

/** One sheet of a workbook. A view and a reading of a sheet both serve as one. */
export interface BookSheet {
  readonly book: Workbook;
  readonly sheet: string;
}

/** Where Ctrl and an arrow lead: to the end of the run of filled cells, the next filled cell, or the edge. Hidden cells do not count. */
export function dataEdge(
  { book, sheet }: BookSheet,
  from: Position,
  rows: number,
  columns: number,
): Position {
  const direction = rows + columns;
  const start = rows ? from.row : from.column;
  const last = (rows ? ROW_COUNT : COLUMN_COUNT) - 1;
  const line = { ...areaOf(from), ...(rows ? { top: 0, bottom: last } : { left: 0, right: last }) };
  const filled = new Uint8Array(last + 1);
  forEachCell(book, sheet, line, (row, column) => (filled[rows ? row : column] = 1));
  const hidden = hiddenLines(book, sheet, rows ? 'rows' : 'columns');
  // At the edge, the line itself.
  const next = (line: number): number => {
    let to = line + direction;
    while (hidden.has(to)) to += direction;
    return to < 0 || to > last ? line : to;
  };
  const isInRun = filled[start] && filled[next(start)];
  let at = next(start);
  for (let to = next(at); to !== at && (isInRun ? filled[to] : !filled[at]); to = next(at)) at = to;
  return rows ? { ...from, row: at } : { ...from, column: at };
}

/** The block of filled cells around an area, up to the empty rows and columns that bound it. */
export function regionAround({ book, sheet }: BookSheet, start: Area): Area {
  let region = start;
  let before: Area;
  do {
    before = region;
    for (const side of ringAround(before)) {
      forEachCell(book, sheet, side, (row, column) => (region = enclosing(region, areaOf({ row, column }))));
    }
    if (!sameArea(region, before)) region = joinRows({ book, sheet }, region);
  } while (!sameArea(region, before));
  return region;
}

/** The area grown up and down to the nearest rows that are empty across it. One pass serves any length. */
export function joinRows({ book, sheet }: BookSheet, area: Area): Area {
  const filled = new Uint8Array(ROW_COUNT);
  forEachCell(book, sheet, { ...area, top: 0, bottom: ROW_COUNT - 1 }, (row) => (filled[row] = 1));
  let { top, bottom } = area;
  while (filled[top - 1]) top--;
  while (filled[bottom + 1]) bottom++;
  return { ...area, top, bottom };
}

function ringAround({ top, left, bottom, right }: Area): Area[] {
  const outer = { top: top - 1, left: left - 1, bottom: bottom + 1, right: right + 1 };
  const sides = [
    { ...outer, bottom: outer.top },
    { ...outer, top: outer.bottom },
    { ...outer, right: outer.left },
    { ...outer, left: outer.right },
  ];
  return sides.flatMap((side) => intersection(side, WHOLE_SHEET) ?? []);
}
