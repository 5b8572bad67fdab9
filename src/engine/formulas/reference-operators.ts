import { CellError, fail } from '../../functions/runtime/cell-error.ts';
import { mismatch } from '../../functions/runtime/coerce.ts';
import { firstOf } from '../../functions/runtime/grid.ts';
import { isList, type Operand } from '../../functions/runtime/value.ts';
import {
  type Area,
  areaAt,
  contains,
  enclosing,
  heightOf,
  intersection,
  widthOf,
} from '../../language/cell/area.ts';
import { CellRange } from './cell-range.ts';
import type { Evaluation } from './evaluation.ts';
import type { Frame } from './producer.ts';

function rangeOf(operand: Operand): CellRange {
  return operand instanceof CellRange ? operand : mismatch('a reference', firstOf(operand));
}

function onOneSheet(a: Operand, b: Operand): [CellRange, CellRange] {
  const [left, right] = [rangeOf(a), rangeOf(b)];
  return left.store === right.store
    ? [left, right]
    : fail('#VALUE!', 'The two references are on different sheets.');
}

function partOf(range: CellRange, part: Area): Operand {
  return range.slice(part.top - range.area.top, part.left - range.area.left, heightOf(part), widthOf(part));
}

/** `A1:INDEX(A:A, n)` */
export function spanningRange(a: Operand, b: Operand, evaluation: Evaluation): Operand {
  const [left, right] = onOneSheet(a, b);
  return evaluation.dynamicRange(left.store, enclosing(left.area, right.area));
}

/** `A1:C3 B2:D4` */
export function commonCells(a: Operand, b: Operand): Operand {
  const [left, right] = onOneSheet(a, b);
  return partOf(left, intersection(left.area, right.area) ?? fail('#NULL!'));
}

/** `@A:A` is the cell in the formula's own row or column; of an array it is the first element. */
export function implicitIntersection(operand: Operand, { row, column }: Frame): Operand {
  if (!(operand instanceof CellRange)) return firstOf(operand);
  const { area } = operand;
  const cell = areaAt(heightOf(area) === 1 ? area.top : row, widthOf(area) === 1 ? area.left : column);
  return contains(area, cell)
    ? partOf(operand, cell)
    : fail('#VALUE!', "The range has no cell in the formula's row or column.");
}

/** `B2#` */
export function spilledRange(operand: Operand, evaluation: Evaluation): Operand {
  if (isList(operand)) return operand;
  const { store, area } = rangeOf(operand);
  const anchor = rangeOf(operand).slice(0, 0, 1, 1);
  const value = anchor.at(0, 0);
  const spill = evaluation.spillOf({ store, row: area.top, column: area.left });
  if (spill) return evaluation.dynamicRange(store, spill);
  // A formula's single result counts as an array of one.
  if (anchor.formulaAt(0, 0) !== undefined || value instanceof CellError) return anchor;
  return new CellError('#REF!', `No array spills from ${store.refOf(area.top, area.left)}.`);
}
