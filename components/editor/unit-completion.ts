import { commonWords, readUnit, TO } from '../../src/language/cell/index.ts';
import type { Draft } from './draft.ts';

const MOST_SHOWN = 8;
const LAST_WORD = /[\p{L}°][\p{L}_]*$/u;

/** The unit word that ends at the caret, and the words that could finish it. A whole unit needs nothing more. */
export function unitsAtCaret({
  tokens,
  text,
  start,
  end,
}: Draft): { start: number; words: string[] } | undefined {
  const token = tokens.find((each) => each.end === end);
  if (start !== end || token?.kind !== 'unit' || text.startsWith(':=')) return undefined;
  const typed = LAST_WORD.exec(text.slice(token.start, end))?.[0] ?? '';
  const mayBeOperator = [TO, 'and', 'or'].some((word) => word.startsWith(typed));
  if (mayBeOperator || typeof readUnit(typed) !== 'string') return { start, words: [] };
  const rank = (word: string): number => word.length + (word.startsWith(typed) ? 0 : 0.5);
  const words = commonWords().filter((word) => word.toLowerCase().startsWith(typed.toLowerCase()));
  return { start: end - typed.length, words: words.sort((a, b) => rank(a) - rank(b)).slice(0, MOST_SHOWN) };
}
