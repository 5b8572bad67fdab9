import { COLUMN_COUNT, ROW_COUNT } from '../../language/cell/area.ts';
import { colonOf, Fixed, type Reference } from '../../language/cell/reference.ts';
import { isDigit } from './free-numbers.ts';

// The steps of comparing a text with a template. Each gives the position after what it expects;
// -1 if that is not there, or if `at` is -1 already.

export function skip(text: string, at: number, expected: string, from = 0, to = expected.length): number {
  if (at < 0 || at + to - from > text.length) return -1;
  for (let i = from; i < to; i++) if (text.charCodeAt(at + i - from) !== expected.charCodeAt(i)) return -1;
  return at + to - from;
}

export function skipReference(
  text: string,
  start: number,
  reference: Reference,
  row: number,
  column: number,
): number {
  const { form, fixed } = reference;
  let at = start;
  if (form !== 'rows') at = skipColumn(text, at, reference.left, fixed & Fixed.left, column);
  if (form !== 'columns') at = skipRow(text, at, reference.top, fixed & Fixed.top, row);
  if (form === 'cell') return at;
  at = skip(text, at, colonOf(reference.trim));
  if (form !== 'rows') at = skipColumn(text, at, reference.right, fixed & Fixed.right, column);
  return form === 'columns' ? at : skipRow(text, at, reference.bottom, fixed & Fixed.bottom, row);
}

function skipColumn(text: string, start: number, written: number, isFixed: number, column: number): number {
  let at = isFixed ? skip(text, start, '$') : start;
  let found = 0;
  for (let code; at >= 0 && at < text.length && (code = text.charCodeAt(at)) >= 65 && code <= 90; at++)
    found = found * 26 + code - 64;
  return found > 0 && found <= COLUMN_COUNT && found - 1 === (isFixed ? written : written + column) ? at : -1;
}

function skipRow(text: string, start: number, written: number, isFixed: number, row: number): number {
  let at = isFixed ? skip(text, start, '$') : start;
  if (at < 0 || at === text.length || text[at] === '0') return -1;
  let found = 0;
  for (; at < text.length && isDigit(text.charCodeAt(at)); at++)
    found = found * 10 + text.charCodeAt(at) - 48;
  return found > 0 && found <= ROW_COUNT && found - 1 === (isFixed ? written : written + row) ? at : -1;
}
