import { isSymbol, type Token } from '../token.ts';
import { matchEnd } from '../tokenize.ts';
import type { Span } from '../tree.ts';
import { parseAddress } from './reference.ts';
import { ASSIGN, tokenizeFormula } from './tokenize-formula.ts';
import type { Vocabulary } from './vocabulary.ts';

/** The built-in functions' names in a language other than English. */
interface LocalWords {
  /** `SUM` for `Summe`. */
  standardName(word: string): string | undefined;
  /** Whether a name of the workbook may be meant by a call. One that holds a number cannot be. */
  isCallable(name: string): boolean;
}

export interface LocalVocabulary extends Vocabulary {
  readonly local?: LocalWords;
}

export interface Replacement extends Span {
  readonly text: string;
}

const CALLED = /[\p{L}\p{M}\p{N}_.]+(?=\s*\()/uy;

/** The English for each local name in a formula with standard signs. Whatever else has that spelling wins. */
export function standardWords(source: string, words: LocalVocabulary): Replacement[] {
  const { local } = words;
  if (!local) return [];
  const tokens = tokenizeFormula(source, words);
  const bound = boundWords(tokens, words);
  return tokens.flatMap(({ kind, text: head, start, end: headEnd }, i) => {
    if (kind !== 'name' || isSymbol(tokens[i - 1], '.') || bound.has(head)) return [];
    const callEnd = matchEnd(CALLED, source, start);
    const end = Math.max(callEnd, headEnd);
    const word = source.slice(start, end);
    const text = local.standardName(word);
    if (!text || words.isFunction(word)) return [];
    const isBuiltIn =
      callEnd > start
        ? !(words.isName(head) && local.isCallable(head))
        : (text === 'TRUE' || text === 'FALSE') && !words.isName(word);
    return isBuiltIn ? [{ start, end, text }] : [];
  });
}

/** Backticks for a stored `y(a) = a * 2` that would be read back as a comparison with the local function `Y`. */
export function quotedDefinitions(source: string, words: LocalVocabulary): Replacement[] {
  if (!words.local || !source.includes('=')) return [];
  const tokens = tokenizeFormula(source, words);
  const [head] = tokens;
  const close = tokens.findIndex((each) => isSymbol(each, ')'));
  const isDefinition = isSymbol(tokens[1], '(') && isSymbol(tokens[close + 1], ASSIGN);
  const isMisread = isDefinition && standardWords(source, words)[0]?.start === head.start;
  return isMisread ? [{ ...head, text: `\`${head.text}\`` }] : [];
}

/** The words that the formula itself defines, anywhere in it: locals, functions and parameters. */
function boundWords(tokens: readonly Token[], words: LocalVocabulary): Set<string> {
  const bound: Token[] = [];
  const open: { at: number; items: Token[] }[] = [];
  for (const [i, current] of tokens.entries()) {
    const next = tokens[i + 1];
    if (current.kind !== 'symbol') {
      if (isSymbol(next, ASSIGN) || isSymbol(next, '->')) bound.push(current);
    } else if ('([{'.includes(current.text)) open.push({ at: i, items: [next] });
    else if (current.text === ',') open.at(-1)?.items.push(isSymbol(next, '[') ? tokens[i + 2] : next);
    else if (')]}'.includes(current.text) && open.length > 0) {
      const { at, items } = open.pop()!;
      const callee: Token | undefined = tokens[at - 1];
      const form = callee?.kind === 'name' ? callee.text.toUpperCase() : '';
      if (isSymbol(next, '->')) bound.push(...items);
      else if (form === 'LAMBDA') bound.push(...items.slice(0, -1));
      else if (form === 'LET') bound.push(...items.slice(0, -1).filter((_, place) => place % 2 === 0));
      else if (isSymbol(next, ASSIGN) && !(at === 1 && isComparison(tokens, items, words)))
        bound.push(callee, ...items);
    }
  }
  return new Set(bound.flatMap((word) => (word?.kind.endsWith('name') ? [word.text] : [])));
}

/** `JAHR(start) = 2026` has the form of a definition, but its argument exists and no statement follows. */
function isComparison(
  tokens: readonly Token[],
  items: readonly Token[],
  { isName }: LocalVocabulary,
): boolean {
  const exists = ({ kind, text }: Token): boolean =>
    kind === 'symbol' || isName(text) || !!parseAddress(text.toUpperCase());
  let depth = 0;
  const hasStatement = tokens.some(({ kind, text }) => {
    if (kind !== 'symbol') return false;
    depth += '([{'.includes(text) ? 1 : ')]}'.includes(text) ? -1 : 0;
    return text === ';' && depth === 0;
  });
  return tokens[0].kind === 'name' && !hasStatement && items.every(exists);
}
