import { isSymbol, type Token, token } from '../token.ts';
import { parseAddress, parseTrimmedAddress, type Reference } from './reference.ts';

/** The symbol of a colon that joins two computed references, as in `A1:INDEX(A:A, n)`. */
export const RANGE_OPERATOR = 'range';

/** Whether a token is a word that the workbook or the formula defines. */
export type IsDefined = (word: Token) => boolean;

/** The `?` and `:` of one argument or statement that are still to be read. */
interface Tally {
  /** Colons beyond one for each `?`. */
  spare: number;
  /** Conditionals that wait for their colon. */
  open: number;
}

/**
 * Decides what each colon means, and makes `A1`, `:`, `B2` one token. A `?` always gets its colon; of those
 * to spare, the ones written tight between two corners make ranges.
 */
export function joinRanges(source: string, tokens: Token[], isDefined: IsDefined): Token[] {
  const tallies = talliesOf(tokens);
  const joined: Token[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const tally = tallies[i];
    if (isSymbol(tokens[i], '?')) tally.open++;
    if (!isSymbol(tokens[i], ':')) {
      joined.push(tokens[i]);
      continue;
    }
    const range = rangeAt(source, joined, tokens, i, isDefined);
    if (tally.open > 0 && !(range && tally.spare > 0)) {
      tally.open--;
      joined.push(tokens[i]);
      continue;
    }
    tally.spare--;
    if (range) {
      while (joined.pop()!.start > range.start);
      joined.push(range);
      while (tokens[i].end < range.end) i++;
    } else joined.push({ ...tokens[i], text: RANGE_OPERATOR });
  }
  return joined;
}

/** For each token, the tally that it shares with the rest of its argument or statement. */
function talliesOf(tokens: Token[]): Tally[] {
  const outer: Tally[] = [];
  let tally: Tally = { spare: 0, open: 0 };
  return tokens.map(({ kind, text }) => {
    if (kind !== 'symbol') return tally;
    if (text === ':') tally.spare++;
    else if (text === '?') tally.spare--;
    else if (')]}'.includes(text)) tally = outer.pop() ?? tally;
    else if ('([{,;'.includes(text)) {
      if (text !== ',' && text !== ';') outer.push(tally);
      tally = { spare: 0, open: 0 };
    }
    return tally;
  });
}

/** The one token that the colon at `at` makes with what stands tight on both sides of it. */
export function rangeAt(
  source: string,
  joined: Token[],
  tokens: Token[],
  at: number,
  isDefined: IsDefined,
): Token | undefined {
  const [before, after] = [joined.at(-1), tokens[at + 1]];
  if (before?.end !== tokens[at].start || after.start !== tokens[at].end) return undefined;
  const from = isSymbol(before, '.') ? joined.at(-2) : before;
  const to = isSymbol(after, '.') ? tokens[at + 2] : after;
  if (!from || source[to.end] === '(') return undefined;
  if (sheetOf(to) !== undefined) {
    const isPlainColon = from === before && to === after && !isSymbol(joined.at(-2), '.');
    return isPlainColon ? acrossSheets(source, from, to, isDefined) : undefined;
  }
  // In `A1:B2#` the second end is the array that spills from B2.
  if (to.kind === 'reference' && source[to.end] === '#') return undefined;
  const sheet = sheetOf(from);
  const text = source.slice(from.start, to.end);
  const range = parseTrimmedAddress(text.slice(sheet ? text.lastIndexOf('!') + 1 : 0).toUpperCase(), sheet);
  if (!range) return undefined;
  const isUpperCase = text === text.toUpperCase();
  if (!isUpperCase && !sheet && isDefined(from) && isDefined(to)) return undefined;
  return token('reference', text, from.start, to.end, range);
}

/** `Jan:Mar!A1`. In `start:Mar!A9` with a name `start`, and in `A1:Mar!A9`, the colon joins two references. */
function acrossSheets(source: string, from: Token, to: Token, isDefined: IsDefined): Token | undefined {
  const last = sheetOf(to)!;
  const isAddress = (word: string): boolean => parseAddress(word.toUpperCase()) !== undefined;
  const isWord = from.kind === 'name' || (from.kind === 'reference' && /^\w+$/.test(from.text));
  const isSheet = isWord
    ? !isDefined(from) && (!isAddress(from.text) || (isAddress(last) && source[to.start] !== "'"))
    : from.kind === 'string' && source[from.start] === "'";
  if (!isSheet) return undefined;
  const reference = {
    ...(to.value as Reference),
    sheet: from.text.toLowerCase() === last.toLowerCase() ? last : `${from.text}:${last}`,
  };
  return token('reference', source.slice(from.start, to.end), from.start, to.end, reference);
}

function sheetOf({ kind, value }: Token): string | undefined {
  return kind === 'reference' ? (value as Reference).sheet : undefined;
}
