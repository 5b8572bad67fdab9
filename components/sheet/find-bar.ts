import { css, html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { controls, iconButton } from '../shared/controls.ts';
import { defineElement } from '../shared/define-element.ts';
import { theme } from '../shared/theme.ts';
import { WorkbookElement } from '../shared/workbook-element.ts';
import { type Speaker, t } from '../words/t.ts';
import { Finder } from './finder.ts';

const styles = css`
  :host,
  .group,
  label {
    display: flex;
    align-items: center;
    gap: 6px;
  }

  :host {
    position: relative;
    flex-wrap: wrap;
    column-gap: 16px;
    padding: 6px 44px 6px 8px;
    background: var(--_surface);
  }

  .group {
    flex: 0 1 340px;
    min-width: 0;
  }

  .group input {
    flex: 1;
    align-self: stretch;
    width: 0;
    height: auto;
  }

  label {
    min-height: 24px;
  }

  .outlined {
    background: var(--_background);
  }

  [role='status'] {
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }

  .close {
    position: absolute;
    top: 6px;
    right: 6px;
  }
`;

/** Find and replace, over every sheet and named cell. Fires `find-close` when it is dismissed. */
export class FindBar extends WorkbookElement {
  static override styles = [theme, controls, styles];

  #finder: Finder | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.onDisconnect(() => {
      this.#finder?.dispose();
      this.#finder = undefined;
    });
  }

  override focus(): void {
    this.performUpdate();
    const input = this.renderRoot.querySelector('input');
    input?.focus();
    input?.select();
  }

  protected override render(): TemplateResult | typeof nothing {
    const { view } = this;
    if (!view || !this.isConnected) return nothing;
    if (this.#finder?.view !== view) {
      this.#finder?.dispose();
      this.#finder = new Finder(view, this);
    }
    const finder = this.#finder;
    const option = (label: string, key: 'matchCase' | 'wholeCell'): TemplateResult => html`
      <label
        ><input
          type="checkbox"
          .checked=${finder.query.value[key]}
          @change=${(event: Event) => finder.ask({ [key]: inputOf(event).checked })}
        />${label}</label
      >
    `;
    return html`
      <div class="group">
        <input
          aria-label=${t(this, 'Find')}
          placeholder=${t(this, 'Find')}
          .value=${live(finder.query.value.text)}
          @input=${(event: Event) => finder.ask({ text: inputOf(event).value })}
          @keydown=${(event: KeyboardEvent) => isEnter(event) && finder.step(event.shiftKey ? -1 : 1)}
        />
        <span role="status" class="muted">${tally(this, finder)}</span>
        ${iconButton('up', t(this, 'Previous match'), () => finder.step(-1))}
        ${iconButton('down', t(this, 'Next match'), () => finder.step(1))}
      </div>
      ${view.readonly.value ? nothing : this.#renderReplace(finder)}
      ${option(t(this, 'Match case'), 'matchCase')}${option(t(this, 'Whole cell'), 'wholeCell')}
      <span class="close"
        >${iconButton('close', t(this, 'Close find'), () => this.dispatchEvent(new Event('find-close')))}</span
      >
    `;
  }

  #renderReplace(finder: Finder): TemplateResult {
    return html`
      <div class="group">
        <input
          aria-label=${t(this, 'Replace with')}
          placeholder=${t(this, 'Replace with')}
          .value=${live(finder.replacement)}
          @input=${(event: Event) => (finder.replacement = inputOf(event).value)}
          @keydown=${(event: KeyboardEvent) => isEnter(event) && finder.replaceCurrent(finder.replacement)}
        />
        <button class="outlined" @click=${() => finder.replaceCurrent(finder.replacement)}>
          ${t(this, 'Replace')}
        </button>
        <button class="outlined" @click=${() => finder.replaceAll(finder.replacement)}>
          ${t(this, 'Replace all')}
        </button>
      </div>
    `;
  }
}

function tally(speaker: Speaker, { query, matches, outcome, current, isSearching }: Finder): string {
  if (isSearching.value) return t(speaker, 'Searching…');
  const count = matches.value.length;
  if (outcome.value || query.value.text === '') return outcome.value ?? '';
  if (count === 0) return t(speaker, 'No matches');
  return current < 0
    ? t(speaker, '{count} found', { count })
    : t(speaker, '{number} of {count}', { number: current + 1, count });
}

function inputOf({ target }: Event): HTMLInputElement {
  return target as HTMLInputElement;
}

function isEnter({ key, isComposing }: KeyboardEvent): boolean {
  return key === 'Enter' && !isComposing;
}

defineElement('cellwise-find', FindBar);

declare global {
  interface HTMLElementTagNameMap {
    'cellwise-find': FindBar;
  }
}
