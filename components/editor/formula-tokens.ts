import {
  fromLocal,
  isSymbol,
  type Notation,
  parseAddress,
  selectorIn,
  type Token,
  tokenizeFormula,
  type Vocabulary,
} from '../../src/language/cell/index.ts';

const CLOSERS: ReadonlyMap<string, string> = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

/** The length of the `=` or `:=` that makes a text a formula; 0 for any other text. */
export function markerLength(text: string): number {
  if (text.startsWith('=')) return 1;
  return text.startsWith(':=') ? 2 : 0;
}

/**
 * The tokens of a cell's content, placed in that content; none if it is no formula, unless `isBare` waives the `=`.
 * A lower-case address is a
 * reference here. Signs and function names read as in the standard notation. The typed language is
 * near enough to the cell language to be coloured by the same tokens.
 */
export function formulaTokens(text: string, words: Notation, from = 0, isBare = false): Token[] {
  const marker = markerLength(text.slice(from));
  const offset = from + marker;
  if (marker === 0 && !isBare) return [];
  const standard = marker < 2 ? fromLocal(text.slice(offset), words) : undefined;
  const tokens = tokenizeFormula(standard?.text ?? text.slice(offset), words).slice(0, -1);
  return tokens.map((token, i) => {
    const { start, end } = standard?.typedSpan(token) ?? token;
    const placed = { ...token, start: start + offset, end: end + offset };
    const isFree = marker < 2 && token.kind === 'name' && !selectorIn(token) && isVariable(tokens, i, words);
    const address = isFree && !words.isName(token.text) && parseAddress(token.text.toUpperCase());
    return address ? { ...placed, kind: 'reference', value: address } : placed;
  });
}

/** Whether the token is a word that stands for a value, not a field or a built-in function being called. */
export function isVariable(tokens: readonly Token[], at: number, words: Vocabulary): boolean {
  const { kind, text } = tokens[at];
  if (kind === 'quoted-name') return true;
  if (kind !== 'name' || isSymbol(tokens[at - 1], '.')) return false;
  return !(isSymbol(tokens[at + 1], '(') && words.isFunction(text));
}

/** A bracket that is not closed yet. */
export interface OpenBracket {
  /** Its place among the tokens. */
  readonly index: number;
  readonly closer: string;
  /** How many commas, or semicolons in their place, stand directly inside it. */
  commas: number;
}

/** The brackets that are open at an offset, outermost first. */
export function openBrackets(tokens: readonly Token[], offset: number): OpenBracket[] {
  const open: OpenBracket[] = [];
  for (const [index, { kind, text, end }] of tokens.entries()) {
    if (end > offset) break;
    if (kind !== 'symbol') continue;
    const closer = CLOSERS.get(text);
    const innermost = open.at(-1);
    if (closer) open.push({ index, closer, commas: 0 });
    else if (innermost?.closer === text) open.pop();
    else if (innermost && (text === ',' || text === ';')) innermost.commas++;
  }
  return open;
}

/** Whether an operand has to come after this token; `undefined` is the start of the formula. */
export function wantsOperand(token: Token | undefined): boolean {
  if (!token) return true;
  return token.kind === 'symbol' && ![')', ']', '}', '!', '#', '.', 'percent'].includes(token.text);
}
