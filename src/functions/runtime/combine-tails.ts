import type { Budget } from '../../language/budget.ts';
import { identical } from './compare.ts';
import { type Law, repeated, steady } from './tail.ts';
import type { Tail, Trend, Value } from './value.ts';

export type Combine = (elements: Value[]) => Value;

/** Up to this many combinations of the operands' values are all tried. */
const MOST_COMBINATIONS = 16;
/** Tails that are worked out on demand call one another, so a long chain of them counts as unknown. */
const DEEPEST = 32;

/** The tail from line `first` to line `last` of an operation's result, with as much known of it as can be. */
export function combineTails(
  tails: readonly Tail[],
  first: number,
  last: number,
  budget: Budget,
  combine: Combine,
  law?: Law,
): Tail {
  const calculate = (line: number): Value => combine(tails.map((tail) => tail.at(line)));
  const promised = outcomes(tails, combine) ?? law?.(tails, first, last) ?? 'any';
  if (promised === 'same') return repeated(calculate(first));
  if (typeof promised !== 'string' && promised.length === 1) return repeated(promised[0]);

  let trend: Trend = promised;
  if (promised === 'steady' || promised === 'numeric') {
    const [start, end] = [calculate(first), calculate(last)];
    const straight =
      promised === 'steady' && straightTail(start, calculate(Math.min(first + 1, last)), end, first, last);
    if (straight) return straight;
    if (typeof start === 'boolean') trend = [true, false];
    else trend = typeof start === 'number' && typeof end === 'number' ? 'numeric' : 'any';
  }
  const depth = 1 + Math.max(...tails.map((tail) => tail.depth));
  const known: Value[] = [];
  const at = (line: number): Value => {
    const value = known[line - first];
    if (value !== undefined) return value;
    budget.spend(1);
    return (known[line - first] = calculate(line));
  };
  return { trend: depth > DEEPEST ? 'any' : trend, depth, at };
}

/** Every value that the result can have, if each operand has only a few. */
function outcomes(tails: readonly Tail[], combine: Combine): Value[] | undefined {
  let combinations: Value[][] = [[]];
  for (const { trend } of tails) {
    if (typeof trend === 'string' || combinations.length * trend.length > MOST_COMBINATIONS) return undefined;
    combinations = combinations.flatMap((start) => trend.map((value) => [...start, value]));
  }
  const results = combinations.map((elements) => combine(elements));
  return results.filter((result, i) => results.findIndex((other) => identical(other, result)) === i);
}

/** Only whole numbers are sure to be what calculating each line would give. */
function straightTail(start: Value, next: Value, end: Value, first: number, last: number): Tail | undefined {
  if (typeof start !== 'number' || typeof next !== 'number') return undefined;
  const step = next - start;
  const origin = start - step * first;
  if (![start, step, origin, step * last, end].every(Number.isSafeInteger) || end !== origin + step * last)
    return undefined;
  return step === 0 ? repeated(start) : steady(origin, step);
}
