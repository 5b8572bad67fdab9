import { displayText, isFormula } from '../../src/document/index.ts';
import type { Rule, Workbook } from '../../src/index.ts';
import type { InputOption } from './input-option.ts';
import { Quantity } from '../../src/index.ts';
import { unitOfAttribute } from './field-unit.ts';

/** A cell's rule, in the terms of a field's attributes. */
export interface RuleReading {
  readonly type?: 'checkbox' | 'date' | 'text';
  readonly options?: readonly InputOption[];
  readonly min?: string;
  readonly max?: string;
  readonly step?: string;
  readonly prompt?: string;
  readonly isRequired?: boolean;
  /** Why the rule refuses the cell's value. */
  readonly breach?: string;
}

const TYPES: Partial<Record<string, RuleReading['type']>> = {
  boolean: 'checkbox',
  date: 'date',
  text: 'text',
  length: 'text',
};

export function readRule(book: Workbook, ref: string, format: string | undefined): RuleReading {
  const rule = book.rule(ref);
  if (!rule) return {};
  const { settings } = book;
  const type = TYPES[rule.type!] ?? (rule.formula && typeof book.get(ref) === 'string' ? 'text' : undefined);
  const isCounted = rule.type === 'whole' || type === 'date';
  const limit = (bound: Rule['min'], offset = 0): string | undefined => {
    if (typeof bound === 'string' && unitOfAttribute(bound) && !rule.not) return bound;
    const value =
      typeof bound === 'string'
        ? book.evaluate(isFormula(bound) ? bound : `VALUE("${bound}")`, { at: ref })
        : bound;
    if (value instanceof Quantity && !rule.not) return String(value);
    if (typeof value !== 'number' || rule.not || type === 'text') return undefined;
    return type === 'date'
      ? displayText(value + offset, 'yyyy-mm-dd', { ...settings, locale: 'en-US' })
      : String(value + offset);
  };
  const choices = book.choices(ref)?.map((choice) => ({
    value: String(choice),
    label: displayText(choice, format, settings),
    isText: typeof choice === 'string',
  }));
  const breach = book.validate(ref);
  return {
    type,
    options: choices,
    min: limit(rule.min) ?? limit(rule.above, Number(isCounted)),
    max: limit(rule.max) ?? limit(rule.below, -Number(isCounted)),
    step: rule.type === 'whole' ? '1' : undefined,
    prompt: rule.prompt,
    isRequired: rule.required,
    breach: breach?.style === 'stop' ? breach.message : undefined,
  };
}
