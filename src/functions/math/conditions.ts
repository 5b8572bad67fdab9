import type { Budget } from '../../language/budget.ts';
import { areaAt, COLUMN_COUNT, ROW_COUNT } from '../../language/cell/area.ts';
import { CellError } from '../runtime/cell-error.ts';
import type { Context } from '../runtime/context.ts';
import { type Declaration, define } from '../runtime/declaration.ts';
import { byReference, context, element, grid, groups, optional } from '../runtime/params.ts';
import { type Grid, Range, type Value } from '../runtime/value.ts';
import { passBusy, readCriterion, type Test } from './criterion.ts';
import { candidatesFor } from './criterion-index.ts';
import { cellCount, ensureSameShape, fullSize } from './pairs.ts';
import { sum } from './sums.ts';
import { spendOperations } from './work.ts';
import { type Amount, isAmount } from '../runtime/quantity-operators.ts';
import { summarized } from '../runtime/unit-rules.ts';

/** Ranges, each with the criterion that its cells must meet. */
type Criteria = readonly (readonly [Grid, Value])[];

interface Condition {
  cells: Grid;
  test: Test;
  /** The only places that can meet it, as pairs of a row and a column, if an index knows them. */
  places?: readonly number[];
}

export const criterionParams = [byReference(grid('range')), element('criterion')] as const;

function readConditions(criteria: Criteria, budget: Budget): Condition[] {
  return criteria.map(([cells, criterion]) => {
    const test = readCriterion(criterion, budget);
    return { cells, test, places: test.equals === undefined ? undefined : candidatesFor(cells, test.equals) };
  });
}

/** The condition whose cells to go through: the one with the fewest places, or else one that blanks fail. */
function leadOf(conditions: readonly Condition[]): Condition | undefined {
  let lead = conditions.find(({ test }) => !test(null));
  for (const condition of conditions)
    if (condition.places && condition.places.length < (lead?.places?.length ?? Infinity)) lead = condition;
  return lead;
}

function meets(value: Value, test: Test): boolean {
  if (typeof value === 'object') passBusy(value);
  return test(value);
}

function meetsAll(conditions: readonly Condition[], row: number, column: number): boolean {
  for (const { cells, test } of conditions) if (!meets(cells.at(row, column), test)) return false;
  return true;
}

/** Visits the cells of `lead` that are not blank and meet its test, at the places where the `others` hold too. */
function forEachMatch(
  lead: Condition,
  others: readonly Condition[],
  budget: Budget,
  visit: (row: number, column: number) => void,
): void {
  let seen = 0;
  const { cells, test, places } = lead;
  const look = (value: Value, row: number, column: number): void => {
    seen++;
    if (meets(value, test) && meetsAll(others, row, column)) visit(row, column);
  };
  if (!places) cells.forEach(look);
  else {
    // The places of a text hold that text, but those of a number hold any that agrees with it in 15 digits.
    const text = typeof test.equals === 'string' ? test.equals : undefined;
    for (let i = 0; i < places.length; i += 2)
      look(text ?? cells.at(places[i], places[i + 1]), places[i], places[i + 1]);
  }
  spendOperations(budget, seen * (1 + others.length));
}

/** How many places meet every criterion. Blank cells are never visited, so whole columns cost their used part. */
export function countMatches(criteria: Criteria, budget: Budget): number {
  ensureSameShape(criteria.map(([cells]) => cells));
  const conditions = readConditions(criteria, budget);
  const lead = leadOf(conditions);
  let count = 0;
  if (lead) {
    const others = conditions.filter((condition) => condition !== lead);
    forEachMatch(lead, others, budget, () => count++);
    return count;
  }
  // Blanks meet every criterion, so count the places that fail instead, each at its first failure.
  for (const [i, { cells, test }] of conditions.entries()) {
    forEachMatch({ cells, test: (value) => !test(value) }, conditions.slice(0, i), budget, () => count++);
  }
  return cellCount(conditions[0].cells) - count;
}

/** The numbers in `values` at the places that meet every criterion. An error at such a place passes on. */
function matchingNumbers(values: Grid, criteria: Criteria, budget: Budget): Amount[] {
  ensureSameShape([values, ...criteria.map(([cells]) => cells)]);
  const conditions = readConditions(criteria, budget);
  const lead = leadOf(conditions) ?? { cells: values, test: () => true };
  const others = conditions.filter((condition) => condition !== lead);
  const found: Amount[] = [];
  forEachMatch(lead, others, budget, (row, column) => {
    const value = values.at(row, column);
    if (isAmount(value)) found.push(value);
    else if (value instanceof CellError) throw value;
  });
  return found;
}

/** As in Excel, only the top-left cell of `values` counts: it takes the size of `range`, as far as the sheet goes. */
function alignedWith(range: Grid, values: Grid, caller: Context): [values: Grid, range: Grid] {
  const [rows, columns] = fullSize(range);
  const isOnSheet = values instanceof Range && values.sheet !== '';
  if (!isOnSheet || fullSize(values).join() === [rows, columns].join()) return [values, range];
  const { top, left } = values.area;
  const [height, width] = [Math.min(rows, ROW_COUNT - top), Math.min(columns, COLUMN_COUNT - left)];
  return [caller.range(areaAt(top, left, height, width), values.sheet), range.slice(0, 0, height, width)];
}

type Summary = (values: number[]) => number;

/** Declares a function like SUMIF. */
export function withCriterion(name: string, summarize: Summary): Declaration {
  return define({
    name,
    params: [context, ...criterionParams, optional(byReference(grid('values')))],
    run: (caller, range, criterion, values = range) => {
      const [numbers, tested] = alignedWith(range, values, caller);
      return summarized(
        name.slice(0, -2),
        matchingNumbers(numbers, [[tested, criterion]], caller.budget),
        summarize,
      );
    },
  });
}

/** Declares a function like SUMIFS. */
export function withCriteria(name: string, summarize: Summary): Declaration {
  return define({
    name,
    params: [context, byReference(grid('values')), groups(criterionParams)],
    run: ({ budget }, values, criteria) =>
      summarized(name.slice(0, -3), matchingNumbers(values, criteria, budget), summarize),
  });
}

export const conditionalSums = [
  /**
   * SUMIF: Adds numbers where a range meets a criterion, such as ">5" or "a*".
   * @example SUMIF([1, 2, 4], ">1") → 6
   */
  withCriterion('SUMIF', sum),
  /**
   * SUMIFS: Adds numbers where every range meets its criterion.
   * @example SUMIFS([1, 2, 4], ["a", "b", "b"], "b") → 6
   */
  withCriteria('SUMIFS', sum),
];
