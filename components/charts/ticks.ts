import {
  type DateSystem,
  dateToSerial,
  SECONDS_PER_DAY,
  serialToDate,
  significant,
} from '../../src/document/index.ts';

/** The stretch of an axis, and how many ticks there is room for. */
export interface Stretch {
  readonly low: number;
  readonly high: number;
  readonly most: number;
}

const SECONDS = [1, 5, 15, 30, 60, 300, 900, 1800, 3600, 10_800, 21_600, 43_200];
const DAYS = [1, 2, 7, 14];
const MONTHS = [1, 2, 3, 6, 12];
const DAYS_PER_MONTH = 30.44;

/** Round numbers, at least `finest` apart. */
export function numberTicks(stretch: Stretch, finest = 0): number[] {
  return multiplesIn(stretch, roundStep(Math.max(leastStep(stretch), finest)));
}

/** The stretch out to the next round numbers. */
export function roundedOut(stretch: Stretch): Stretch {
  const step = roundStep(leastStep(stretch));
  const low = significant(Math.floor(significant(stretch.low / step)) * step);
  const high = significant(Math.ceil(significant(stretch.high / step)) * step);
  return low < high && Number.isFinite(high - low) ? { ...stretch, low, high } : stretch;
}

/** Serial dates on the steps of the clock and the calendar, at least `finest` days apart. */
export function dateTicks(stretch: Stretch, finest: number, dateSystem: DateSystem): number[] {
  const least = Math.max(leastStep(stretch), finest);
  const step = [...SECONDS.map((seconds) => seconds / SECONDS_PER_DAY), ...DAYS].find(
    (days) => days >= least,
  );
  if (step) return multiplesIn(stretch, step);
  const [low, high] = [stretch.low, stretch.high].map((serial) => {
    const { year, month } = serialToDate(serial, dateSystem);
    return year * 12 + month - 1;
  });
  const leastMonths = least / DAYS_PER_MONTH;
  const months = MONTHS.find((count) => count >= leastMonths) ?? 12 * roundStep(leastMonths / 12);
  return multiplesIn({ ...stretch, low, high }, months)
    .map((month) => dateToSerial(Math.floor(month / 12), (month % 12) + 1, 1, dateSystem))
    .filter((serial) => serial >= stretch.low);
}

/** The points' own positions, which are in order, if each has room for a label. */
export function pointTicks(stretch: Stretch, positions: readonly number[]): readonly number[] | undefined {
  const shown = positions.filter((at) => stretch.low <= at && at <= stretch.high);
  const haveRoom = shown.every((at, i) => i === 0 || at - shown[i - 1] >= leastStep(stretch));
  return haveRoom && shown.length > 0 ? shown : undefined;
}

function leastStep({ low, high, most }: Stretch): number {
  return (high - low) / Math.max(most, 1);
}

function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((digit) => digit * power >= least) ?? 10);
}

/** Counted before they are made, so that a step too small to add to its ticks cannot loop. */
function multiplesIn({ low, high }: Stretch, step: number): number[] {
  const first = Math.ceil(significant(low / step));
  const count = Math.floor(significant(high / step)) - first + 1;
  if (!Number.isFinite(count) || count > 1000) return [];
  return [...new Set(Array.from({ length: count }, (_, i) => significant((first + i) * step) + 0))];
}
