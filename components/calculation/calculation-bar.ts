import { css, html, type TemplateResult } from 'lit';
import { when } from 'mobx';
import { controls } from '../shared/controls.ts';
import { defineElement } from '../shared/define-element.ts';
import { leadingView } from '../shared/leading-view.ts';
import { ObserverElement } from '../shared/observer-element.ts';
import { place } from '../shared/placement.ts';
import { theme } from '../shared/theme.ts';
import { t } from '../words/t.ts';
import type { Calculation } from './calculation.ts';

/** How far above the foot of its host it floats, which clears a sheet's tabs. A lower host has it underneath. */
const LIFT = 104;

/** The progress of a long recalculation, with the button that stops it or has it go on. */
class CalculationBar extends ObserverElement {
  static override styles = [
    theme,
    controls,
    css`
      :host {
        display: contents;
      }
      .popup:popover-open {
        display: flex;
        align-items: center;
        gap: 12px;
        width: max-content;
        max-width: calc(100vw - 16px);
        padding: 6px 6px 6px 14px;
      }
      progress {
        width: 96px;
        accent-color: var(--_accent);
      }
      @media print {
        :host {
          display: none;
        }
      }
    `,
  ];

  declare calculation: Calculation;

  override connectedCallback(): void {
    super.connectedCallback();
    const listening = new AbortController();
    for (const type of ['scroll', 'resize'])
      addEventListener(type, () => this.#place(), { signal: listening.signal, capture: true });
    this.onDisconnect(() => listening.abort());
  }

  protected override render(): TemplateResult {
    const { calculation } = this;
    const isStopped = calculation.isStopped.value;
    return html`<div class="popup" part="calculation" popover="manual">
      <span role="status"
        >${isStopped ? t(this, 'Stopped. Some values are out of date.') : t(this, 'Calculating…')}</span
      >
      <progress aria-label=${t(this, 'Progress')} value=${calculation.fraction.value}></progress>
      <button
        class="outlined"
        @mousedown=${(event: Event) => event.preventDefault()}
        @click=${() => (isStopped ? calculation.goOn() : calculation.stop())}
      >
        ${isStopped ? t(this, 'Continue') : t(this, 'Stop')}
      </button>
    </div>`;
  }

  protected override updated(): void {
    this.#place();
  }

  #place(): void {
    const popup = this.renderRoot.querySelector<HTMLElement>('.popup');
    const box = this.calculation.host?.getBoundingClientRect();
    if (!popup || !box || !this.isConnected) return;
    // A host that has no box of its own stands for the page.
    const { left, width, height, bottom } = box.width > 0 ? box : new DOMRect(0, 0, innerWidth, innerHeight);
    const y = Math.min(height > 2 * LIFT ? bottom - LIFT : bottom, innerHeight - LIFT);
    popup.togglePopover(true);
    void place(popup, { x: left + width / 2, y }, 'bottom');
  }
}

defineElement('cellwise-calculation', CalculationBar);

const bars = new WeakSet<Calculation>();

/** Shows the bar until the recalculation is over. */
export async function showBar(calculation: Calculation): Promise<void> {
  const { host, isLong, book } = calculation;
  if (!host || !isLong.value || bars.has(calculation)) return;
  const bar = Object.assign(document.createElement('cellwise-calculation'), { calculation });
  // Lit takes all that follows its marker for its own.
  host.shadowRoot!.prepend(bar);
  bars.add(calculation);
  await when(() => !isLong.value);
  bars.delete(calculation);
  if (bar.matches(':focus-within')) leadingView(book).focus();
  bar.remove();
}
