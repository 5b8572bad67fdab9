import { isSymbol, type Token } from '../token.ts';
import { isName } from '../tree-builder.ts';

/** The symbol of a `=` that assigns. */
export const ASSIGN = 'assign';

/** What has been declared inside one pair of brackets. */
interface Brackets {
  /** The function that they call, in upper case. */
  readonly callee: string;
  /** The index of the opening bracket, and of the token that starts the current argument or statement. */
  readonly open: number;
  start: number;
  commas: number;
  /** In reach up to the closing bracket. */
  readonly locals: string[];
  /** In reach up to the end of this argument or statement. */
  params: string[];
  /** In reach from the next argument or statement on. */
  declared: string[];
}

const MAY_DECLARE = /let|lambda|->|=/i;

/**
 * The words that stand where a local of their spelling is in reach. The tokens must tell, since a local changes how
 * `length + 1` and `a:b` are parsed. Assignments must be marked already.
 */
export function findLocals(source: string, tokens: readonly Token[]): ReadonlySet<Token> | undefined {
  if (!MAY_DECLARE.test(source)) return undefined;
  const found = new Set<Token>();
  /** How many declarations of each word are in reach. */
  const counts = new Map<string, number>();
  const count = (words: readonly string[], change: number): void => {
    for (const word of words) counts.set(word, (counts.get(word) ?? 0) + change);
  };
  const wordsIn = (from: number, to: number): string[] =>
    tokens.slice(from, to).flatMap((each) => (isName(each) ? each.text.toLowerCase() : []));
  const opened = (open: number): Brackets => {
    const callee =
      isSymbol(tokens[open], '(') && tokens[open - 1]?.kind === 'name' ? tokens[open - 1].text : '';
    return {
      callee: callee.toUpperCase(),
      open,
      start: open + 1,
      commas: 0,
      locals: [],
      params: [],
      declared: [],
    };
  };
  const outer: Brackets[] = [];
  let inner = opened(-1);
  let [lastOpen, lastArrow] = [0, 0];
  const addParams = (words: readonly string[]): void => {
    for (const word of words) inner.params.push(word);
    count(words, 1);
  };

  for (const [i, current] of tokens.entries()) {
    const { kind, text } = current;
    if (isName(current) && counts.size > 0 && counts.get(text.toLowerCase())) found.add(current);
    if (kind !== 'symbol') continue;
    if ('([{'.includes(text)) {
      outer.push(inner);
      inner = opened(i);
    } else if (')]}'.includes(text) && outer.length > 0) {
      count([...inner.locals, ...inner.params], -1);
      lastOpen = inner.open;
      inner = outer.pop()!;
    } else if (text === '->') {
      addParams(wordsIn(isSymbol(tokens[i - 1], ')') ? Math.max(lastOpen, lastArrow) : i - 1, i));
      lastArrow = i;
    } else if (text === ASSIGN) {
      const [name, ...params] = wordsIn(inner.start, i);
      inner.declared.push(name);
      addParams(params);
    } else if (text === ',' || text === ';') {
      const declares = inner.callee === 'LAMBDA' || (inner.callee === 'LET' && inner.commas++ % 2 === 0);
      // No declaration is longer than `[name]`.
      const words = declares && i - inner.start <= 3 ? wordsIn(inner.start, i) : [];
      const arriving = inner.callee === 'LAMBDA' ? words : inner.declared;
      for (const word of arriving) inner.locals.push(word);
      count(arriving, 1);
      count(inner.params, -1);
      inner.declared = inner.callee === 'LET' ? words : [];
      inner.params = [];
      inner.start = i + 1;
    }
  }
  return found;
}
