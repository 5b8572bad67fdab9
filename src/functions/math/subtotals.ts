import { broadcast } from '../runtime/broadcast.ts';
import { CellError, fail } from '../runtime/cell-error.ts';
import { toNumber } from '../runtime/coerce.ts';
import { define } from '../runtime/declaration.ts';
import { firstOf, isMany, toGrid } from '../runtime/grid.ts';
import { byReference, context, grids, integer, operand, rest } from '../runtime/params.ts';
import { partsOf } from '../runtime/union.ts';
import { type Grid, Range, type RunVisitor, type Value } from '../runtime/value.ts';
import { average, maximum, minimum } from '../statistical/averages.ts';
import { mode } from '../statistical/frequencies.ts';
import { largest, median, percentile, quartile, rankedBy, smallest } from '../statistical/order.ts';
import { deviation, variance } from '../statistical/spread.ts';
import { passBusy } from './criterion.ts';
import { product, sum } from './sums.ts';
import { metered } from './work.ts';
import { type Amount, isAmount, amountOf } from '../runtime/quantity-operators.ts';
import { summarized, Group } from '../runtime/unit-rules.ts';

/** Sums up the values of some cells, none of them blank. */
type Summary = (values: Value[]) => Amount;

function numbersAmong(values: Value[]): Amount[] {
  for (const value of values) if (value instanceof CellError) throw value;
  return values.filter(isAmount);
}

function ofNumbers(name: string, summarize: (numbers: number[]) => number): Summary {
  return (values) => summarized(name, numbersAmong(values), summarize);
}

/** In the order of the numbers that SUBTOTAL and AGGREGATE know them by. */
export const summaries = {
  AVERAGE: ofNumbers('AVERAGE', average),
  COUNT: (values) => values.filter(isAmount).length,
  COUNTA: (values) => values.length,
  MAX: ofNumbers('MAX', maximum),
  MIN: ofNumbers('MIN', minimum),
  PRODUCT: ofNumbers('PRODUCT', product),
  STDEV: ofNumbers('STDEV.S', (numbers) => deviation(numbers, 'sample')),
  STDEVP: ofNumbers('STDEV.P', (numbers) => deviation(numbers, 'population')),
  SUM: ofNumbers('SUM', sum),
  VAR: ofNumbers('VAR.S', (numbers) => variance(numbers, 'sample')),
  VARP: ofNumbers('VAR.P', (numbers) => variance(numbers, 'population')),
  MEDIAN: ofNumbers('MEDIAN', median),
  MODE: ofNumbers('MODE.SNGL', mode),
} satisfies Record<string, Summary>;

const SUMMARIES: Summary[] = Object.values(summaries);
const LAST_SUBTOTAL = 11;

/** The functions of AGGREGATE that follow the summaries, and pick a value by a further argument. */
const PICKS: (typeof largest)[] = [
  largest,
  smallest,
  (sorted, k) => percentile(sorted, k, 'inclusive'),
  (sorted, k) => quartile(sorted, k, 'inclusive'),
  (sorted, k) => percentile(sorted, k, 'exclusive'),
  (sorted, k) => quartile(sorted, k, 'exclusive'),
];

function ensureWithin(name: string, value: number, least: number, most: number): void {
  if (value < least || value > most) fail('#VALUE!', `\`${name}\` must be from ${least} to ${most}.`);
}

const MAY_BE_TOTAL = /SUBTOTAL|AGGREGATE/i;

function isTotal(formula: string | undefined): boolean {
  return formula !== undefined && /\b(?:SUBTOTAL|AGGREGATE)\s*\(/i.test(formula.replace(/"[^"]*"/g, ''));
}

/** What is left out. `rows` are those that a filter hides, or all that are hidden. */
interface Skips {
  readonly totals: boolean;
  readonly errors: boolean;
  readonly rows?: 'filtered' | 'hidden';
}

function gather(ranges: readonly Grid[], skips: Skips): Value[] {
  const values: Value[] = [];
  const add: RunVisitor = (value, count) => {
    passBusy(value);
    if (!(skips.errors && value instanceof CellError)) for (let i = 0; i < count; i++) values.push(value);
  };
  for (const cells of ranges) {
    if (!(skips.totals || skips.rows) || !(cells instanceof Range)) cells.forEachRun(add);
    else {
      const isHidden = skips.rows && cells.hiddenRows(skips.rows === 'hidden');
      const hasTotals = skips.totals && cells.mayHoldFormula(MAY_BE_TOTAL);
      cells.forEach((value, row, column) => {
        if (!isHidden?.(row) && !(hasTotals && isTotal(cells.formulaAt(row, column)))) add(value, 1);
      });
    }
  }
  return values;
}

/** A fast path for the total under a table: a column that has nothing to leave out goes on from its last sum. */
function plainSum([cells, ...others]: readonly Grid[], byHand: boolean): number | undefined {
  const isColumn = cells instanceof Range && cells.width === 1 && others.length === 0;
  if (!isColumn || cells.hiddenRows(byHand) || cells.mayHoldFormula(MAY_BE_TOTAL)) return undefined;
  try {
    const total = cells.total();
    return Number.isFinite(total) ? total : undefined;
  } catch (thrown) {
    // Which error counts is for the general path to say.
    if (thrown instanceof CellError) return undefined;
    throw thrown;
  }
}

export const subtotals = [
  /**
   * SUBTOTAL: Sums up ranges without the subtotals in them, by 1 AVERAGE, 2 COUNT, 3 COUNTA, 4 MAX, 5 MIN, 6 PRODUCT, 7 STDEV, 8 STDEVP, 9 SUM, 10 VAR or 11 VARP. Filtered rows are left out, and with 101 to 111 hidden ones too.
   * @example SUBTOTAL(9, [1, 2, 4]) → 7
   */
  metered(
    define({
      name: 'SUBTOTAL',
      params: [integer('function'), rest(byReference(grids('range')))],
      run: (number, ranges) => {
        const plain = number > 100 ? number - 100 : number;
        ensureWithin('function', plain, 1, LAST_SUBTOTAL);
        const total =
          SUMMARIES[plain - 1] === summaries.SUM ? plainSum(ranges.flat(), number > 100) : undefined;
        return (
          total ??
          SUMMARIES[plain - 1](
            gather(ranges.flat(), {
              totals: true,
              errors: false,
              rows: number > 100 ? 'hidden' : 'filtered',
            }),
          )
        );
      },
    }),
  ),
  /**
   * AGGREGATE: SUBTOTAL with 12 MEDIAN, 13 MODE and, with a last argument k, 14 LARGE, 15 SMALL, 16 to 19 percentiles and quartiles. Options 0 to 3 skip subtotals; 2, 3, 6 and 7 skip errors; odd ones skip hidden rows.
   * @example AGGREGATE(14, 6, [1, 1/0, 4], 2) → 1
   */
  metered(
    define({
      name: 'AGGREGATE',
      params: [context, integer('function'), integer('options'), rest(byReference(operand('range')))],
      run: ({ budget }, number, options, operands) => {
        ensureWithin('function', number, 1, SUMMARIES.length + PICKS.length);
        ensureWithin('options', options, 0, 7);
        const skips: Skips = {
          totals: options < 4,
          errors: options % 4 >= 2,
          rows: options % 2 ? 'hidden' : undefined,
        };
        if (number <= SUMMARIES.length)
          return SUMMARIES[number - 1](gather(operands.flatMap(partsOf).map(toGrid), skips));
        if (operands.length !== 2) fail('#VALUE!', 'This function takes one range and `k`.');
        const [range, ks] = operands;
        const choose = PICKS[number - SUMMARIES.length - 1];
        const group = new Group('AGGREGATE');
        const sortedTo = rankedBy((count) => {
          const parts = partsOf(range).map((part) => toGrid(part).abridged(count));
          return numbersAmong(gather(parts, skips)).map((value) => group.take(value) as number);
        }, range);
        const pick = ([given]: Value[]): Amount => {
          const k = toNumber(given);
          const picked = choose(sortedTo(choose === largest || choose === smallest ? k : Infinity), k);
          return amountOf(picked, group.unit);
        };
        return isMany(ks) ? broadcast([ks], budget, pick) : pick([firstOf(ks)]);
      },
    }),
  ),
];
