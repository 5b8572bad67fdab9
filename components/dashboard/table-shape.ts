import { CellError, type CellValue, Quantity } from '../../src/index.ts';

type List = readonly CellValue[];
export type Fields = Readonly<Record<string, CellValue>>;

/** An array or an object laid out in rows. */
export interface TableShape {
  readonly head: readonly string[];
  readonly rows: readonly List[];
  readonly width: number;
}

/**
 * A list is a column, a list of lists is rows, and objects are rows under their keys. With `hasHeader`, the first
 * row is the head. Undefined for a single value.
 */
export function tableShapeOf(value: CellValue, hasHeader = false): TableShape | undefined {
  const items = isFields(value) ? [value] : value;
  if (!isList(items)) return undefined;
  if (items.length > 0 && items.every(isFields)) return recordsShape(items);
  const rows = items.map((item) => (isList(item) ? item : [item]));
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const head = hasHeader ? (rows.shift() ?? []).map((cell) => String(cell ?? '')) : [];
  return { head, rows, width };
}

/** The items of an attribute that lists several. A separator inside quotes or brackets belongs to its item. */
export function splitList(text: string | null | undefined, separator: ',' | '|'): string[] {
  if (!text) return [];
  const items = [''];
  let depth = 0;
  for (const token of text.match(/"[^"]*"|`[^`]*`|(?<![\p{L}\d])'[^']*'|[^]/gu)!) {
    if ('([{'.includes(token)) depth++;
    if (')]}'.includes(token)) depth--;
    if (token === separator && depth <= 0) items.push('');
    else items[items.length - 1] += token;
  }
  return items.map((item) => item.trim());
}

function recordsShape(records: readonly Fields[]): TableShape {
  const head = [...new Set(records.flatMap((record) => Object.keys(record)))];
  const rows = records.map((record) => head.map((key) => (Object.hasOwn(record, key) ? record[key] : null)));
  return { head, rows, width: head.length };
}

function isList(value: CellValue): value is List {
  return Array.isArray(value);
}

export function isFields(value: CellValue): value is Fields {
  const isObject = typeof value === 'object' && value !== null && !(value instanceof Quantity);
  return isObject && !isList(value) && !(value instanceof CellError) && !(value instanceof ArrayBuffer);
}
