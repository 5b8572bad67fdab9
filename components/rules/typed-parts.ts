// The parts that rules and conditions share, as a person types them: ranges, formulas and bounds.
import { html, nothing, type TemplateResult } from 'lit';
import { BOUND_NAMES, readEntry, writeEntry } from '../../src/document/index.ts';
import type { Rule, Workbook } from '../../src/index.ts';
import { printArea } from '../../src/language/cell/index.ts';
import { localText, standardText } from '../editor/notation.ts';
import { locate } from '../shared/locate.ts';
import { refusalOf } from '../shared/refusal.ts';
import type { WorkbookView } from '../shared/workbook-view.ts';
import { phrase, t } from '../words/t.ts';
import type { FormFields } from './form-fields.ts';
import { Quantity } from '../../src/index.ts';

type Bound = NonNullable<Rule['min']>;
type Bounds = Pick<Rule, (typeof BOUND_NAMES)[number] | 'not'>;

export const COMPARISONS = {
  between: phrase('between'),
  notBetween: phrase('not between'),
  equals: phrase('equal to'),
  notEquals: phrase('not equal to'),
  above: phrase('greater than'),
  min: phrase('greater than or equal to'),
  below: phrase('less than'),
  max: phrase('less than or equal to'),
};

export interface TypedBounds {
  comparison: keyof typeof COMPARISONS | 'any';
  first: string;
  second: string;
}

const OPPOSITES = { min: 'below', below: 'min', max: 'above', above: 'max', equals: 'notEquals' } as const;
const REFS = /(?:'[^']*'|[^,;])+/g;

/** Ranges without the name of the sheet on show. */
export function typedRange(view: WorkbookView, range: string): string {
  if (view.book.names().includes(range)) return range;
  const places = range.match(REFS)!.map((ref) => locate(view.book, ref)!);
  return places
    .map(({ sheet, area }) => printArea(area, sheet === view.sheet ? undefined : sheet))
    .join(', ');
}

/** The refs that a person typed, as the workbook takes them. */
export function readRanges(view: WorkbookView, typed: string): string[] {
  const { book, sheet } = view;
  return (book.names().includes(typed) ? [typed] : (typed.match(REFS) ?? [''])).map((part) => {
    const ref = part.trim().replace(/^=/, '');
    if (book.names().includes(ref)) return ref;
    const place = locate(book, ref, sheet) ?? locate(book, ref.toUpperCase(), sheet);
    if (place) return view.refOf(place.area, place.sheet);
    throw new Error(t(view, '"{ref}" is not a name, a cell or a range, such as B2:B20.', { ref }));
  });
}

/** `code` is the number format that tells a date or a time from a number. */
export function typedBound(book: Workbook, bound: Bound | undefined, code?: string): string {
  if (bound === undefined) return '';
  return typeof bound === 'string' && /^(:?=|\d{4}-|\d\d?:)/.test(bound)
    ? localText(book, bound)
    : writeEntry(bound, code, book.settings);
}

export function readFormula(view: WorkbookView, typed: string): string {
  const text = typed.trim();
  if (/^=?$/.test(text)) throw new Error(t(view, 'Enter a formula.'));
  return standardText(view.book, view.ref, /^:?=/.test(text) ? text : `=${text}`);
}

export function readBound(view: WorkbookView, typed: string, takesText = false): Bound {
  const text = typed.trim();
  if (/^:?=/.test(text)) return readFormula(view, text);
  if (text === '') throw new Error(t(view, 'Enter a value.'));
  const { content } = readEntry(text, view.book.settings);
  if (typeof content === 'number' || (takesText && typeof content === 'boolean')) return content;
  if (content instanceof Quantity) return `${content.value} ${content.unit}`;
  if (takesText) return text.replace(/^'/, '');
  throw new Error(t(view, '"{text}" is not a number, a date or a formula.', { text }));
}

export function typedBounds(book: Workbook, bounds: Bounds, code?: string): TypedBounds {
  const [name, other] = BOUND_NAMES.filter((each) => bounds[each] !== undefined);
  const comparison = other
    ? bounds.not
      ? 'notBetween'
      : 'between'
    : name && bounds.not
      ? OPPOSITES[name]
      : name;
  return {
    comparison: comparison ?? 'any',
    first: typedBound(book, bounds[name], code),
    second: typedBound(book, bounds[other], code),
  };
}

/** Bounds that are still as `typedBounds` gave them stay `before`, which may be a pair that no comparison here spells. */
export function readBounds(
  view: WorkbookView,
  typed: TypedBounds,
  before: Bounds,
  code?: string,
  takesText = false,
): Bounds {
  const { comparison, first, second } = typed;
  const old = typedBounds(view.book, before, code);
  if (old.comparison === comparison && old.first === first && old.second === second)
    return Object.fromEntries([...BOUND_NAMES, 'not' as const].map((name) => [name, before[name]]));
  if (comparison === 'any') return {};
  const not = comparison.startsWith('not') || undefined;
  const bound = readBound(view, first, takesText);
  if (!/between/i.test(comparison)) return { [not ? 'equals' : comparison]: bound, not };
  const other = readBound(view, second, takesText);
  const isReversed = typeof bound === 'number' && typeof other === 'number' && bound > other;
  return { min: isReversed ? other : bound, max: isReversed ? bound : other, not };
}

export function boundFields(
  fields: FormFields<TypedBounds>,
  more: Record<string, string> = {},
  example?: string,
): TemplateResult {
  const { speaker, form } = fields;
  const isPair = /between/i.test(form.comparison);
  return html`${fields.select('comparison', t(speaker, 'Comparison'), { ...more, ...COMPARISONS })}
  ${
    form.comparison === 'any'
      ? nothing
      : html`<div class="line">
          ${fields.text('first', t(speaker, isPair ? 'Minimum' : 'Value or formula'), example)}
          ${isPair ? fields.text('second', t(speaker, 'Maximum'), example) : nothing}
        </div>`
  }`;
}

/** Makes a dialog's edit, and throws why if it is refused. */
export function applyEdit(
  view: WorkbookView,
  host: Element,
  refs: readonly string[],
  change: () => void,
): void {
  const refusal = refusalOf(view, host, { kind: 'format', ref: refs }, change);
  if (refusal) throw new Error(refusal);
}
