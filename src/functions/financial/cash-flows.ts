import { checkSerial } from '../date/serial.ts';
import { defineStrict, ensure, positive } from '../math/domain.ts';
import { everyValue, strictNumbers } from '../math/strict-numbers.ts';
import { sumOf } from '../math/sums.ts';
import { metered, spendOperations } from '../math/work.ts';
import { CellError, fail } from '../runtime/cell-error.ts';
import type { Context } from '../runtime/context.ts';
import { define } from '../runtime/declaration.ts';
import { cellsType, context, number, numberList, numbers, optional } from '../runtime/params.ts';
import { guessParam, solveRate } from './solve-rate.ts';

/** XNPV alone answers anything but a number with `#NUM!`. */
const onlyNumbers = cellsType('numbers', (argument, caller) =>
  everyValue(argument, caller).map((value) => {
    if (value instanceof CellError) throw value;
    return typeof value === 'number' ? value : fail('#NUM!', 'Every value and date must be a number.');
  }),
);

/** The worth of flows, one per period, at the time of the first. */
function presentValue(flows: readonly number[], rate: number): number {
  return flows.reduceRight((later, flow) => flow + (later === 0 ? 0 : later / (1 + rate)), 0);
}

function datedValue(flows: readonly number[], years: readonly number[], rate: number): number {
  return sumOf(flows, (flow, i) => flow / (1 + rate) ** years[i]);
}

/** The years from the first date to each. */
function yearsOf(dates: readonly number[], flows: readonly number[], { dateSystem }: Context): number[] {
  ensure(dates.length === flows.length && flows.length > 0, 'There must be one date for each value.');
  const days = dates.map((date) => Math.floor(checkSerial(date, dateSystem)));
  for (const day of days) ensure(day >= days[0], 'No date may be before the first.');
  return days.map((day) => (day - days[0]) / 365);
}

function rateOfReturn(
  flows: number[],
  worth: (rate: number) => number,
  guess: number,
  { budget }: Context,
): number {
  ensure(flows.some((flow) => flow > 0) && flows.some((flow) => flow < 0), 'Money must go both in and out.');
  return solveRate((rate) => {
    spendOperations(budget, flows.length);
    return worth(rate);
  }, guess);
}

function modifiedReturn(flows: number[], financeRate: number, reinvestRate: number): number {
  const cost = -presentValue(
    flows.map((flow) => Math.min(flow, 0)),
    financeRate,
  );
  if (cost === 0 || flows.length < 2)
    fail('#DIV/0!', 'There must be two values or more, one of them negative.');
  const proceeds = flows.reduce((earlier, flow) => earlier * (1 + reinvestRate) + Math.max(flow, 0), 0);
  return (proceeds / cost) ** (1 / (flows.length - 1)) - 1;
}

export const cashFlows = [
  /**
   * NPV: The net present value of flows at the end of each period.
   * @example ROUND(NPV(0.1, -100, 60, 70), 2) → 11.27
   */
  metered(
    define({
      name: 'NPV',
      params: [number('rate'), numbers('value')],
      run: (rate, flows) => (rate === -1 ? fail('#DIV/0!') : presentValue(flows, rate) / (1 + rate)),
    }),
  ),
  /**
   * XNPV: The net present value of flows on given dates.
   * @example ROUND(XNPV(0.1, [-100, 120], [45000, 45365]), 2) → 9.09
   */
  metered(
    defineStrict({
      name: 'XNPV',
      params: [context, positive('rate'), onlyNumbers('values'), onlyNumbers('dates')],
      run: (caller, rate, flows, dates) => datedValue(flows, yearsOf(dates, flows, caller), rate),
    }),
  ),
  /**
   * IRR: The internal rate of return of flows, one per period.
   * @example ROUND(IRR([-100, 60, 70]), 4) → 0.1888
   */
  metered(
    define({
      name: 'IRR',
      params: [context, numberList('values'), optional(number('guess'), 0.1)],
      run: (caller, flows, guess) => {
        if (guess <= -1) fail('#VALUE!', '`guess` must be above -1.');
        return rateOfReturn(flows, (rate) => presentValue(flows, rate), guess, caller);
      },
    }),
  ),
  /**
   * XIRR: The yearly internal rate of return of flows on given dates.
   * @example ROUND(XIRR([-100, 120], [45000, 45365]), 4) → 0.2
   */
  metered(
    defineStrict({
      name: 'XIRR',
      params: [context, strictNumbers('values'), strictNumbers('dates'), guessParam],
      run: (caller, flows, dates, guess) => {
        const years = yearsOf(dates, flows, caller);
        if (flows.length === 1) fail('#N/A', 'There must be two values or more.');
        return rateOfReturn(flows, (rate) => datedValue(flows, years, rate), guess, caller);
      },
    }),
  ),
  /**
   * MIRR: The rate of return where costs are financed at one rate and proceeds reinvested at another.
   * @example ROUND(MIRR([-100, 60, 70], 0.1, 0.12), 4) → 0.1713
   */
  metered(
    define({
      name: 'MIRR',
      params: [numberList('values'), number('financeRate'), number('reinvestRate')],
      run: modifiedReturn,
    }),
  ),
];
