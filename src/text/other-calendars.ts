import { remember } from './remember.ts';
import { type CalendarDate, MILLISECONDS_PER_DAY } from './serial.ts';

const BUDDHIST_ERA = 543;
/** From 1900 to 2200, in days from 1970. */
const SEARCHED = [-25_567, 84_006];

const writerOf = remember(
  (calendar: string) => new Intl.DateTimeFormat('en-US', { calendar, timeZone: 'UTC' }),
);

/**
 * The Gregorian date for one written where `calendar` is in use. People there write Gregorian dates too, and the year
 * tells which this is. As in Excel, the years 00 to 29 are in this century.
 */
export function toGregorian(date: CalendarDate, calendar: string): CalendarDate {
  const { year } = date;
  if (year < 30) return { ...date, year: year + 2000 };
  if (calendar === 'buddhist' && (year < 100 || year > 2400))
    return { ...date, year: (year < 100 ? year + 2500 : year) - BUDDHIST_ERA };
  if (year < 100) return { ...date, year: year + 1900 };
  return (year < 1700 && /^(?:persian|islamic)/.test(calendar) && search(date, calendar)) || date;
}

/** `Intl` only converts from Gregorian dates, so the way back is a binary search. */
function search({ year, month, day }: CalendarDate, calendar: string): CalendarDate | undefined {
  for (let [low, high] = SEARCHED; low <= high;) {
    const middle = (low + high) >> 1;
    const date = new Date(middle * MILLISECONDS_PER_DAY);
    const [m, d, y] = writerOf(calendar).format(date).match(/\d+/g)!.map(Number);
    const order = y - year || m - month || d - day;
    if (order === 0)
      return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
    if (order < 0) low = middle + 1;
    else high = middle - 1;
  }
  return undefined;
}
