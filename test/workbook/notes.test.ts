import { autorun } from 'mobx';
import { describe, expect, test } from 'vitest';
import { Workbook } from '../../src/index.ts';

function annotated(): Workbook {
  const book = new Workbook();
  book.addSheet('Costs');
  book.setRange('A1', [[3], [1], [2]]);
  book.set('rate', 0.2);
  book.setNote('A1', 'three');
  book.setNote('A3', 'two');
  book.setLink('A1', 'https://example.com/3');
  book.setLink('A2', '#Costs!B2');
  book.setLink('A3', '#rate');
  book.setPageSetup({ area: 'A1:C3,E5', repeatRows: '1:1', repeatColumns: 'A:B', breaks: [3, 'C'] });
  book.clearHistory();
  return book;
}

describe('notes and links', () => {
  test('are observable, saved and undone', () => {
    const book = annotated();
    const seen: string[] = [];
    const stop = autorun(() => seen.push(book.note('A1')));
    book.setNote('A1', '');
    book.undo();
    stop();
    expect(seen).toEqual(['three', '', 'three']);
    expect(Workbook.fromJSON(JSON.stringify(book)).toJSON()).toEqual(book.toJSON());
  });

  test('a name for a cell keeps a note of its own', () => {
    const book = annotated();
    book.defineName('first', 'A1');
    book.setNote('first', 'named');
    expect([book.note('first'), book.note('A1')]).toEqual(['named', 'three']);
  });

  test.each<[string, (book: Workbook) => void, object, object]>([
    [
      'a sort',
      (book) => book.sort('A1:A3'),
      { A2: 'two', A3: 'three' },
      { A1: '#Costs!B2', A2: '#rate', A3: 'https://example.com/3' },
    ],
    ['a deletion', (book) => book.deleteRows(1), { A2: 'two' }, { A1: '#Costs!B2', A2: '#rate' }],
    [
      'a move over another',
      (book) => book.move('A1:A2', 'A2'),
      { A2: 'three' },
      { A2: 'https://example.com/3', A3: '#Costs!B2' },
    ],
    [
      'a copy',
      (book) => book.copy('A3', 'A1:A2'),
      { A1: 'two', A2: 'two', A3: 'two' },
      { A1: '#rate', A2: '#rate', A3: '#rate' },
    ],
    ['clearing contents', (book) => book.clear('A1:A3'), { A1: 'three', A3: 'two' }, {}],
    ['clearing all', (book) => book.clear('A:A', 'all'), {}, {}],
  ])('follow %s, and come back with undo', (_, edit, notes, links) => {
    const book = annotated();
    const before = book.toJSON();
    edit(book);
    expect([book.notes(), book.links()]).toEqual([notes, links]);
    book.undo();
    expect(book.toJSON()).toEqual(before);
  });

  test('a link follows the place that it leads to', () => {
    const book = annotated();
    const before = book.toJSON();
    book.insertRows(1, 2, 'Costs');
    book.renameSheet('Costs', 'My costs');
    book.renameSheet('Sheet1', 'Main');
    book.rename('rate', 'tax');
    expect([book.link('A2'), book.link('A3')]).toEqual(["#'My costs'!B4", '#tax']);
    book.removeSheet('My costs');
    expect(book.link('A2')).toContain('#REF!');
    book.addSheet('Other');
    book.removeSheet('Main');
    while (book.undo());
    expect(book.toJSON()).toEqual(before);
  });

  test.each([
    ['=HYPERLINK("https://example.com/"&A1, "Home")', 'https://example.com/3'],
    ['=IF(A1>1, hyperlink("#A2"), "none")', '#A2'],
    ['=IF(A1>5, HYPERLINK("#A2"), "none")', ''],
    ['="HYPERLINK(x)"', ''],
    ['=HYPERLINK(1/0)', ''],
  ])('%s links to "%s"', (formula, link) => {
    const book = annotated();
    book.set('C1', formula);
    expect(book.link('C1')).toBe(link);
  });

  test('bad input changes nothing', () => {
    const book = annotated();
    expect(() => book.setNote('A1:A2', 'x')).toThrow('one cell');
    expect(() => book.setNote('A1', 5 as never)).toThrow('must be text');
    expect(() => book.setLink('rate', 'https://example.com')).toThrow('grid cells');
    expect(book.canUndo).toBe(false);
  });
});

test('protection locks what is not unlocked, and does not bind the API', () => {
  const book = annotated();
  book.setFormat('A1:A2', { unlocked: true });
  expect(book.isLocked('A3')).toBe(false);
  book.protect();
  const locks = ['A1:A2', 'A2:A3', 'Costs!A3', 'rate'].map((range) => book.isLocked(range));
  expect(locks).toEqual([false, true, false, false]);
  book.set('A3', 9);
  expect(Workbook.fromJSON(book.toJSON()).isProtected()).toBe(true);
});

describe('a page set-up', () => {
  test('follows rows and columns, and comes back with undo', () => {
    const book = annotated();
    const before = book.pageSetup();
    book.insertRows(2, 10);
    book.deleteColumns('B', 2);
    expect(book.pageSetup()).toEqual({
      area: 'A1:A13,C15',
      repeatRows: '1:1',
      repeatColumns: 'A:A',
      breaks: [13],
    });
    book.deleteRows(1, 20);
    expect([book.pageSetup().area, book.pageSetup().repeatRows]).toEqual([undefined, undefined]);
    while (book.undo());
    expect(book.pageSetup()).toEqual(before);
  });

  test.each([
    { paper: 'A9' },
    { area: 'Costs!A1' },
    { repeatRows: 'A:B' },
    { breaks: ['B2'] },
    { margins: { top: 1 } },
    { fitWidth: 0 },
    { colour: 1 },
  ])('refuses %j', (patch) => {
    const book = new Workbook();
    expect(() => book.setPageSetup({ gridlines: true, ...patch } as never)).toThrow(Object.keys(patch)[0]);
    expect(book.pageSetup()).toEqual({});
  });
});
