// Colour scales, data bars and icons: the conditions that show where a number stands among those of its range.
import {
  type Condition,
  NEGATIVE_COLOR,
  type Stop,
  stopsOf,
} from '../../document/features/rules/conditional.ts';
import type { Format } from '../../document/features/formats/format.ts';
import type { Surroundings } from './condition-test.ts';

export interface Bar {
  /** Its ends, as shares of the cell's width. A negative number's bar runs leftwards, from `to`. */
  readonly from: number;
  readonly to: number;
  readonly color: string;
  readonly isNegative: boolean;
  readonly isGradient: boolean;
}

/** What conditional formats add to a cell. */
export interface Appearance {
  readonly format?: Format;
  readonly bar?: Bar;
  /** A set and a place in it, from 0 for the lowest values: `3Arrows:2`. */
  readonly icon?: string;
  readonly hideValue?: boolean;
}

export function gauge(
  condition: Condition,
  surroundings: Surroundings,
): (number: number) => Appearance | undefined {
  const stops = stopsOf(condition);
  const points = stops.map((stop, i) => pointOf(stop, i === 0, surroundings));
  const { type, hideValue } = condition;
  if (points.some(Number.isNaN)) return () => undefined;
  if (type === 'icons')
    return (number) => {
      const reached = points.findLastIndex(
        (point, i) => i === 0 || (stops[i].exclusive ? number > point : number >= point),
      );
      const place = condition.reverse ? stops.length - 1 - reached : reached;
      const icon = stops[place].icon ?? `${condition.icons}:${place}`;
      return { icon: icon === 'none' ? undefined : icon, hideValue };
    };
  if (type === 'scale')
    return (number) => {
      const i = Number(points.length > 2 && number >= points[1]);
      return {
        format: {
          background: mixed(stops[i].color!, stops[i + 1].color!, shareOf(number, points[i], points[i + 1])),
        },
      };
    };
  const [low, high] = points;
  return (number) => {
    const [axis, end] = [
      low < 0 ? shareOf(0, low, high) : 0,
      low === 0 && high === 0 ? 0 : shareOf(number, low, high),
    ];
    const isNegative = end < axis;
    const color = isNegative ? (condition.negativeColor ?? NEGATIVE_COLOR) : condition.color!;
    const [from, to] = isNegative ? [end, axis] : [axis, end];
    return { bar: { from, to, color, isNegative, isGradient: !!condition.gradient }, hideValue };
  };
}

/** NaN for a formula that gives no number. */
function pointOf({ type, value }: Stop, isFirst: boolean, { evaluate, survey }: Surroundings): number {
  const result = typeof value === 'string' ? (evaluate(value) ?? 0) : value;
  const given = typeof result === 'number' ? result : NaN;
  if (type === 'number') return given;
  if (type === 'percentile') {
    const all = survey();
    const at = shareOf(given, 0, 100) * (all.count - 1);
    const below = all.ranked(Math.floor(at));
    return below + (all.ranked(Math.ceil(at)) - below) * (at % 1);
  }
  const { min, max } = survey().ends;
  if (type === 'percent') return min + ((max - min) * given) / 100;
  if (type === 'auto') return isFirst ? Math.min(min, 0) : Math.max(max, 0);
  return type === 'min' ? min : max;
}

function shareOf(number: number, low: number, high: number): number {
  return number >= high ? 1 : number <= low ? 0 : (number - low) / (high - low);
}

function mixed(from: string, to: string, share: number): string {
  const channel = (color: string, i: number): number =>
    parseInt(color.length > 4 ? color.slice(1 + 2 * i, 3 + 2 * i) : color[1 + i].repeat(2), 16);
  const bytes = [0, 1, 2].map((i) => Math.round(channel(from, i) * (1 - share) + channel(to, i) * share));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}
