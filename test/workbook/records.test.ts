import { expect, it } from 'vitest';
import { writeXlsx } from '../../src/files/index.ts';
import { bookOf } from './books.ts';

function model() {
  const book = bookOf({ A1: 1, A2: 2, B1: 3, qty: 4, price: 5, lines: [{ qty: 2 }], top: '=A1' });
  book.defineName('first', 'A1');
  book.defineName('last', 'A2');
  return book;
}

it.each([
  ['{a: 1, b: {c: "x"}}', { a: 1, b: { c: 'x' } }],
  ['{a:1;b:2}', { a: 1, b: 2 }],
  ['{qty: qty, amount: qty * price}', { qty: 4, amount: 20 }],
  ['map(line -> {qty: line.qty}, lines)', [{ qty: 2 }]],
  ['{"first": last}', { first: 2 }],
  ['{`a b`: A1:A2, length: qty > 1 ? A1 : B1, in: true}', { 'a b': [1, 2], length: 1, in: true }],
  ['{"__proto__": 1}', JSON.parse('{"__proto__": 1}')],
])('%s is a record', (formula, expected) => {
  expect(model().evaluate(formula)).toEqual(expected);
});

it.each([
  '{A1:A2}',
  '{A1: A2}',
  '{a:a}',
  '{a1: a2}',
  '{first: last}',
  '{first: [x -> A2][0](1)}',
  '{top: INDEX(A:A, 2)}',
  'LET(x, A1, {x: A2})',
])('%s is still a range', (formula) => {
  expect(model().evaluate(`SUM(${formula})`)).toBe(3);
});

it('refuses a key that is there twice', () => {
  expect(model().evaluate('{a: 1, a: 2}').message).toContain('"a" is there twice');
});

it('keeps its keys when names and cells move, and is no array in an xlsx file', async () => {
  const book = model();
  book.set('C1', '={qty: qty, cell: A1}');
  book.rename('qty', 'units');
  book.insertRows(1);
  expect(book.content('C2')).toBe('={qty: units, cell: A2}');
  expect(JSON.stringify((await writeXlsx(book)).warnings)).toContain('Excel has no objects');
});
