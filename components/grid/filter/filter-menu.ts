import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Choice } from '../../../src/document/index.ts';
import type { FilterCondition } from '../../../src/index.ts';
import { controls } from '../../shared/controls.ts';
import { defineElement } from '../../shared/define-element.ts';
import { showDialog } from '../../shared/dialog.ts';
import { icon } from '../../shared/icons.ts';
import type { MenuItem } from '../../shared/menu.ts';
import type { Anchor } from '../../shared/popup.ts';
import { theme } from '../../shared/theme.ts';
import { t } from '../../words/t.ts';
import { type ConditionForm, type FormKind, FORMS, KIND_LABELS } from './condition-forms.ts';
import { type FilterColumn, FilterDraft } from './filter-draft.ts';
import { filterMenuStyles } from './filter-menu-styles.ts';

export interface FilterQuestion extends FilterColumn {
  readonly title: string;
  /** Each is called once the menu has closed. `undefined` lets every row pass. */
  apply(condition: FilterCondition | undefined): void;
  sort(descending: boolean): void;
  /** Of a table's column. */
  readonly formula?: string;
  readonly commands: readonly MenuItem[];
}

/** How many values are listed at first, and added whenever the list is scrolled to its end. */
const PAGE = 100;

/** The menu of a filter's column: it sorts, and filters by values or by a condition. It removes itself on closing. */
export class FilterMenu extends LitElement {
  static override styles = [theme, controls, filterMenuStyles];

  readonly #question: FilterQuestion;
  readonly #draft: FilterDraft;
  #close = (): void => {};
  #listed = PAGE;
  #query = '';
  #problem: string | undefined;

  constructor(question: FilterQuestion) {
    super();
    this.#question = question;
    this.#draft = new FilterDraft(question);
  }

  open(anchor: Anchor): void {
    this.performUpdate();
    this.#close = showDialog(this.renderRoot.querySelector('.popup')!, anchor);
    // A field would bring up a phone's keyboard, over the list.
    if (!matchMedia('(pointer: coarse)').matches) this.renderRoot.querySelector('input')?.focus();
  }

  protected override render(): TemplateResult {
    const { title, condition, apply, sort, formula, commands } = this.#question;
    const { form } = this.#draft;
    const closing = (run?: () => void) => (): void => {
      this.#close();
      run?.();
    };
    return html`<div
      class="popup"
      popover
      role="dialog"
      aria-label=${t(this, 'Sort and filter {column}', { column: title })}
      @toggle=${({ newState }: ToggleEvent) => newState === 'closed' && this.remove()}
    >
      ${formula ? html`<code class="formula">${formula}</code>` : nothing}
      ${commands.map(({ label, run }) => html`<button class="sort plain" @click=${closing(run)}>${label}</button>`)}
      ${commands.length > 0 || formula ? html`<hr />` : nothing}
      <button class="sort" @click=${closing(() => sort(false))}>
        ${icon('up')}${t(this, 'Sort ascending')}
      </button>
      <button class="sort" @click=${closing(() => sort(true))}>
        ${icon('down')}${t(this, 'Sort descending')}
      </button>
      <form novalidate @submit=${(event: Event) => this.#submit(event)} @input=${() => this.#tell(undefined)}>
        ${this.#renderForms()} ${form ? this.#renderOperands(form) : this.#renderValues()}
        ${this.#problem && html`<p class="problem" role="alert">${t(this, this.#problem)}</p>`}
        <div class="answers">
          <button class="primary">${t(this, 'Apply')}</button>
          <button type="button" class="outlined" @click=${closing()}>${t(this, 'Cancel')}</button>
          <button type="button" class="link" ?hidden=${!condition} @click=${closing(() => apply(undefined))}>
            ${t(this, 'Clear filter')}
          </button>
        </div>
      </form>
    </div>`;
  }

  #renderForms(): TemplateResult {
    const draft = this.#draft;
    const kinds = new Set([draft.kind, ...(Object.keys(KIND_LABELS) as FormKind[])]);
    const choose = ({ target }: Event): void => {
      const form: ConditionForm | undefined = FORMS[Number((target as HTMLSelectElement).value)];
      if (form?.kind !== draft.form?.kind) draft.texts = [];
      draft.form = form;
      this.requestUpdate();
    };
    const option = (form: ConditionForm, i: number): TemplateResult =>
      html`<option value=${i} ?selected=${form === draft.form}>${t(this, form.label)}</option>`;
    return html`<select aria-label=${t(this, 'Filter by')} @change=${choose}>
      <option value="-1">${t(this, 'Filter by values')}</option>
      ${[...kinds].map((kind) => html`<optgroup label=${t(this, KIND_LABELS[kind])}>${FORMS.map((form, i) => (form.kind === kind ? option(form, i) : nothing))}</optgroup>`)}
    </select>`;
  }

  #renderOperands({ kind, label, make }: ConditionForm): TemplateResult[] {
    const { texts } = this.#draft;
    const labels =
      make.length === 2 ? [t(this, 'From'), t(this, 'Up to')] : [t(this, label)].slice(0, make.length);
    return labels.map(
      (name, i) =>
        html`<input
          type=${kind === 'date' ? 'date' : 'text'}
          aria-label=${name}
          placeholder=${make.length === 2 ? name : t(this, KIND_LABELS[kind])}
          .value=${live(texts[i] ?? '')}
          @input=${(event: Event) => (texts[i] = fieldOf(event).value)}
        />`,
    );
  }

  #renderValues(): TemplateResult {
    const draft = this.#draft;
    const { found, ticked } = draft;
    const search = (event: Event): void => {
      draft.search((this.#query = fieldOf(event).value));
      this.#listed = PAGE;
    };
    const listMore = ({ target }: Event): void => {
      const { scrollTop, scrollHeight, clientHeight } = target as Element;
      if (scrollTop + 2 * clientHeight < scrollHeight || this.#listed >= found.length) return;
      this.#listed += PAGE;
      this.requestUpdate();
    };
    const all = html`<label class="all">
      <input
        type="checkbox"
        .checked=${live(ticked.size === found.length)}
        .indeterminate=${live(ticked.size > 0 && ticked.size < found.length)}
        @input=${(event: Event) => draft.tick(found, fieldOf(event).checked)}
      />
      <span>${t(this, 'Select all')}</span>
    </label>`;
    return html`<input
        type="search"
        aria-label=${t(this, 'Search values')}
        placeholder=${t(this, 'Search values')}
        .value=${this.#query}
        @input=${search}
        @keydown=${moveInList}
      />
      <div
        class="values"
        role="group"
        aria-label=${t(this, 'Values')}
        @scroll=${listMore}
        @keydown=${moveInList}
      >
        ${found.length > 0 ? all : html`<p class="muted">${t(this, 'No matches')}</p>`}
        ${found.slice(0, this.#listed).map((choice) => this.#renderChoice(choice))}
      </div>`;
  }

  /** The list is one stop for Tab, and the arrows move in it. */
  #renderChoice(choice: Choice): TemplateResult {
    const { value, text, count } = choice;
    const draft = this.#draft;
    return html`<label>
      <input
        type="checkbox"
        tabindex="-1"
        .checked=${live(draft.ticked.has(choice))}
        @input=${(event: Event) => draft.tick([choice], fieldOf(event).checked)}
      />
      <span title=${text}>${value === null ? t(this, '(Blanks)') : text}</span>
      <small class="muted">${count.toLocaleString(this.#question.settings.locale)}</small>
    </label>`;
  }

  #submit(event: Event): void {
    event.preventDefault();
    const { condition, problem } = this.#draft.result();
    if (problem) return this.#tell(problem);
    this.#close();
    this.#question.apply(condition);
  }

  #tell(problem: string | undefined): void {
    this.#problem = problem;
    this.requestUpdate();
  }
}

function fieldOf({ target }: Event): HTMLInputElement {
  return target as HTMLInputElement;
}

function moveInList(event: KeyboardEvent): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  const fields = [...fieldOf(event).form!.querySelectorAll('input')];
  event.preventDefault();
  fields[fields.indexOf(fieldOf(event)) + step]?.focus();
}

defineElement('cellwise-filter-menu', FilterMenu);
