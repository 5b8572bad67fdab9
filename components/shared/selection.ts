import { type Area, areaAt } from '../../src/language/cell/index.ts';

/** A cell's place on a sheet, counted from 0. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

/** The selected cells, and the one among them that typing goes to. */
export interface Selection {
  readonly area: Area;
  readonly active: Position;
}

export function areaOf({ row, column }: Position): Area {
  return areaAt(row, column);
}

export function selectionOf(area: Area, active: Position = { row: area.top, column: area.left }): Selection {
  const { top, left, bottom, right } = area;
  return { area: { top, left, bottom, right }, active };
}
