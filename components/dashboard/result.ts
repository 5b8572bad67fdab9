import { CellError, type CellValue, type Settings, type Workbook } from '../../src/index.ts';
import { freshValue } from '../calculation/calculation.ts';
import { parseReference, printName } from '../../src/language/cell/index.ts';
import { impliedFormat } from '../editor/implied-format.ts';
import { isWatched } from '../sharing/link-of.ts';
import { declareFormula, orRefError } from './declarations.ts';
import { type Doubt, doubtOf, type InvalidField, invalidBehind } from './invalid-fields.ts';
import { formulaInRow, type Row } from './row.ts';
import { inUnit } from '../../src/document/index.ts';

/** What markup says of a value to show: a formula, a name, or both to give the formula that name. */
export interface ResultSource {
  readonly name?: string | null;
  readonly formula?: string | null;
  readonly format?: string | null;
  /** The unit to give it in. The default is the one that the cell shows. */
  readonly unit?: string | null;
  /** The repeating row that it stands in. Its record's fields are then names, and nothing is declared. */
  readonly row?: Row;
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
export function declareResult(book: Workbook, { name, formula, format, row }: ResultSource): void {
  if (name && formula && !row && !isWatched(book))
    orRefError(() => declareFormula(book, name, formula, format ?? undefined));
}

/** The invalid fields that a result rests on. */
export function invalidIn(book: Workbook, source: ResultSource): InvalidField[] {
  return invalidBehind(book, formulaOf(source), source.row);
}

export function doubtIn(book: Workbook, source: ResultSource): Doubt | undefined {
  return doubtOf(invalidIn(book, source));
}

export function readResult(book: Workbook, source: ResultSource): Result {
  const { name, formula, format, row } = source;
  const inRow = row && formulaOf(source) && formulaInRow(book, row, formulaOf(source));
  if (inRow instanceof CellError)
    return { value: inRow, format: undefined, ref: undefined, settings: book.settings };
  if (inRow) return readResult(book, { formula: inRow, format, unit: source.unit });
  // Under a view link the name was not declared.
  if (name && formula && isWatched(book)) return readResult(book, { formula, format });
  const text = name || formula?.trim() || '';
  const bare = name || text.replace(/^=\s*/, '');
  const ref = book.has(bare) || parseReference(bare.replace(/#$/, '')) ? bare : undefined;
  const value = orRefError(() => {
    if (!name) return bare === '' ? null : book.evaluate(text);
    // Where `get` finds nothing, a formula says which name is missing.
    return freshValue(book, name) ?? (ref ? null : book.evaluate(name.replace(/^`?(.*?)`?$/, '`$1`')));
  });
  const code = format || orRefError(() => (ref && book.format(ref).number) || formatImpliedBy(book, formula));
  const shown = orRefError(() =>
    inUnit(value, source.unit || (ref && book.format(ref.replace(/#$/, '')).unit)),
  );
  return { value: shown, format: typeof code === 'string' ? code : undefined, ref, settings: book.settings };
}

function formulaOf({ name, formula, row }: ResultSource): string {
  if (!name || (row && formula)) return formula?.trim() ?? '';
  return name.startsWith('`') || parseReference(name.replace(/#$/, '')) ? name : printName(name);
}

function formatImpliedBy(book: Workbook, formula: string | null | undefined): string | undefined {
  return formula ? impliedFormat(book, '', formula.trim().replace(/^=?/, '=')) : undefined;
}
