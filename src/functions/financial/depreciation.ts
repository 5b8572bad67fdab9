import { defineChecked, divide, ensure, nonNegative, positive, wholeBetween } from '../math/domain.ts';
import type { Context } from '../runtime/context.ts';
import { roundDecimal } from '../runtime/decimal.ts';
import { define } from '../runtime/declaration.ts';
import { boolean, context, number, optional } from '../runtime/params.ts';

const PAST_LIFE = 'The period is past the end of `life`.';

function fixedDeclining(cost: number, salvage: number, life: number, period: number, months: number): number {
  ensure(period <= life + Number(months < 12), PAST_LIFE);
  if (cost === 0) return 0;
  const rate = roundDecimal(1 - (salvage / cost) ** (1 / life), 3);
  const first = (cost * rate * months) / 12;
  if (period < 2) return first;
  const whole = (cost - first) * (1 - rate) ** (Math.floor(period) - 2) * rate;
  return Math.floor(period) > life ? (whole * (12 - months)) / 12 : whole;
}

function declining(cost: number, salvage: number, life: number, period: number, factor: number): number {
  ensure(period <= life, PAST_LIFE);
  const rate = Math.min(factor / life, 1);
  const value = cost * (1 - rate) ** Math.max(period - 1, 0);
  return Math.max(0, Math.min(value * rate, value - salvage));
}

function variableDeclining(
  { budget }: Context,
  cost: number,
  salvage: number,
  life: number,
  start: number,
  end: number,
  factor: number,
  keepsDeclining: boolean,
): number {
  ensure(start <= end && end <= life, '`start` and `end` must be in order, and within `life`.');
  budget.spend(end);
  let [value, total] = [cost, 0];
  for (let period = 0; period < end; period++) {
    const declined = Math.min((value * factor) / life, value - salvage);
    const amount = Math.max(declined, keepsDeclining ? 0 : (value - salvage) / (life - period));
    total += amount * Math.max(0, Math.min(end, period + 1) - Math.max(start, period));
    value -= amount;
  }
  return total;
}

const asset = [nonNegative('cost'), nonNegative('salvage'), positive('life')] as const;

export const depreciation = [
  /** SLN: The straight-line depreciation per period. @example SLN(1000, 100, 5) → 180 */
  define({
    name: 'SLN',
    params: [number('cost'), number('salvage'), number('life')],
    run: (cost, salvage, life) => divide(cost - salvage, life),
  }),
  /** SYD: The sum-of-years' digits depreciation in a period. @example SYD(1000, 100, 5, 2) → 240 */
  defineChecked({
    name: 'SYD',
    params: [number('cost'), nonNegative('salvage'), positive('life'), positive('period')],
    run: (cost, salvage, life, period) => {
      ensure(period <= life, PAST_LIFE);
      return ((cost - salvage) * (life - period + 1) * 2) / (life * (life + 1));
    },
  }),
  /**
   * DB: The fixed-declining balance depreciation in a period; `months` is the length of the first year.
   * @example DB(1000, 100, 5, 2) → 232.839
   */
  defineChecked({
    name: 'DB',
    params: [...asset, positive('period'), optional(wholeBetween(1, 12)('months'), 12)],
    run: fixedDeclining,
  }),
  /**
   * DDB: The declining balance depreciation in a period, at double the straight-line rate by default.
   * @example DDB(1000, 100, 5, 2) → 240
   */
  defineChecked({
    name: 'DDB',
    params: [...asset, positive('period'), optional(positive('factor'), 2)],
    run: declining,
  }),
  /**
   * VDB: The declining balance depreciation between two times, switching to straight-line once that is more.
   * @example VDB(1000, 100, 5, 0, 2) → 640
   */
  defineChecked({
    name: 'VDB',
    params: [
      context,
      ...asset,
      nonNegative('start'),
      nonNegative('end'),
      optional(nonNegative('factor'), 2),
      optional(boolean('noSwitch'), false),
    ],
    run: variableDeclining,
  }),
];
