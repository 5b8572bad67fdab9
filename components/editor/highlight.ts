import {
  isSymbol,
  type Notation,
  selectorIn,
  type Span,
  type Token,
  type Vocabulary,
} from '../../src/language/cell/index.ts';
import { vocabularyOf } from '../../src/workbook/internals.ts';
import type { Draft } from './draft.ts';
import { formulaTokens, isVariable, markerLength, openBrackets } from './formula-tokens.ts';

/** A run of text and the CSS classes that colour it. */
export interface Piece {
  readonly text: string;
  readonly classes: string;
}

type Mark = readonly [span: Span, className: string];

/** Cuts the draft's text into coloured pieces. `faults` are the parts to underline. */
export function highlight(draft: Draft, ...faults: readonly Span[]): Piece[] {
  const { text, tokens } = draft;
  const marks: Mark[] = [
    ...syntaxMarks(text, tokens, vocabularyOf(draft.book)),
    ...draft.mentions.map(({ token, color }): Mark => [token, `ref-${color}`]),
    ...bracketPair(tokens, draft.end).map((token): Mark => [token, 'pair']),
  ];
  for (const fault of faults) marks.push([visible(fault, text), 'fault']);
  return cut(text, marks);
}

/** The pieces of a formula at rest, whose references all have one colour. */
export function highlightText(text: string, words: Notation): Piece[] {
  const tokens = formulaTokens(text, words);
  const mentioned = tokens.filter(
    (token, i) =>
      token.kind === 'reference' ||
      selectorIn(token) ||
      (isVariable(tokens, i, words) && words.isName(token.text)),
  );
  return cut(text, [
    ...syntaxMarks(text, tokens, words),
    ...mentioned.map((token): Mark => [token, 'ref-0']),
  ]);
}

function syntaxMarks(text: string, tokens: readonly Token[], words: Vocabulary): Mark[] {
  const marker: Mark = [{ start: 0, end: markerLength(text) }, 'operator'];
  return [marker, ...tokens.map((token, i): Mark => [token, kindOf(tokens, i, words)])];
}

function kindOf(tokens: readonly Token[], at: number, words: Vocabulary): string {
  const { kind } = tokens[at];
  if (kind === 'symbol') return 'operator';
  if (kind === 'number' || kind === 'string' || kind === 'error' || kind === 'unit') return kind;
  return kind === 'name' && isSymbol(tokens[at + 1], '(') && !isVariable(tokens, at, words) ? 'function' : '';
}

/** The closing bracket just before the caret with its partner, or else the pair around the caret. */
function bracketPair(tokens: readonly Token[], caret: number): Token[] {
  const closed = tokens.find((token) => token.end === caret && isBracket(token, ')]}'));
  const opening = openBrackets(tokens, closed?.start ?? caret).at(-1);
  if (!opening) return [];
  let depth = 0;
  for (const token of tokens.slice(opening.index)) {
    if (isBracket(token, '([{')) depth++;
    else if (isBracket(token, ')]}') && --depth === 0) return [tokens[opening.index], token];
  }
  return [];
}

function isBracket({ kind, text }: Token, brackets: string): boolean {
  return kind === 'symbol' && brackets.includes(text);
}

/** An empty span, such as the end of the text, has nothing to underline but the character before it. */
function visible({ start, end }: Span, text: string): Span {
  return start < end ? { start, end } : { start: text.slice(0, start).trimEnd().length - 1, end };
}

function cut(text: string, marks: readonly Mark[]): Piece[] {
  const classes = Array.from({ length: text.length }, () => '');
  for (const [{ start, end }, className] of marks) {
    for (let at = Math.max(start, 0); at < Math.min(end, text.length); at++) classes[at] += ` ${className}`;
  }
  const pieces: Piece[] = [];
  for (let start = 0, at = 1; at <= text.length; at++) {
    if (classes[at] === classes[start]) continue;
    pieces.push({ text: text.slice(start, at), classes: classes[start].trim() });
    start = at;
  }
  return pieces;
}
