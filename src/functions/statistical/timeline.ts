import { type DateSystem, epochOffset } from '../date/serial.ts';
import { elementsOf } from '../lookup/axis.ts';
import { ensure } from '../math/domain.ts';
import { cellCount } from '../math/pairs.ts';
import { CellError, fail } from '../runtime/cell-error.ts';
import { mismatch } from '../runtime/coerce.ts';
import type { Context } from '../runtime/context.ts';
import type { Grid, Value } from '../runtime/value.ts';

/** Values at even steps of time. */
export interface Series {
  readonly values: readonly number[];
  /** In the timeline's unit. For months it is their mean length in days. */
  readonly step: number;
  /** How many steps a time lies after the last value. */
  stepsTo(time: number): number;
}

const MOST_MISSING = 0.3;
/** Of a step: times such as 1/24 are not exact. */
const TOLERANCE = 1e-4;
const DAY_MS = 86_400_000;
const SERIAL_1970 = 25_569;
const DAYS_PER_MONTH = 365.25 / 12;

/** Sorts by time and merges the values at one time. Gaps are filled along a line, or else with zeros. */
export function readSeries(
  given: Context,
  data: Grid,
  timeline: Grid,
  interpolates: boolean,
  merge: (values: number[]) => number,
): Series {
  const points = pointsOf(given, data, timeline);
  const times = [...points.keys()].sort((a, b) => a - b);
  ensure(times.length > 1, 'A forecast needs values at two times or more.');
  const months = monthScale(times, given.dateSystem);
  const scale = months ?? ((time: number): number => time);
  const places = times.map(scale);
  const span = places.at(-1)! - places[0];
  const least = places.reduce((gap, place, i) => (i > 0 ? Math.min(gap, place - places[i - 1]) : gap), span);
  const count = Math.round(span / least) + 1;
  const step = span / (count - 1);
  const ranks = places.map((place) => (place - places[0]) / step);
  const isEven = ranks.every((rank) => Math.abs(rank - Math.round(rank)) < TOLERANCE);
  ensure(isEven, 'The timeline must have a constant step.');
  ensure(count - times.length <= count * MOST_MISSING, 'More than 30% of the timeline has no value.');
  const values: number[] = [];
  for (const [i, time] of times.entries()) {
    const [value, before, gap] = [
      merge(points.get(time)!),
      values.at(-1)!,
      Math.round(ranks[i]) - values.length,
    ];
    for (let k = 1; k <= gap; k++)
      values.push(interpolates ? before + ((value - before) * k) / (gap + 1) : 0);
    values.push(value);
  }
  const stepsTo = (time: number): number => {
    const steps = (scale(time) - places.at(-1)!) / step;
    return Math.abs(steps - Math.round(steps)) < TOLERANCE ? Math.round(steps) : steps;
  };
  return { values, step: months ? step * DAYS_PER_MONTH : step, stepsTo };
}

/** A blank value is a gap. */
function pointsOf({ budget }: Context, data: Grid, timeline: Grid): Map<number, number[]> {
  if (cellCount(data) !== cellCount(timeline)) fail('#N/A', 'The values and the timeline differ in size.');
  const times = elementsOf(timeline, budget);
  const points = new Map<number, number[]>();
  for (const [i, value] of elementsOf(data, budget).entries()) {
    if (value === null) continue;
    const time = numberOf(times[i] ?? null);
    if (!points.has(time)) points.set(time, []);
    points.get(time)!.push(numberOf(value));
  }
  return points;
}

function numberOf(value: Value): number {
  if (value instanceof CellError) throw value;
  return typeof value === 'number' ? value : mismatch('a number', value);
}

/** Dates on one day of the month, or on its last, are evenly spaced when counted in months. */
function monthScale(times: readonly number[], system: DateSystem): ((time: number) => number) | undefined {
  const dateOf = (time: number): Date => new Date((time + epochOffset(system) - SERIAL_1970) * DAY_MS);
  const day = times.reduce((latest, time) => Math.max(latest, dateOf(time).getUTCDate()), 0);
  const wanted = times.every((time) => dateOf(time + 1).getUTCDate() === 1) ? 31 : day;
  const inMonths = (time: number): number => {
    const date = dateOf(time);
    const [year, month] = [date.getUTCFullYear(), date.getUTCMonth()];
    const length = new Date(Date.UTC(year, month + 1, 0)).getUTCDate();
    return year * 12 + month + (date.getUTCDate() + (time % 1) - Math.min(wanted, length)) / length;
  };
  return times.every((time) => Number.isInteger(inMonths(time))) ? inMonths : undefined;
}
