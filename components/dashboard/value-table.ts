import { css, html, nothing, type TemplateResult } from 'lit';
import { CellError, type CellValue, type Settings } from '../../src/index.ts';
import { displayText, isAmount } from '../../src/document/index.ts';
import { retell, type Speaker, t } from '../words/t.ts';
import type { TableShape } from './table-shape.ts';

const MOST_ROWS = 1000;
const MOST_COLUMNS = 50;

export interface ShownValue {
  readonly text: string;
  readonly isNumber: boolean;
  readonly error: CellError | undefined;
}

/** A table as text, cut to what a page can hold. */
export interface ValueTable {
  readonly head: readonly string[];
  readonly rows: readonly (readonly ShownValue[])[];
  /** Before the cut. */
  readonly height: number;
  readonly width: number;
}

export const tableStyles = css`
  .scroller {
    max-height: inherit;
    overflow: auto;
  }

  table {
    width: 100%;
    border-spacing: 0;
    font-variant-numeric: tabular-nums;
  }

  th,
  td {
    padding: 0.4em 0.75em;
    border-bottom: 1px solid var(--_gridline);
    text-align: start;
  }

  /* A row of blanks keeps its height. */
  td:empty {
    height: calc(1lh + 0.8em + 1px);
  }

  tbody tr:last-child td {
    border: 0;
  }

  thead :is(th, td) {
    position: sticky;
    top: 0;
    border-color: var(--_border);
    background: var(--_surface);
    color: var(--_muted);
    font-weight: 600;
  }

  .number {
    text-align: end;
    white-space: nowrap;
  }

  .omission {
    margin: 0.4em 0.75em;
    color: var(--_muted);
  }

  .error {
    position: relative;
    color: var(--_error);
    cursor: help;
  }
`;

export function shownValue(
  value: CellValue,
  format: string | undefined,
  settings: Readonly<Settings>,
): ShownValue {
  const error = value instanceof CellError ? value : undefined;
  return { text: displayText(value, format, settings), isNumber: isAmount(value), error };
}

export function valueTable(
  { head, rows, width }: TableShape,
  formatAt: (row: number, column: number) => string | undefined,
  settings: Readonly<Settings>,
): ValueTable {
  const columns = Array.from({ length: Math.min(width, MOST_COLUMNS) }, (_, column) => column);
  return {
    head: head.length > 0 ? columns.map((column) => head[column] ?? '') : [],
    rows: rows
      .slice(0, MOST_ROWS)
      .map((cells, row) =>
        columns.map((column) => shownValue(cells[column] ?? null, formatAt(row, column), settings)),
      ),
    height: rows.length,
    width,
  };
}

/** An error shows its code, and gives its message to the pointer and to screen readers. */
export function renderValue(speaker: Speaker, { text, error }: ShownValue): TemplateResult | string {
  if (!error) return text;
  const cause = retell(speaker, error.message);
  if (error.code === '#BUSY!') return html`<span part="busy" role="img" aria-label=${cause}>…</span>`;
  const message = html`<span class="visually-hidden"> ${cause}</span>`;
  return html`<span part="error" class="error" title=${cause}>${text}${message}</span>`;
}

/** The table scrolls, so the keyboard must be able to reach it. */
export function renderTable(
  speaker: Speaker,
  { head, rows, height, width }: ValueTable,
  label: string,
): TemplateResult {
  const omission = [
    height > MOST_ROWS && t(speaker, 'The first {most} of {count} rows.', { most: MOST_ROWS, count: height }),
    width > MOST_COLUMNS &&
      t(speaker, 'The first {most} of {count} columns.', { most: MOST_COLUMNS, count: width }),
  ]
    .filter(Boolean)
    .join(' ');
  const heading = (text: string, column: number): TemplateResult => {
    const kind = rows.some((row) => row[column].isNumber) ? 'number' : '';
    return text ? html`<th part="header" scope="col" class=${kind}>${text}</th>` : html`<td></td>`;
  };
  const cell = (value: ShownValue): TemplateResult =>
    html`<td part="cell" class=${value.isNumber ? 'number' : ''}>${renderValue(speaker, value)}</td>`;
  return html`
    <div class="scroller" role="group" tabindex="0" aria-label=${label}>
      <table part="table">
        ${
          head.length > 0
            ? html`<thead>
                <tr>
                  ${head.map(heading)}
                </tr>
              </thead>`
            : nothing
        }
        <tbody>
          ${rows.map(
            (row) =>
              html`<tr>
                ${row.map(cell)}
              </tr>`,
          )}
        </tbody>
      </table>
      ${omission ? html`<p class="omission">${omission}</p>` : nothing}
    </div>
  `;
}
