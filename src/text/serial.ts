/** The year that serial dates count from. */
export type DateSystem = 1900 | 1904;

export interface CalendarDate {
  year: number;
  /** 1 to 12. */
  month: number;
  day: number;
}

export const SECONDS_PER_DAY = 86_400;
export const MILLISECONDS_PER_DAY = 86_400_000;

// Serials of the 1900 system. As in Excel, it has a 0 January and a 29 February 1900.
const UNIX_EPOCH = 25_569;
const FALSE_LEAP_DAY = 60;
export const YEAR_10000 = 2_958_466;

/** What turns a serial of this system into one of the 1900 system. */
export function epochOffset(dateSystem: DateSystem): number {
  return dateSystem === 1904 ? 1462 : 0;
}

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

/** `month` counts from 1, and may overflow into other years. */
export function daysInMonth(year: number, month: number): number {
  return firstOfMonth(year, month + 1) - firstOfMonth(year, month);
}

// The calendar by arithmetic, which is several times quicker than `Date`. Its years start in March, so that a leap day is
// the last of its year, and five months always have 153 days.

/** Days from 1 March of the year 0 to 1 January 1970. */
const DAYS_TO_1970 = 719_468;

function daysBefore(marchYear: number): number {
  return (
    365 * marchYear + Math.floor(marchYear / 4) - Math.floor(marchYear / 100) + Math.floor(marchYear / 400)
  );
}

/** In days since 1970. */
function firstOfMonth(year: number, month: number): number {
  const years = Math.floor((month - 3) / 12);
  return daysBefore(year + years) + Math.floor((153 * (month - 3 - 12 * years) + 2) / 5) - DAYS_TO_1970;
}

/** The day that a serial falls on, whatever its time of day. */
export function serialToDate(serial: number, dateSystem: DateSystem): CalendarDate {
  const days = Math.floor(serial) + epochOffset(dateSystem);
  if (days === 0) return { year: 1900, month: 1, day: 0 };
  if (days === FALSE_LEAP_DAY) return { year: 1900, month: 2, day: 29 };
  const count = days - UNIX_EPOCH + (days < FALSE_LEAP_DAY ? 1 : 0) + DAYS_TO_1970;
  let year = Math.floor((count + 2) / 365.2425);
  if (daysBefore(year) > count) year--;
  const dayOfYear = count - daysBefore(year);
  const months = Math.floor((5 * dayOfYear + 2) / 153);
  const day = dayOfYear - Math.floor((153 * months + 2) / 5) + 1;
  return months < 10 ? { year, month: months + 3, day } : { year: year + 1, month: months - 9, day };
}

/** `month` counts from 1. Months and days may overflow, and the result is not checked. */
export function dateToSerial(year: number, month: number, day: number, dateSystem: DateSystem): number {
  const first = firstOfMonth(year, month) + UNIX_EPOCH;
  return (first < FALSE_LEAP_DAY ? first - 1 : first) + day - 1 - epochOffset(dateSystem);
}

/** 0 for Monday to 6 for Sunday, of a whole serial. */
export function dayOfWeek(serial: number, dateSystem: DateSystem): number {
  return (serial + epochOffset(dateSystem) + 5) % 7;
}

/** A day's serial. Undefined if there is no such day, or it is outside the years of the date system. */
export function serialOf(
  year: number,
  month: number,
  day: number,
  dateSystem: DateSystem = 1900,
): number | undefined {
  const last = year === 1900 && month === 2 ? 29 : daysInMonth(year, month);
  const exists = year >= dateSystem && year <= 9999 && month >= 1 && month <= 12 && day >= 1 && day <= last;
  return exists ? dateToSerial(year, month, day, dateSystem) : undefined;
}
