import type { CellValue, Settings, Workbook } from '../../src/index.ts';
import { parseReference } from '../../src/language/cell/index.ts';
import { impliedFormat } from '../editor/implied-format.ts';
import { declareFormula, orRefError } from './declarations.ts';

/** What markup says of a value to show: a formula, a name, or both to give the formula that name. */
export interface ResultSource {
  readonly name?: string | null;
  readonly formula?: string | null;
  readonly format?: string | null;
}

export interface Result {
  readonly value: CellValue;
  /** The format given, or else that of the cell shown, or else the one that the formula implies. */
  readonly format: string | undefined;
  /** The name or range shown, if it is nothing more than that. */
  readonly ref: string | undefined;
  readonly settings: Readonly<Settings>;
}

/** A malformed name is passed over here, and shown as an error by `readResult`. */
export function declareResult(book: Workbook, { name, formula, format }: ResultSource): void {
  if (name && formula) orRefError(() => declareFormula(book, name, formula, format ?? undefined));
}

export function readResult(book: Workbook, { name, formula, format }: ResultSource): Result {
  const text = name || formula?.trim() || '';
  const bare = name || text.replace(/^=\s*/, '');
  const ref = book.has(bare) || parseReference(bare.replace(/#$/, '')) ? bare : undefined;
  const value = orRefError(() => {
    if (!name) return bare === '' ? null : book.evaluate(text);
    // Where `get` finds nothing, a formula says which name is missing.
    return book.get(name) ?? (ref ? null : book.evaluate(name.replace(/^`?(.*?)`?$/, '`$1`')));
  });
  const code = format || orRefError(() => (ref && book.format(ref).number) || formatImpliedBy(book, formula));
  return { value, format: typeof code === 'string' ? code : undefined, ref, settings: book.settings };
}

function formatImpliedBy(book: Workbook, formula: string | null | undefined): string | undefined {
  return formula ? impliedFormat(book, '', formula.trim().replace(/^=?/, '=')) : undefined;
}
