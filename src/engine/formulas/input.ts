import { type Area, COLUMN_COUNT, isSingleCell, ordered, widthOf } from '../../language/cell/area.ts';
import { Fixed } from '../../language/cell/reference.ts';
import type { CellStore } from '../cells/cell-store.ts';

/**
 * Cells that a formula may read, for any position of the formula. An edge that moves with the formula holds
 * an offset and has a mask of all ones, so that `top + (row & topMask)` is right for both kinds without a branch.
 */
export class Input implements Area {
  readonly store: CellStore;
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
  readonly topMask: number;
  readonly leftMask: number;
  readonly bottomMask: number;
  readonly rightMask: number;
  readonly isCell: boolean;
  /** Set for a range that is the same cells wherever the formula stands. */
  readonly fixedRange: Area | undefined;

  /** `area` is as seen from A1; `fixed` is a sum of `Fixed` flags. */
  constructor(store: CellStore, area: Area, fixed: number = Fixed.all) {
    this.store = store;
    this.top = area.top;
    this.left = area.left;
    this.bottom = area.bottom;
    this.right = area.right;
    this.topMask = fixed & Fixed.top ? 0 : -1;
    this.leftMask = fixed & Fixed.left ? 0 : -1;
    this.bottomMask = fixed & Fixed.bottom ? 0 : -1;
    this.rightMask = fixed & Fixed.right ? 0 : -1;
    this.isCell = isSingleCell(area) && this.topMask === this.bottomMask && this.leftMask === this.rightMask;
    this.fixedRange = fixed === Fixed.all && !this.isCell ? ordered(area) : undefined;
  }

  /** What the formula in this cell reads. */
  at(row: number, column: number): Area {
    return this.fixedRange ?? this.across(row, row, column);
  }

  /** What the formulas in these rows of a column read between them. */
  across(first: number, last: number, column: number): Area {
    const { top, bottom, topMask, bottomMask } = this;
    const a = this.left + (column & this.leftMask);
    const b = this.right + (column & this.rightMask);
    return {
      top: Math.min(top + (first & topMask), bottom + (first & bottomMask)),
      left: Math.min(a, b),
      bottom: Math.max(top + (last & topMask), bottom + (last & bottomMask)),
      right: Math.max(a, b),
    };
  }
}

export const staysInRows = (input: Input): boolean => !input.topMask && !input.bottomMask;

/** Whether a formula has a range that stays put. How wide a whole row is depends on the others, so none may move. */
export function hasFixedRange(inputs: readonly Input[]): boolean {
  return (
    inputs.some((input) => !input.isCell && staysInRows(input)) &&
    inputs.every((input) => staysInRows(input) || widthOf(input) < COLUMN_COUNT)
  );
}
