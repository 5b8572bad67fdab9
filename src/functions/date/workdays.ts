import { defineStrict } from '../math/domain.ts';
import { fail } from '../runtime/cell-error.ts';
import { mismatch, toNumber } from '../runtime/coerce.ts';
import type { Context } from '../runtime/context.ts';
import { toGrid } from '../runtime/grid.ts';
import { cellsType, context, elementType, integer, optional } from '../runtime/params.ts';
import { toDay, wholeDay } from './date-params.ts';
import { checkSerial, dayOfWeek } from './serial.ts';

/** A character for each day from Monday to Sunday: `1` is a day off. */
type Weekend = string;
type Holidays = ReadonlySet<number>;

const SATURDAY_AND_SUNDAY: Weekend = '0000011';

/** Codes 1 to 7 are two days, from Saturday and Sunday on; 11 to 17 are one day, from Sunday on. */
const weekendType = elementType('weekend', (value): Weekend => {
  if (typeof value === 'string') {
    return /^[01]{7}$/.test(value) ? value : fail('#VALUE!', 'A weekend is seven digits, such as "0000011".');
  }
  const code = Math.trunc(toNumber(value));
  if (code < 1 || code > 17 || (code > 7 && code < 11))
    fail('#NUM!', 'A weekend code is 1 to 7 or 11 to 17.');
  const [pattern, shift] = code < 11 ? [SATURDAY_AND_SUNDAY, code - 1] : ['0000001', code - 11];
  return pattern.slice(7 - shift) + pattern.slice(0, 7 - shift);
});

const holidaysType = cellsType('dates', (argument, given): Holidays => {
  const days = new Set<number>();
  toGrid(argument).forEach((value) =>
    days.add(typeof value === 'boolean' ? mismatch('a date', value) : toDay(value, given)),
  );
  return days;
});

const weekendParam = optional(weekendType('weekend'), SATURDAY_AND_SUNDAY);
const holidaysParam = optional(holidaysType('holidays'), new Set());

function countWorkdays(
  given: Context,
  start: number,
  end: number,
  weekend: Weekend,
  holidays: Holidays,
): number {
  if (start > end) return -countWorkdays(given, end, start, weekend, holidays);
  const works = (day: number): boolean => weekend[dayOfWeek(day, given.dateSystem)] === '0';
  const weeks = Math.floor((end - start) / 7);
  let count = weeks * weekend.replaceAll('1', '').length;
  for (let day = start + weeks * 7; day <= end; day++) if (works(day)) count++;
  for (const day of holidays) if (day >= start && day <= end && works(day)) count--;
  return count;
}

function addWorkdays(
  given: Context,
  start: number,
  days: number,
  weekend: Weekend,
  holidays: Holidays,
): number {
  const { budget, dateSystem } = given;
  if (!weekend.includes('0')) fail('#VALUE!', 'The week has no working day.');
  checkSerial(start + days, dateSystem);
  let day = start;
  for (let left = Math.abs(days); left > 0;) {
    budget.spend(1);
    day = checkSerial(day + Math.sign(days), dateSystem);
    if (weekend[dayOfWeek(day, dateSystem)] === '0' && !holidays.has(day)) left--;
  }
  return day;
}

export const workdays = [
  /**
   * NETWORKDAYS: The working days from one date to another, counting both.
   * @example NETWORKDAYS("2026-03-02", "2026-03-15") → 10
   */
  defineStrict({
    name: 'NETWORKDAYS',
    params: [context, wholeDay('start'), wholeDay('end'), holidaysParam],
    run: (given, start, end, holidays) => countWorkdays(given, start, end, SATURDAY_AND_SUNDAY, holidays),
  }),
  /**
   * NETWORKDAYS.INTL: The working days from one date to another, with the days off as a code or as "0000011" from Monday on.
   * @example NETWORKDAYS.INTL("2026-03-02", "2026-03-15", "0000111") → 8
   */
  defineStrict({
    name: 'NETWORKDAYS.INTL',
    params: [context, wholeDay('start'), wholeDay('end'), weekendParam, holidaysParam],
    run: countWorkdays,
  }),
  /** WORKDAY: The date some working days later or earlier. @example DAY(WORKDAY("2026-03-13", 1)) → 16 */
  defineStrict({
    name: 'WORKDAY',
    params: [context, wholeDay('start'), integer('days'), holidaysParam],
    run: (given, start, days, holidays) => addWorkdays(given, start, days, SATURDAY_AND_SUNDAY, holidays),
  }),
  /**
   * WORKDAY.INTL: The date some working days later or earlier, with the days off as a code or as "0000011" from Monday on.
   * @example DAY(WORKDAY.INTL("2026-03-13", 1, 11)) → 14
   */
  defineStrict({
    name: 'WORKDAY.INTL',
    params: [context, wholeDay('start'), integer('days'), weekendParam, holidaysParam],
    run: addWorkdays,
  }),
];
