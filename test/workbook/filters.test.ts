import { autorun } from 'mobx';
import { describe, expect, test } from 'vitest';
import { type FilterConditions, Workbook } from '../../src/index.ts';

function orders(): Workbook {
  const book = new Workbook();
  book.setRange('A1', [
    ['region', 'qty', 'day'],
    ['North', 1, new Date(2026, 0, 5)],
    ['South', 2, new Date(2026, 2, 1)],
    ['north', 4, new Date(2025, 2, 31)],
    [null, 8, new Date(2026, 2, 31, 18)],
    ['South*', 16, null],
  ]);
  book.set('plain', '=SUBTOTAL(9, B2:B6)');
  book.set('shown', '=SUBTOTAL(109, B2:B6)');
  book.clearHistory();
  return book;
}

const hiddenRows = (book: Workbook): number[] =>
  [1, 2, 3, 4, 5, 6, 7, 8, 9].filter((row) => book.isRowHidden(row));

describe('a filter', () => {
  test.each<[FilterConditions, number]>([
    [{ A: ['North'] }, 5],
    [{ A: 'South' }, 2],
    [{ A: [null] }, 8],
    [{ A: [] }, 0],
    [{ A: { not: ['north', null] } }, 18],
    [{ A: { contains: '*' } }, 16],
    [{ A: { like: '?o?th' } }, 7],
    [{ A: { startsWith: 's' }, B: { '<': 10 } }, 2],
    [{ B: { '>': 1, '<=': 8 } }, 14],
    [{ B: { any: [{ '<': 2 }, [16]] } }, 17],
    [{ B: { top: 2 } }, 24],
    [{ B: { bottomPercent: 40 } }, 3],
    [{ B: { average: 'above' } }, 24],
    [{ C: { during: ['2026-03'] } }, 10],
    [{ C: { during: ['M3'] } }, 14],
    [{ C: { '<': new Date(2026, 1, 1) } }, 5],
  ])('%j leaves rows that add up to %d', (conditions, sum) => {
    const book = orders();
    book.filter('A1:C6', conditions);
    expect(book.get('plain')).toBe(sum);
  });

  test('keeps its rows while they are edited, and takes in new ones when it is applied again', () => {
    const book = orders();
    book.filter('A1:C6', { A: ['North'] });
    book.set('A2', 'East');
    book.setRange('A7', [
      ['West', 32],
      ['Total', '=SUM(B2:B7)'],
    ]);
    expect(hiddenRows(book)).toEqual([3, 5, 6]);
    book.refilter('A1');
    expect(book.filters()).toEqual([{ range: 'A1:C7', conditions: { A: ['North'] }, rows: 6, shown: 1 }]);
  });

  test('follows inserts, deletions, sorts and moves, and undo takes each back', () => {
    const book = orders();
    book.filter('A1:C6', { A: ['North'] });
    const steps: [() => void, number[]][] = [
      [() => book.insertRows(6), [3, 5, 7]],
      [() => book.deleteRows(5, 2), [3, 5]],
      [() => book.sort('A1:C5', { by: 'B', descending: true, header: true }), [2, 4]],
      [() => book.insertColumns('A'), [2, 4]],
      [() => book.move('B1:D5', 'E3'), [4, 6]],
      [() => book.deleteColumns('E'), []],
    ];
    const before = steps.map(([edit, hidden]) => {
      const saved = book.toJSON();
      edit();
      expect(hiddenRows(book)).toEqual(hidden);
      expect(hiddenRows(Workbook.fromJSON(JSON.stringify(book)))).toEqual(hidden);
      return saved;
    });
    for (const saved of before.reverse()) {
      book.undo();
      expect(book.toJSON().filters).toEqual(saved.filters);
    }
    expect(book.get('plain')).toBe(5);
  });

  test('on a table spans its records, whatever stands below them', () => {
    const book = orders();
    const table = book.addTable('Orders', { range: 'A1:C6' });
    table.filter({ region: ['North'] });
    table.addColumn('note');
    book.set('A7', 'Not a record');
    expect(book.filters()).toMatchObject([{ range: 'A1:D6', rows: 5, shown: 2 }]);
  });

  test.each<[unknown, string]>([
    [{ D: [1] }, 'Column D is not in A1:C6'],
    [{ A: { over: 1 } }, 'has no test "over"'],
    [{ C: { during: ['soon'] } }, 'a period'],
  ])('refuses %j', (conditions, message) => {
    const book = orders();
    expect(() => book.filter('A1:C6', conditions as FilterConditions)).toThrow(message);
    expect(book.filters()).toEqual([]);
  });
});

describe('hidden lines', () => {
  test('SUBTOTAL and AGGREGATE tell rows hidden by hand from filtered ones, and observers follow', () => {
    const book = orders();
    const seen: unknown[] = [];
    const totals = '=[plain, shown, AGGREGATE(9, 4, B:B), AGGREGATE(9, 5, B:B), AGGREGATE(15, 7, B2:B6, 1)]';
    const stop = autorun(() => seen.push(book.evaluate(totals)));
    book.hideRows(2);
    book.filter('A1:C6', { B: { '<': 16 } });
    book.hideColumns('B');
    book.undo();
    book.undo();
    stop();
    const byHand = [31, 30, 31, 30, 2];
    expect(seen).toEqual([[31, 31, 31, 31, 1], byHand, [15, 14, 31, 14, 2], byHand]);
  });

  test('a sort leaves a hidden row where it is', () => {
    const book = orders();
    book.hideRows(3);
    book.sort('A2:C6', { by: 'B', descending: true });
    expect(book.getRange('B2:B6').flat()).toEqual([16, 2, 8, 4, 1]);
  });

  test('a line inserted among hidden ones shows, and a deleted one comes back hidden', () => {
    const book = orders();
    book.hideRows('2:3');
    book.insertRows(3);
    expect(hiddenRows(book)).toEqual([2, 4]);
    book.deleteRows(1, 4);
    book.undo();
    expect(hiddenRows(book)).toEqual([2, 4]);
  });

  test('one sheet always shows', () => {
    const book = orders();
    book.hideSheet(book.addSheet('Notes'));
    expect(() => book.hideSheet('Sheet1')).toThrow('at least one sheet');
    expect(() => book.removeSheet('Sheet1')).toThrow('at least one sheet');
    book.removeSheet('Notes');
    book.undo();
    expect(book.isSheetHidden('Notes')).toBe(true);
  });

  test('groups nest, grow with inserts and are collapsed while their lines are hidden', () => {
    const book = orders();
    book.groupRows('2:6');
    book.groupRows('3:4');
    book.groupColumns('B:C');
    book.insertRows(4);
    book.hideRows('3:5');
    expect(book.groups()).toEqual([
      { axis: 'rows', lines: '2:7', level: 1, collapsed: false },
      { axis: 'rows', lines: '3:5', level: 2, collapsed: true },
      { axis: 'columns', lines: 'B:C', level: 1, collapsed: false },
    ]);
  });
});
