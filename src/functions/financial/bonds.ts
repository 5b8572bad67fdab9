import { nonNegative, positive } from '../math/domain.ts';
import type { Declaration } from '../runtime/declaration.ts';
import { day } from './calendar.ts';
import { oddFirstPayments, oddLastPayments, type Payments, regularPayments } from './payments.ts';
import { bond, type Term } from './securities.ts';
import { solveRate } from './solve-rate.ts';

/** A bond's payments with their amounts, per 100 of face value. */
interface Bond extends Payments {
  coupon: number;
  redemption: number;
  frequency: number;
}

function priceAt(
  { wait, first, accrued, count, coupon, redemption, frequency }: Bond,
  yearly: number,
): number {
  const rate = yearly / frequency;
  if (count === 1) return (redemption + first * coupon) / (1 + wait * rate) - accrued * coupon;
  const annuity = rate === 0 ? count - 1 : -Math.expm1((1 - count) * Math.log1p(rate)) / rate;
  const atFirstCoupon = coupon * (first + annuity) + redemption / (1 + rate) ** (count - 1);
  return atFirstCoupon / (1 + rate) ** wait - accrued * coupon;
}

function yieldAt(held: Bond, price: number): number {
  const { wait, first, accrued, count, coupon, redemption, frequency } = held;
  if (count === 1)
    return (((redemption + first * coupon) / (price + accrued * coupon) - 1) * frequency) / wait;
  return frequency * solveRate((rate) => priceAt(held, rate * frequency) - price, coupon / 100);
}

/** Each is worked out from the other, which is `given`. */
const QUESTIONS = [
  { name: 'PRICE', given: nonNegative('yield'), answer: priceAt },
  { name: 'YIELD', given: positive('price'), answer: yieldAt },
];

/** Declares the price and the yield of a kind of bond. `dates` names its further dates. */
function priceAndYield(
  prefix: string,
  dates: string[],
  paymentsOf: (term: Term, ...dates: number[]) => Payments,
): Declaration[] {
  return QUESTIONS.map(({ name, given, answer }) =>
    bond({
      name: prefix + name,
      params: [...dates.map(day), nonNegative('rate'), given, positive('redemption')],
      run: (term, ...args: number[]) => {
        const [rate, value, redemption] = args.splice(-3);
        const { frequency } = term.calendar;
        const coupon = (100 * rate) / frequency;
        return answer({ ...paymentsOf(term, ...args), coupon, redemption, frequency }, value);
      },
    }),
  );
}

/** The mean time of the payments in years, weighted by their present values. */
function duration(term: Term, rate: number, yearly: number): number {
  const { wait, count } = regularPayments(term);
  const { frequency } = term.calendar;
  let [weighted, worth] = [0, 0];
  for (let i = 0; i < count; i++) {
    const value = (rate / frequency + Number(i === count - 1)) / (1 + yearly / frequency) ** i;
    weighted += (wait + i) * value;
    worth += value;
  }
  return weighted / worth / frequency;
}

const rates = [nonNegative('rate'), nonNegative('yield')] as const;

export const bonds = [
  /**
   * PRICE: The price per 100 of a bond with regular coupons.
   * @example ROUND(PRICE("2026-02-15", "2029-01-01", 0.05, 0.06, 100, 2), 4) → 97.3858
   * YIELD: The yearly yield of a bond with regular coupons.
   * @example ROUND(YIELD("2026-02-15", "2029-01-01", 0.05, 97, 100, 2), 4) → 0.0615
   */
  ...priceAndYield('', [], regularPayments),
  /**
   * ODDFPRICE: The price per 100 of a bond whose first period is odd.
   * @example ROUND(ODDFPRICE("2026-02-15", "2029-01-01", "2026-02-01", "2026-07-01", 0.05, 0.06, 100, 2), 4) → 97.395
   * ODDFYIELD: The yearly yield of a bond whose first period is odd.
   * @example ROUND(ODDFYIELD("2026-02-15", "2029-01-01", "2026-02-01", "2026-07-01", 0.05, 97, 100, 2), 4) → 0.0615
   */
  ...priceAndYield('ODDF', ['issue', 'firstCoupon'], oddFirstPayments),
  /**
   * ODDLPRICE: The price per 100 of a bond whose last period is odd.
   * @example ROUND(ODDLPRICE("2026-02-15", "2029-01-01", "2026-02-01", 0.05, 0.06, 100, 2), 4) → 97.5173
   * ODDLYIELD: The yearly yield of a bond whose last period is odd.
   * @example ROUND(ODDLYIELD("2026-02-15", "2029-01-01", "2026-02-01", 0.05, 97, 100, 2), 4) → 0.0622
   */
  ...priceAndYield('ODDL', ['lastCoupon'], oddLastPayments),
  /**
   * DURATION: The Macaulay duration of a bond, in years.
   * @example ROUND(DURATION("2026-02-15", "2029-01-01", 0.05, 0.06, 2), 4) → 2.6978
   */
  bond({ name: 'DURATION', params: rates, run: duration }),
  /**
   * MDURATION: The modified duration of a bond.
   * @example ROUND(MDURATION("2026-02-15", "2029-01-01", 0.05, 0.06, 2), 4) → 2.6192
   */
  bond({
    name: 'MDURATION',
    params: rates,
    run: (term, rate, yearly) => duration(term, rate, yearly) / (1 + yearly / term.calendar.frequency),
  }),
];
