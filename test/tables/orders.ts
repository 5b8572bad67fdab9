import { type Table, type TableOptions, Workbook } from '../../src/index.ts';

export const RECORDS = [
  { id: 'a', region: 'North', qty: 2, price: 10 },
  { id: 'b', region: 'South', qty: 1, price: 5 },
  { id: 'c', region: 'North', qty: 4, price: 1 },
];

/** Orders in A1:E4, whose amounts are 20, 5 and 4 while `vat` is 0. */
export function withOrders(
  options: TableOptions = {},
  book = new Workbook(),
): { book: Workbook; orders: Table } {
  book.set('vat', 0);
  const orders = book.addTable('Orders', {
    at: 'A1',
    key: 'id',
    columns: [
      { name: 'id', type: 'text' },
      { name: 'region', options: ['North', 'South'] },
      { name: 'qty', type: 'number', min: 0 },
      { name: 'price', type: 'number', format: '$0.00' },
      { name: 'amount', formula: '=qty * price * (1 + vat)', total: 'sum' },
    ],
    records: RECORDS,
    totals: false,
    ...options,
  });
  return { book, orders };
}

export function column(table: Table, name: string): unknown[] {
  return table.records().map((record) => record[name]);
}
