import { describe, expect, it } from 'vitest';
import { Workbook } from '../../src/index.ts';
import { column, withOrders } from './orders.ts';
import type { Formula } from '../../src/engine/formulas/shape.ts';
import { kernelOf } from '../../src/engine/kernels/compile-kernel.ts';
import { PARTS } from '../../src/workbook/parts.ts';

describe('structured references', () => {
  const { book } = withOrders({ totals: true });
  const at = (cell: string, formula: string): unknown => {
    const value = book.evaluate(formula, { at: cell });
    return typeof value === 'object' && value && 'code' in value ? value.code : value;
  };

  it.each([
    ['Orders[qty]', [2, 1, 4]],
    ['orders.QTY', [2, 1, 4]],
    ['Orders[qty][2]', 4],
    ['SUM(Orders[[qty]:[price]])', 23],
    ['Orders[[#Totals],[amount]]', 29],
    ['Orders[ [#Headers], [qty] ]', 'qty'],
    ['ROWS(Orders[#All]) & COLUMNS(Orders) & ROWS(Orders[]) & ROWS(Orders[[#Data],[#Totals]])', '5534'],
    ['ROWS(Orders[[#Headers],[#Data],[id]:[qty]])', 4],
    ['Orders[@price] + Orders[[#This Row],[qty]] + SUM(Orders[@[qty]:[price]])', 12],
    ['SUM(Orders[qty]:Orders[price]) + SUM(Orders[qty] Orders[@])', 24],
    ['SUM(INDIRECT("Orders[" & "qty]")) + INDIRECT("Orders[@price]") + SUM(INDIRECT("Orders.qty"))', 19],
    ['XLOOKUP("c", Orders[id], Orders[amount])', 4],
    ['Orders[cost]', '#REF!'],
    ['INDIRECT("Orders[cost]")', '#REF!'],
    ['qty', '#NAME?'],
    ['LET(orders, [5, 6], i, 1, orders[i] + Orders[0])', 11],
  ])('beside the table, %s', (formula, value) => expect(at('G3', formula)).toEqual(value));

  it.each([
    ['qty + [@price] + [@[qty]] + `price`', 12],
    ['SUM([qty]) + [[#Totals],[amount]]', 36],
    ['INDIRECT("[@price]")', 5],
    ['[10, 20][qty]', 20],
    ['[qty, price]', [1, 5]],
    ['LET(qty, 9, qty + [@qty])', 10],
  ])('in the table, %s', (formula, value) => expect(at('E3', formula)).toEqual(value));

  it('has no row to give above or below the records', () => expect(at('G9', 'Orders[@qty]')).toBe('#VALUE!'));

  it('follow the table as it grows, and say what they read', () => {
    const { book, orders } = withOrders();
    for (const [name, formula] of Object.entries({
      a: 'Orders[qty]',
      b: 'INDIRECT("Orders[qty]")',
      c: 'C2:C4',
    }))
      book.set(name, `=SUM(${formula})`);
    book.set('G5', '=Orders[@qty]');
    book.get('a');
    orders.add({ id: 'd', qty: 10 });
    expect(['a', 'b', 'c', 'G5'].map((ref) => book.get(ref))).toEqual([17, 17, 17, 10]);
    expect([book.precedents('E3'), book.get('Orders[qty]')]).toEqual([
      ['C3', 'D3', 'vat'],
      [2, 1, 4, 10],
    ]);
    expect(book.check('Orders[cost] + qty', { at: 'E2' }).errors.map(({ message }) => message)).toEqual([
      'Orders has no column `cost`.',
    ]);
  });

  it('take columns that are spelled like addresses, functions or signs', () => {
    const book = new Workbook();
    const columns = [
      'Q1',
      'q2',
      'length',
      "a [b]#'",
      { name: 'sum', formula: "=Q1 + q2 + length + 1 + [@[a '[b']'#'']]" },
    ];
    const record = { Q1: 1, q2: 2, length: 4, "a [b]#'": 8 };
    const table = book.addTable('Plan', { at: 'B2', columns, records: [record, record] });
    book.insertColumns('A');
    book.insertRows(1);
    table.add(record);
    table.sort({ by: 'sum' });
    expect(
      [column(table, 'sum'), column(Workbook.fromJSON(book.toJSON()).table('Plan'), 'sum')].flat(),
    ).toEqual(Array(6).fill(16));
  });
});

describe('making a table', () => {
  it('changes no value', () => {
    const book = new Workbook();
    book.set('price', 100);
    book.set('xs', [7, 8]);
    book.setRange('A1', [
      ['price', 'E', 2026, null, 'price'],
      [1, '=price * 2', '=E > 2', '=SUM([price], [@price])', '=xs[A2]'],
    ]);
    const before = book.getRange('A1:E2');
    const table = book.addTable('Items', { range: 'A1:E2' });
    expect(book.getRange('A1:E2')).toEqual(before);
    expect(table.columns.map(({ name }) => name)).toEqual(['price', 'E', '2026', 'Column1', 'price2']);
    book.undo();
    expect([book.tables(), book.content('B2')]).toEqual([[], '=price * 2']);
  });

  it.each([
    ['vat', { at: 'H1', columns: ['a'] }, 'already taken'],
    ['ORDERS', { at: 'H1', columns: ['a'] }, 'already taken'],
    ['T1', { at: 'H1', columns: ['a'] }, 'cannot name a table'],
    ['More', { range: 'E1:F2' }, 'the table Orders is in the way'],
    ['More', { at: 'E1', columns: ['a'] }, 'E1 is in the way'],
    ['More', { at: 'H1', columns: ['a', 'A'] }, 'already has a column'],
    ['More', { at: 'H1', columns: ['a'], key: 'b' }, 'no column `b`'],
    ['More', { at: 'H1', columns: [{ name: 'a', formula: '=1 +' }] }, 'cannot be read'],
    ['More', { at: 'H1', columns: [{ name: 'a', tpye: 'text' }] }, 'no field "tpye"'],
  ])('refuses %s with %j', (name, options, message) => {
    const { book } = withOrders();
    const before = book.toJSON();
    expect(() => book.addTable(name, options)).toThrow(message);
    expect(book.toJSON()).toEqual(before);
  });

  it('takes its name from the names', () => {
    const { book } = withOrders();
    expect(() => book.defineName('Orders', 'H1')).toThrow('is a table');
    expect(() => book.delete('Orders')).toThrow('is a table');
    expect(() => book.rename('vat', 'Orders')).toThrow('already taken');
  });

  it('gives a column formula to the fast path for columns', () => {
    const { book } = withOrders();
    book.get('E2');
    const [first, last] = [1, 3].map((row) => book[PARTS].engine.sheets[0].producerAt(row, 4) as Formula);
    expect(last).toBe(first);
    expect(kernelOf(first.base)).not.toBeNull();
  });

  it('stores a column formula once', () => {
    const { book, orders } = withOrders();
    orders.add({ id: 'd' });
    expect(book.toJSON().sheets[0].strips.at(-1)!.cells).toEqual([
      'amount',
      { fill: '=qty * price * (1 + vat)', count: 4 },
    ]);
  });
});

describe('renaming', () => {
  it('a column, by typing in its header, rewrites every formula', () => {
    const { book, orders } = withOrders({ totals: true });
    book.set('all', '=SUM(Orders[QTY]) + SUM(Orders.qty) + Orders[[#Totals],[qty]]');
    book.setRule('H1', { formula: '=H1 < SUM(Orders[qty])' });
    const before = book.toJSON();
    book.enter('C1', 'units sold');
    orders.add({ id: 'd', 'units sold': 3, price: 1 });
    expect([book.content('E5'), book.content('all'), book.rule('H1')?.formula, book.get('all')]).toEqual([
      '=[@[units sold]] * price * (1 + vat)',
      '=SUM(Orders[units sold]) + SUM(Orders.`units sold`) + Orders[[#Totals],[units sold]]',
      '=H1 < SUM(Orders[units sold])',
      20,
    ]);
    book.undo();
    book.undo();
    expect(book.toJSON()).toEqual(before);
  });

  it('keeps a name and a column of one spelling apart', () => {
    for (const rename of [
      (book: Workbook) => book.table('Orders').renameColumn('qty', 'vat'),
      (book: Workbook) => book.rename('vat', 'qty'),
    ]) {
      const { book, orders } = withOrders();
      rename(book);
      orders.add({ id: 'd', qty: 1, vat: 1, price: 3 });
      expect(column(orders, 'amount')).toEqual([20, 5, 4, 3]);
    }
  });

  it('a table rewrites every formula, and keeps its object', () => {
    const { book, orders } = withOrders();
    orders.addColumn({ name: 'share', formula: '=amount / SUM(Orders[amount])' });
    book.set('n', '=ROWS(Orders) + SUM(Orders.qty)');
    book.rename('Orders', 'Sales');
    orders.add({ id: 'd', qty: 1, price: 29 });
    expect([book.content('n'), book.get('n'), book.get('F5'), orders.name]).toEqual([
      '=ROWS(Sales) + SUM(Sales.qty)',
      12,
      0.5,
      'Sales',
    ]);
  });

  it('swaps headers that are pasted, names a cleared one, and refuses one that is there', () => {
    const { book, orders } = withOrders();
    book.setRange('C1', [['price', 'qty']]);
    book.clear('B1');
    expect([book.getRange('A1:E1')[0], book.content('E2')]).toEqual([
      ['id', 'Column1', 'price', 'qty', 'amount'],
      '=price * qty * (1 + vat)',
    ]);
    expect(() => book.set('B1', 'ID')).toThrow('already has a column');
    expect(() => book.set('B1', '=1')).toThrow("column's name");
    book.enter('A1', '2026-03-01');
    expect(orders.key).toBe('2026-03-01');
  });
});
