import { describe, expect, it } from 'vitest';
import { dataRegionAt, dataRegionInColumn } from '../../components/shared/data-region.ts';
import { Workbook } from '../../src/index.ts';
import { parseAddress, printArea } from '../../src/language/cell/index.ts';

/** The region found from a cell or a column letter, with `+` if it has a header. */
function found(rows: unknown[][], from: string, prepare?: (book: Workbook) => void) {
  const book = new Workbook();
  book.setRange('A1', rows);
  prepare?.(book);
  const place = { book, sheet: book.sheets()[0] };
  const cell = parseAddress(from);
  const region = cell
    ? dataRegionAt(place, { row: cell.top, column: cell.left })
    : dataRegionInColumn(place, parseAddress(`${from}1`)!.left);
  return region && printArea(region.area) + (region.hasHeader ? '+' : '');
}

const HEADER = ['Item', 'Cost'];
const ITEMS = [
  ['cat', 3],
  ['ant', 1],
  ['bee', 2],
];
const NAMES = [
  ['Bo', 'Oslo'],
  ['Al', 'Rome'],
  ['Cy', 'Lima'],
];
const bold = (range: string) => (book: Workbook) => book.setFormat(range, { bold: true });

describe('a data region', () => {
  it.each(['A', 'B', 'A1', 'B3', 'A5', 'B7'])('lies between a title and a total, seen from %s', (from) => {
    expect(found([['Costs'], [], HEADER, ...ITEMS, ['Total', '=SUM(B4:B6)']], from)).toBe('A3:B6+');
  });

  it('leaves out titles that touch it', () => {
    expect(found([['Costs'], ['in March'], HEADER, ...ITEMS], 'A')).toBe('A3:B6+');
    expect(found([['Costs'], ...ITEMS], 'B')).toBe('A2:B4');
    expect(found([['People'], ['Name', 'City'], ...NAMES], 'A4', bold('A1'))).toBe('A2:B5+');
    expect(found([['Costs'], ['Cost'], [3], [1], [2]], 'A')).toBe('A2:A5+');
    expect(
      found(
        [
          ['Date', 46000],
          [...HEADER, 'Qty'],
          ['a', 1, 2],
          ['b', 3, 4],
        ],
        'B4',
      ),
    ).toBe('A2:C4+');
  });

  it.each([
    ['a sum', [['Total', '=SUM(B2:B4)']]],
    ['a sum that takes in the header', [['Total', '=SUM(B1:B4)']]],
    ['a chain of additions', [[null, '=B2+B3+B4']]],
    ['a total in another column', [['=SUM(B2:B4)']]],
    ['a pasted total', [['Total:', 6]]],
    [
      'a sum and an average',
      [
        ['Sum', '=SUM(B2:B4)'],
        ['Mean', '=AVERAGE(B2:B4)'],
      ],
    ],
    [
      'an invoice',
      [
        ['Net', '=SUM(B2:B4)'],
        ['Post', 4],
        ['Tax', '=B5*0.2'],
        ['Due', '=SUM(B5:B7)'],
      ],
    ],
  ])('ends above %s', (_, foot) => {
    expect(found([HEADER, ...ITEMS, ...foot], 'B3')).toBe('A1:B4+');
  });

  it('keeps rows with running totals and shares', () => {
    const rows = [2, 3, 4, 5].map((row) => [row, `=SUM(A$1:A${row - 1})`, `=A${row}/SUM(A$2:A$5)`]);
    expect(found([['Qty', 'Before', 'Share'], ...rows], 'A3')).toBe('A1:C5+');
  });

  it('is one group where subtotals part a list', () => {
    const rows = [
      HEADER,
      ...ITEMS,
      ['Pets', '=SUM(B2:B4)'],
      ['Food'],
      ...ITEMS,
      ['Food', '=SUM(B7:B9)'],
      ['All', '=B5+B10'],
    ];
    expect([found(rows, 'B3'), found(rows, 'B8')]).toEqual(['A1:B4+', 'A7:B9']);
  });

  it('knows a header over text or of years by bold, by freezing or by what a total reads', () => {
    expect(found([['Name', 'City'], ...NAMES], 'A2')).toBe('A1:B4');
    expect(found([['Name', 'City'], ...NAMES], 'A2', bold('1:1'))).toBe('A1:B4+');
    expect(found([['Name', 'City'], ...NAMES], 'A2', (book) => book.freeze({ rows: 1 }))).toBe('A1:B4+');
    expect(found([['Item', 2026], ...ITEMS], 'A2', bold('1:1'))).toBe('A1:B4+');
    expect(found([['Item', 2026], ...ITEMS, ['Total', '=SUM(B2:B4)']], 'A2')).toBe('A1:B4+');
  });

  it('takes no record for a header', () => {
    expect(found(ITEMS, 'A1')).toBe('A1:B3');
    expect(found(ITEMS, 'A1', bold('A:A'))).toBe('A1:B3');
    expect(found([HEADER, ['fly', 'n/a'], ...ITEMS], 'A1')).toBe('A1:B5+');
    expect(found([HEADER, ['fly'], ...ITEMS], 'A1')).toBe('A1:B5+');
    expect(found([[null, 'Cost'], ...ITEMS], 'A2')).toBe('A1:B4+');
  });

  it('is not found far from any data', () => {
    expect([found(ITEMS, 'F9'), found(ITEMS, 'F')]).toEqual([undefined, undefined]);
  });
});
