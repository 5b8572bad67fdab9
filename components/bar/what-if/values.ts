// How the what-if tools show and read values that a cell might have.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { displayText, inUnit, isAmount, readEntry, writeEntry } from '../../../src/document/index.ts';
import { type Breach, CellError, type CellValue, Quantity, type Workbook } from '../../../src/index.ts';
import { areaAt, parseReference, printArea } from '../../../src/language/cell/index.ts';
import { shownValue } from '../../names/name-roles.ts';
import { breachText } from '../../rules/enforce.ts';
import type { WorkbookView } from '../../shared/workbook-view.ts';
import { retell, t } from '../../words/t.ts';

/** A value as the cell would show it. */
export function textFor(book: Workbook, ref: string, value: unknown): string {
  const { number, unit } = book.format(ref);
  return displayText(value, number, book.settings, unit);
}

/** A value with all its digits, as it would be typed in the cell. */
export function entryFor(book: Workbook, ref: string, given: unknown): string {
  const { number, unit } = book.format(ref);
  const value = inUnit(given, unit);
  const isTypable = isAmount(value) || typeof value === 'string' || typeof value === 'boolean';
  return isTypable ? writeEntry(value, number, book.settings) : textFor(book, ref, value);
}

/** What typing in the cell would give it. Throws for text where the cell has a number. */
export function readFor(view: WorkbookView, ref: string, typed: string): CellValue {
  const held = shownValue(view.book, ref);
  const { content } = readEntry(
    typed.trim(),
    view.book.settings,
    held instanceof Quantity ? held.unit : undefined,
  );
  if (isAmount(held) && !isAmount(content))
    throw new Error(t(view, '{text} is not a number.', { text: typed }));
  return typeof content === 'string' ? content.replace(/^'/, '') : content;
}

/** A name's note, or the text to the left of a cell. */
export function captionOf(book: Workbook, ref: string): string {
  const cell = parseReference(ref);
  if (!cell) return book.note(ref);
  const beside = cell.left > 0 && book.get(printArea(areaAt(cell.top, cell.left - 1), cell.sheet));
  return typeof beside === 'string' ? beside : '';
}

export function renderLabel(book: Workbook, ref: string): TemplateResult {
  const caption = captionOf(book, ref);
  return html`<span class="label" title=${caption || nothing}
    ><code>${ref}</code> <span class="muted">${caption}</span></span
  >`;
}

/** An error tells its cause when pointed at. */
export function renderResult(view: WorkbookView, ref: string, value: CellValue): TemplateResult {
  const text = textFor(view.book, ref, value);
  return value instanceof CellError
    ? html`<span class="problem" title=${retell(view, value.message)}>${text}</span>`
    : html`<span>${text}</span>`;
}

export function renderField(
  label: string,
  text: string,
  take: (typed: string) => void,
  placeholder = '',
): TemplateResult {
  return html`<input
    aria-label=${label}
    placeholder=${placeholder}
    autocomplete="off"
    autocapitalize="off"
    .value=${live(text)}
    @change=${({ target }: Event) => take((target as HTMLInputElement).value)}
  />`;
}

/** In words, each once: the rules that some tries break and the errors that they give. */
export function faultsOf(
  view: WorkbookView,
  breaches: readonly Breach[],
  results: readonly CellValue[],
): string[] {
  const errors = results.filter((result) => result instanceof CellError);
  return [
    ...new Set([
      ...breaches.map((breach) =>
        t(view, 'This breaks the rule of {name}: {rule}', {
          name: breach.ref,
          rule: breachText(view, breach),
        }),
      ),
      ...errors.map(({ code, message }) => `${code} ${retell(view, message)}`),
    ]),
  ];
}
