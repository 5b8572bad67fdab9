import { COLUMN_COUNT, ROW_COUNT } from '../../language/cell/area.ts';
import { Fixed, type Reference } from '../../language/cell/reference.ts';
import { digitsEnd, isDigit, numberAt } from './free-numbers.ts';

/**
 * A formula's text with holes for its addresses and its numbers. Comparing text with it costs a small part of a parse,
 * and most formulas are copies of their neighbour, at most with other numbers.
 */
export class Pattern {
  /** The text around the holes. */
  private readonly pieces: string[] = [];
  /** A reference as it reads in A1, or the index of a number. */
  private readonly holes: (Reference | number)[] = [];
  private readonly numbers: readonly number[];

  /** `holes` are spans of `text`, in any order. */
  constructor(
    text: string,
    holes: { start: number; end: number; hole: Reference | number }[],
    numbers: readonly number[],
  ) {
    let done = 0;
    for (const { start, end, hole } of holes.sort((a, b) => a.start - b.start)) {
      this.pieces.push(text.slice(done, start));
      this.holes.push(hole);
      done = end;
    }
    this.pieces.push(text.slice(done));
    this.numbers = numbers;
  }

  /** The numbers with which it reads as `text` in this cell: the pattern's own array if they are the same. */
  match(text: string, row: number, column: number): readonly number[] | undefined {
    const { pieces, holes } = this;
    let numbers = this.numbers as number[];
    let at = 0;
    for (let i = 0; i < holes.length; i++) {
      at = skip(text, at, pieces[i]);
      if (at < 0) return undefined;
      const hole = holes[i];
      if (typeof hole !== 'number') {
        at = skipReference(text, at, hole, row, column);
        continue;
      }
      const start = at;
      at = digitsEnd(text, start);
      const number = numberAt(text, start, at);
      if (Number.isNaN(number)) return undefined;
      if (number !== numbers[hole] && numbers === this.numbers) numbers = numbers.slice();
      if (numbers !== this.numbers) numbers[hole] = number;
    }
    return skip(text, at, pieces[holes.length]) === text.length ? numbers : undefined;
  }

  /** The text around the addresses, with these numbers written in. */
  piecesWith(numbers: readonly number[]): string[] {
    const joined = [this.pieces[0]];
    for (const [i, hole] of this.holes.entries()) {
      if (typeof hole === 'number') joined[joined.length - 1] += numbers[hole] + this.pieces[i + 1];
      else joined.push(this.pieces[i + 1]);
    }
    return joined;
  }
}

// Each gives the position after what it expects; -1 if that is not there, or if `at` is -1 already.

export function skip(text: string, at: number, expected: string): number {
  if (at < 0) return -1;
  for (let i = 0; i < expected.length; i++) if (text.charCodeAt(at + i) !== expected.charCodeAt(i)) return -1;
  return at + expected.length;
}

function skipReference(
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
  at = skip(text, at, ':');
  if (form !== 'rows') at = skipColumn(text, at, reference.right, fixed & Fixed.right, column);
  return form === 'columns' ? at : skipRow(text, at, reference.bottom, fixed & Fixed.bottom, row);
}

function skipColumn(text: string, start: number, written: number, isFixed: number, column: number): number {
  let at = isFixed ? skip(text, start, '$') : start;
  let found = 0;
  for (let code; at >= 0 && (code = text.charCodeAt(at)) >= 65 && code <= 90; at++)
    found = found * 26 + code - 64;
  return found > 0 && found <= COLUMN_COUNT && found - 1 === (isFixed ? written : written + column) ? at : -1;
}

function skipRow(text: string, start: number, written: number, isFixed: number, row: number): number {
  let at = isFixed ? skip(text, start, '$') : start;
  if (at < 0 || text[at] === '0') return -1;
  let found = 0;
  for (; isDigit(text.charCodeAt(at)); at++) found = found * 10 + text.charCodeAt(at) - 48;
  return found > 0 && found <= ROW_COUNT && found - 1 === (isFixed ? written : written + row) ? at : -1;
}
