import type { Budget } from '../../language/budget.ts';
import { broadcast } from '../runtime/broadcast.ts';
import { CellError, fail } from '../runtime/cell-error.ts';
import { toBoolean, toNumber, toPrimitive } from '../runtime/coerce.ts';
import { equals } from '../runtime/compare.ts';
import { define } from '../runtime/declaration.ts';
import { firstOf, isMany } from '../runtime/grid.ts';
import { branch, context, groups, operand, optional, rest } from '../runtime/params.ts';
import { choiceLaw, type Law } from '../runtime/tail.ts';
import type { Operand, Value } from '../runtime/value.ts';
import { chooseBranch, testLaw } from './choose-branch.ts';
import { hasFailed, isMissing } from './failure.ts';
import { Quantity } from '../runtime/quantity.ts';
import { comparable } from '../runtime/operators.ts';

type Branch = () => Operand;

const NO_CASE = new CellError('#N/A', 'No case applies. Add a last one that always does.');

function recover(
  value: Operand,
  fallback: Branch,
  applies: (value: Value) => boolean,
  budget: Budget,
): Operand {
  if (isMany(value)) {
    const law: Law = (tails, ...lines) =>
      tails[0].trend === 'steady' || tails[0].trend === 'numeric'
        ? tails[0].trend
        : choiceLaw((a) => Number(applies(a)))(tails, ...lines);
    return broadcast([value, fallback()], budget, ([a, b]) => (applies(a) ? b : a), law);
  }
  return applies(firstOf(value)) ? fallback() : value;
}

/** The result of the first case whose test passes. After a test that is an array, all the rest are needed. */
function firstCase(cases: readonly Branch[][], otherwise: Branch, budget: Budget): Operand {
  const pending: [test: Operand, result: Operand][] = [];
  let last = otherwise;
  for (const [test, result] of cases) {
    const passes = test();
    if (pending.length > 0 || isMany(passes)) pending.push([passes, result()]);
    else if (toBoolean(firstOf(passes))) {
      last = result;
      break;
    }
  }
  const pick = ([passes, yes, no]: Value[]): Value => (toBoolean(passes) ? yes : no);
  return pending.reduceRight((later, pair) => broadcast([...pair, later], budget, pick, testLaw), last());
}

function matches(subject: Operand, candidate: Operand, budget: Budget): Operand {
  const same = ([a, b]: Value[]): boolean =>
    a instanceof Quantity || b instanceof Quantity
      ? equals(...comparable(a, b))
      : equals(toPrimitive(a), toPrimitive(b));
  const pair = [subject, candidate];
  return pair.some(isMany) ? broadcast(pair, budget, same) : same(pair.map(firstOf));
}

export const branches = [
  /**
   * IF: Gives one value if a test is true and another if it is false.
   * @example IF(2 > 1, "yes", "no") → yes
   */
  define({
    name: 'IF',
    params: [context, operand('test'), branch('then'), optional(branch('otherwise'), () => false)],
    run: ({ budget }, test, yes, no) => chooseBranch(test, yes, no, budget),
  }),
  /** IFERROR: Gives a value, or a fallback if that value is an error. @example IFERROR(1/0, "none") → none */
  define({
    name: 'IFERROR',
    params: [context, branch('value'), branch('fallback')],
    run: ({ budget }, attempt, fallback) => recover(attempt(), fallback, hasFailed, budget),
  }),
  /** IFNA: Gives a value, or a fallback if that value is #N/A. @example IFNA(NA(), "none") → none */
  define({
    name: 'IFNA',
    params: [context, branch('value'), branch('fallback')],
    run: ({ budget }, attempt, fallback) => recover(attempt(), fallback, isMissing, budget),
  }),
  /** IFS: Gives the value after the first test that is true. @example IFS(1 > 2, "a", TRUE, "b") → b */
  define({
    name: 'IFS',
    params: [context, groups([branch('test'), branch('value')])],
    run: ({ budget }, cases) => firstCase(cases, () => NO_CASE, budget),
  }),
  /**
   * SWITCH: Gives the result after the first case that equals a value. An odd last argument is the default.
   * @example SWITCH(2, 1, "one", 2, "two", "many") → two
   */
  define({
    name: 'SWITCH',
    params: [context, operand('value'), branch('case'), branch('result'), rest(branch('more'), 0)],
    run: ({ budget }, subject, first, result, more) => {
      const written = [first, result, ...more];
      const otherwise = written.length % 2 ? written.pop()! : (): Operand => NO_CASE;
      const cases = written.flatMap((candidate, i) =>
        i % 2 ? [] : [[() => matches(subject, candidate(), budget), written[i + 1]]],
      );
      return firstCase(cases, otherwise, budget);
    },
  }),
  /**
   * CHOOSE: Gives the value at a position among its further arguments.
   * @example CHOOSE(2, "a", "b", "c") → b
   */
  define({
    name: 'CHOOSE',
    params: [context, operand('position'), rest(branch('value'))],
    run: ({ budget }, position, choices) => {
      if (!isMany(position)) return choose(firstOf(position), choices)();
      const operands = [position, ...choices.map((choice) => choice())];
      const law = choiceLaw((each) => 1 + choose(each, [...choices.keys()]));
      return broadcast(operands, budget, ([each, ...values]) => choose(each, values), law);
    },
  }),
];

function choose<T>(position: Value, choices: readonly T[]): T {
  const index = Math.trunc(toNumber(position)) - 1;
  return index in choices
    ? choices[index]
    : fail('#VALUE!', `The position must be from 1 to ${choices.length}.`);
}
