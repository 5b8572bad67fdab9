import type { Budget } from '../../language/budget.ts';
import { CellError, fail } from '../runtime/cell-error.ts';
import { describe } from '../runtime/coerce.ts';
import { type Declaration, define } from '../runtime/declaration.ts';
import { makeGrid } from '../runtime/grid.ts';
import { boolean, context, element, number, optional, text } from '../runtime/params.ts';
import { flag, padding } from '../lookup/modes.ts';
import { texts } from './joining.ts';
import { foldCase } from './wildcard.ts';

interface Search {
  delimiters: readonly string[];
  ignoreCase: boolean;
  budget: Budget;
}

type Span = readonly [start: number, end: number];

/** Where the delimiters stand, met from the start or from the end. Of two at one place, the earlier listed wins. */
function* delimitersIn(
  whole: string,
  { delimiters, ignoreCase, budget }: Search,
  backwards = false,
): Generator<Span> {
  const searched = ignoreCase ? foldCase(whole) : whole;
  const wanted = ignoreCase ? delimiters.map(foldCase) : delimiters;
  const cost = wanted.reduce((total, { length }) => total + 1 + (length >> 6), 0);
  for (let at = backwards ? whole.length : 0; at >= 0 && at <= whole.length;) {
    budget.spend(cost);
    const met = wanted.find((each) =>
      backwards ? searched.endsWith(each, at) : searched.startsWith(each, at),
    );
    if (met !== undefined) yield backwards ? [at - met.length, at] : [at, at + met.length];
    at += (backwards ? -1 : 1) * (met?.length ?? 1);
  }
}

/** The nth delimiter, counted from the end if negative. With `matchEnd`, the text's far end is one more. */
function nthDelimiter(whole: string, search: Search, nth: number, matchEnd: boolean): Span | undefined {
  let left = Math.abs(nth);
  for (const span of delimitersIn(whole, search, nth < 0)) if (--left === 0) return span;
  const end = nth < 0 ? 0 : whole.length;
  return matchEnd && left === 1 ? [end, end] : undefined;
}

function split(whole: string, search: Search, skipEmpty: boolean): string[] {
  const parts: string[] = [];
  let from = 0;
  for (const [start, end] of delimitersIn(whole, search)) {
    parts.push(whole.slice(from, start));
    from = end;
  }
  parts.push(whole.slice(from));
  return skipEmpty ? parts.filter(Boolean) : parts;
}

function beside(name: string, take: (whole: string, span: Span) => string): Declaration {
  return define({
    name,
    params: [
      context,
      text('text'),
      texts('delimiter'),
      optional(number('occurrence')),
      flag('ignoreCase'),
      flag('matchEnd'),
      optional(element('ifNotFound')),
    ],
    run: ({ budget }, whole, delimiters, occurrence, ignoreCase, matchEnd, ifNotFound) => {
      const nth = Math.floor(occurrence ?? 1);
      const fits =
        Math.abs(nth) <= whole.length &&
        (matchEnd || delimiters.some(({ length }) => length <= whole.length));
      if (nth === 0 || (occurrence !== undefined && whole !== '' && !fits)) {
        fail('#VALUE!', `The text cannot hold an occurrence ${nth} of the delimiter.`);
      }
      const span = nthDelimiter(whole, { delimiters, ignoreCase, budget }, nth, matchEnd);
      if (span) return take(whole, span);
      if (ifNotFound === undefined)
        return new CellError('#N/A', `The delimiter is not in ${describe(whole)}.`);
      return ifNotFound ?? '';
    },
  });
}

export const splitting = [
  /**
   * TEXTBEFORE: The text before the nth delimiter, counted from the end if negative.
   * @example TEXTBEFORE("a-b-c", "-", 2) → a-b
   */
  beside('TEXTBEFORE', (whole, [start]) => whole.slice(0, start)),
  /**
   * TEXTAFTER: The text after the nth delimiter, counted from the end if negative.
   * @example TEXTAFTER("a-b-c", "-", 2) → c
   */
  beside('TEXTAFTER', (whole, [, end]) => whole.slice(end)),
  /**
   * TEXTSPLIT: Splits a text into columns, rows or both.
   * @example TEXTSPLIT("a,b;c,d", ",", ";") → [[a, b], [c, d]]
   */
  define({
    name: 'TEXTSPLIT',
    params: [
      context,
      text('text'),
      optional(texts('columnDelimiter'), []),
      optional(texts('rowDelimiter'), []),
      optional(boolean('skipEmpty'), false),
      flag('ignoreCase'),
      padding,
    ],
    run: ({ budget }, whole, across, down, skipEmpty, ignoreCase, pad) => {
      const all = [...across, ...down];
      if (whole === '' || all.length === 0 || all.includes(''))
        fail('#VALUE!', 'The text or a delimiter is empty.');
      const by = (part: string, delimiters: string[]): string[] =>
        split(part, { delimiters, ignoreCase, budget }, skipEmpty);
      const rows = by(whole, down)
        .map((line) => by(line, across))
        .filter((cells) => cells.length > 0);
      const width = rows.reduce((widest, cells) => Math.max(widest, cells.length), 0);
      return makeGrid(rows.length, width, (row, column) => rows[row][column] ?? pad);
    },
  }),
];
