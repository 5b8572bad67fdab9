import { type FormatKind, significant } from '../../text/index.ts';
import { dateToSerial, daysInMonth, SECONDS_PER_DAY, serialToDate } from '../../text/serial.ts';
import { evenStep, type Series, textSeries } from './text-series.ts';
import type { Settings } from '../../engine/settings.ts';
import { Quantity } from '../../functions/runtime/quantity.ts';
import { commonScale, unitIn } from '../../functions/runtime/quantity-operators.ts';

const SECONDS_PER_HOUR = 3600;

/** How some constants go on, or undefined if they only repeat. `kind` is that of their number format. */
export function seriesOf(
  values: readonly unknown[],
  kind: FormatKind,
  settings: Readonly<Settings>,
): Series | undefined {
  if (values.every((value) => typeof value === 'string')) return textSeries(values, settings.locale);
  const unit = unitIn(values[0]);
  const numbers = unit && values.every(unitIn) ? values.map(commonScale(unit)) : undefined;
  const series = numbers && seriesOf(numbers, 'number', settings);
  if (series) return (position) => new Quantity(Number(series(position)), unit!);
  if (!values.every((value) => typeof value === 'number')) return undefined;
  if (kind === 'date')
    return (values.length > 1 && monthly(values, settings)) || timed(values, SECONDS_PER_DAY);
  if (kind === 'time') return timed(values, SECONDS_PER_HOUR);
  return values.length > 1 ? trend(values) : undefined;
}

/** Counts in milliseconds, so that each time equals the same time typed. A single one goes on by `seconds`. */
function timed(serials: readonly number[], seconds: number): Series {
  const perDay = SECONDS_PER_DAY * 1000;
  const counts = serials.map((serial) => Math.round(serial * perDay));
  const step = counts.length > 1 ? evenStep(counts) : seconds * 1000;
  if (step === undefined) return trend(serials);
  return (position) => {
    const count = counts[0] + step * position;
    // The reader adds a date's time to its day, but takes a duration whole.
    const days = seconds === SECONDS_PER_DAY ? Math.floor(count / perDay) : 0;
    return days + (count - days * perDay) / perDay;
  };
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
