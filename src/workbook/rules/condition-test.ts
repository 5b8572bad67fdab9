import { periodTest } from '../../document/features/filters/periods.ts';
import { type Bound, isPrimitive, isWithin, limitsOf } from '../../document/features/rules/bounds.ts';
import { type Evaluate, isTrue, readBound } from '../../document/features/rules/breach.ts';
import type { Condition } from '../../document/features/rules/conditional.ts';
import { ISO_TEXT } from '../../document/features/rules/rule.ts';
import { isFormula } from '../../engine/formulas/source.ts';
import type { Settings } from '../../engine/settings.ts';
import { CellError } from '../../functions/runtime/cell-error.ts';
import { compareNumbers } from '../../functions/runtime/compare.ts';
import type { Value } from '../../functions/runtime/value.ts';
import { hasWildcards, LONGEST_PATTERN, wildcardMatcher } from '../../functions/text/wildcard.ts';
import type { Survey } from './survey.ts';
import { Quantity } from '../../functions/runtime/quantity.ts';

/** What a condition can ask beside a cell's value. */
export interface Surroundings {
  readonly settings: Readonly<Settings>;
  /** For the cell at hand. */
  readonly evaluate: Evaluate;
  readonly survey: () => Survey;
}

type Test = (value: Value) => boolean;

/** Tells which values meet a condition that has a format. It holds until the next recalculation. */
export function conditionTest(condition: Condition, surroundings: Surroundings): Test {
  const { type, not = false } = condition;
  const { settings, evaluate, survey } = surroundings;
  const ofNumbers =
    (passes: (number: number) => boolean): Test =>
    (value) => {
      const number = value instanceof Quantity ? survey().numberOf(value) : value;
      return typeof number === 'number' && passes(number);
    };
  switch (type) {
    case 'value': {
      const read = (bound: Bound): Value =>
        typeof bound === 'string' && (isFormula(bound) || ISO_TEXT.test(bound))
          ? readBound(bound, settings, evaluate)
          : bound;
      const hasFormulas = limitsOf(condition, (bound) => isFormula(`${bound}`)).some(([, has]) => has);
      const fixed = hasFormulas ? undefined : limitsOf(condition, read);
      return (value) =>
        (isPrimitive(value) || value instanceof Quantity) &&
        isWithin(value, fixed ?? limitsOf(condition, read), not);
    }
    case 'text': {
      const { contains = '', startsWith = '', endsWith = '' } = condition;
      const part = contains.toLowerCase();
      const isPattern = hasWildcards(part) && part.length <= LONGEST_PATTERN - 2;
      const has = isPattern ? wildcardMatcher(`*${part}*`) : (text: string) => text.includes(part);
      const [start, end] = [startsWith.toLowerCase(), endsWith.toLowerCase()];
      const passes = (text: string): boolean => text.startsWith(start) && text.endsWith(end) && has(text);
      return (value) => (isPrimitive(value) && passes(`${value ?? ''}`.toLowerCase())) !== not;
    }
    case 'date': {
      const [period, today] = [condition.period!, evaluate('=TODAY()') as number];
      return ofNumbers(
        period === 'last7Days'
          ? (day) => day >= today - 6 && day < today + 1
          : periodTest(period, today, settings.dateSystem),
      );
    }
    case 'top':
    case 'bottom': {
      const all = survey();
      const wanted = condition.percent ? Math.floor((all.count * condition.count!) / 100) : condition.count!;
      const count = Math.min(Math.max(wanted, 1), all.count);
      const limit = all.ranked(type === 'top' ? all.count - count : count - 1);
      return ofNumbers((number) => (type === 'top' ? number >= limit : number <= limit));
    }
    case 'aboveAverage':
    case 'belowAverage': {
      const { mean, deviation } = survey().moments;
      const sign = type === 'aboveAverage' ? 1 : -1;
      const limit = mean + sign * deviation * (condition.deviations ?? 0);
      return ofNumbers((number) => (sign * compareNumbers(number, limit) || Number(!!condition.orEqual)) > 0);
    }
    case 'duplicate':
    case 'unique': {
      const all = survey();
      return (value) => (value ?? '') !== '' && all.countOf(value) > 1 === (type === 'duplicate');
    }
    case 'blank':
      return (value) => isPrimitive(value) && /^ *$/.test(`${value ?? ''}`) !== not;
    case 'error':
      return (value) => value instanceof CellError !== not;
    default:
      return () => isTrue(evaluate(condition.formula!));
  }
}
