import { printSelector, type Selector, type Span, TABLE_PARTS } from '../../src/language/cell/index.ts';
import { columnsFor, printColumn } from '../../src/workbook/internals.ts';
import type { Suggestion } from './completion.ts';
import type { Draft } from './draft.ts';

/** A structured reference that is open at the caret: its table, the sign and the items before the open one, and what is typed of that. */
const OPEN_BRACKET = /([\p{L}\p{M}\p{N}_]*)\[(@?)((?:\[[^[\]]*\]\s*[,;:]\s*)*\[)?([^[\]]{0,255})$/u;
const OPEN_DOT = /([\p{L}\p{M}\p{N}_]+)\.`?([\p{L}\p{M}\p{N}_]*)$/u;

/** The tables, and the columns that the draft's cell can name bare. */
export function tableWords({ book, ref }: Draft): Suggestion[] {
  return [
    ...(columnsFor(book, ref, '') ?? []).map((label): Suggestion => ({
      kind: 'column',
      label,
      insert: printColumn(label),
    })),
    ...book.tables().map((label): Suggestion => ({ kind: 'table', label, insert: label })),
  ];
}

/** What can finish `Orders[`, `Orders.` or `[@`, in the table's order. `span` is all of the reference that is replaced. */
export function openSelector({
  book,
  ref,
  text,
  start,
  end,
  tokens,
}: Draft): { span: Span; typed: string; all: Suggestion[] } | undefined {
  const isInText = tokens.some((token) => token.start < end && end <= token.end && text[token.start] === '"');
  if (start !== end || isInText || text.startsWith(':=')) return undefined;
  const before = text.slice(Math.max(end - 600, 0), end);
  const dot = OPEN_DOT.exec(before);
  const dotted = dot && columnsFor(book, ref, dot[1]);
  if (dotted) {
    const all = dotted.map((label) =>
      suggest(label, { table: dot[1], parts: [], columns: [label], style: 'dot' }),
    );
    return { span: { start: end - dot[0].length, end }, typed: dot[2], all };
  }
  const [whole, table, at, items, typed] = OPEN_BRACKET.exec(before) ?? [];
  const columns = whole ? columnsFor(book, ref, table) : undefined;
  if (!columns) return undefined;
  const style = at && !items ? 'at' : undefined;
  const own = { table: items ? '' : table, style } as const;
  const all = [
    ...columns.map((label) =>
      suggest(label, { ...own, parts: style ? ['#This Row'] : [], columns: [label] }),
    ),
    ...(at ? [] : TABLE_PARTS.map((label) => suggest(label, { ...own, parts: [label], columns: [] }))),
  ];
  return { span: { start: end - (items ? typed.length + 1 : whole!.length), end }, typed, all };
}

function suggest(label: string, selector: Selector): Suggestion {
  return { kind: 'column', label, insert: printSelector(selector) };
}
