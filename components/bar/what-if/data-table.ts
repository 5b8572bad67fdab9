import { css, html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { defaultSettings, readQuantity } from '../../../src/document/index.ts';
import {
  type CellValue,
  dataTable,
  inputsOf,
  Quantity,
  sensitivity,
  type Workbook,
} from '../../../src/index.ts';
import { shownValue } from '../../names/name-roles.ts';
import { defineElement } from '../../shared/define-element.ts';
import type { WorkbookView } from '../../shared/workbook-view.ts';
import { t } from '../../words/t.ts';
import { ResultTool } from './result-tool.ts';
import { entryFor, faultsOf, readFor, renderField, renderResult } from './values.ts';

const MOST_OFFERED = 200;
const MOST_VALUES = 25;

/** Until values are typed, they lie around the input's own. */
interface Side {
  input: string;
  values?: CellValue[];
}

const styles = css`
  .side {
    display: flex;
    flex: 1 1 320px;
    gap: 6px;
    max-width: 540px;
  }

  .side input {
    flex: 1;
    width: 0;
  }

  tbody th {
    font-weight: 600;
  }
`;

/** A result over the values of one input or two. It starts with those that matter most. */
export class DataTable extends ResultTool {
  static override styles = [...ResultTool.styles, styles];

  #sides: Side[] = [];

  protected renderTool(view: WorkbookView): TemplateResult {
    const { book } = view;
    const inputs = inputsOf(book, this.result).slice(0, MOST_OFFERED);
    if (inputs.length === 0)
      return html`<p class="muted">${t(this, '{ref} depends on no input.', { ref: this.result })}</p>`;
    if (this.#sides.length === 0 || this.#sides.some(({ input }) => input && !inputs.includes(input))) {
      const [first, second] = sensitivity(book, this.result, { inputs, timeLimit: 100 }).swings;
      this.#sides = [{ input: first?.input ?? inputs[0] }, { input: second?.input ?? '' }];
    }
    const [rows, columns] = this.#sides.map(({ input, values }) =>
      input ? { input, values: values ?? valuesAround(book, input) } : undefined,
    );
    const table = dataTable(book, this.result, rows!, columns);
    const [down, across = [this.result]] = [rows, columns].map((axis) =>
      axis?.values.map((value) => entryFor(book, axis.input, value)),
    ) as string[][];
    const [row, column = this.result] = [rows, columns].map(
      (axis) => axis && entryFor(book, axis.input, book.get(axis.input)),
    );
    const all = table.flat();
    const faults = faultsOf(
      view,
      all.flatMap(({ breaches }) => breaches),
      all.map(({ result }) => result),
    );
    return html`
      <div class="controls">
        ${this.#renderSide(view, 0, t(this, 'Rows'), inputs, down)}
        ${this.#renderSide(view, 1, t(this, 'Columns'), inputs, across)}
      </div>
      <table aria-label=${this.result}>
        <thead>
          ${
            columns
              ? html`<tr>
                  <td><code>${this.result}</code></td>
                  <th colspan=${across.length} .style=${'text-align: center'}>${columns.input}</th>
                </tr>`
              : nothing
          }
          <tr>
            ${[rows!.input, ...across].map((text) => html`<th scope="col">${text}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${table.map(
            (outcomes, i) =>
              html`<tr>
                <th scope="row">${down[i]}</th>
                ${outcomes.map(({ result, breaches }, j) => {
                  const isNow = down[i] === row && across[j] === column;
                  return html`<td
                    class="${isNow ? 'marked' : ''} ${breaches.length > 0 ? 'warning' : ''}"
                    aria-current=${isNow || nothing}
                  >
                    ${renderResult(view, this.result, result)}
                  </td>`;
                })}
              </tr>`,
          )}
        </tbody>
      </table>
      ${faults.map((fault) => html`<p class="warning">${fault}</p>`)}
    `;
  }

  #renderSide(
    view: WorkbookView,
    index: number,
    label: string,
    inputs: string[],
    texts: string[],
  ): TemplateResult {
    const [side, other] = [this.#sides[index], this.#sides[1 - index]];
    const choose = ({ target }: Event): void =>
      this.attempt(() => {
        const input = (target as HTMLSelectElement).value;
        if (input === other.input) this.#sides.reverse();
        else this.#sides[index] = { input };
      });
    const take = (typed: string): void =>
      this.attempt(() => {
        const parts = typed.split(/;|,\s/).filter((part) => part.trim());
        if (parts.length > MOST_VALUES)
          throw new Error(t(this, 'Give at most {most} values.', { most: MOST_VALUES }));
        side.values = parts.length > 0 ? parts.map((part) => readFor(view, side.input, part)) : undefined;
      });
    const offered =
      index === 0 ? inputs : ['', ...inputs.filter((input) => side.input || input !== other.input)];
    return html`<div class="side">
      <label>
        ${label}
        <select @change=${choose}>
          ${offered.map((input) => html`<option value=${input} .selected=${live(input === side.input)}>${input || t(this, 'None')}</option>`)}
        </select>
      </label>
      ${side.input ? renderField(t(this, 'Values of {name}, with ; between them', { name: side.input }), texts.join('; '), take) : nothing}
    </div>`;
  }
}

/** A list's choices, or else the input's value with those 10% and 20% away that its rule allows. */
function valuesAround(book: Workbook, input: string): CellValue[] {
  const now = shownValue(book, input);
  const choices = typeof now === 'boolean' ? [false, true] : book.choices(input)?.slice(0, MOST_VALUES);
  if (choices?.length)
    return choices.map((choice) =>
      typeof choice === 'string' && now instanceof Quantity
        ? (readQuantity(choice, defaultSettings) ?? choice)
        : choice,
    );
  const [far, near] = [0.2, 0.1].map((by) => sensitivity(book, input, { by, inputs: [input] }).swings[0]);
  const values = far ? [far.low.value, near.low.value, now, near.high.value, far.high.value] : [now];
  return [...new Map(values.map((value) => [String(value), value])).values()];
}

defineElement('cellwise-data-table', DataTable);
