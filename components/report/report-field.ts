import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { keyed } from 'lit/directives/keyed.js';
import { CellError, Quantity } from '../../src/index.ts';
import { displayText } from '../../src/document/index.ts';
import { enterTyped } from '../editor/implied-format.ts';
import { localEditText } from '../editor/notation.ts';
import { isInput, shownValue } from '../names/name-roles.ts';
import { requireRules } from '../rules/enforce.ts';
import { controlAt } from '../rules/rule-controls.ts';
import { refusalOf } from '../shared/refusal.ts';
import { t } from '../words/t.ts';
import type { Report } from './report.ts';

/** Hears why an entry was refused, or nothing once one is taken or given up. */
export type Refused = (reason: string | undefined) => void;

const isAmount = (value: unknown): boolean => typeof value === 'number' || value instanceof Quantity;

/** An input's field. It lies over the typeset value, which shows until the field has the focus, and on paper. */
export function renderField(
  report: Report,
  name: string,
  shown: unknown,
  problem: string | undefined,
  refused: Refused,
): TemplateResult {
  const { view, source } = report;
  const { book } = view;
  const control = controlAt(view, name);
  const enter = (value: string | boolean, write: () => void): void =>
    refused(
      refusalOf(view, source, { kind: 'enter', ref: name, value }, () => {
        write();
        requireRules(view, name);
        const own = book.validate(name);
        if (own?.style === 'stop') throw new Error(own.message);
      }),
    );
  const type = (text: string): void =>
    enter(text, () => {
      const wasAmount = isAmount(book.get(name));
      enterTyped(book, name, text);
      const shown = shownValue(book, name);
      if (shown instanceof CellError && shown !== book.get(name)) throw new Error(shown.message);
      if (!isInput(book, name) || (wasAmount && !isAmount(shown)))
        throw new Error(t(source, 'Enter a number, with or without its unit.'));
    });

  if (control === 'checkbox') {
    const onChange = ({ target }: Event): void => {
      const { checked } = target as HTMLInputElement;
      enter(checked, () => book.set(name, checked));
    };
    return html`<input
        type="checkbox"
        class="screen"
        aria-label=${name}
        .checked=${live(book.get(name) === true)}
        @change=${onChange}
      />${shown}`;
  }
  const field = control
    ? renderChoices(report, name, (choice) =>
        typeof choice === 'string' ? type(choice) : enter(`${choice}`, () => book.set(name, choice)),
      )
    : renderText(
        name,
        localEditText(book, name).replace(/^=\s*/, ''),
        book.editText(name)[0] === '=',
        problem,
        type,
        refused,
      );
  return html`<span class="field ${problem ? 'refused' : ''} ${control ?? ''}"
    ><span class="face" aria-hidden="true">${shown}</span>${field}</span
  >`;
}

function renderChoices(
  { view: { book } }: Report,
  name: string,
  choose: (choice: string | number | boolean) => void,
): unknown {
  const choices = book.choices(name) ?? [];
  const current = choices.findIndex(
    (choice) => `${choice}` === `${book.get(name)}` || choice === book.editText(name),
  );
  const onChange = ({ target }: Event): void => choose(choices[Number((target as HTMLSelectElement).value)]);
  const options = choices.map(
    (choice, i) =>
      html`<option value=${i} .selected=${live(i === current)}>
        ${displayText(choice, book.format(name).number, book.settings)}
      </option>`,
  );
  return keyed(
    current < 0,
    html`<select aria-label=${name} @change=${onChange}>
      ${current < 0 ? html`<option selected disabled></option>` : nothing}${options}
    </select>`,
  );
}

/** What is typed stays in the field until it is taken or given up, whatever else is rendered meanwhile. */
function renderText(
  name: string,
  text: string,
  isFormula: boolean,
  problem: string | undefined,
  type: (text: string) => void,
  refused: Refused,
): TemplateResult {
  const onChange = ({ target }: Event): void => {
    const { value } = target as HTMLInputElement;
    if (value === text) refused(undefined);
    // `=6 m` stays a formula when another unit is typed, since the workbook may not read quantities.
    else type(isFormula && /^\s*-?[\d.,]+\s*[^\d\s.,]/.test(value) ? `=${value}` : value);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const input = event.target as HTMLInputElement;
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    if (event.key === 'Escape') input.value = text;
    event.preventDefault();
    onChange(event);
    requestAnimationFrame(() => input.select());
  };
  return html`<input
    aria-label=${name}
    aria-invalid=${!!problem}
    autocomplete="off"
    spellcheck="false"
    .value=${text}
    .defaultValue=${text}
    @focus=${({ target }: Event) => (target as HTMLInputElement).select()}
    @keydown=${onKeyDown}
    @change=${onChange}
  />`;
}
