import { autorun } from 'mobx';
import { describe, expect, test } from 'vitest';
import { Workbook } from '../../src/index.ts';
import { bookOf, countTicks } from './books.ts';

const said = (book, ref, text?) => book.validate(ref, text)?.message ?? null;
const ranges = (book) => book.rules().map(({ range }) => range);

describe('a rule', () => {
  test.each([
    [{ options: ['North', 'South'] }, 'north', 'East', 'Enter one of: North, South.'],
    [{ options: '=$D$1:$D$3' }, '2', '4', 'Enter one of: 1, 2.'],
    [{ options: '=SEQUENCE(20)' }, '20', '21', 'Enter a value from the list.'],
    [{ min: 0 }, '0', 'abc', 'Enter a number that is at least 0.'],
    [{ type: 'whole', min: '=$D$1', max: 9 }, '9', '1.5', 'Enter a whole number that is between 1 and 9.'],
    [{ min: 1, max: 9, not: true }, '10', '5', 'Enter a number that is not between 1 and 9.'],
    [
      { type: 'date', below: '2026-03-01' },
      '2026-02-28',
      '2026-03-01',
      'Enter a date that is before 2026-03-01.',
    ],
    [{ type: 'time', min: '09:00' }, '9:30', '8:00', 'Enter a time that is no earlier than 09:00.'],
    [{ type: 'length', max: 3 }, '123', 'abcd', 'Enter text whose length is at most 3.'],
    [{ type: 'boolean' }, 'true', '1', 'Enter TRUE or FALSE.'],
    [{ required: true }, 'x', '', 'Enter a value.'],
    [{ formula: '=A1>D1', message: 'Too small.' }, '=1+2', '=1+1', 'Too small.'],
  ])('%j takes %s and refuses %s', (rule, good, bad, message) => {
    const book = bookOf({ D1: 1, D2: 2 });
    book.setRule('A1:A9', rule);
    expect([said(book, 'A2', good), said(book, 'A2', bad)]).toEqual([null, message]);
    expect(book.content('A2')).toBe(null);
  });

  test('is tried with no trace in history', () => {
    const book = bookOf({ A1: 'x' });
    book.setRule('A:A', { formula: '=COUNTIF(A:A, A1) = 1' });
    book.set('B1', 1);
    book.undo();
    expect(said(book, 'A2', 'x')).toBe('Enter a value for which =COUNTIF(A:A, A2) = 1 holds.');
    expect(said(book, 'A2', 'y')).toBe(null);
    expect(book.canRedo).toBe(true);
  });

  test('marks what a program wrote, and follows the cells that it reads', () => {
    const book = bookOf({ A1: 5, A2: 1, limit: 3, qty: -1 });
    book.setRule('A1:A9', { max: '=limit' });
    book.setRule('qty', { min: 0 });
    const seen: string[][] = [];
    const stop = autorun(() => seen.push(book.breaches().map(({ ref }) => ref)));
    book.set('Z9', 1);
    book.set('limit', 9);
    stop();
    expect(seen).toEqual([['qty', 'A1'], ['qty']]);
  });

  test('gives dependent lists their own choices', () => {
    const book = bookOf({ A1: 'fruit', A2: 'nuts', fruit: ['fig', 'plum'], nuts: ['pecan'] });
    book.setRule('B1:B2', { options: '=INDIRECT(A1)' });
    expect(['B1', 'B2', 'B3'].map((ref) => book.choices(ref))).toEqual([['fig', 'plum'], ['pecan'], null]);
  });

  test('costs nothing until it is asked about, and a fixed formula is evaluated once', () => {
    const book = bookOf({ A1: 1, A2: 2, A3: 3 });
    const ticks = countTicks(book);
    book.setRule('A:A', { max: '=tick($B$1)' });
    book.set('B1', 2);
    expect(ticks()).toBe(0);
    expect(book.breaches().length).toBe(1);
    expect(ticks()).toBe(1);
  });

  test.each([
    [{ min: 5, max: 1 }, "The rule's min is more than its max."],
    [{ type: 'list' }, 'The rule needs options.'],
    [{ minimum: 1 }, 'has no field "minimum"'],
    [{ formula: '=1+' }, '=1+ cannot be read'],
  ])('%j is refused', (rule, message) => {
    expect(() => new Workbook().setRule('A1', rule)).toThrow(message);
  });
});

describe('rules follow', () => {
  const ruled = () => {
    const book = bookOf({ limit: 1 });
    book.setRule('B2:B5', { formula: '=B2>A2+limit' });
    return book;
  };

  test.each([
    ['an insert', (book) => book.insertRows(3), ['B2:B6'], 'B6', '=B6>A6+limit'],
    ['a new column between', (book) => book.insertColumns('B'), ['C2:C5'], 'C3', '=C3>A3+limit'],
    ['a deletion of the first row', (book) => book.deleteRows(2), ['B2:B4'], 'B2', '=B2>A2+limit'],
    ['a move of a part', (book) => book.move('B5', 'E9'), ['B2:B4', 'E9'], 'E9', '=E9>A5+limit'],
    ['a fill', (book) => book.fill('B5', 'B5:B8'), ['B2:B8'], 'B8', '=B8>A8+limit'],
    ['a rename', (book) => book.rename('limit', 'cap'), ['B2:B5'], 'B2', '=B2>A2+cap'],
    ['lifting a part', (book) => book.setRule('B2,B4', null), ['B3,B5'], 'B5', '=B5>A5+limit'],
    [
      'the same rule beside',
      (book) => book.setRule('B6', { formula: '=B6>A6+limit' }),
      ['B2:B6'],
      'B2',
      '=B2>A2+limit',
    ],
    ['clearing all', (book) => book.clear('B2', 'all'), ['B3:B5'], 'B3', '=B3>A3+limit'],
  ])('%s, and come back on undo', (_, edit, expected, ref, formula) => {
    const book = ruled();
    const before = book.toJSON();
    edit(book);
    expect([ranges(book), book.rule(ref)?.formula]).toEqual([expected, formula]);
    expect(Workbook.fromJSON(JSON.stringify(book.toJSON())).rules()).toEqual(book.rules());
    book.undo();
    expect(book.toJSON()).toEqual(before);
  });

  test('a table that grows', () => {
    const book = new Workbook();
    const table = book.addTable('Orders', {
      at: 'A1',
      columns: ['qty', 'cap'],
      records: [{ qty: 1, cap: 2 }],
    });
    book.setRule('A2', { formula: '=[@qty]<=[@cap]' });
    book.addConditionalFormat('A2:D2', { type: 'blank' });
    table.add([
      { qty: 3, cap: 2 },
      { qty: 3, cap: 3 },
    ]);
    expect([ranges(book), book.conditionalFormats()[0].range]).toEqual([['A2:A4'], 'A2:D2,A3:B4']);
    expect(book.breaches().map(({ ref }) => ref)).toEqual(['A3']);
  });

  test('a name that is renamed or deleted', () => {
    const book = bookOf({ qty: 1 });
    book.setRule('qty', { formula: '=qty<5' });
    book.rename('qty', 'units');
    expect(book.rules()).toEqual([{ range: 'units', rule: { formula: '=units<5' } }]);
    book.delete('units');
    expect(book.rules()).toEqual([]);
    book.undo();
    expect(ranges(book)).toEqual(['units']);
  });
});
