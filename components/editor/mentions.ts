import {
  type Area,
  ordered,
  parseReference,
  printArea,
  type Reference,
  selectorIn,
  sheetSpan,
  spanned,
  type Token,
} from '../../src/language/cell/index.ts';
import type { Workbook } from '../../src/index.ts';
import { tableCellsOf, vocabularyOf } from '../../src/workbook/internals.ts';
import { REFERENCE_COLORS } from '../shared/theme.ts';
import { isVariable } from './formula-tokens.ts';

/** A place where a formula names a cell, a range or a name that exists. */
export interface Mention {
  readonly token: Token;
  /** The same for every mention of the same thing. */
  readonly color: number;
  readonly name?: string;
  /** The grid cells that it stands for, if any. */
  readonly cells?: { readonly sheets: readonly string[]; readonly area: Area };
}

/** `homeSheet` is the sheet that an address with no sheet is on, and `ref` the formula's cell. */
export function findMentions(
  tokens: readonly Token[],
  book: Workbook,
  homeSheet: string,
  ref: string,
): Mention[] {
  const words = vocabularyOf(book);
  const colors = new Map<string, number>();
  const colorOf = (key: string): number => {
    if (!colors.has(key)) colors.set(key, colors.size % REFERENCE_COLORS);
    return colors.get(key)!;
  };
  return tokens.flatMap((token, i): Mention[] => {
    const word = { name: token.text, quoted: token.kind === 'quoted-name', selector: selectorIn(token) };
    const part = isVariable(tokens, i, words) ? tableCellsOf(book, ref, word) : undefined;
    if (part)
      return [
        {
          token,
          color: colorOf(printArea(part.area, part.sheet)),
          cells: { sheets: [part.sheet], area: part.area },
        },
      ];
    const name = isVariable(tokens, i, words) ? definedName(book, token.text) : undefined;
    if (name === undefined && token.kind !== 'reference') return [];
    const reference =
      name === undefined ? (token.value as Reference) : parseReference(book.definition(name) ?? '');
    const cells = reference && cellsOf(reference, book, name === undefined ? homeSheet : book.sheets()[0]);
    const key = name ?? printArea(cells!.area, cells!.sheets.join(':'));
    return [{ token, color: colorOf(key), name, cells }];
  });
}

/** The name that a word in a formula stands for: the exact one, or else one that differs only in case. */
export function definedName(book: Workbook, word: string): string | undefined {
  if (!vocabularyOf(book).isName(word)) return undefined;
  const folded = word.toLowerCase();
  return book.has(word) ? word : book.names().find((name) => name.toLowerCase() === folded);
}

function cellsOf(reference: Reference, book: Workbook, homeSheet: string): Mention['cells'] {
  const written = reference.sheet ?? homeSheet;
  const sheet = book.sheets().find((name) => name.toLowerCase() === written.toLowerCase()) ?? written;
  const ends = sheetSpan(written, book.sheets());
  return { sheets: ends ? spanned(ends, book.sheets()) : [sheet], area: ordered(reference) };
}
