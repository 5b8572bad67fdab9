import { CellError, fail } from '../runtime/cell-error.ts';
import { isCut } from '../runtime/grid.ts';
import type { Grid } from '../runtime/value.ts';

export function fullSize(grid: Grid): [height: number, width: number] {
  return [grid.fullHeight, grid.fullWidth];
}

export function cellCount(grid: Grid): number {
  const [height, width] = fullSize(grid);
  return height * width;
}

/** Whether one is an array that fits the used part of the other's whole columns or rows, as SORT(A:A) fits B:B. */
export function fitsUsedPart(a: Grid, b: Grid): boolean {
  return a.height === b.height && a.width === b.width && (isCut(a) || isCut(b));
}

/** Ends the function with `#VALUE!` unless the grids have one height and one width. */
export function ensureSameShape([first, ...others]: readonly Grid[]): void {
  for (const other of others) {
    const isSame = other.fullHeight === first.fullHeight && other.fullWidth === first.fullWidth;
    if (!isSame && !fitsUsedPart(first, other)) fail('#VALUE!', 'The ranges differ in size.');
  }
}

/** The numbers in a grid. Errors pass on. */
export function numbersIn(grid: Grid): number[] {
  const found: number[] = [];
  grid.forEach((value) => {
    if (value instanceof CellError) throw value;
    if (typeof value === 'number') found.push(value);
  });
  return found;
}

/** The numbers of two grids with as many cells, paired in reading order. A pair that lacks a number is dropped. */
export function numberPairs(first: Grid, second: Grid): [number[], number[]] {
  if (cellCount(first) !== cellCount(second) && !fitsUsedPart(first, second))
    fail('#N/A', 'The arrays differ in size.');
  first.passErrors();
  second.passErrors();
  const [firstWidth, secondWidth] = fitsUsedPart(first, second)
    ? [first.width, second.width]
    : [first.fullWidth, second.fullWidth];
  const pairs: [number[], number[]] = [[], []];
  first.forEach((a, row, column) => {
    const place = row * firstWidth + column;
    const b = second.at(Math.floor(place / secondWidth), place % secondWidth);
    if (typeof a !== 'number' || typeof b !== 'number') return;
    pairs[0].push(a);
    pairs[1].push(b);
  });
  return pairs;
}
