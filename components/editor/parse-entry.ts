import type { Workbook } from '../../src/index.ts';
import { type Node, ParseError, parseFormula } from '../../src/language/cell/index.ts';
import { vocabularyOf } from '../../src/workbook/internals.ts';

/** The tree of an `=` formula, or its fault. Undefined for any other text. */
export function parseEntry(text: string, book: Workbook): Node | ParseError | undefined {
  try {
    return text.startsWith('=') ? parseFormula(text.slice(1), vocabularyOf(book)) : undefined;
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
}
