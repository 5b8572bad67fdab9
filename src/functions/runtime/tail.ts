import { caught, CellError } from './cell-error.ts';
import { compareNumbers } from './compare.ts';
import type { Tail, Trend, Value } from './value.ts';

/**
 * What an operation can promise about its result between two lines, from the tails of its operands. It may promise
 * less than is true, which only costs time. `same` is one value throughout.
 */
export type Law = (tails: readonly Tail[], first: number, last: number) => Trend | 'same';

export function repeated(value: Value): Tail {
  return { trend: [value], depth: 0, at: () => value };
}

/** `origin` is the value that line 0 would have. */
export function steady(origin: number, step: number): Tail {
  return { trend: 'steady', depth: 0, at: (line) => origin + step * line };
}

export function isRepeated({ trend }: Tail): boolean {
  return typeof trend !== 'string' && trend.length === 1;
}

/** Whether its least and greatest values are at its ends. Such a tail is plain data, and calls nothing. */
export function isStraight(tail: Tail): boolean {
  return tail.trend === 'steady' || isRepeated(tail);
}

/** Whether arithmetic takes every one of its values. */
function isNumeric({ trend }: Tail): boolean {
  if (typeof trend === 'string') return trend !== 'any';
  return trend.every((value) => typeof value === 'number' || typeof value === 'boolean' || value === null);
}

function repeats(tail: Tail, test: (value: Value) => boolean): boolean {
  return isRepeated(tail) && test(tail.trend[0]);
}

const isError = (value: Value): boolean => value instanceof CellError;
const isZero = (value: Value): boolean => value === 0 || value === false || value === null;

/** The law of an operator that passes errors on, given its law for numbers. */
function ofNumbers(law: (a: Tail, b: Tail, first: number, last: number) => ReturnType<Law>): Law {
  return ([a, b], first, last) => {
    if (repeats(a, isError) || (isNumeric(a) && repeats(b, isError))) return 'same';
    return isNumeric(a) && isNumeric(b) ? law(a, b, first, last) : 'any';
  };
}

export const sumLaw = ofNumbers((a, b) => (isStraight(a) && isStraight(b) ? 'steady' : 'numeric'));

export const productLaw = ofNumbers((a, b) => {
  if (repeats(a, isZero) || repeats(b, isZero)) return 'same';
  return (isRepeated(a) && isStraight(b)) || (isStraight(a) && isRepeated(b)) ? 'steady' : 'numeric';
});

export const quotientLaw = ofNumbers((a, b) => {
  if (!isRepeated(b)) return 'any';
  if (repeats(b, isZero)) return 'same';
  return isStraight(a) ? 'steady' : 'numeric';
});

export const remainderLaw = ofNumbers((_, b) => (isRepeated(b) ? 'numeric' : 'any'));

/** Two straight lines that are in one order at both ends are so throughout. */
export const comparisonLaw = ofNumbers((a, b, first, last) => {
  const [before, after] = [first, last].map((line) => compareNumbers(Number(a.at(line)), Number(b.at(line))));
  return isStraight(a) && isStraight(b) && before * after > 0 ? 'same' : 'numeric';
});

/** For a function that takes any number as its first argument. */
export const numericLaw: Law = ([first, ...others]) =>
  isNumeric(first) && others.every(isRepeated) ? 'numeric' : 'any';

/** For an operation that gives one of its operands. `choose` tells which from the first, and may throw an error. */
export function choiceLaw(choose: (first: Value) => number): Law {
  return (tails, first) => {
    if (!isRepeated(tails[0])) return 'any';
    try {
      return tails[choose(tails[0].at(first))].trend;
    } catch (thrown) {
      caught(thrown);
      return 'same';
    }
  };
}
