import { broadcast } from '../../functions/runtime/broadcast.ts';
import { CellError, fail } from '../../functions/runtime/cell-error.ts';
import { mismatch } from '../../functions/runtime/coerce.ts';
import { firstOf, isMany } from '../../functions/runtime/grid.ts';
import { asElement, ReferenceArray } from '../../functions/runtime/reference-array.ts';
import { partsOf, Union } from '../../functions/runtime/union.ts';
import type { Operand, Range } from '../../functions/runtime/value.ts';
import {
  type Area,
  areaAt,
  contains,
  enclosing,
  heightOf,
  intersection,
  widthOf,
} from '../../language/cell/area.ts';
import { RANGE_OPERATOR } from '../../language/cell/join-ranges.ts';
import { INTERSECT, UNION } from '../../language/cell/tokenize-formula.ts';
import { CellRange } from './cell-range.ts';
import type { Evaluation } from './evaluation.ts';
import type { Frame } from './producer.ts';

type Join = (left: CellRange[], right: CellRange[], evaluation: Evaluation) => Operand;

function rangeOf(operand: Operand): CellRange {
  return operand instanceof CellRange ? operand : mismatch('a reference', firstOf(operand));
}

function partOf(range: CellRange, part: Area): Range {
  return range.slice(part.top - range.area.top, part.left - range.area.left, heightOf(part), widthOf(part));
}

/** Gives `join` the ranges of each side, which must all be on one sheet. Arrays of references are joined one by one. */
function joining(join: Join): (a: Operand, b: Operand, evaluation: Evaluation) => Operand {
  const joinTwo = (a: Operand, b: Operand, evaluation: Evaluation): Operand => {
    const [left, right] = [partsOf(a).map(rangeOf), partsOf(b).map(rangeOf)];
    evaluation.budget.spend(left.length * right.length);
    if ([...left, ...right].some(({ store }) => store !== left[0].store))
      fail('#VALUE!', 'The two references are on different sheets.');
    return join(left, right, evaluation);
  };
  return (a, b, evaluation) => {
    if (!(a instanceof ReferenceArray || b instanceof ReferenceArray)) return joinTwo(a, b, evaluation);
    const sides = [a, b].map((side) =>
      side instanceof ReferenceArray ? side.references : [asElement(side)],
    );
    return new ReferenceArray(
      broadcast(sides, evaluation.budget, ([left, right]) => asElement(joinTwo(left, right, evaluation))),
    );
  };
}

/** The infix operators that work on references. They may throw an error value. */
export const referenceOperators: Readonly<Record<string, ReturnType<typeof joining> | undefined>> = {
  // `A1:INDEX(A:A, n)`
  [RANGE_OPERATOR]: joining((left, right, evaluation) =>
    evaluation.dynamicRange(left[0].store, [...left, ...right].map(({ area }) => area).reduce(enclosing)),
  ),
  // `A1:C3 B2:D4`
  [INTERSECT]: joining((left, right) => {
    const common = left.flatMap((range) =>
      right.flatMap((other) => intersection(range.area, other.area) ?? []).map((part) => partOf(range, part)),
    );
    return common.length > 1 ? new Union(common, false) : (common[0] ?? fail('#NULL!'));
  }),
  // `(A1, C3)`
  [UNION]: joining((left, right) => new Union([...left, ...right], false)),
};

/** `@A:A` is the cell in the formula's own row or column; of an array it is the first element. */
export function implicitIntersection(operand: Operand, { row, column }: Frame): Operand {
  if (!(operand instanceof CellRange)) return firstOf(operand);
  const { area } = operand;
  const cell = areaAt(heightOf(area) === 1 ? area.top : row, widthOf(area) === 1 ? area.left : column);
  return contains(area, cell)
    ? partOf(operand, cell)
    : fail('#VALUE!', "The range has no cell in the formula's row or column.");
}

/** `B2#`. Of a name that holds many values, it is those. */
export function spilledRange(operand: Operand, evaluation: Evaluation): Operand {
  if (isMany(operand) && !(operand instanceof CellRange)) return operand;
  const { store, area } = rangeOf(operand);
  const anchor = rangeOf(operand).slice(0, 0, 1, 1);
  const value = anchor.at(0, 0);
  const spill = evaluation.spillOf({ store, row: area.top, column: area.left });
  if (spill) return evaluation.dynamicRange(store, spill);
  if (isMany(operand)) return operand;
  // A formula's single result counts as an array of one.
  if (anchor.formulaAt(0, 0) !== undefined || value instanceof CellError) return anchor;
  return new CellError('#REF!', `No array spills from ${store.refOf(area.top, area.left)}.`);
}
