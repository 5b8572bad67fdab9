import type { ErrorCode } from '../../functions/runtime/cell-error.ts';
import type { Area, Axis } from '../../language/cell/area.ts';
import type { Format } from '../features/formats/format.ts';
import type { Settings } from '../../engine/settings.ts';

export type Json = number | string | boolean | null | Json[] | { [key: string]: Json };

/**
 * A cell's content as it is saved. A string is what `set` takes: a formula, or text with a `'` before it where
 * that is needed. Inside `value`, an array or an object, each object is wrapped as `{ fields }` and each error as `{ error }`.
 */
export type SavedContent =
  | number
  | string
  | boolean
  | null
  | { error: ErrorCode; message: string }
  | { value: Json };

/** `count` cells that hold the formula `fill` as it reads when copied down from the first of them. */
export interface Fill {
  fill: string;
  count: number;
}

/** Cells down one column. Rows and columns count from 0. */
export interface Strip {
  column: number;
  row: number;
  cells: (SavedContent | Fill)[];
}

/** A named cell, or with `range` a name for grid cells. */
export interface SavedName {
  name: string;
  content?: SavedContent;
  /** `null` once its cells are deleted. */
  range?: ({ sheet: string } & Area) | null;
  note?: string;
  format?: Format;
}

/** The changes to contents, names and sheets. Features add their own. */
export type CoreChange =
  | { type: 'cells'; sheet: string; strips: Strip[] }
  /** Inserts `count` rows or columns before `at`, or with a negative count deletes from `at`. References follow. */
  | { type: 'shift'; sheet: string; axis: Axis; at: number; count: number }
  /**
   * The same for the rows of one area alone, under its first row. It grows into blank cells, and what is beside and
   * below it stays.
   */
  | { type: 'splice'; sheet: string; area: Area; at: number; count: number }
  /** Changes nothing, but tells a splice from elsewhere that its area has gained columns, which go with their rows. */
  | { type: 'widen'; sheet: string; area: Area; count: number }
  /** Moves an area so that its top-left cell lands at `to`. References follow. */
  | { type: 'move'; sheet: string; area: Area; to: { sheet: string; row: number; column: number } }
  /**
   * Reorders the rows of an area: the one that ends up `i` rows from its top was `order[i]` rows from it. With
   * `isAside`, nobody asked for that order: a merge needed it.
   */
  | { type: 'sort'; sheet: string; area: Area; order: number[]; isAside?: boolean }
  /** Creates a name (last, or at `index`), or sets the given fields of an existing one. */
  | ({ type: 'name'; index?: number } & SavedName)
  | { type: 'delete-name'; name: string }
  /** A rename that would change a formula's meaning is refused; with `force`, that formula is left as it is, and a blank cell named `to` gives way. */
  | { type: 'rename'; from: string; to: string; force?: boolean }
  | { type: 'move-name'; name: string; index: number }
  | { type: 'add-sheet'; sheet: string; index: number }
  | { type: 'remove-sheet'; sheet: string }
  | { type: 'rename-sheet'; from: string; to: string }
  | { type: 'move-sheet'; sheet: string; index: number }
  | { type: 'settings'; settings: Partial<Settings> };

export type ChangeOf<Type extends CoreChange['type']> = Extract<CoreChange, { type: Type }>;
