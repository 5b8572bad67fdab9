import { css, html, nothing, type TemplateResult } from 'lit';
import { syntaxStyles } from '../editor/syntax-colors.ts';
import { controls } from '../shared/controls.ts';
import { defineElement } from '../shared/define-element.ts';
import { Observed } from '../shared/observed.ts';
import { roveFocus } from '../shared/roving-focus.ts';
import { theme } from '../shared/theme.ts';
import { WorkbookElement } from '../shared/workbook-element.ts';
import type { WorkbookView } from '../shared/workbook-view.ts';
import { phrase, t } from '../words/t.ts';
import './goal-seek.ts';
import { neighbourStyles, renderNeighbours } from './neighbours.ts';
import { renderSteps, stepStyles } from './steps.ts';

const TABS = {
  steps: phrase('Steps'),
  precedents: phrase('Precedents'),
  dependents: phrase('Dependents'),
  goal: phrase('Goal seek'),
};

type Tab = keyof typeof TABS;

const styles = css`
  /* The height is fixed, so that the grid below stays put as the selection moves. */
  :host {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: min(208px, 34vh);
    border-top: 1px solid var(--_gridline);
    background: var(--_surface);
  }

  [role='tablist'] {
    display: flex;
    gap: 2px;
    padding: 6px 8px 2px;
    overflow-x: auto;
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

/** How the selected cell or name gets its value, what it reads and feeds, and what input would bring it to a goal. */
export class Inspector extends WorkbookElement {
  static override styles = [theme, controls, syntaxStyles, stepStyles, neighbourStyles, styles];

  readonly #tab = new Observed<Tab>('steps');
  /** The view whose marks this inspector has set. */
  #tracing: WorkbookView | undefined;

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
    if (this.isConnected) this.#trace(this.view);
  }

  #renderPanel(view: WorkbookView, tab: Tab): TemplateResult {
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
