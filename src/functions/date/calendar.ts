import { defineStrict } from '../math/domain.ts';
import { fail } from '../runtime/cell-error.ts';
import { type Declaration, define } from '../runtime/declaration.ts';
import { context, integer, number, omittable, optional } from '../runtime/params.ts';
import { dateText, shownDay, wholeDay } from './date-params.ts';
import {
  type CalendarDate,
  checkSerial,
  type DateSystem,
  dateToSerial,
  dayOfWeek,
  daysInMonth,
  serialToDate,
} from './serial.ts';

function datePart(part: keyof CalendarDate): Declaration {
  const name = part.toUpperCase();
  return define({
    name,
    params: [context, shownDay('date')],
    run: ({ dateSystem }, date) => serialToDate(date, dateSystem)[part],
  });
}

function makeDate(year: number, month: number, day: number, dateSystem: DateSystem): number {
  const fullYear = year < 1900 ? year + 1900 : year;
  if (year < 0 || year > 9999 || fullYear * 12 + month > 120_000) {
    fail('#NUM!', 'The year must be from 0 to 9999.');
  }
  return checkSerial(dateToSerial(fullYear, month, day, dateSystem), dateSystem);
}

/** A day some months later, or the last of that month if it is shorter. */
function addMonths({ year, month, day }: CalendarDate, months: number, dateSystem: DateSystem): number {
  checkSerial(dateToSerial(year, month + months, 1, dateSystem), dateSystem);
  return dateToSerial(year, month + months, Math.min(day, daysInMonth(year, month + months)), dateSystem);
}

/** How far into its week a day is. Type 1 starts on Sunday, 2 on Monday, and 11 to 17 on Monday to Sunday. */
function daysIntoWeek(date: number, type: number, dateSystem: DateSystem): number {
  if (type !== 1 && type !== 2 && (type < 11 || type > 17))
    fail('#NUM!', `There is no week of type ${type}.`);
  const firstDay = type > 2 ? type - 11 : type + 5;
  return (dayOfWeek(date, dateSystem) + 7 - firstDay) % 7;
}

function newYear(date: number, dateSystem: DateSystem): number {
  return dateToSerial(serialToDate(date, dateSystem).year, 1, 1, dateSystem);
}

/** An ISO week belongs to the year that its Thursday is in. */
function isoWeek(date: number, dateSystem: DateSystem): number {
  const thursday = date - dayOfWeek(date, dateSystem) + 3;
  return Math.floor((thursday - newYear(thursday, dateSystem)) / 7) + 1;
}

export const calendar = [
  /** DATE: The serial number of a date. Months and days may overflow. @example DATE(2026, 3, 15) → 46096 */
  define({
    name: 'DATE',
    params: [context, number('year'), number('month'), number('day')],
    run: ({ dateSystem }, year, month, day) =>
      makeDate(Math.floor(year), Math.floor(month), Math.floor(day), dateSystem),
  }),
  /** DATEVALUE: The serial number of a date written as text. @example DATEVALUE("15 March 2026") → 46096 */
  define({ name: 'DATEVALUE', params: [dateText('text')], run: Math.floor }),
  /** YEAR: The year of a date. @example YEAR("2026-03-15") → 2026 */
  datePart('year'),
  /** MONTH: The month of a date, from 1 to 12. @example MONTH("2026-03-15") → 3 */
  datePart('month'),
  /** DAY: The day of the month of a date. @example DAY("2026-03-15") → 15 */
  datePart('day'),
  /**
   * EDATE: The same day some months later or earlier.
   * @example TEXT(EDATE("2026-01-31", 1), "yyyy-mm-dd") → 2026-02-28
   */
  defineStrict({
    name: 'EDATE',
    params: [context, wholeDay('date'), integer('months')],
    run: ({ dateSystem }, date, months) => addMonths(serialToDate(date, dateSystem), months, dateSystem),
  }),
  /**
   * EOMONTH: The last day of the month, some months later or earlier.
   * @example TEXT(EOMONTH("2026-03-15", 1), "yyyy-mm-dd") → 2026-04-30
   */
  defineStrict({
    name: 'EOMONTH',
    params: [context, wholeDay('date'), integer('months')],
    run: ({ dateSystem }, date, months) => {
      const { year, month } = serialToDate(date, dateSystem);
      return addMonths({ year, month, day: 31 }, months, dateSystem);
    },
  }),
  /**
   * WEEKDAY: The day of the week: 1 is Sunday, or Monday with type 2. With type 3, Monday is 0.
   * @example WEEKDAY("2026-03-16", 2) → 1
   */
  define({
    name: 'WEEKDAY',
    params: [context, shownDay('date'), omittable(integer('type'), 1)],
    run: ({ dateSystem }, date, type) =>
      type === 3 ? dayOfWeek(date, dateSystem) : daysIntoWeek(date, type, dateSystem) + 1,
  }),
  /**
   * WEEKNUM: The week of the year. Weeks start on Sunday, or Monday with type 2; type 21 is ISO.
   * @example WEEKNUM("2026-03-15") → 12
   */
  defineStrict({
    name: 'WEEKNUM',
    params: [context, wholeDay('date'), optional(integer('type'), 1)],
    run: ({ dateSystem }, date, type) => {
      if (type === 21) return isoWeek(date, dateSystem);
      const first = newYear(date, dateSystem);
      return Math.floor((date - first + daysIntoWeek(first, type, dateSystem)) / 7) + 1;
    },
  }),
  /** ISOWEEKNUM: The week of the year as ISO 8601 counts it. @example ISOWEEKNUM("2027-01-01") → 53 */
  define({
    name: 'ISOWEEKNUM',
    params: [context, shownDay('date')],
    run: ({ dateSystem }, date) => isoWeek(date, dateSystem),
  }),
];
