import { LongArray } from '../../functions/runtime/long-array.ts';
import { ReferenceArray } from '../../functions/runtime/reference-array.ts';
import { Union } from '../../functions/runtime/union.ts';
import type { Grid, Operand } from '../../functions/runtime/value.ts';
import { sameArea } from '../../language/cell/area.ts';
import { CellRange } from '../formulas/cell-range.ts';

/** What a named cell's formula gave before it was read as a value, so that the name can stand for that. */
export interface NamedResult {
  readonly grid: Grid;
  /** The wave of the graph in which it was found. */
  readonly wave: number;
}

/**
 * Whether it is more than its value, and can be used in another evaluation. A tail that is still to be calculated
 * cannot if the formula makes references as it runs, since the name would not hear of their cells.
 */
export function isWorthKeeping(operand: Operand, makesReferences: boolean): operand is Grid {
  if (operand instanceof ReferenceArray)
    return !(operand.references instanceof LongArray) || isWorthKeeping(operand.references, true);
  if (operand instanceof LongArray)
    return !makesReferences || operand.tails.every(({ trend }) => trend !== 'any');
  return operand instanceof CellRange || operand instanceof Union;
}

/** Whether the name's value will tell its readers of any difference. */
export function isSamePlace(a: Grid | undefined, b: Grid | undefined): boolean {
  return a instanceof CellRange && b instanceof CellRange
    ? a.store === b.store && sameArea(a.area, b.area)
    : !a && !b;
}
