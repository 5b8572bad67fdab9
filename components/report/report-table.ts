import { html, nothing, type TemplateResult } from 'lit';
import { Quantity, type Workbook } from '../../src/index.ts';
import { intersection } from '../../src/language/cell/index.ts';
import { cellReader, hiddenLines, type ShownCell } from '../../src/workbook/internals.ts';
import { locate, type Place } from '../shared/locate.ts';
import { survey } from '../shared/survey.ts';
import { t } from '../words/t.ts';
import { amountText } from './math/amount.ts';
import type { Report } from './report.ts';

const [MOST_ROWS, MOST_COLUMNS] = [500, 30];

/** The cells of a table passage as they show in the grid. A first row of text is the heading. */
export function renderTable({ view: { book }, source: speaker }: Report, source: string): TemplateResult {
  const place = placeOf(book, source.replace(/^=/, ''));
  if (!place)
    return html`<p class="problem">
      ${t(speaker, 'The cells of this table are gone: {ref}', { ref: source })}
    </p>`;
  const { rows, isCut } = survey(book, () => cellsOf(book, place));
  const hasHead =
    rows.length > 1 && rows[0].every(({ value }) => value === null || typeof value === 'string');
  const body = rows.slice(Number(hasHead));
  const classOf = ({ value, format, isStale }: ShownCell): string =>
    `${typeof value === 'number' || value instanceof Quantity ? 'number' : ''} ${format.bold ? 'bold' : ''} ${isStale ? 'stale' : ''}`;
  const textOf = ({ value, format, text }: ShownCell): string =>
    typeof value === 'number' ? amountText({ value, code: format.number }, book.settings) : text;
  return html`<table>
      ${
        hasHead
          ? html`<thead>
              <tr>
                ${rows[0].map(({ text }, i) => html`<th scope="col" class=${classOf(body[0][i])}>${text}</th>`)}
              </tr>
            </thead>`
          : nothing
      }
      <tbody>
        ${body.map(
          (cells) =>
            html`<tr>
              ${cells.map((cell) => html`<td class=${classOf(cell)}>${textOf(cell)}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
    ${isCut ? html`<p class="problem">${t(speaker, 'Only the first {rows} rows and {columns} columns are shown.', { rows: MOST_ROWS, columns: MOST_COLUMNS })}</p>` : nothing}`;
}

function placeOf(book: Workbook, ref: string): Place | undefined {
  const place = locate(book, book.tables().includes(ref) ? book.table(ref).range : ref);
  const used = place && book.usedRange(place.sheet);
  const area = used && intersection(place.area, locate(book, used, place.sheet)!.area);
  return place && { ...place, area: area || { ...place.area, bottom: place.area.top - 1 } };
}

function cellsOf(book: Workbook, { sheet, area }: Place): { rows: ShownCell[][]; isCut: boolean } {
  const shown = (axis: 'rows' | 'columns', first: number, last: number, most: number): number[] => {
    const [hidden, lines] = [hiddenLines(book, sheet, axis), [] as number[]];
    for (let line = first; line <= last && lines.length <= most; line++)
      if (!hidden.has(line)) lines.push(line);
    return lines;
  };
  const rows = shown('rows', area.top, area.bottom, MOST_ROWS);
  const columns = shown('columns', area.left, area.right, MOST_COLUMNS);
  const read = cellReader(book, sheet);
  return {
    rows: rows
      .slice(0, MOST_ROWS)
      .map((row) => columns.slice(0, MOST_COLUMNS).map((column) => read(row, column))),
    isCut: rows.length > MOST_ROWS || (rows.length > 0 && columns.length > MOST_COLUMNS),
  };
}
