import { dateToSerial, serialToDate } from '../date/serial.ts';
import { defineStrict, divide, ensure, nonNegative, positive } from '../math/domain.ts';
import type { Declaration } from '../runtime/declaration.ts';
import { context } from '../runtime/params.ts';
import { day } from './calendar.ts';
import { security, type Term } from './securities.ts';

function years({ settlement, maturity, calendar }: Term): number {
  return calendar.days(settlement, maturity) / calendar.yearLength(settlement, maturity);
}

function simpleYield(term: Term, price: number, redemption: number): number {
  return divide(redemption / price - 1, years(term));
}

/** For a security that pays its interest at maturity: per 100, what is paid then and what has accrued, and the years left. */
function atMaturity(
  { settlement, maturity, calendar }: Term,
  issue: number,
  rate: number,
): [paid: number, accrued: number, left: number] {
  ensure(issue < settlement, '`issue` must be before `settlement`.');
  const [past, whole] = [settlement, maturity].map(
    (end) => calendar.days(issue, end) / calendar.yearLength(issue, settlement),
  );
  return [100 + 100 * rate * whole, 100 * rate * past, whole - past];
}

function bill(name: string, given: string, run: (days: number, value: number) => number): Declaration {
  return defineStrict({
    name,
    params: [context, day('settlement'), day('maturity'), positive(given)],
    run: ({ dateSystem }, settlement, maturity, value) => {
      const start = serialToDate(settlement, dateSystem);
      const yearOn = dateToSerial(start.year + 1, start.month, start.day, dateSystem);
      ensure(
        settlement < maturity && maturity <= yearOn,
        '`maturity` must be within a year after `settlement`.',
      );
      return run(maturity - settlement, value);
    },
  });
}

function billPrice(days: number, discount: number): number {
  ensure(discount * days < 360, 'The discount leaves no price.');
  return 100 * (1 - (discount * days) / 360);
}

/** Past half a year, the bond that is compared pays a coupon on the way, which makes the equation a quadratic. */
function bondEquivalent(days: number, discount: number): number {
  const gain = 100 / billPrice(days, discount) - 1;
  const time = days / Math.max(days, 365);
  return days <= 182 ? gain / time : (2 * gain) / (time + Math.sqrt(time * time + (2 * time - 1) * gain));
}

const [price, redemption, discount, investment] = ['price', 'redemption', 'discount', 'investment'].map(
  positive,
);
const issued = [day('issue'), nonNegative('rate')] as const;

export const discounts = [
  /**
   * DISC: The discount rate of a security.
   * @example ROUND(DISC("2026-02-15", "2029-01-01", 90, 100), 4) → 0.0347
   */
  security({
    name: 'DISC',
    params: [price, redemption],
    run: (term, paid, redeemed) => divide(1 - paid / redeemed, years(term)),
  }),
  /**
   * PRICEDISC: The price of a discounted security.
   * @example ROUND(PRICEDISC("2026-02-15", "2029-01-01", 0.05, 100), 4) → 85.6111
   */
  security({
    name: 'PRICEDISC',
    params: [discount, redemption],
    run: (term, rate, redeemed) => redeemed * (1 - rate * years(term)),
  }),
  /**
   * YIELDDISC: The yearly yield of a discounted security.
   * @example ROUND(YIELDDISC("2026-02-15", "2029-01-01", 90, 100), 4) → 0.0386
   */
  security({ name: 'YIELDDISC', params: [price, redemption], run: simpleYield }),
  /**
   * INTRATE: The interest rate of a fully invested security.
   * @example ROUND(INTRATE("2026-02-15", "2029-01-01", 900, 1000), 4) → 0.0386
   */
  security({ name: 'INTRATE', params: [investment, redemption], run: simpleYield }),
  /**
   * RECEIVED: What a fully invested security pays at maturity.
   * @example ROUND(RECEIVED("2026-02-15", "2029-01-01", 900, 0.05), 4) → 1051.2654
   */
  security({
    name: 'RECEIVED',
    params: [investment, discount],
    run: (term, invested, rate) => {
      ensure(rate * years(term) < 1, 'The discount leaves no price.');
      return invested / (1 - rate * years(term));
    },
  }),
  /**
   * PRICEMAT: The price per 100 of a security that pays its interest at maturity.
   * @example ROUND(PRICEMAT("2026-02-15", "2029-01-01", "2026-01-01", 0.05, 0.06), 4) → 97.456
   */
  security({
    name: 'PRICEMAT',
    params: [...issued, nonNegative('yield')],
    run: (term, issue, rate, yearly) => {
      const [paid, accrued, left] = atMaturity(term, issue, rate);
      return paid / (1 + left * yearly) - accrued;
    },
  }),
  /**
   * YIELDMAT: The yearly yield of a security that pays its interest at maturity.
   * @example ROUND(YIELDMAT("2026-02-15", "2029-01-01", "2026-01-01", 0.05, 97), 4) → 0.0619
   */
  security({
    name: 'YIELDMAT',
    params: [...issued, price],
    run: (term, issue, rate, cost) => {
      const [paid, accrued, left] = atMaturity(term, issue, rate);
      return divide(paid / (cost + accrued) - 1, left);
    },
  }),
  /**
   * TBILLPRICE: The price per 100 of a Treasury bill.
   * @example ROUND(TBILLPRICE("2026-02-15", "2026-05-16", 0.04), 4) → 99
   */
  bill('TBILLPRICE', 'discount', billPrice),
  /**
   * TBILLYIELD: The yield of a Treasury bill.
   * @example ROUND(TBILLYIELD("2026-02-15", "2026-05-16", 99), 4) → 0.0404
   */
  bill('TBILLYIELD', 'price', (days, cost) => (100 / cost - 1) * (360 / days)),
  /**
   * TBILLEQ: The bond-equivalent yield of a Treasury bill.
   * @example ROUND(TBILLEQ("2026-02-15", "2026-05-16", 0.04), 4) → 0.041
   */
  bill('TBILLEQ', 'discount', bondEquivalent),
];
