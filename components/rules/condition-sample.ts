// How a condition is shown in a list: a sample of its look, and a line of words.
import { html, type TemplateResult } from 'lit';
import { type Format, stopsOf } from '../../src/document/index.ts';
import type { Condition } from '../../src/index.ts';
import { localText } from '../editor/notation.ts';
import type { WorkbookView } from '../shared/workbook-view.ts';
import { phrase, t } from '../words/t.ts';
import { barImage, iconOf } from './gauge-css.ts';
import { COMPARISONS, typedBounds } from './typed-parts.ts';

/** The conditions' types. A `!` before one stands for its `not`. */
export const KINDS = {
  value: phrase('Value'),
  text: phrase('Text'),
  date: phrase('Date'),
  formula: phrase('Formula'),
  top: phrase('Highest values'),
  bottom: phrase('Lowest values'),
  aboveAverage: phrase('Above average'),
  belowAverage: phrase('Below average'),
  duplicate: phrase('Duplicate values'),
  unique: phrase('Unique values'),
  blank: phrase('Blank cells'),
  '!blank': phrase('Cells that are not blank'),
  error: phrase('Errors'),
  '!error': phrase('Cells without an error'),
  scale: phrase('Colour scale'),
  bar: phrase('Data bars'),
  icons: phrase('Icons'),
};

export const TEXT_TESTS = {
  contains: phrase('contains'),
  '!contains': phrase('does not contain'),
  startsWith: phrase('starts with'),
  '!startsWith': phrase('does not start with'),
  endsWith: phrase('ends with'),
  '!endsWith': phrase('does not end with'),
};

export const PERIOD_WORDS: Record<NonNullable<Condition['period']>, string> = {
  yesterday: phrase('Yesterday'),
  today: phrase('Today'),
  tomorrow: phrase('Tomorrow'),
  last7Days: phrase('In the last 7 days'),
  lastWeek: phrase('Last week'),
  thisWeek: phrase('This week'),
  nextWeek: phrase('Next week'),
  lastMonth: phrase('Last month'),
  thisMonth: phrase('This month'),
  nextMonth: phrase('Next month'),
};

export function kindOf({ type, not }: Condition): keyof typeof KINDS {
  return not && (type === 'blank' || type === 'error') ? `!${type}` : type;
}

export function textTestOf(condition: Condition): { test: keyof typeof TEXT_TESTS; text: string } {
  const name =
    (['startsWith', 'endsWith'] as const).find((each) => condition[each] !== undefined) ?? 'contains';
  return {
    test: condition.not && condition.type === 'text' ? `!${name}` : name,
    text: condition[name] ?? '',
  };
}

export function describeCondition(view: WorkbookView, condition: Condition, code?: string): string {
  const { type, period, formula, count, percent } = condition;
  const kind = t(view, KINDS[kindOf(condition)]);
  if (type === 'formula') return localText(view.book, formula!);
  if (type === 'date') return `${kind}: ${t(view, PERIOD_WORDS[period!])}`;
  if (type === 'top' || type === 'bottom') return `${kind}: ${count}${percent ? '%' : ''}`;
  const { test, text } = textTestOf(condition);
  if (type === 'text') return `${kind} ${t(view, TEXT_TESTS[test])} “${text}”`;
  const { comparison, first, second } = typedBounds(view.book, condition, code);
  if (type !== 'value' || comparison === 'any') return kind;
  return `${kind} ${t(view, COMPARISONS[comparison])} ${first}${second && ` ${t(view, 'and')} ${second}`}`;
}

export function sampleStyle({ bold, italic, underline, strike, color, background }: Format): string {
  const ink =
    color ?? (background ? `lch(from ${background} clamp(10, (52 - l) * 1000, 100) 0 0)` : 'inherit');
  const lines = `${underline ? 'underline' : ''} ${strike ? 'line-through' : ''}`.trim() || 'none';
  return `color: ${ink}; background: ${background ?? 'none'}; font-weight: ${bold ? 600 : 400}; font-style: ${italic ? 'italic' : 'normal'}; text-decoration: ${lines}`;
}

export function renderSample(condition: Condition): TemplateResult {
  const { type, format = {}, color = '', gradient, icons, reverse } = condition;
  const stops = stopsOf(condition);
  const sample = (style: string, content?: unknown): TemplateResult =>
    html`<span class="sample" aria-hidden="true" .style=${style}>${content}</span>`;
  if (type === 'scale')
    return sample(`background: linear-gradient(90deg, ${stops.map((stop) => stop.color)})`);
  if (type === 'bar')
    return sample(
      `background: ${barImage({ from: 0, to: 0.7, color, isNegative: false, isGradient: !!gradient })}`,
    );
  if (type !== 'icons') return sample(sampleStyle(format), '123');
  const glyphs = stops
    .map((stop, i) => iconOf(stop.icon ?? `${icons}:${i}`))
    .map((icon) => html`<b .style=${`color: ${icon.color}`}>${icon.glyph}</b>`);
  return sample(`font-size: ${Math.min(13, 48 / stops.length)}px`, reverse ? glyphs.reverse() : glyphs);
}
