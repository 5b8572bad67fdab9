import type { Workbook } from '../../src/index.ts';
import { type Node, ParseError, parseFormula } from '../../src/language/cell/index.ts';
import { decimalMark } from '../../src/document/index.ts';
import { vocabularyOf } from '../../src/workbook/internals.ts';
import { formulaTokens, openBrackets } from './formula-tokens.ts';

/** The tree of an `=` formula, or its fault. Undefined for any other text. */
export function parseEntry(text: string, book: Workbook): Node | ParseError | undefined {
  try {
    return text.startsWith('=') ? parseFormula(text.slice(1), vocabularyOf(book)) : undefined;
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
}

/**
 * Where the decimal mark is a comma, people write `=ROUND(A1*1,5; 2)`. That becomes `=ROUND(A1*1.5, 2)`, but only
 * if it cannot be read as it stands, so no formula changes its meaning.
 */
export function inStandardSigns(text: string, book: Workbook): string {
  const isFaulty = (formula: string): boolean => parseEntry(formula, book) instanceof ParseError;
  if (decimalMark(book.settings.locale) !== ',' || !isFaulty(text)) return text;
  const tokens = formulaTokens(text, vocabularyOf(book));
  const signs = text.split('');
  for (const [i, { start }] of tokens.entries()) {
    if (tokens[i - 1]?.kind === 'number' && /^\d,\d/.test(text.slice(start - 1))) signs[start] = '.';
    else if (text[start] === ';' && openBrackets(tokens, start).at(-1)?.closer === ')') signs[start] = ',';
  }
  const standard = signs.join('');
  return isFaulty(standard) ? text : standard;
}
