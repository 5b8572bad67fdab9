import { bounded, counting, defineChecked, defineStrict, divide, ensure, positive } from '../math/domain.ts';
import { fail } from '../runtime/cell-error.ts';
import { toNumber } from '../runtime/coerce.ts';
import { type Declaration, define } from '../runtime/declaration.ts';
import { elementType, number, optional } from '../runtime/params.ts';
import { guessParam, solveRate } from './solve-rate.ts';

// Money paid out is negative. `due` is 1 if payments fall at the start of each period, and 0 if at the end.

/** `(1 + rate)^periods - 1`, with all its digits at tiny rates. */
function gain(rate: number, periods: number): number {
  return Math.abs(rate) < 0.5 ? Math.expm1(periods * Math.log1p(rate)) : (1 + rate) ** periods - 1;
}

/** What a payment of 1 in each period grows to. */
function accumulated(rate: number, periods: number, due: number): number {
  return rate === 0 ? periods : (gain(rate, periods) / rate) * (1 + rate * due);
}

function futureValue(rate: number, periods: number, paid: number, present: number, due: number): number {
  return -present * (1 + rate) ** periods - paid * accumulated(rate, periods, due);
}

/** Written as two quotients, so that over very many periods one goes to 0 instead of both overflowing. */
function payment(rate: number, periods: number, present: number, future: number, due: number): number {
  ensure(periods !== 0 && rate > -1, 'There must be periods, and a rate above -100%.');
  return present / accumulated(rate, -periods, due) - future / accumulated(rate, periods, due);
}

/** What is owed after some payments: the share of the way that is still to go, which needs no large powers. */
function owedAfter(paid: number, rate: number, periods: number, present: number, future: number): number {
  const left = accumulated(rate, paid - periods, 0) / accumulated(rate, -periods, 0);
  return (present + future) * left - future;
}

function interestPart(
  rate: number,
  period: number,
  periods: number,
  present: number,
  future: number,
  due: number,
): number {
  ensure(period >= 1 && period < periods + 1, '`period` must be from 1 to `periods`.');
  ensure(rate > -1, '`rate` must be above -100%.');
  if (due && period === 1) return 0;
  return (-owedAfter(period - 1, rate, periods, present, future) * rate) / (1 + rate * due);
}

function periodCount(rate: number, paid: number, present: number, future: number, due: number): number {
  if (rate === 0) return divide(-(present + future), paid);
  const flow = paid * (1 + rate * due);
  return Math.log((flow - future * rate) / (flow + present * rate)) / Math.log1p(rate);
}

/** Declares CUMIPMT or CUMPRINC, from the total of the payments in some periods and the principal among it. */
function cumulative(name: string, pick: (total: number, principal: number) => number): Declaration {
  return defineStrict({
    name,
    params: [
      positive('rate'),
      positive('periods'),
      positive('present'),
      bounded('1 or more', (first) => first >= 1)('first'),
      counting('last'),
      bounded('0 or 1', (due) => due === 0 || due === 1)('due'),
    ],
    run: (rate, periods, present, start, last, due) => {
      const first = Math.ceil(start);
      ensure(first <= last && last <= periods, '`first` and `last` must be in order, and within `periods`.');
      const owed = (paid: number): number =>
        paid === 0 ? present : owedAfter(paid, rate, periods, present, 0) / (1 + rate * due);
      return pick(payment(rate, periods, present, 0, due) * (last - first + 1), owed(last) - owed(first - 1));
    },
  });
}

const [rate, period, periods, paid, present] = ['rate', 'period', 'periods', 'payment', 'present'].map(
  number,
);
const future = optional(number('future'), 0);
const due = optional(elementType('number', (value) => Number(toNumber(value) !== 0))('due'), 0);

export const annuities = [
  /**
   * PMT: The payment in each period of a loan or an annuity. Money paid out is negative; `due` 1 pays at the start of each period.
   * @example ROUND(PMT(0.01, 12, 1000), 2) → -88.85
   */
  define({ name: 'PMT', params: [rate, periods, present, future, due], run: payment }),
  /** IPMT: The interest in the payment of one period. @example ROUND(IPMT(0.01, 2, 12, 1000), 2) → -9.21 */
  define({ name: 'IPMT', params: [rate, period, periods, present, future, due], run: interestPart }),
  /** PPMT: The principal in the payment of one period. @example ROUND(PPMT(0.01, 2, 12, 1000), 2) → -79.64 */
  define({
    name: 'PPMT',
    params: [rate, period, periods, present, future, due],
    run: (each, nth, ...loan) => payment(each, ...loan) - interestPart(each, nth, ...loan),
  }),
  /**
   * CUMIPMT: The interest paid on a loan from one period to another.
   * @example ROUND(CUMIPMT(0.01, 12, 1000, 1, 6, 0), 2) → -48.01
   */
  cumulative('CUMIPMT', (total, principal) => total - principal),
  /**
   * CUMPRINC: The principal paid on a loan from one period to another.
   * @example ROUND(CUMPRINC(0.01, 12, 1000, 1, 6, 0), 2) → -485.08
   */
  cumulative('CUMPRINC', (_, principal) => principal),
  /**
   * FV: The future value of equal payments and a present amount.
   * @example ROUND(FV(0.01, 12, -100), 2) → 1268.25
   */
  define({
    name: 'FV',
    params: [rate, periods, paid, optional(present, 0), due],
    run: (each, count, ...rest) =>
      each === -1 && count < 0 ? fail('#DIV/0!') : futureValue(each, count, ...rest),
  }),
  /**
   * PV: The present value of equal payments and a future amount.
   * @example ROUND(PV(0.01, 12, -100), 2) → 1125.51
   */
  define({
    name: 'PV',
    params: [rate, periods, paid, future, due],
    run: (each, count, amount, ...rest) =>
      each === -1 ? fail('#DIV/0!') : futureValue(each, -count, -amount, ...rest),
  }),
  /**
   * NPER: The number of periods that a loan or an annuity takes.
   * @example ROUND(NPER(0.01, -100, 1000), 2) → 10.59
   */
  define({ name: 'NPER', params: [rate, paid, present, future, due], run: periodCount }),
  /**
   * RATE: The interest rate per period of a loan or an annuity.
   * @example ROUND(RATE(12, -100, 1000), 4) → 0.0292
   */
  defineChecked({
    name: 'RATE',
    params: [positive('periods'), paid, present, future, due, guessParam],
    run: (count, amount, start, end, isDue, guess) => {
      const amounts = [amount, start, end];
      ensure(Math.min(...amounts) < 0 && Math.max(...amounts) > 0, 'Money must go both in and out.');
      return solveRate((each) => futureValue(each, count, amount, start, isDue) - end, guess);
    },
  }),
  /**
   * ISPMT: The interest in one period, counted from 0, of a loan repaid in equal parts.
   * @example ISPMT(0.1, 1, 4, 1000) → -75
   */
  define({
    name: 'ISPMT',
    params: [rate, period, periods, present],
    run: (each, nth, count, amount) => amount * each * (divide(nth, count) - 1),
  }),
];
