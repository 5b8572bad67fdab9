import { defineStrict } from '../math/domain.ts';
import { fail } from '../runtime/cell-error.ts';
import { define } from '../runtime/declaration.ts';
import { boolean, context, integer, optional, text } from '../runtime/params.ts';
import { shownDay, wholeDay } from './date-params.ts';
import { days360, yearFraction } from './day-count.ts';
import { type DateSystem, dateToSerial, serialToDate } from './serial.ts';

function difference(start: number, end: number, unit: string, dateSystem: DateSystem): number {
  const from = serialToDate(start, dateSystem);
  const to = serialToDate(end, dateSystem);
  const unfinished = to.day < from.day ? 1 : 0;
  const months = (to.year - from.year) * 12 + to.month - from.month - unfinished;
  switch (unit.toUpperCase()) {
    case 'Y':
      return Math.floor(months / 12);
    case 'M':
      return months;
    case 'D':
      return end - start;
    case 'YM':
      return months % 12;
    case 'MD':
      return end - dateToSerial(to.year, to.month - unfinished, from.day, dateSystem);
    case 'YD': {
      // Whole months are measured in the year of the start, and the days left over where they really fall.
      const firstOf = (month: number): number => dateToSerial(from.year, month, 1, dateSystem);
      return (
        firstOf(from.month + (months % 12)) - firstOf(from.month) + difference(start, end, 'MD', dateSystem)
      );
    }
    default:
      return fail('#NUM!', 'The unit must be "Y", "M", "D", "YM", "MD" or "YD".');
  }
}

export const intervals = [
  /** DAYS: The days from a start date to an end date. @example DAYS("2026-03-15", "2026-01-01") → 73 */
  define({ name: 'DAYS', params: [wholeDay('end'), wholeDay('start')], run: (end, start) => end - start }),
  /**
   * DAYS360: The days between two dates in a year of twelve 30-day months.
   * @example DAYS360("2026-01-01", "2026-03-15") → 74
   */
  define({
    name: 'DAYS360',
    params: [context, shownDay('start'), shownDay('end'), optional(boolean('european'), false)],
    run: ({ dateSystem }, start, end, european) =>
      days360(start, end, european ? 'european' : 'us', dateSystem),
  }),
  /**
   * YEARFRAC: The years between two dates. Basis: 0 US 30/360, 1 actual, 2 actual/360, 3 actual/365, 4 European 30/360.
   * @example YEARFRAC("2026-01-01", "2026-07-01") → 0.5
   */
  defineStrict({
    name: 'YEARFRAC',
    params: [context, wholeDay('start'), wholeDay('end'), optional(integer('basis'), 0)],
    run: ({ dateSystem }, start, end, basis) => yearFraction(start, end, basis, dateSystem),
  }),
  /**
   * DATEDIF: The whole years ("Y"), months ("M") or days ("D") between two dates; "YM", "YD" and "MD" give remainders.
   * @example DATEDIF("1990-06-01", "2026-03-15", "Y") → 35
   */
  define({
    name: 'DATEDIF',
    params: [context, shownDay('start'), shownDay('end'), text('unit')],
    run: ({ dateSystem }, start, end, unit) =>
      start > end ? fail('#NUM!', 'The start is after the end.') : difference(start, end, unit, dateSystem),
  }),
];
