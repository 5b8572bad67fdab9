import { type PassageContent, type Rule, Workbook } from '../../src/index.ts';

/** A named cell: what is typed into it, its number format and its note. */
export type NameRow = readonly [name: string, entry: string, format?: string, note?: string];

/** A passage, or a name with what is typed into it, its note, and the unit that it shows or the rule that it has. */
export type Line =
  | PassageContent
  | readonly [name: string, entry: string, note: string, more?: string | Rule];

export type Column = readonly [heading: string, format: string, width: number];

/** A workbook whose first sheet is called `sheet`, with nothing to undo. `build` types in English, whatever the locale. */
export function buildTemplate(sheet: string, locale: string, build: (book: Workbook) => void): Workbook {
  const book = new Workbook({ units: true });
  book.batch(() => {
    book.renameSheet('Sheet1', sheet);
    build(book);
    book.configure({ locale });
  });
  book.clearHistory();
  return book;
}

/** `answer` is the name that the others lead up to, shown in bold. */
export function addNames(book: Workbook, rows: readonly NameRow[], answer: string): void {
  for (const [name, entry, number, note] of rows) {
    book.enter(name, entry);
    if (number) book.setFormat(name, { number });
    if (note) book.setNote(name, note);
  }
  book.setFormat(answer, { bold: true });
}

/** The lines of a calculation that knows its units. */
export function addCalculation(book: Workbook, lines: readonly Line[]): void {
  book.configure({ units: true });
  for (const line of lines) {
    if ('kind' in line) book.addPassage(line);
    else {
      const [name, entry, note, more] = line;
      book.enter(name, entry);
      book.setNote(name, note);
      if (typeof more === 'string') book.setFormat(name, { unit: more });
      else if (more) book.setRule(name, more);
    }
  }
}

/** Frozen headings in row 1, and whole columns formatted. A column with no format holds text. */
export function addColumns(book: Workbook, sheet: string, columns: readonly Column[]): void {
  for (const [i, [heading, number, width]] of columns.entries()) {
    const letter = 'ABCDEFGH'[i];
    if (number) book.setFormat(`${sheet}!${letter}:${letter}`, { number });
    book.set(`${sheet}!${letter}1`, heading);
    book.setFormat(`${sheet}!${letter}1`, { bold: true, align: number ? 'right' : null });
    book.setColumnWidth(letter, width, sheet);
  }
  book.freeze({ rows: 1, columns: 0 }, sheet);
}
