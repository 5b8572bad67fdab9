import { describe, expect, it } from 'vitest';
import { shortTotal } from '../../components/shared/short-total.ts';
import { Workbook } from '../../src/index.ts';
import { parseAddress } from '../../src/language/cell/index.ts';

/** The mended formula of the cell, if it stops short. */
function mended(rows: unknown[][], address: string) {
  const book = new Workbook();
  book.setRange('A1', rows);
  const { top: row, left: column } = parseAddress(address)!;
  return shortTotal({ book, sheet: book.sheets()[0] }, { row, column })?.formula;
}

const column = (...cells: unknown[]) => cells.map((cell) => [cell]);

describe('a total that stops short', () => {
  it('takes in the numbers between its range and itself, and keeps its spelling', () => {
    expect(mended(column(1, 2, 3, '=SUM(A1:A2)'), 'A4')).toBe('=SUM(A1:A3)');
    expect(mended(column(1, 2, null, '=2*3', null, '=round( sum($A$1:A$2), 1)'), 'A6')).toBe(
      '=round( sum($A$1:A$4), 1)',
    );
    expect(mended([[1, 2, 3, '=AVERAGE(A1:B1)']], 'D1')).toBe('=AVERAGE(A1:C1)');
  });

  it('grows ranges that go together alike', () => {
    const rows = [
      ['x', 1],
      ['y', 2],
      ['x', 3],
      [null, '=SUMIF(A1:A2, "x", B1:B2)'],
    ];
    expect(mended(rows, 'B4')).toBe('=SUMIF(A1:A3, "x", B1:B3)');
  });

  it('takes in an amount between the heading and the range, but no year', () => {
    expect(mended(column('Cost', 5, 1, 2, '=SUM(A3:A4)'), 'A5')).toBe('=SUM(A2:A4)');
    expect(mended(column('Cost', 2026, 1, 2, '=SUM(A3:A4)'), 'A5')).toBeUndefined();
  });

  it.each([
    ['another total of the range', column(1, 2, '=SUM(A1:A2)', '=AVERAGE(A1:A2)'), 'A4'],
    ['a number that it reads anyway', column(1, 2, 3, '=SUM(A1:A2)-A3'), 'A4'],
    ['the range of another total', column(1, 2, 3, 4, '=SUM(A1:A2)', '=SUM(A3:A4)'), 'A5'],
    ['numbers under another heading', column(1, 2, 'Other', 4, '=SUM(A1:A2)'), 'A5'],
    ['the rows after a moving window', [[1], [2], [3], [4, '=SUM(A1:A2)']], 'B4'],
    [
      'the column beside a running total',
      [
        [1, 5],
        [2, 6, '=SUM(A$1:A2)'],
      ],
      'C2',
    ],
    ['a price to the left of the amounts', [['pen', 9, 1, 2, '=SUM(C1:D1)']], 'E1'],
  ])('does not miss %s', (_, rows, address) => {
    expect(mended(rows, address)).toBeUndefined();
  });
});
