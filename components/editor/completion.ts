import { builtIns, type Declaration } from '../../src/functions/index.ts';
import type { Workbook } from '../../src/index.ts';
import { printName, sheetPrefix, type Span } from '../../src/language/cell/index.ts';
import { hostFunctionsOf } from '../../src/workbook/internals.ts';
import type { Draft } from './draft.ts';
import { wantsOperand } from './formula-tokens.ts';
import { foldName, localNames } from './local-names.ts';
import { openSelector, tableWords } from './table-completion.ts';
import { unitsAtCaret } from './unit-completion.ts';

const MOST_SHOWN = 8;
const MOST_COLUMNS_SHOWN = 12;
const WORD = /^[\p{L}_][\p{L}\p{M}\p{N}_]*$/u;
/** The start of a function such as `NORM.S.DIST`, which is several tokens until its `(` is typed. */
const DOTTED_END = /\p{L}[\p{L}\p{N}_]*(?:\.[\p{L}\p{N}_]*){1,3}$/u;
/** Among equal matches these come first, so that `=su` offers SUM before SUBSTITUTE. */
const EVERYDAY = new Set(
  `SUM SUMIF SUMIFS SUMPRODUCT IF IFS IFERROR AND OR AVERAGE COUNT COUNTA COUNTIF COUNTIFS MAX MIN ROUND VLOOKUP
  XLOOKUP INDEX MATCH FILTER SORT TEXT DATE TODAY CONCAT PMT`.split(/\s+/),
);

export interface Suggestion {
  readonly kind: 'name' | 'column' | 'table' | 'function' | 'sheet' | 'unit' | 'choice';
  readonly label: string;
  /** What takes the place of the typed word. */
  readonly insert: string;
  readonly declaration?: Declaration;
}

export interface Completion {
  /** The typed word. */
  readonly span: Span;
  readonly suggestions: readonly Suggestion[];
  /** For a list's choices: the one that Enter takes unless an arrow marks another, or -1. */
  readonly marked?: number;
}

/** What could finish the word that ends at the caret, best first. Undefined if there is nothing to add. */
export function complete(draft: Draft): Completion | undefined {
  const open = openSelector(draft);
  const columns = open?.all.filter(({ label }) => foldName(label).includes(foldName(open.typed)));
  if (open && columns?.length) {
    const isLater = ({ label }: Suggestion): number =>
      Number(!foldName(label).startsWith(foldName(open.typed)));
    return {
      span: open.span,
      suggestions: columns.sort((a, b) => isLater(a) - isLater(b)).slice(0, MOST_COLUMNS_SHOWN),
    };
  }
  const units = unitsAtCaret(draft);
  if (units?.words.length) {
    const suggestions = units.words.map((label): Suggestion => ({ kind: 'unit', label, insert: label }));
    return { span: { start: units.start, end: draft.end }, suggestions };
  }
  const word = wordAtCaret(draft);
  if (!word) return undefined;
  const typed = draft.text.slice(word.start, word.end);
  const wanted = foldName(typed.replace(/^`/, ''));
  const suggestions = candidates(draft)
    .map((suggestion) => ({ suggestion, rank: rankOf(suggestion, wanted) }))
    .filter(({ rank }) => rank < Infinity)
    .sort((a, b) => a.rank - b.rank || a.suggestion.label.length - b.suggestion.label.length)
    .slice(0, MOST_SHOWN)
    .map(({ suggestion }) => suggestion);
  return suggestions.some(({ insert }) => insert !== typed) ? { span: word, suggestions } : undefined;
}

/** Puts a suggestion in, using the `(` or `]` that already follows the word, if there is one. */
export function accept(draft: Draft, { start, end }: Span, { insert }: Suggestion): void {
  const isOpen = /[(\]]$/.test(insert) && draft.text[end] === insert.at(-1);
  draft.replace({ start, end: isOpen ? end + 1 : end }, insert);
}

function wordAtCaret({ tokens, text, start, end }: Draft): Span | undefined {
  const at = tokens.findIndex((token) => token.end === end);
  if (start !== end || at < 0) return undefined;
  const token = tokens[at];
  const written = text.slice(token.start, end);
  const dotted = DOTTED_END.exec(text.slice(tokens[Math.max(0, at - 6)].start, end))?.[0];
  if (dotted && token.kind !== 'invalid') return { start: end - dotted.length, end };
  if (!wantsOperand(tokens[at - 1]) || token.kind === 'reference') return undefined;
  const isOpenQuote = token.kind === 'invalid' && written.startsWith('`');
  return WORD.test(written) || isOpenQuote ? { start: token.start, end } : undefined;
}

function candidates(draft: Draft): Suggestion[] {
  const { book, ref, text } = draft;
  const names = book
    .names()
    .filter((name) => name !== ref)
    .map((label): Suggestion => ({ kind: 'name', label, insert: printName(label) }));
  if (text.startsWith(':=')) return names;
  const sheets = book
    .sheets()
    .map((label): Suggestion => ({ kind: 'sheet', label, insert: sheetPrefix(label) }));
  return [...tableWords(draft), ...names, ...functions(book), ...(sheets.length > 1 ? sheets : [])];
}

/** A word of the math language that only repeats a spreadsheet function (`max`, `MAX`) is offered once. */
function functions(book: Workbook): Suggestion[] {
  const hosts = hostFunctionsOf(book).map((declaration) => [declaration.name, declaration] as const);
  const own = [...builtIns].filter(
    ([name]) => name === name.toUpperCase() || !builtIns.has(name.toUpperCase()),
  );
  const local = [...(localNames(book.settings.locale)?.values() ?? [])].map(
    ([name, standard]) => [name, builtIns.get(standard)!] as const,
  );
  return [...new Map([...local, ...own, ...hosts])].map(([label, declaration]) => ({
    kind: 'function',
    label,
    insert: label !== declaration.name && declaration.name.match(/^(?:TRUE|FALSE)$/) ? label : `${label}(`,
    declaration,
  }));
}

/** Lower is better: the whole word, then its start, then (for names) any part; names before functions. */
function rankOf({ kind, label, declaration }: Suggestion, wanted: string): number {
  const folded = foldName(label);
  const isWord = kind !== 'function' && kind !== 'sheet';
  if (folded === wanted) return isWord ? 0 : 1;
  if (!folded.startsWith(wanted))
    return isWord && wanted.length > 1 && folded.includes(wanted) ? 6 : Infinity;
  if (isWord) return 2;
  if (kind === 'sheet') return 4;
  return EVERYDAY.has(declaration!.name) ? 3 : 5;
}
