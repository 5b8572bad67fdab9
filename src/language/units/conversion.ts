import { FREEZING } from './definitions.ts';
import { type Unit, unitNamed } from './unit.ts';

/** From one unit to another: `(value - before) * times / over + after`. */
export interface Conversion {
  readonly before: number;
  readonly times: number;
  readonly over: number;
  readonly after: number;
}

/** Remembers an answer for each pair of units. A column asks about one pair again and again, so that is tried first. */
export function byPair<T>(find: (a: Unit, b: Unit) => T): (a: Unit, b: Unit) => T {
  const answers = new WeakMap<Unit, WeakMap<Unit, T>>();
  let lastA: Unit | undefined, lastB: Unit | undefined, last: T;
  return (a, b) => {
    if (a === lastA && b === lastB) return last;
    let ofA = answers.get(a);
    if (!ofA) answers.set(a, (ofA = new WeakMap()));
    let answer = ofA.get(b);
    if (answer === undefined) ofA.set(b, (answer = find(a, b)));
    [lastA, lastB] = [a, b];
    return (last = answer);
  };
}

/** The short decimal that a ratio is but for noise, if there is one. */
function exactly(ratio: number): number | undefined {
  const short = Number(ratio.toPrecision(11));
  return Math.abs(short - ratio) <= ratio * 1e-15 ? short : undefined;
}

/** Divides by 12 rather than multiply by a twelfth, so that round numbers stay round. */
export function scaling(ratio: number): Conversion {
  const [times, over] = [exactly(ratio), exactly(1 / ratio)];
  const divides = over !== undefined && (times === undefined || ratio < 1);
  return { before: 0, times: divides ? 1 : (times ?? ratio), over: divides ? over : 1, after: 0 };
}

function freezingOf({ role, name, size }: Unit): number {
  return role ? (FREEZING[name] ?? 0) : FREEZING.K / size;
}

/** Null if they measure different things. */
export const conversionOf = byPair((from, to): Conversion | null => {
  if (from.dimension !== to.dimension || (from.role && to.role && from.role !== to.role)) return null;
  let ratio = from.size / to.size;
  if (from.angle !== to.angle && from.dimension === '0,0,-1') {
    // A hertz is a turn each second. A bare 1/s may be that or a radian, so only the radian takes it as it stands.
    const [plain, turning] = from.angle ? [to, from] : [from, to];
    if (plain.name.endsWith('Hz')) ratio *= (2 * Math.PI) ** (to.angle - from.angle);
    else if (!turning.name.includes('rad')) return null;
  }
  if (from.role !== 'reading' && to.role !== 'reading') return scaling(ratio);
  return from.name === to.name
    ? scaling(1)
    : { ...scaling(ratio), before: freezingOf(from), after: freezingOf(to) };
});

export function convert(value: number, { before, times, over, after }: Conversion): number {
  const converted = ((value - before) * times) / over + after;
  // An offset leaves noise far above that of the result: 273.25 K is 0.1 °C, not 0.100000000000023.
  return before === after ? converted : Number(converted.toFixed(12));
}

/** The unit of the difference between two values in this one. */
export function differenceOf(unit: Unit): Unit {
  return unit.role === 'reading' ? unitNamed(unit.name.replace('deg', 'delta')) : unit;
}
