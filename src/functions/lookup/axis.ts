import type { Budget } from '../../language/budget.ts';
import { makeGrid } from '../runtime/grid.ts';
import { ReferenceArray } from '../runtime/reference-array.ts';
import { type Grid, Range, type Value } from '../runtime/value.ts';

/** Rows or columns, so that one body serves a function and its sideways twin. A line is one row or one column. */
export interface Axis {
  readonly name: 'row' | 'column';
  /** How many lines are in use. */
  count(grid: Grid): number;
  /** How many lines there are, with the unused part of whole columns and rows. */
  fullCount(grid: Grid): number;
  at(grid: Grid, line: number, place: number): Value;
  slice(grid: Grid, first: number, count: number): Grid;
  make(count: number, length: number, at: (line: number, place: number) => Value): Grid;
}

export const ROWS: Axis = {
  name: 'row',
  count: (grid) => grid.height,
  fullCount: (grid) => grid.fullHeight,
  at: (grid, line, place) => grid.at(line, place),
  slice: (grid, first, count) => grid.slice(first, 0, count, grid.fullWidth),
  make: makeGrid,
};

export const COLUMNS: Axis = {
  name: 'column',
  count: (grid) => grid.width,
  fullCount: (grid) => grid.fullWidth,
  at: (grid, line, place) => grid.at(place, line),
  slice: (grid, first, count) => grid.slice(0, first, grid.fullHeight, count),
  make: (count, length, at) => makeGrid(length, count, (row, column) => at(column, row)),
};

export function across(axis: Axis): Axis {
  return axis === ROWS ? COLUMNS : ROWS;
}

/** The way that a single column or row runs; undefined for a grid that is neither. */
export function directionOf(grid: Grid): Axis | undefined {
  if (COLUMNS.fullCount(grid) === 1) return ROWS;
  return ROWS.fullCount(grid) === 1 ? COLUMNS : undefined;
}

/** The given lines of a grid, in the given order. */
export function pickLines(grid: Grid, axis: Axis, lines: readonly number[]): Grid {
  return axis.make(lines.length, across(axis).count(grid), (line, place) =>
    axis.at(grid, lines[line], place),
  );
}

/** 0, 1, 2 and so on. */
export function indexes(count: number): number[] {
  const all: number[] = [];
  for (let i = 0; i < count; i++) all.push(i);
  return all;
}

export function lineAt(grid: Grid, axis: Axis, line: number): Value[] {
  return indexes(across(axis).count(grid)).map((place) => axis.at(grid, line, place));
}

/** Every value, blanks too, line by line. */
export function elementsOf(grid: Grid, budget: Budget, axis = ROWS): Value[] {
  const [count, length] = [axis.count(grid), across(axis).count(grid)];
  budget.allocate(count * length);
  budget.spend(count * length);
  const values: Value[] = [];
  for (let line = 0; line < count; line++) {
    for (let place = 0; place < length; place++) values.push(axis.at(grid, line, place));
  }
  return values;
}

export function makeRow(values: readonly Value[]): Grid {
  return makeGrid(1, values.length, (_, column) => values[column]);
}

/** A part of a grid as a function's result: cells stay a reference, and one element is no longer an array. */
export function asResult(part: Grid): Grid | Value {
  if (part instanceof Range || part.fullHeight * part.fullWidth !== 1) return part;
  return (part instanceof ReferenceArray ? part.references : part).at(0, 0);
}
