import { isFormula } from '../../../engine/formulas/source.ts';
import type { Settings } from '../../../engine/settings.ts';
import { equals } from '../../../functions/runtime/compare.ts';
import type { Primitive, Value } from '../../../functions/runtime/value.ts';
import { readText } from '../../../text/read.ts';
import { displayText } from '../../contents/display.ts';
import { type Bound, isPrimitive, isWithin, limitsOf } from './bounds.ts';
import type { Rule } from './rule.ts';
import { Quantity } from '../../../functions/runtime/quantity.ts';
import { readQuantity } from '../../../functions/runtime/quantity-text.ts';
import { defaultSettings } from '../../../engine/settings.ts';
import { type Amount, bare, isAmount, unitIn } from '../../../functions/runtime/quantity-operators.ts';
import { writeEntry } from '../../edits/entry.ts';

/** Gives the result of one of a rule's formulas for the cell at hand. */
export type Evaluate = (formula: string) => Value;

const NOUNS = {
  whole: 'a whole number',
  date: 'a date',
  time: 'a time',
  text: 'text',
  boolean: 'TRUE or FALSE',
};
const WORDS = { min: 'at least', above: 'more than', max: 'at most', below: 'less than', equals: 'exactly' };
const TIME_WORDS = {
  min: 'no earlier than',
  above: 'after',
  max: 'no later than',
  below: 'before',
  equals: 'exactly',
};
const MOST_LISTED = 8;

/** A bound's value: a formula is evaluated, and an ISO date or time read. */
export function readBound(bound: Bound, settings: Readonly<Settings>, evaluate?: Evaluate): Value {
  if (typeof bound !== 'string') return bound;
  if (isFormula(bound)) return evaluate?.(bound) ?? null;
  return readQuantity(bound, defaultSettings) ?? readText(bound, settings)?.value ?? null;
}

/** A list's choices, each once and with no blanks or errors. */
export function optionsOf({ options = [] }: Rule, evaluate?: Evaluate): Bound[] {
  const all = typeof options === 'string' ? ([evaluate?.(options) ?? []].flat(2) as Value[]) : options;
  const written = all.map((each) =>
    each instanceof Quantity ? writeEntry(each, undefined, defaultSettings) : each,
  );
  return [...new Set(written)].filter((each): each is Bound => isPrimitive(each) && (each ?? '') !== '');
}

/** As in Excel, any number but 0 counts as TRUE. */
export function isTrue(result: Value): boolean {
  const [first] = [result].flat(2) as Value[];
  return first === true || (typeof first === 'number' && first !== 0);
}

/** Why a value breaks a rule, as a sentence; undefined if it keeps it. `evaluate` is needed if the rule has formulas. */
export function breachOf(
  rule: Rule,
  value: Value,
  settings: Readonly<Settings>,
  evaluate?: Evaluate,
): string | undefined {
  const wanted = unmet(rule, value, settings, evaluate);
  return wanted && (rule.message || `Enter ${wanted}.`);
}

/** What the rule asks for, if the value is not that. */
function unmet(
  rule: Rule,
  value: Value,
  settings: Readonly<Settings>,
  evaluate?: Evaluate,
): string | undefined {
  if (value === null || value === '') return rule.required ? 'a value' : undefined;
  if (rule.options) {
    const options = optionsOf(rule, evaluate);
    // A file's list is text, whatever it spells, so `1` and "1" are one choice.
    const isChosen = (option: Primitive): boolean =>
      equals(option, value as Primitive) || `${option}` === `${value}`;
    const isMeasured = (option: Primitive): boolean => isWithin(value as Quantity, [['equals', option]]);
    if (
      value instanceof Quantity ? !options.some(isMeasured) : !isPrimitive(value) || !options.some(isChosen)
    )
      return options.length > MOST_LISTED || options.length === 0
        ? 'a value from the list'
        : `one of: ${options.map((option) => displayText(option, undefined, settings)).join(', ')}`;
  }
  if (rule.formula && !isTrue(evaluate?.(rule.formula) ?? true))
    return `a value for which ${rule.formula} holds`;

  // As in Excel, a bound that reads a blank cell bounds nothing.
  const limits = limitsOf(rule, (bound) => readBound(bound, settings, evaluate)).filter(
    ([, limit]) => limit !== null,
  );
  const type = rule.type ?? (limits.length > 0 ? 'number' : 'list');
  if (type === 'list' || type === 'formula') return undefined;
  const counts = type === 'length' || type === 'text';
  const isKind =
    type === 'length'
      ? isPrimitive(value)
      : type === 'whole'
        ? isAmount(value) && Number.isInteger(bare(value))
        : type === 'number'
          ? isAmount(value)
          : typeof value === (type === 'text' ? 'string' : type === 'boolean' ? type : 'number');
  if (
    isKind &&
    (limits.length === 0 || isWithin(counts ? `${value}`.length : (value as Amount), limits, rule.not))
  )
    return undefined;

  const code = type === 'date' ? 'yyyy-mm-dd' : type === 'time' ? 'hh:mm' : undefined;
  const parts = limits.map(
    ([name, limit]) => `${(code ? TIME_WORDS : WORDS)[name]} ${displayText(limit, code, settings)}`,
  );
  const noun = counts
    ? 'text'
    : type === 'number'
      ? (unitIn(limits[0]?.[1])?.kind ?? 'a number')
      : NOUNS[type];
  if (parts.length === 0) return noun;
  const range = parts
    .join(' and ')
    .replace(/^(?:at least|no earlier than) (.+) and (?:at most|no later than)/, 'between $1 and');
  return `${noun} ${counts ? 'whose length' : 'that'} is ${rule.not ? 'not ' : ''}${range}`;
}
