import { describe, expect, it } from 'vitest';
import { Workbook } from '../../src/index.ts';

function calculation(): Workbook {
  const book = new Workbook();
  book.addPassage({ kind: 'heading', text: 'Given' });
  book.set('a', 1);
  book.set('b', 2);
  book.addPassage({ kind: 'heading', text: 'Result' });
  book.addPassage({ kind: 'paragraph', text: 'Twice `b`' });
  book.set('c', '=2 * b');
  book.clearHistory();
  return book;
}

const read = (book: Workbook): string =>
  book
    .reportLines()
    .map((line) => (typeof line === 'string' ? line : line.text))
    .join(', ');
const idAt = (book: Workbook, index: number): string => (book.reportLines()[index] as { id: string }).id;

describe('passages', () => {
  it.each<[string, (book: Workbook) => unknown, string]>([
    ['a rename', (book) => book.rename('b', 'x'), 'Given, a, x, Result, Twice `x`, c'],
    ['a deleted name', (book) => book.delete('b'), 'Given, a, Result, Twice `b`, c'],
    ['a moved name', (book) => book.moveName('b', 0), 'Given, b, a, Result, Twice `b`, c'],
    ['a name moved past them', (book) => book.moveReportLine(2, 4), 'Given, a, Result, Twice `b`, b, c'],
    ['a moved passage', (book) => book.moveReportLine(4, 0), 'Twice `b`, Given, a, b, Result, c'],
    [
      'a new one',
      (book) => book.addPassage({ kind: 'title', text: 'T' }, 0),
      'T, Given, a, b, Result, Twice `b`, c',
    ],
    ['new text', (book) => book.updatePassage(idAt(book, 3), { text: 'R' }), 'Given, a, b, R, Twice `b`, c'],
    ['a removal', (book) => book.removePassage(idAt(book, 3)), 'Given, a, b, Twice `b`, c'],
  ])('keep their places through %s, JSON and undo', (_, edit, expected) => {
    const book = calculation();
    const before = book.toJSON();
    edit(book);
    expect(read(book)).toBe(expected);
    expect(read(Workbook.fromJSON(JSON.stringify(book)))).toBe(expected);
    book.undo();
    expect([book.toJSON(), book.canUndo]).toEqual([before, false]);
  });

  it("follow a table's cells and name", () => {
    const book = new Workbook();
    book.addTable('Loads', { at: 'F1', columns: ['x'], records: [{ x: 1 }] });
    for (const source of ['=A1:B3', '=Loads']) book.addPassage({ kind: 'table', text: '', source });
    book.insertRows(1);
    book.renameSheet('Sheet1', 'Data');
    book.table('Loads').rename('Forces');
    expect(book.reportLines()).toMatchObject([{ source: '=Data!A2:B4' }, { source: '=Forces' }]);
  });

  it('refuse what is no passage, and change nothing', () => {
    const book = calculation();
    expect(() => book.addPassage({ kind: 'poem', text: '' } as never)).toThrow(/kind/);
    expect(() => book.addPassage({ kind: 'heading', text: 'x' }, 9)).toThrow('from 0 to 6, not 9');
    expect(() => book.removePassage('x')).toThrow('no passage');
    expect(book.canUndo).toBe(false);
  });
});
