import { CellError, type CellValue, type Workbook } from '../../src/index.ts';
import { printName } from '../../src/language/cell/index.ts';
import { Observed } from '../shared/observed.ts';
import { type Fields, isFields } from './table-shape.ts';

/** Which record of which list a repeating row shows. Undefined until its scope has counted the rows. */
export type Row = Observed<{ readonly list: string; readonly index: number } | undefined>;

const rows = new WeakMap<Element, Row>();

/** The row that an element is in, if any: a child of an element with `data-rows`, in the same scope. */
export function rowAround(element: Element): Row | undefined {
  const found = element.closest('[data-unbound]') ? null : element.closest('[data-rows] > *');
  return found && found.closest('formula-scope') === element.closest('formula-scope')
    ? rowOf(found)
    : undefined;
}

export function rowOf(element: Element): Row {
  if (!rows.has(element)) rows.set(element, new Observed(undefined));
  return rows.get(element)!;
}

/** The records in a cell, of which a blank has none. Undefined if it holds something else. */
export function recordsIn(book: Workbook, list: string): readonly Fields[] | undefined {
  const value = book.get(list) ?? [];
  return Array.isArray(value) && value.every(isFields) ? value : undefined;
}

export function recordOf(book: Workbook, { value: place }: Row): Fields {
  return (place && recordsIn(book, place.list)?.[place.index]) ?? {};
}

/** A formula in which the fields of the row's record are names. */
export function formulaInRow(book: Workbook, row: Row, formula: string): string | CellError {
  const place = row.value;
  if (!place) return new CellError('#BUSY!', 'Rows are bound by the <formula-scope> around them.');
  const record = `${printName(place.list)}[${place.index}]`;
  const locals = Object.keys(recordOf(book, row))
    .filter((key) => formula.toLowerCase().includes(key.toLowerCase()))
    .map((key) => [quoted(key), `${record}.${quoted(key)}`]);
  const body = formula.replace(/^=/, '');
  if (locals.length === 0) return body;
  return `((${locals.map(([name]) => name).join(', ')}) -> (${body}))(${locals.map(([, value]) => value).join(', ')})`;
}

export function fieldIn(record: Fields, key: string): CellValue {
  return Object.hasOwn(record, key) ? record[key] : null;
}

/** A key as a formula writes it, also if it is spelled like an address or an operator. */
export function quoted(key: string): string {
  return `\`${key.replaceAll('`', '``')}\``;
}
