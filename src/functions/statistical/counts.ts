import { criterionParams } from '../math/conditions.ts';
import { countMatches } from '../math/matches.ts';
import { passBusy } from '../math/criterion.ts';
import { CellError } from '../runtime/cell-error.ts';
import { textToNumber } from '../runtime/text-to-number.ts';
import { define } from '../runtime/declaration.ts';
import { isCollection, toGrid } from '../runtime/grid.ts';
import { byReference, cellsType, context, grid, groups, rest } from '../runtime/params.ts';
import type { Operand, Value } from '../runtime/value.ts';
import { isAmount, keyOf } from '../runtime/quantity-operators.ts';
import { Quantity } from '../runtime/quantity.ts';

/** Visits what is not blank in ranges and arrays, and each value that is written as an argument. */
function forEachValue(
  operands: Operand[],
  visit: (value: Value, isWritten: boolean, count: number) => void,
): void {
  const pass = (value: Value, isWritten: boolean, count: number): void => {
    if (typeof value === 'object') passBusy(value);
    visit(value, isWritten, count);
  };
  for (const each of operands) {
    if (isCollection(each)) toGrid(each).forEachRun((value, count) => pass(value, false, count));
    else pass(each, true, 1);
  }
}

function countWhere(operands: Operand[], counts: (value: Value, isWritten: boolean) => boolean): number {
  let total = 0;
  forEachValue(operands, (value, isWritten, count) => {
    if (counts(value, isWritten)) total += count;
  });
  return total;
}

function readsAsNumber(value: Value): boolean {
  return typeof value === 'string'
    ? textToNumber(value) !== undefined
    : typeof value === 'boolean' || value === null;
}

function countUnique(operands: Operand[]): number {
  const [values, errors] = [new Set<Value>(), new Set<string>()];
  forEachValue(operands, (value) => {
    if (value instanceof CellError) errors.add(value.code);
    else if (value !== null && value !== '') values.add(value instanceof Quantity ? keyOf(value) : value);
  });
  return values.size + errors.size;
}

/** Of its own type, so that a count runs once for each range in an array of them. */
const values = rest(cellsType('values', (argument) => argument)('value'));

export const counts = [
  /** COUNT: Counts numbers. @example COUNT([1, "a", 3]) → 2 */
  define({
    name: 'COUNT',
    params: [values],
    run: (operands) =>
      countWhere(operands, (value, isWritten) => isAmount(value) || (isWritten && readsAsNumber(value))),
  }),
  /** COUNTA: Counts values that are not blank. @example COUNTA([1, "a", 3]) → 3 */
  define({ name: 'COUNTA', params: [values], run: (operands) => countWhere(operands, () => true) }),
  /**
   * COUNTUNIQUE: Counts different values, apart from blanks and empty text. Case matters.
   * @example COUNTUNIQUE([1, "a", 1]) → 2
   */
  define({ name: 'COUNTUNIQUE', params: [values], run: countUnique }),
  /** COUNTBLANK: Counts cells that are blank or hold empty text. @example COUNTBLANK([1, "", 3]) → 1 */
  define({
    name: 'COUNTBLANK',
    params: [context, byReference(grid('range'))],
    run: ({ budget }, range) => countMatches([[range, '']], budget),
  }),
  /**
   * COUNTIF: Counts the cells that meet a criterion, such as ">5" or "a*".
   * @example COUNTIF([1, 2, 4], ">1") → 2
   */
  define({
    name: 'COUNTIF',
    params: [context, ...criterionParams],
    run: ({ budget }, range, criterion) => countMatches([[range, criterion]], budget),
  }),
  /**
   * COUNTIFS: Counts the places where every range meets its criterion.
   * @example COUNTIFS([1, 2, 4], ">1", ["a", "a", "b"], "a") → 1
   */
  define({
    name: 'COUNTIFS',
    params: [context, groups(criterionParams)],
    run: ({ budget }, criteria) => countMatches(criteria, budget),
  }),
];
