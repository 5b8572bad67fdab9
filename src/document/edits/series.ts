import { getLocale } from 'numfmt';
import { dateToSerial, daysInMonth, serialToDate } from '../../functions/date/serial.ts';
import { significant } from '../../functions/runtime/decimal.ts';
import type { Settings } from '../../engine/settings.ts';

/** The value at any position; the given ones are at 0, 1, 2 and so on. */
export type Series = (position: number) => number | string;

/** How some constants go on, or undefined if they only repeat. */
export function seriesOf(
  values: readonly unknown[],
  areDates: boolean,
  settings: Readonly<Settings>,
): Series | undefined {
  if (values.every((value) => typeof value === 'number')) {
    if (values.length === 1) return areDates ? (position) => values[0] + position : undefined;
    return (areDates ? monthly(values, settings) : undefined) ?? trend(values);
  }
  if (!values.every((value) => typeof value === 'string')) return undefined;
  return calendarWords(values, settings) ?? numbered(values);
}

/** The straight line that fits best, which for even steps is simply those steps. */
function trend(values: readonly number[]): Series {
  const middle = (values.length - 1) / 2;
  const mean = values.reduce((sum, value) => sum + value / values.length, 0);
  const spread = values.reduce((sum, _, i) => sum + (i - middle) ** 2, 0);
  const slope = values.reduce((sum, value, i) => sum + (i - middle) * (value - mean), 0) / spread;
  // Noise is relative to the given values, which a result near zero would not show.
  const scale = 10 ** Math.max(0, 13 - Math.ceil(Math.log10(Math.abs(mean) + Math.abs(slope) || 1)));
  return (position) => {
    const value = mean + slope * (position - middle);
    return Math.abs(value * scale) < 1e15 ? Math.round(value * scale) / scale + 0 : significant(value);
  };
}

/** The one step between whole numbers; 1 for a single number. */
function evenStep(numbers: readonly number[]): number | undefined {
  const step = numbers.length > 1 ? numbers[1] - numbers[0] : 1;
  return numbers.every((number, i) => number === numbers[0] + step * i) ? step : undefined;
}

/** Dates on the same day, or the last day, of evenly spaced months. */
function monthly(serials: readonly number[], { dateSystem }: Readonly<Settings>): Series | undefined {
  const dates = serials.map((serial) => serialToDate(serial, dateSystem));
  const step = evenStep(dates.map(({ year, month }) => year * 12 + month));
  const [{ year, month, day }] = dates;
  const areEnds = dates.every((date) => date.day === daysInMonth(date.year, date.month));
  if (!step || !(areEnds || dates.every((date) => date.day === day))) return undefined;
  return (position) => {
    const later = month + step * position;
    const last = daysInMonth(year, later);
    return dateToSerial(year, later, areEnds ? last : Math.min(day, last), dateSystem) + (serials[0] % 1);
  };
}

/** Months, weekdays and quarters, in the workbook's language or in English. */
function calendarWords(words: readonly string[], { locale }: Readonly<Settings>): Series | undefined {
  const cycles = [getLocale(locale), getLocale('en')].flatMap((data) =>
    data ? [data.mmmm, data.mmm, data.dddd, data.ddd] : [],
  );
  for (const cycle of [...cycles, ['Q1', 'Q2', 'Q3', 'Q4']]) {
    const places = words.map((word) =>
      cycle.findIndex((known) => known.toLowerCase() === word.toLowerCase()),
    );
    const step = words.length > 1 ? places[1] - places[0] : 1;
    const placeAt = (position: number): number => modulo(places[0] + step * position, cycle.length);
    if (places.every((place, i) => place === placeAt(i)))
      return (position) => inCaseOf(words[0], cycle[placeAt(position)]);
  }
  return undefined;
}

function inCaseOf(model: string, word: string): string {
  if (model === model.toUpperCase()) return word.toUpperCase();
  return model === model.toLowerCase() ? word.toLowerCase() : word;
}

/** `Item 1`, `Item 2`; leading zeros are kept. */
function numbered(texts: readonly string[]): Series | undefined {
  const parts = texts.map((text) => /^(.*\D|)(\d{1,15})(\D*)$/s.exec(text) ?? []);
  const [, before, digits, after] = parts[0];
  if (digits === undefined || parts.some((part) => part[1] !== before || part[3] !== after)) return undefined;
  const step = evenStep(parts.map((part) => Number(part[2])));
  if (step === undefined) return undefined;
  const width = digits[0] === '0' ? digits.length : 0;
  return (position) =>
    before + String(Math.abs(Number(digits) + step * position)).padStart(width, '0') + after;
}

export function modulo(number: number, divisor: number): number {
  return ((number % divisor) + divisor) % divisor;
}
