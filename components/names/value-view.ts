import { html, nothing, type TemplateResult } from 'lit';
import { CellError, type CellValue, Quantity } from '../../src/index.ts';
import {
  areaAt,
  heightOf,
  intersection,
  isSingleCell,
  printArea,
  widthOf,
} from '../../src/language/cell/index.ts';
import { displayText } from '../../src/document/index.ts';
import { locate, type Place } from '../shared/locate.ts';
import { type Speaker, t } from '../words/t.ts';
import type { WorkbookView } from '../shared/workbook-view.ts';

const MOST_ROWS = 4;
const MOST_COLUMNS = 12;
const LONGEST_SUMMARY = 80;

type List = readonly CellValue[];
type Fields = Readonly<Record<string, CellValue>>;

/** The start of an array, an object or a range. A list is one row. */
export interface Glimpse {
  /** Such as `12 values`, `3 × 4 table` or `2 fields`. */
  readonly shape: string;
  readonly head?: readonly string[];
  readonly rows: readonly List[];
  readonly hiddenRows: number;
  formatAt(row: number, column: number): string | undefined;
}

/** A value on one line. */
export function summaryOf(value: CellValue, view: WorkbookView, format?: string): string {
  if (value === null) return t(view, 'blank');
  const text = displayText(value, format, view.book.settings);
  const cut = text.length > LONGEST_SUMMARY ? `${text.slice(0, LONGEST_SUMMARY)}…` : text;
  return typeof value === 'string' ? `"${cut}"` : cut;
}

/** Undefined for a name that holds a single value. */
export function glimpseOf(view: WorkbookView, name: string): Glimpse | undefined {
  const { book } = view;
  const place = book.definition(name) ? locate(book, name) : undefined;
  if (place && !isSingleCell(place.area)) return glimpseOfRange(view, place);
  const glimpse = glimpseOfValue(view, book.get(name));
  return glimpse && { ...glimpse, formatAt: () => book.format(name).number };
}

function glimpseOfValue(view: WorkbookView, value: CellValue): Omit<Glimpse, 'formatAt'> | undefined {
  if (isFields(value))
    return {
      ...records([value]),
      shape: t(view, '{count} field|{count} fields', { count: Object.keys(value).length }),
    };
  if (!isList(value)) return undefined;
  const first = value.slice(0, MOST_ROWS);
  const hiddenRows = value.length - first.length;
  if (first.length > 0 && first.every(isFields))
    return {
      ...records(first),
      hiddenRows,
      shape: t(view, '{count} record|{count} records', { count: value.length }),
    };
  if (first.length > 0 && first.every(isList))
    return { rows: first, hiddenRows, shape: tableShape(view, value.length, first[0].length) };
  return {
    rows: [value],
    hiddenRows: 0,
    shape: t(view, '{count} value|{count} values', { count: value.length }),
  };
}

/** Reads only the corner that is shown, however large the range. */
function glimpseOfRange(view: WorkbookView, { sheet, area }: Place): Glimpse {
  const { book } = view;
  const [height, width] = [heightOf(area), widthOf(area)];
  const corner = areaAt(area.top, area.left, width === 1 ? MOST_COLUMNS + 1 : MOST_ROWS, MOST_COLUMNS + 1);
  const rows = book.getRange(printArea(intersection(area, corner)!, sheet));
  const formatAt = (row: number, column: number): string | undefined =>
    book.format(printArea(areaAt(area.top + row, area.left + column), sheet)).number;
  if (width > 1)
    return { rows, hiddenRows: height - rows.length, shape: tableShape(view, height, width), formatAt };
  return {
    rows: [rows.map(([value]) => value)],
    hiddenRows: 0,
    shape: t(view, '{count} cell|{count} cells', { count: height }),
    formatAt: (_, i) => formatAt(i, 0),
  };
}

function records(items: readonly Fields[]): Omit<Glimpse, 'shape' | 'formatAt'> {
  const head = [...new Set(items.flatMap((record) => Object.keys(record)))];
  const rows = items.map((record) => head.map((key) => (Object.hasOwn(record, key) ? record[key] : null)));
  return { head, rows, hiddenRows: 0 };
}

export function renderGlimpse(
  { head, rows, hiddenRows, formatAt }: Glimpse,
  view: WorkbookView,
): TemplateResult {
  const cell = (item: CellValue, row: number, column: number): TemplateResult => {
    const text =
      typeof item === 'string' || item === null ? item : summaryOf(item, view, formatAt(row, column));
    return html`<td class=${typeof item === 'number' ? 'number' : ''}>${text}</td>`;
  };
  const heading = head && renderLine(head, (key) => html`<th>${key}</th>`);
  const lines = rows.map((items, row) => renderLine(items, (item, column) => cell(item, row, column)));
  return html`
    <table>
      ${heading}${lines}
    </table>
    ${hiddenRows > 0 ? html`<span class="muted">${t(view, 'and {count} more row|and {count} more rows', { count: hiddenRows })}</span>` : nothing}
  `;
}

function renderLine<T>(
  items: readonly T[],
  show: (item: T, column: number) => TemplateResult,
): TemplateResult {
  return html`<tr>
    ${items.slice(0, MOST_COLUMNS).map(show)}${items.length > MOST_COLUMNS ? html`<td>…</td>` : nothing}
  </tr>`;
}

function tableShape(speaker: Speaker, height: number, width: number): string {
  return t(speaker, '{count} × {columns} table', { count: height, columns: width });
}

function isList(value: CellValue): value is List {
  return Array.isArray(value);
}

function isFields(value: CellValue): value is Fields {
  const isObject = typeof value === 'object' && value !== null && !(value instanceof Quantity);
  return isObject && !isList(value) && !(value instanceof CellError) && !(value instanceof ArrayBuffer);
}
