import { css, html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { type Sensitivity, sensitivity, type Swing, type SwingEnd } from '../../../src/index.ts';
import { defineElement } from '../../shared/define-element.ts';
import type { WorkbookView } from '../../shared/workbook-view.ts';
import { phrase, t } from '../../words/t.ts';
import { ResultTool } from './result-tool.ts';
import { entryFor, faultsOf, readFor, renderField, renderLabel, renderResult, textFor } from './values.ts';

const SHARES = [0.01, 0.05, 0.1, 0.2, 0.5];
const MOST_SHOWN = 30;
/** The chart is made anew after each edit, so it may not hold typing up for longer than this. */
const TIME_LIMIT = 400;

const REASONS = {
  zero: phrase('It is zero, so it has no percentage. Type two values to try.'),
  'not-a-number': phrase('It is not a number. Type two values to try.'),
  date: phrase('A date has no percentage. Type two dates to try.'),
  temperature: phrase('This temperature scale has no true zero. Type two values to try.'),
  list: phrase('It is chosen from a list. Type two choices to try.'),
};

const styles = css`
  [role='table'] {
    display: grid;
    grid-template-columns: auto 96px 96px minmax(0, 1fr);
    column-gap: 8px;
    max-width: 1100px;
  }

  [role='row'] {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: center;
  }

  [role='row'] input:not([type]) {
    width: 100%;
    height: 24px;
    margin: 2px 0;
  }

  .key::before {
    content: '';
    display: inline-block;
    width: 9px;
    height: 9px;
    margin-right: 5px;
    background: var(--_side);
    forced-color-adjust: none;
  }

  .low {
    --_side: var(--_ref-1);
  }

  .high {
    --_side: var(--_ref-0);
  }

  .base {
    font-weight: 600;
    text-align: center;
  }

  .still {
    text-align: center;
  }

  .bars {
    display: grid;
    align-content: center;
    height: 28px;
    background: linear-gradient(var(--_muted), var(--_muted)) center / 1px 100% no-repeat;
  }

  /* Each end has half the width, less the room for its text. */
  .end {
    position: relative;
    display: flex;
    grid-area: 1 / 1;
    align-items: center;
    gap: 6px;
    width: 50%;
    height: 18px;
    margin-left: 50%;
    white-space: nowrap;
  }

  .end.falls {
    flex-direction: row-reverse;
    margin-left: 0;
  }

  .stacked .end {
    grid-area: auto;
    height: 13px;
    font-size: 0.9em;
  }

  .bar {
    flex: none;
    align-self: stretch;
    width: max(2px, (100% - var(--_room) - 8px) * var(--_share));
    background: var(--_side);
    forced-color-adjust: none;
  }

  .remark {
    grid-column: 2 / -1;
    font-size: 0.92em;
  }

  @container (width < 600px) {
    [role='table'] {
      grid-template-columns: minmax(0, 1fr) 96px 96px;
    }

    [role='row'] > :nth-child(4),
    .remark {
      grid-column: 1 / -1;
      margin-bottom: 4px;
    }
  }
`;

/** Which inputs move a result most, as a tornado chart. Each input's two ends can be typed. */
export class Tornado extends ResultTool {
  static override styles = [...ResultTool.styles, styles];

  #by = 0.1;
  #timeLimit = TIME_LIMIT;
  readonly #ranges = new Map<string, [unknown, unknown]>();

  protected renderTool(view: WorkbookView): TemplateResult {
    const { book } = view;
    const ranges = Object.fromEntries(this.#ranges);
    const found = sensitivity(book, this.result, { by: this.#by, ranges, timeLimit: this.#timeLimit });
    this.#timeLimit = TIME_LIMIT;
    const { swings, skipped } = found;
    if (swings.length + skipped.length === 0)
      return html`<p class="muted">${t(this, '{ref} depends on no input.', { ref: this.result })}</p>`;
    const shown = swings.slice(0, MOST_SHOWN);
    const unscaled = skipped.filter(({ reason }) => reason !== 'time-limit');
    const hidden = swings.length - shown.length + Math.max(unscaled.length - MOST_SHOWN, 0);
    const untried = skipped.length - unscaled.length;
    const ends = shown.flatMap(({ low, high }) => [low, high]);
    const longest = Math.max(0, ...ends.map(({ change }) => Math.abs(change ?? 0)));
    const room = Math.max(0, ...ends.map(({ result }) => textFor(book, this.result, result).length));
    return html`
      <div class="controls">${this.#renderShare(view)} ${this.#renderUntried(untried)}</div>
      <div
        role="table"
        aria-label=${t(this, 'What moves {ref} most', { ref: this.result })}
        .style=${`--_room: ${room}ch`}
      >
        <div role="row">
          <span role="columnheader" class="muted">${t(this, 'Input')}</span>
          <span role="columnheader" class="key low muted">${t(this, 'Low')}</span>
          <span role="columnheader" class="key high muted">${t(this, 'High')}</span>
          <span role="columnheader" class="base"
            ><code>${this.result}</code> = ${renderResult(view, this.result, found.result)}</span
          >
        </div>
        ${repeat(
          [...shown, ...unscaled.slice(0, MOST_SHOWN)],
          ({ input }) => input,
          (row) => this.#renderRow(view, row, longest),
        )}
      </div>
      ${hidden > 0 ? html`<p class="muted">${t(this, 'and {count} more', { count: hidden })}</p>` : nothing}
    `;
  }

  #renderShare({ book }: WorkbookView): TemplateResult {
    const choose = ({ target }: Event): void =>
      this.attempt(() => (this.#by = Number((target as HTMLSelectElement).value)));
    const percent = (share: number): string =>
      share.toLocaleString(book.settings.locale, { style: 'percent' });
    return html`
      <label>
        ${t(this, 'Change each input by')}
        <select @change=${choose}>
          ${SHARES.map((share) => html`<option value=${share} ?selected=${share === this.#by}>±${percent(share)}</option>`)}
        </select>
      </label>
      ${this.#ranges.size > 0 ? html`<button class="link" @click=${() => this.attempt(() => this.#ranges.clear())}>${t(this, 'Forget typed values')}</button>` : nothing}
    `;
  }

  #renderUntried(count: number): TemplateResult | typeof nothing {
    if (count === 0) return nothing;
    return html`
      <span class="warning"
        >${t(this, '{count} input was not tried, to save time.|{count} inputs were not tried, to save time.', { count })}</span
      >
      <button class="link" @click=${() => this.attempt(() => (this.#timeLimit = Infinity))}>
        ${t(this, 'Try them all')}
      </button>
    `;
  }

  #renderRow(
    view: WorkbookView,
    row: Swing | Sensitivity['skipped'][number],
    longest: number,
  ): TemplateResult {
    const { book } = view;
    const { input } = row;
    const ends = 'low' in row ? [row.low, row.high] : [];
    const values = [0, 1].map((i) => (ends[i] ? ends[i].value : book.get(input)));
    const field = (label: string, i: number): TemplateResult => {
      const take = (typed: string): void =>
        this.attempt(() => {
          if (typed.trim() === '') this.#ranges.delete(input);
          else this.#ranges.set(input, values.with(i, readFor(view, input, typed)) as [unknown, unknown]);
        });
      const text = entryFor(book, input, values[i]);
      return html`<span role="cell">${renderField(label, ends[i] ? text : '', take, text)}</span>`;
    };
    const faults = faultsOf(
      view,
      ends.flatMap(({ breaches }) => breaches),
      ends.map(({ result }) => result),
    );
    if (ends.some(({ isLimited }) => isLimited)) faults.unshift(t(this, 'Kept to what its rule allows.'));
    return html`
      <div role="row">
        <span role="rowheader">${renderLabel(book, input)}</span>
        ${field(t(this, 'Low value of {name}', { name: input }), 0)}
        ${field(t(this, 'High value of {name}', { name: input }), 1)}
        ${'low' in row ? this.#renderBars(view, row, longest) : html`<span role="cell" class="muted">${t(this, REASONS[row.reason as keyof typeof REASONS])}</span>`}
        ${faults.length > 0 ? html`<span role="cell" class="remark warning">${faults.join(' ')}</span>` : nothing}
      </div>
    `;
  }

  #renderBars(view: WorkbookView, { low, high }: Swing, longest: number): TemplateResult {
    if (low.change === 0 && high.change === 0)
      return html`<span role="cell" class="still muted">${t(this, 'No change')}</span>`;
    // An end with no direction of its own takes the side that the other leaves free.
    const lowFalls = low.change ? low.change < 0 : (high.change ?? 0) >= 0;
    const highFalls = high.change ? high.change < 0 : !lowFalls;
    const end = (
      { change, result }: SwingEnd,
      side: string,
      label: string,
      falls: boolean,
    ): TemplateResult => html`
      <span class="end ${side} ${falls ? 'falls' : ''}">
        <span
          class="bar"
          ?hidden=${change === null}
          .style=${`--_share: ${change ? Math.abs(change) / longest : 0}`}
        ></span>
        <span class="visually-hidden">${label}</span>${renderResult(view, this.result, result)}
      </span>
    `;
    return html`<span role="cell" class="bars ${lowFalls === highFalls ? 'stacked' : ''}">
      ${end(low, 'low', t(this, 'Low'), lowFalls)} ${end(high, 'high', t(this, 'High'), highFalls)}
    </span>`;
  }
}

defineElement('cellwise-tornado', Tornado);
