import type { Budget } from '../../language/budget.ts';
import { defineStrict, ensure, nonNegative, positive } from '../math/domain.ts';
import { roundDecimal } from '../runtime/decimal.ts';
import type { Declaration } from '../runtime/declaration.ts';
import { context } from '../runtime/params.ts';
import { basisParam, Calendar, day } from './calendar.ts';

/** An asset in the French accounting system, whose periods count from 0. */
interface Asset {
  cost: number;
  salvage: number;
  rate: number;
  /** The years from the purchase to the end of period 0. If there are none, that period is a whole year. */
  opening: number;
}

type Method = (asset: Asset, period: number, budget: Budget) => number;

function firstAmount({ cost, salvage, opening }: Asset, rate: number): number {
  return Math.min(cost * rate * (opening || 1), cost - salvage);
}

const linear: Method = (asset, period) => {
  const { cost, salvage, rate } = asset;
  const first = firstAmount(asset, rate);
  if (period === 0) return first;
  return Math.max(
    0,
    Math.min(cost * rate, cost - salvage - first - Math.max(Math.floor(period) - 1, 0) * cost * rate),
  );
};

/** The rate is raised by a factor that grows with the life, and the last two periods each take half of what is left. */
const degressive: Method = (asset, period, budget) => {
  const years = 1 / asset.rate;
  ensure(
    years >= 3 && (years <= 4 || years >= 5),
    'The life, 1 / `rate`, must be from 3 to 4, or 5 or more.',
  );
  const life = Math.ceil(years);
  if (period > life) return 0;
  budget.spend(period);
  const rate = asset.rate * (life > 6 ? 2.5 : life > 4 ? 2 : 1.5);
  const halving = life - (asset.opening ? 2 : 3);
  let amount = roundDecimal(firstAmount(asset, rate), 0);
  let value = asset.cost - amount;
  for (let current = 1; current <= period; current++) {
    const share = current < halving || halving < 1 ? rate : current === halving ? 0.5 : 1;
    amount = value < asset.salvage ? 0 : value * share;
    value -= amount;
  }
  return roundDecimal(amount, 0);
};

function french(name: string, method: Method): Declaration {
  return defineStrict({
    name,
    params: [
      context,
      positive('cost'),
      day('purchase'),
      day('firstPeriodEnd'),
      nonNegative('salvage'),
      nonNegative('period'),
      positive('rate'),
      basisParam,
    ],
    run: ({ dateSystem, budget }, cost, purchase, end, salvage, period, rate, basis) => {
      ensure(salvage <= cost, '`salvage` must not be above `cost`.');
      ensure(purchase <= end, '`purchase` must not be after `firstPeriodEnd`.');
      ensure(basis !== 2, '`basis` must be 0, 1, 3 or 4.');
      const calendar = new Calendar(dateSystem, basis);
      const opening = calendar.days(purchase, end) / calendar.yearLength(purchase, purchase);
      return method({ cost, salvage, rate, opening }, period, budget);
    },
  });
}

export const amortization = [
  /**
   * AMORLINC: The linear depreciation in a period counted from 0, in the French accounting system.
   * @example AMORLINC(2400, "2026-07-01", "2027-01-01", 300, 1, 0.15) → 360
   */
  french('AMORLINC', linear),
  /**
   * AMORDEGRC: The degressive depreciation in a period counted from 0, in the French accounting system.
   * @example AMORDEGRC(2400, "2026-07-01", "2027-01-01", 300, 1, 0.15) → 731
   */
  french('AMORDEGRC', degressive),
];
