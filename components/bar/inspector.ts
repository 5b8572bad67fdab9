import { css, html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { isInputCell, isOneCell } from '../../src/workbook/internals.ts';
import { syntaxStyles } from '../editor/syntax-colors.ts';
import { controls } from '../shared/controls.ts';
import { defineElement } from '../shared/define-element.ts';
import { locate } from '../shared/locate.ts';
import { Observed } from '../shared/observed.ts';
import { roveFocus } from '../shared/roving-focus.ts';
import { theme } from '../shared/theme.ts';
import { WorkbookElement } from '../shared/workbook-element.ts';
import type { WorkbookView } from '../shared/workbook-view.ts';
import { phrase, t } from '../words/t.ts';
import './goal-seek.ts';
import { neighbourStyles, renderNeighbours } from './neighbours.ts';
import { renderSteps, stepStyles } from './steps.ts';
import './what-if/data-table.ts';
import './what-if/scenarios.ts';
import './what-if/tornado.ts';

const TABS = {
  steps: phrase('Steps'),
  precedents: phrase('Precedents'),
  dependents: phrase('Dependents'),
  goal: phrase('Goal seek'),
  tornado: phrase('What matters'),
  table: phrase('What-if table'),
  scenarios: phrase('Scenarios'),
};

type Tab = keyof typeof TABS;

const isWhatIf = (tab: Tab): tab is 'tornado' | 'table' | 'scenarios' =>
  tab === 'tornado' || tab === 'table' || tab === 'scenarios';

const styles = css`
  /* The height is fixed, so that the grid below stays put as the selection moves. */
  :host {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: min(208px, 34vh);
    border-top: 1px solid var(--_gridline);
    background: var(--_surface);
  }

  :host([tall]) {
    height: min(340px, 44vh);
  }

  [role='tablist'] {
    display: flex;
    gap: 2px;
    padding: 6px 8px 2px;
    flex-wrap: wrap;
  }

  [role='tab'] {
    padding: 0 8px;
    color: var(--_muted);
    font-weight: 500;
  }

  [role='tab'][aria-selected='true'] {
    border: 1px solid var(--_border);
    padding: 0 7px;
    background: var(--_background);
    color: var(--_text);
  }

  [role='tabpanel'] {
    position: relative;
    padding: 6px 16px 10px;
    overflow: auto;
    scrollbar-width: thin;
  }

  p {
    margin: 2px 0;
  }

  code {
    font: 0.95em var(--_formula-font);
  }
`;

/** How the selected cell or name gets its value, what it reads and feeds, and what other inputs would make of it. */
export class Inspector extends WorkbookElement {
  static override styles = [theme, controls, syntaxStyles, stepStyles, neighbourStyles, styles];

  readonly #tab = new Observed<Tab>('steps');
  /** The view whose marks this inspector has set. */
  #tracing: WorkbookView | undefined;
  /** The formula that was selected last. It stays while a person goes to its inputs and changes them. */
  #result = '';

  override connectedCallback(): void {
    super.connectedCallback();
    this.onDisconnect(() => this.#trace(undefined));
  }

  protected override render(): TemplateResult | typeof nothing {
    const { view } = this;
    if (!view) return nothing;
    const current = this.#tab.value;
    return html`
      <div
        role="tablist"
        aria-label=${t(this, 'Inspector')}
        @keydown=${(event: KeyboardEvent) => roveFocus(event, 'button')?.click()}
      >
        ${Object.entries(TABS).map(
          ([tab, label]) => html`
            <button
              id=${tab}
              role="tab"
              aria-selected=${tab === current}
              tabindex=${tab === current ? 0 : -1}
              @click=${() => (this.#tab.value = tab as Tab)}
            >
              ${t(this, label)}
            </button>
          `,
        )}
      </div>
      <div role="tabpanel" aria-labelledby=${current} tabindex="0">${this.#renderPanel(view, current)}</div>
    `;
  }

  protected override updated(): void {
    this.toggleAttribute('tall', isWhatIf(this.#tab.value));
    if (this.isConnected) this.#trace(this.view);
  }

  #renderWhatIf({ book, ref }: WorkbookView, tab: Tab): TemplateResult {
    const isResult = (each: string): boolean => {
      if (book.has(each) ? !isOneCell(book, each) : !locate(book, each)) return false;
      return !isInputCell(book, each);
    };
    const result = (this.#result = [ref, this.#result].find((each) => each && isResult(each)) ?? '');
    if (tab === 'scenarios')
      return html`<cellwise-scenarios .workbook=${book} .result=${result}></cellwise-scenarios>`;
    if (!result)
      return html`<p class="muted">${t(this, 'Select a cell or a name that holds a formula.')}</p>`;
    return html`${keyed(
      result,
      tab === 'tornado'
        ? html`<cellwise-tornado .workbook=${book} .result=${result}></cellwise-tornado>`
        : html`<cellwise-data-table .workbook=${book} .result=${result}></cellwise-data-table>`,
    )}`;
  }

  #renderPanel(view: WorkbookView, tab: Tab): TemplateResult {
    if (isWhatIf(tab)) return this.#renderWhatIf(view, tab);
    if (tab === 'goal') return html`<cellwise-goal-seek .workbook=${view.book}></cellwise-goal-seek>`;
    return tab === 'steps' ? renderSteps(view) : renderNeighbours(view, tab, this);
  }

  #trace(view: WorkbookView | undefined): void {
    const tab = this.#tab.value;
    if (this.#tracing && this.#tracing !== view) this.#tracing.trace.value = undefined;
    if (view) view.trace.value = tab === 'precedents' || tab === 'dependents' ? tab : undefined;
    this.#tracing = view;
  }
}

defineElement('cellwise-inspector', Inspector);
