import { CellError, type CellValue, type Workbook } from '../../src/index.ts';
import { parseReference } from '../../src/language/cell/index.ts';
import { isFormula } from '../../src/document/index.ts';
import { editUnrecorded } from '../../src/workbook/internals.ts';

/** What `set` takes to store this very value: text is never read as a formula. */
export function asConstant(value: CellValue): CellValue {
  return typeof value === 'string' ? `'${value}` : value;
}

/** The result, or a `#REF!` that says why the workbook refused a ref that markup gave. */
export function orRefError<T>(use: () => T): T | CellError {
  try {
    return use();
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    return new CellError('#REF!', error.message);
  }
}

/** Gives a field's cell its first value. A name that exists, also a blank one, keeps what it has. */
export function declareInput(book: Workbook, ref: string, value: CellValue, format?: string): void {
  const exists = parseReference(ref) ? book.get(ref) !== null : book.has(ref.replace(/^`(.*)`$/, '$1'));
  if (exists) return;
  editUnrecorded(book, () => {
    book.set(ref, asConstant(value));
    if (format && !book.format(ref).number) book.setFormat(ref, { number: format });
  });
}

/** Gives a name the formula that markup states, in place of any that was saved by an earlier version of the page. */
export function declareFormula(book: Workbook, ref: string, text: string, format?: string): void {
  const formula = isFormula(text.trim()) ? text.trim() : `=${text.trim()}`;
  if (formula === `=${ref}`) return;
  editUnrecorded(book, () => {
    if (book.content(ref) !== formula) book.set(ref, formula);
    if (format && book.format(ref).number !== format) book.setFormat(ref, { number: format });
  });
}
