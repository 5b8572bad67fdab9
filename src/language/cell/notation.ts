import { ParseError } from '../parse-error.ts';
import { isSymbol, type Token, token } from '../token.ts';
import { matchEnd, tokenize } from '../tokenize.ts';
import type { Span } from '../tree.ts';
import { type LocalVocabulary, quotedDefinitions, type Replacement, standardWords } from './local-words.ts';
import { scanFormula } from './scan-formula.ts';
import { INFIX_WORDS, type Vocabulary } from './vocabulary.ts';

/**
 * How people write a workbook's formulas. A plain Vocabulary is the standard notation, in which they are stored.
 *
 * | Standard         | With a decimal comma |
 * | ---------------- | -------------------- |
 * | `f(1.5, [2, 3])` | `f(1,5; [2; 3])`     |
 * | `{1, 2; 3, 4}`   | `{1\ 2; 3\ 4}`       |
 * | `(A1, C3)`       | `(A1; C3)`           |
 * | `(x = 1; x)`     | `(x = 1; x)`         |
 * | `(f(); x)`       | `(f();; x)`          |
 */
export interface Notation extends LocalVocabulary {
  readonly hasDecimalComma?: boolean;
}

/** A typed formula in the standard notation. */
export interface Translation {
  readonly text: string;
  /** The first sign that belongs to the other notation, placed in what was typed. The text is then not to be stored. */
  readonly fault?: ParseError;
  /** Where a part of the text was typed. */
  typedSpan(span: Span): Span;
}

/** What a separator at some place separates. In brackets that only group, it may be items or statements. */
type Within = 'statements' | 'list' | 'array' | 'group';

const FRACTION = /\d*,\d+(?:[eE][+-]?\d+)?/y;
const POINT = /\.\d/;

/** A stored formula (without its `=`) as people see it. Only signs change, and `fromLocal` changes them back. */
export function toLocal(source: string, notation: Notation): string {
  const text = replace(source, quotedDefinitions(source, notation));
  if (!notation.hasDecimalComma) return text;
  const tokens = tokenize(text, (_, start) => scanFormula(text, start, notation));
  const places = placesOf(tokens);
  const signOf = (current: Token, i: number): string | undefined => {
    if (current.kind === 'number' && POINT.test(current.text)) {
      const needsZero = current.text[0] === '.' && !canStartWithComma(current, tokens[i - 1]);
      return (needsZero ? '0' : '') + current.text.replace('.', ',');
    }
    if (isSymbol(current, ';')) return places[i] === 'group' ? ';;' : undefined;
    if (!isSymbol(current, ',') || places[i] === 'statements') return undefined;
    return places[i] === 'array' ? '\\' : ';';
  };
  return replace(
    text,
    tokens.flatMap((current, i) => {
      const sign = signOf(current, i);
      return sign ? [{ ...current, text: sign }] : [];
    }),
  );
}

/** Reads a typed formula (without its `=`), which may be half finished. Each sign has one meaning. */
export function fromLocal(typed: string, notation: Notation): Translation {
  const { signs, fault } = notation.hasDecimalComma ? standardSigns(typed, notation) : { signs: [] };
  const signed = replace(typed, signs);
  const words = standardWords(signed, notation);
  const typedAt = (at: number): number => offsetBefore(offsetBefore(at, words), signs);
  return {
    text: replace(signed, words),
    fault,
    typedSpan: ({ start, end }) => ({ start: typedAt(start), end: typedAt(end) }),
  };
}

function standardSigns(typed: string, words: Vocabulary): { signs: Replacement[]; fault?: ParseError } {
  let last: Token | undefined;
  const tokens = tokenize(typed, (_, start) => (last = scanLocal(typed, start, last, words)));
  const places = placesOf(tokens);
  const signs: Replacement[] = [];
  let fault: ParseError | undefined;
  for (let i = 0; i < tokens.length; i++) {
    const current = tokens[i];
    const [{ kind, text, start }, within] = [current, places[i]];
    const advice = adviceFor(current, within);
    if (advice) fault ??= new ParseError(advice, current);
    else if (kind === 'number' && text.includes(','))
      signs.push({ ...current, text: text.replace(',', '.') });
    else if (isSymbol(current, '\\') && within === 'array') signs.push({ ...current, text: ',' });
    else if (!isSymbol(current, ';')) continue;
    else if (within === 'group' && typed[start + 1] === ';')
      signs.push({ start, end: tokens[++i].end, text: ';' });
    else if (within === 'group' || within === 'list') signs.push({ ...current, text: ',' });
  }
  return { signs, fault };
}

function scanLocal(
  typed: string,
  start: number,
  last: Token | undefined,
  words: Vocabulary,
): Token | undefined {
  if (typed[start] === '\\') return token('symbol', '\\', start, start + 1);
  const end = matchEnd(FRACTION, typed, start);
  const number = token('number', typed.slice(start, end), start, end);
  const isNumber = end > start && (typed[start] !== ',' || canStartWithComma(number, last));
  return isNumber ? number : scanFormula(typed, start, words);
}

/** `2 * ,5` and `sqrt ,5` have a number. In `MAX(A1,5)` and `MAX(50%,5)` the comma was meant to separate. */
function canStartWithComma({ start }: Span, before: Token | undefined): boolean {
  if (before?.kind === 'name' || isSymbol(before, '%')) return before!.end < start;
  return !endsOperand(before);
}

/** What to type in place of a sign of the standard notation. */
function adviceFor(current: Token, within: Within): string | undefined {
  const { kind, text } = current;
  const inArray = 'In an array, type `\\` between columns and `;` between rows';
  if (isSymbol(current, ',')) {
    if (within === 'array') return inArray;
    return within === 'statements'
      ? 'A comma is the decimal mark here, as in `1234,5`'
      : 'Type `;` between arguments: a comma is the decimal mark here';
  }
  if (kind !== 'number' || !POINT.test(text)) return undefined;
  const decimal = `Type \`${text.replace('.', ',')}\` with a decimal comma`;
  if (/^[1-9]\d{0,2}\.\d{3}$/.test(text))
    return `${decimal}, or \`${text.replace('.', '')}\` with no separator`;
  return within === 'array' ? `${decimal}. ${inArray}` : decimal;
}

/** For each token, what a separator there would separate. It comes out the same in both notations. */
function placesOf(tokens: readonly Token[]): Within[] {
  const open: { within: Within; hasEquals?: boolean }[] = [{ within: 'statements' }];
  return tokens.map(({ kind, text }, i) => {
    const innermost = open.at(-1)!;
    // What ends an assignment is no item of a union or of a list of parameters.
    const within = innermost.within === 'group' && innermost.hasEquals ? 'statements' : innermost.within;
    if (kind !== 'symbol') return within;
    if (text === '(') open.push({ within: isCallee(tokens, i - 1) ? 'list' : 'group' });
    else if (text === '[' || text === '{') open.push({ within: text === '[' ? 'list' : 'array' });
    else if (')]}'.includes(text) && open.length > 1) open.pop();
    else if (text === '=' || text === ';') innermost.hasEquals = text === '=';
    return within;
  });
}

function isCallee(tokens: readonly Token[], at: number): boolean {
  const isInfix = tokens[at]?.kind === 'name' && INFIX_WORDS.has(tokens[at].text);
  if (!isInfix) return endsOperand(tokens[at]);
  return !isSymbol(tokens[at - 1], '%') && !isCallee(tokens, at - 1);
}

function endsOperand(last: Token | undefined): boolean {
  return !!last && (last.kind !== 'symbol' || ')]}!#'.includes(last.text));
}

function replace(source: string, replacements: readonly Replacement[]): string {
  const parts = replacements.map(
    ({ start, text }, i) => source.slice(replacements[i - 1]?.end ?? 0, start) + text,
  );
  return parts.join('') + source.slice(replacements.at(-1)?.end ?? 0);
}

/** Where an offset into the replaced text lay before. */
function offsetBefore(offset: number, replacements: readonly Replacement[]): number {
  let at = offset;
  for (const { start, end, text } of replacements) {
    if (at <= start) break;
    if (at < start + text.length) return Math.min(at, end);
    at += end - start - text.length;
  }
  return at;
}
