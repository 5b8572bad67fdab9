import type { Scalar } from '../../functions/runtime/value.ts';
import type { Area } from '../../language/cell/area.ts';
import type { SavedSheet } from '../../document/saved-sheet.ts';

export type OutFormula =
  | { kind: 'plain'; text: string }
  /** `fixed` is a Ctrl+Shift+Enter array. */
  | { kind: 'dynamic' | 'fixed'; text: string; area: Area }
  /** The first cell of a run has its text and area; the others have only its id. */
  | { kind: 'shared'; id: number; text?: string; area?: Area };

export interface OutCell {
  value: Scalar;
  formula?: OutFormula;
}

export type OutLayout = Omit<SavedSheet, 'strips'>;

/** A sheet as the file will hold it. Both levels of `rows` are sparse. */
export class OutSheet {
  readonly layout: OutLayout;
  readonly rows: (OutCell | undefined)[][] = [];

  constructor(layout: OutLayout) {
    this.layout = layout;
  }

  set(row: number, column: number, cell: OutCell): void {
    (this.rows[row] ??= [])[column] = cell;
  }
}
