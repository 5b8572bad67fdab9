import { describe, expect, it } from 'vitest';
import { bookOf, contentsOf } from './books.ts';

describe('references follow', () => {
  it.each([
    ['=B2 +  $B$5', ['insertRows', 3, 2], '=B2 +  $B$7'],
    ['=sum( B2:B5 )', ['insertRows', 3], '=sum( B2:B6 )'],
    ['=SUM(B2:B5)', ['insertRows', 2], '=SUM(B3:B6)'],
    ['=SUM(B2:B5)', ['insertRows', 6], '=SUM(B2:B5)'],
    ['=SUM(B2:B5)', ['deleteRows', 4, 5], '=SUM(B2:B3)'],
    ['=SUM(B2:B5)', ['deleteRows', 1, 2], '=SUM(B1:B3)'],
    ['=SUM(B2:B5) + B6', ['deleteRows', 2, 4], '=SUM(#REF!) + B2'],
    ['=SUM(B:C, 2:3)', ['insertColumns', 'C'], '=SUM(B:D, 2:3)'],
    ['=SUM(B:C, 2:3)', ['insertRows', 1], '=SUM(B:C, 3:4)'],
    ['=Sheet1!C1 & "C1"', ['deleteColumns', 'A'], '=Sheet1!B1 & "C1"'],
    ['=b2 + B2#', ['insertRows', 1], '=b3 + B3#'],
    [':=B2 + `B2`.length', ['insertRows', 1], ':=B3 + `B2`.length'],
    [':=B2 + B3', ['deleteRows', 2], ':=#REF! + B2'],
    ['=B2 + $B$2 + SUM(B2:B3)', ['move', 'B2:B3', 'D5'], '=D5 + $D$5 + SUM(D5:D6)'],
    ['=SUM(B2:B5)', ['move', 'B5', 'B8'], '=SUM(B2:B8)'],
    ['=B2 + C2', ['move', 'B2', 'C2'], '=C2 + #REF!'],
    ['=B2', ['move', 'B2', 'Two!A1'], '=Two!A1'],
    ['=two!A1 + 1', ['renameSheet', 'Two', "Bob's plan"], "='Bob''s plan'!A1 + 1"],
    ['=Two!A1 + 1', ['removeSheet', 'Two'], '=#REF! + 1'],
    ['=B2', ['moveSheet', 'Two', 0], '=Sheet1!B2'],
    ['=Tax*tax & "tax"', ['rename', 'tax', 'sales tax'], '=`sales tax`*`sales tax` & "tax"'],
    ['=map(tax -> tax, [tax])', ['rename', 'tax', 'vat'], '=map(tax -> tax, [vat])'],
    ['=tax(1) + x1', ['rename', 'tax', 'sum'], '=`sum`(1) + x1'],
    ['=tax + x1', ['rename', 'tax', 'x1'], '=x1 + X1'],
    [':=tax  * 2', ['rename', 'tax', 'vat'], ':=vat  * 2'],
  ])('%s after %j is %s, until undone', (formula, [method, ...args], rewritten) => {
    const book = bookOf({ tax: 1, result: formula });
    book.addSheet('Two');
    book[method](...args);
    expect(book.content('result')).toBe(rewritten);
    book.undo();
    expect(book.content('result')).toBe(formula);
  });

  it('to #REF! as a value, in both languages', () => {
    const book = bookOf({ a: '=B2', b: ':=B2 + 1' });
    book.defineName('c', 'B2');
    book.deleteRows(2);
    expect(['a', 'b', 'c'].map((name) => book.text(name))).toEqual(['#REF!', '#REF!', '#REF!']);
  });

  it('from a formula that moves to another sheet', () => {
    const book = bookOf({ A1: 2, B1: '=A1*2' });
    book.addSheet('Two');
    book.move('B1', 'Two!C3');
    expect([book.content('Two!C3'), book.get('Two!C3'), book.get('B1')]).toEqual(['=Sheet1!A1*2', 4, null]);
  });
});

describe('layout', () => {
  it('moves with its cells, and inserted rows take the format above them', () => {
    const book = bookOf();
    book.setFormat('B2', { bold: true, color: '#c00' });
    book.setColumnWidth('B', 150);
    book.setRowHeight(2, 40);
    book.freeze({ rows: 2 });
    book.insertRows(1);
    book.insertColumns('A');
    book.insertRows(4);
    expect([book.format('C3'), book.format('C4').bold, book.format('B2')]).toEqual([
      { bold: true, color: '#c00' },
      true,
      {},
    ]);
    expect([book.columnWidth('C'), book.columnWidth('B'), book.rowHeight(3), book.frozen()]).toEqual([
      150,
      null,
      40,
      { rows: 3, columns: 0 },
    ]);
  });

  it('is saved alike in whatever order long columns were formatted', () => {
    const [byCell, byRow] = [bookOf(), bookOf()];
    for (let row = 1; row < 100; row += 2) {
      for (const column of 'AB') byCell.setFormat(`${column}${row}`, { bold: true });
      byRow.setFormat(`A${row}:B${row}`, { bold: true });
    }
    expect(byCell.toJSON()).toEqual(byRow.toJSON());
  });

  it('refuses options that are no object', () => {
    expect(() => bookOf().freeze(1)).toThrow('{ rows: 1 }');
    expect(() => bookOf().sort('A1:B9', 'B')).toThrow("{ by: 'B' }");
  });

  it('costs nothing for empty space', () => {
    const book = bookOf({ XFD1048576: 1, total: '=SUM(A:XFD)' });
    book.setFormat('A:XFD', { italic: true });
    book.deleteRows(1, 1000);
    expect([book.get('total'), book.usedRange()]).toEqual([1, 'XFD1047576']);
    expect(book.toJSON().sheets[0].formats).toHaveLength(1);
  });
});

describe('names', () => {
  it('keep an order, a note and a format', () => {
    const book = bookOf({ a: 1, b: 0.5, c: 3 });
    book.moveName('c', 0);
    book.setNote('b', 'A share');
    book.setFormat('b', { number: '0%' });
    book.delete('b');
    book.undo();
    expect([book.names(), book.note('b'), book.text('b')]).toEqual([['c', 'a', 'b'], 'A share', '50%']);
  });

  it.each([
    ['=LET(Net, 5, net + q)', 'net', 'already a local'],
    ['=(Net -> net + q)(5)', 'net', 'already a local'],
    ['=abs[-1]', 'abs', 'another meaning'],
    ['=SUM(a:b)', 'b', 'another meaning'],
  ])('are not renamed so as to change %s', (formula, to, reason) => {
    const book = bookOf({ a: 1, q: 2, formula });
    expect(() => book.rename('q', to)).toThrow(reason);
    expect(book.names()).toEqual(['a', 'q', 'formula']);
  });

  it('may stand for grid cells, and then read, write and follow them', () => {
    const book = bookOf({ A1: 1, A2: 2, total: '=SUM(items) * rate' });
    book.defineName('items', 'A1:A2');
    book.defineName('rate', 'B1');
    book.set('rate', 10);
    book.insertRows(2);
    book.set('items', [1, 2, 3]);
    expect([book.get('B1'), book.get('items'), book.definition('items'), book.get('total')]).toEqual([
      10,
      [1, 2, 3],
      'A1:A3',
      60,
    ]);
  });
});

describe('copy', () => {
  it('adjusts relative references, tiles a larger target, and clears under blanks', () => {
    const book = bookOf({ B2: '=A1 + $A1 + A$1 + $A$1', D5: 'old' });
    book.setFormat('B2', { bold: true });
    book.copy('B2:B3', 'D4:D7');
    expect(contentsOf(book, 'D4', 'D5', 'D6')).toEqual([
      '=C3 + $A3 + C$1 + $A$1',
      null,
      '=C5 + $A5 + C$1 + $A$1',
    ]);
    expect(['D4', 'D5', 'D6'].map((ref) => book.format(ref).bold)).toEqual([true, undefined, true]);
  });

  it('gives #REF! for what would be off the sheet, and can copy values alone', () => {
    const book = bookOf({ B2: '=A1 & "=x"' });
    book.copy('B2', 'B1');
    book.copy('B2', 'C1', 'values');
    expect(contentsOf(book, 'B1', 'C1')).toEqual(['=#REF! & "=x"', "'=x"]);
  });
});

describe('fill', () => {
  it.each([
    [['5'], '5 5 5'],
    [['1', '3'], '1 3 5 7'],
    [['0.2', '0.1'], '0.2 0.1 0 -0.1'],
    [['2026-02-28'], '2026-02-28 2026-03-01 2026-03-02'],
    [['2025-12-31', '2026-01-31'], '2025-12-31 2026-01-31 2026-02-28 2026-03-31'],
    [['2026-01-05', '2026-01-12'], '2026-01-05 2026-01-12 2026-01-19 2026-01-26'],
    [['Nov'], 'Nov Dec Jan'],
    [['row-09'], 'row-09 row-10 row-11'],
    [['a', 'b'], 'a b a b'],
    [['=ROW(B1)*2'], '2 4 6'],
  ])('continues %j as %s', (start, series) => {
    const book = bookOf();
    start.forEach((text, i) => book.enter(`A${i + 1}`, text));
    book.fill(`A1:A${start.length}`, `A1:A${start.length + 2}`);
    expect(
      series
        .split(' ')
        .map((_, i) => book.text(`A${i + 1}`))
        .join(' '),
    ).toBe(series);
  });

  it('goes left as well', () => {
    const book = bookOf({ C1: 10, D1: 20 });
    book.fill('C1:D1', 'A1:B1');
    expect(book.getRange('A1:D1')).toEqual([[-10, 0, 10, 20]]);
  });
});

describe('sort', () => {
  it.each([
    ['another sheet', (row) => `=T!A${row}`, [20, 30, 10]],
    ['cells beside the sorted ones', (row) => `=E${row}*1`, [2, 3, 1]],
    ['its own row by the name of its sheet', (row) => `=Sheet1!A${row}*2`, [2, 4, 6]],
    ['all the sorted rows', (row) => `=A${row}/SUM(A1:A3)*60`, [10, 20, 30]],
    ['a growing range', (row) => `=SUM(A$1:A${row})`, [1, 3, 6]],
  ])('keeps a formula right that reads %s, and is undone exactly', (_, formulaOn, expected) => {
    const book = bookOf();
    book.setRange(`${book.addSheet('T')}!A1`, [[10], [20], [30]]);
    book.setRange(
      'A1',
      [3, 1, 2].map((key, i) => [key, formulaOn(i + 1), null, null, i + 1]),
    );
    const before = book.toJSON();
    book.sort('A1:B3');
    expect(book.getRange('B1:B3').flat()).toEqual(expected);
    book.undo();
    expect(book.toJSON()).toEqual(before);
  });

  it('keeps the results and formats of rows whose formulas read their own row', () => {
    const book = bookOf();
    book.setRange('A1', [
      ['Item', 'Qty', 'Twice'],
      ['b', 1, '=B2*2'],
      [null, 9, '=B3*2'],
      ['A', 3, '=B4*2'],
      ['b', 2, '=B5*2'],
    ]);
    book.setFormat('A4', { bold: true });
    book.sort('A:C', { header: true, by: ['A', { by: 'B', descending: true }] });
    expect(book.getRange('A2:C5')).toEqual([
      ['A', 3, 6],
      ['b', 2, 4],
      ['b', 1, 2],
      [null, 9, 18],
    ]);
    expect(book.format('A2').bold).toBe(true);
  });
});
