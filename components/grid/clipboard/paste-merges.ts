import type { Workbook } from '../../../src/index.ts';
import { type Area, areaAt, intersection, printArea } from '../../../src/language/cell/index.ts';
import { mergeMap } from '../../../src/workbook/internals.ts';
import type { Place } from '../../shared/locate.ts';
import { phrase } from '../../words/t.ts';
import type { Clip } from './clip.ts';

const IN_THE_WAY = phrase('Cannot paste into part of the merged cell {range}. Unmerge it first.');

/**
 * The merges that a place has once a clip is pasted over it. Those that are there stay where the clip brings no layout
 * of its own and nothing would be hidden in them. Throws if one is in the way and `mayChange` is false.
 */
export function mergesAfter(
  book: Workbook,
  { rows, origin }: Clip,
  { sheet, area }: Place,
  mayChange: boolean,
): Area[] {
  const [height, width] = [rows.length, rows[0].length];
  const present = mergeMap(book, sheet).within(area);
  const hasSpans = rows.some((row) => row.some(({ span }) => span));
  if (height * width === 1) return present;
  if (mayChange && (hasSpans || origin)) {
    return (hasSpans ? cellsIn(area) : []).flatMap(([row, column]) => {
      const { span } = rows[(row - area.top) % height][(column - area.left) % width];
      return span ? [areaAt(row, column, ...span)] : [];
    });
  }
  return present.filter((merge) => {
    const wouldHide = cellsIn(intersection(merge, area)!).some(
      ([row, column]) =>
        (row > merge.top || column > merge.left) &&
        rows[(row - area.top) % height][(column - area.left) % width].text !== '',
    );
    if (wouldHide && !mayChange) throw new Error(IN_THE_WAY.replace('{range}', printArea(merge)));
    return !wouldHide;
  });
}

function cellsIn({ top, left, bottom, right }: Area): [row: number, column: number][] {
  const cells: [number, number][] = [];
  for (let row = top; row <= bottom; row++)
    for (let column = left; column <= right; column++) cells.push([row, column]);
  return cells;
}
