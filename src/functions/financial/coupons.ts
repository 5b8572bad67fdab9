import type { Declaration } from '../runtime/declaration.ts';
import type { CouponPeriod } from './calendar.ts';
import { bond, type Term } from './securities.ts';

function ofPeriod(name: string, read: (period: CouponPeriod, term: Term) => number): Declaration {
  return bond({
    name,
    params: [],
    run: (term) => read(term.calendar.periodAround(term.settlement, term.maturity), term),
  });
}

function daysToNext({ start, end }: CouponPeriod, { calendar, settlement }: Term): number {
  if (calendar.basis !== 0) return calendar.days(settlement, end);
  return calendar.wholeDays(start, end) - calendar.days(start, settlement);
}

export const coupons = [
  /**
   * COUPPCD: The last coupon date up to settlement.
   * @example ROUND(COUPPCD("2026-02-15", "2029-01-01", 2), 4) → 46023
   */
  ofPeriod('COUPPCD', ({ start }) => Math.max(start, 0)),
  /**
   * COUPNCD: The first coupon date after settlement.
   * @example ROUND(COUPNCD("2026-02-15", "2029-01-01", 2), 4) → 46204
   */
  ofPeriod('COUPNCD', ({ end }) => end),
  /**
   * COUPNUM: The number of coupons after settlement.
   * @example ROUND(COUPNUM("2026-02-15", "2029-01-01", 2), 4) → 6
   */
  ofPeriod('COUPNUM', ({ remaining }) => remaining),
  /**
   * COUPDAYS: The days in the coupon period of settlement.
   * @example ROUND(COUPDAYS("2026-02-15", "2029-01-01", 2), 4) → 180
   */
  ofPeriod('COUPDAYS', (period, { calendar }) => calendar.periodLength(period)),
  /**
   * COUPDAYBS: The days from the last coupon to settlement.
   * @example ROUND(COUPDAYBS("2026-02-15", "2029-01-01", 2), 4) → 44
   */
  ofPeriod('COUPDAYBS', ({ start }, { calendar, settlement }) => calendar.days(start, settlement)),
  /**
   * COUPDAYSNC: The days from settlement to the next coupon.
   * @example ROUND(COUPDAYSNC("2026-02-15", "2029-01-01", 2), 4) → 136
   */
  ofPeriod('COUPDAYSNC', daysToNext),
];
