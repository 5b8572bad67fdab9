import { describe, expect, it } from 'vitest';
import { CellError, Workbook } from '../../src/index.ts';
import { bookOf } from './books.ts';

describe('set', () => {
  it.each([[5], ['text'], [''], ['='], ['12'], [true], [[1, [2]]], [{ fields: { error: 'x' } }]])(
    'keeps %j as given, also through JSON',
    (value) => {
      const book = Workbook.fromJSON(JSON.stringify(bookOf({ a: value })));
      expect([book.get('a'), book.content('a')]).toEqual([value, value]);
    },
  );

  it('forces text with a leading apostrophe, which content gives back', () => {
    const book = bookOf({ a: "'=1+1", b: "''quoted" });
    expect([book.get('a'), book.content('a'), book.get('b'), book.content('b')]).toEqual([
      '=1+1',
      "'=1+1",
      "'quoted",
      "''quoted",
    ]);
  });

  it('copies arrays in and freezes them on the way out', () => {
    const list = [1, 2];
    const book = bookOf({ a: list });
    list.push(3);
    expect(book.get('a')).toEqual([1, 2]);
    expect(() => book.get('a').push(3)).toThrow(TypeError);
  });

  it('takes dates, errors, NaN, class instances and functions', () => {
    class Order {
      qty = 2;
      get twice() {
        return this.qty * 2;
      }
    }
    const book = bookOf({
      A1: new Date(2026, 2, 1),
      b: new CellError('#N/A'),
      c: NaN,
      order: new Order(),
      f: (x) => x + 1,
      g: '=f(order.twice)',
    });
    book.set('f', 0);
    book.undo();
    expect(['A1', 'b', 'c', 'g'].map((ref) => book.text(ref))).toEqual(['2026-03-01', '#N/A', '#NUM!', '5']);
  });

  it('tells names from addresses by case', () => {
    const book = bookOf({ b2: 1, B2: 2, 'unit price': 3, '`a:b`': 4 });
    expect([book.names(), book.get('a:b'), book.get('nothing')]).toEqual([
      ['b2', 'unit price', 'a:b'],
      4,
      null,
    ]);
  });
});

describe('enter', () => {
  it.each([
    ['en-US', '12%', 0.12, '12%'],
    ['en-US', '4.1%', 0.041, '4.1%'],
    ['en-US', '1,200.50', 1200.5, '1,200.50'],
    ['en-US', '100,000', 100_000, '100,000'],
    ['en-US', '$5', 5, '$5'],
    ['en-US', '-€1,000.5', -1000.5, '-€1,000.50'],
    ['en-US', '2026-03-01', 46_082, '2026-03-01'],
    ['en-US', '2026-03-01 18:00', 46_082.75, '2026-03-01 18:00'],
    ['en-US', '3/1/2026', 46_082, '3/1/2026'],
    ['en-US', '10:30', 0.4375, '10:30'],
    ['en-US', 'true', true, 'TRUE'],
    ['en-US', '007', 7, '007'],
    ['en-US', '12345678901234567890', '12345678901234567890', '12345678901234567890'],
    ['en-US', "'12", '12', '12'],
    ['en-US', '12 apples', '12 apples', '12 apples'],
    ['en-US', '+B2+2', 2, '2'],
    ['en-US', '-SUM(B2, 3)', -3, '-3'],
    ['en-US', '+100+250', 350, '350'],
    ['en-US', "'-B2", '-B2', '-B2'],
    ['en-US', '-none', '-none', '-none'],
    ['en-US', '- B2', '- B2', '- B2'],
    ['en-US', '--', '--', '--'],
    ['en-US', '+1-555-0100', '+1-555-0100', '+1-555-0100'],
    ['en-US', '', null, ''],
    ['de-DE', '7.000,25', 7000.25, '7.000,25'],
    ['de-DE', '1,5', 1.5, '1,5'],
    ['de-DE', '5 €', 5, '5 €'],
    ['de-DE', '01.03.2026', 46_082, '01.03.2026'],
    ['de-DE', '=1.5*3', 4.5, '4,5'],
  ])('in %s reads %j as %j, shown as %j, and editText enters the same', (locale, typed, value, shown) => {
    const book = new Workbook({ locale });
    book.enter('A1', typed);
    expect([book.get('A1'), book.text('A1')]).toEqual([value, shown]);
    book.enter('A1', book.editText('A1'));
    expect([book.get('A1'), book.text('A1')]).toEqual([value, shown]);
  });

  it('keeps a format of the same kind, and text in a text cell; one undo takes back value and format', () => {
    const book = bookOf();
    book.setFormat('A1', { number: '0.00%' });
    book.setFormat('A2', { number: '@' });
    for (const ref of ['A1', 'A2', 'A3']) book.enter(ref, '5%');
    book.undo();
    expect([book.text('A1'), book.get('A2'), book.get('A3'), book.format('A3')]).toEqual([
      '5.00%',
      '5%',
      null,
      {},
    ]);
  });
});

describe('history', () => {
  it('takes a batch as one step, keeps undoLimit of them, and drops redo on a new edit', () => {
    const book = new Workbook({ undoLimit: 2 });
    for (const value of [1, 2, 3]) book.batch(() => [book.set('a', value), book.set('A1', value)]);
    expect([book.undo(), book.undo(), book.undo(), book.get('a'), book.get('A1')]).toEqual([
      true,
      true,
      false,
      1,
      1,
    ]);
    book.set('a', 9);
    expect(book.canRedo).toBe(false);
  });

  it('rolls back only the inner batch when its error is caught', () => {
    const book = new Workbook();
    book.batch(() => {
      book.set('a', 1);
      expect(() => book.batch(() => [book.set('b', 2), book.set('', 3)])).toThrow('cannot be a name');
    });
    expect(book.names()).toEqual(['a']);
  });
});

describe('misuse throws a message that names the cause, and changes nothing', () => {
  const circular = {};
  circular.self = circular;

  it.each([
    [['set', 'A1:', 1], 'not a valid ref'],
    [['set', 'A1048577', 1], 'not a valid ref'],
    [['get', 5], 'must be a string'],
    [['set', 'Shet1!A1', 1], 'Did you mean `Sheet1`?'],
    [['set', 'A1:B2', 1], 'use setRange'],
    [['set', 'x', circular], 'contains itself'],
    [['setRange', 'A1048576', [[1], [2]]], 'do not fit'],
    [['setRange', 'A1', [1, 2]], 'array of rows'],
    [['rename', 'a', 'b'], 'already taken'],
    [['rename', 'a', 'B2'], 'is an address'],
    [['rename', 'a', 'net'], 'already a local'],
    [['rename', 'a', 'pi'], 'PI is a constant'],
    [['rename', 'a', 'two words'], 'typed language cannot spell'],
    [['defineName', 'a', 'A1'], 'already taken'],
    [['addSheet', 'sheet1'], 'already taken'],
    [['addSheet', ''], 'sheet must be text of 1 to 255'],
    [['removeSheet', 'Sheet1'], 'at least one sheet'],
    [['insertRows', 1], 'push C1048576 off the sheet'],
    [['insertRows', 0], 'a row from 1'],
    [['deleteColumns', 'A', 1.5], 'whole number'],
    [['setFormat', 'A1', { colour: 'red' }], 'Unknown format field "colour"'],
    [['setFormat', 'A1', { color: 'red; position: fixed' }], 'must be a colour'],
    [['setColumnWidth', 'A', -5], 'size must be a number from 0 up'],
    [['sort', 'A1:B5', { by: 'D' }], 'Column D is not in A1:B5'],
    [['bind', 'x', 5], 'bind needs a function'],
    [['defineFunction', 'two words', () => 1], 'cannot name a function'],
    [['configure', { locale: 5 }], 'language tag'],
  ])('case %#: %s', ([method, ...args], message) => {
    const book = bookOf({ a: 1, b: '=net = 2; net * a * PI', c: ':=a', C1048576: 1 });
    const before = book.toJSON();
    expect(() => book[method](...args)).toThrow(message);
    expect([book.toJSON(), book.canUndo]).toEqual([before, false]);
  });

  it.each([
    [() => '{"format":', 'damaged'],
    [() => null, 'not a Cellwise workbook'],
    [(json) => ({ ...json, version: 3 }), 'format version 3, newer'],
    [(json) => ({ ...json, sheets: [] }), '"sheets"'],
    [(json) => ({ ...json, names: [{ name: 'a', content: { oops: 1 } }] }), 'content.error must be'],
    [
      (json) => ({ ...json, sheets: [{ ...json.sheets[0], strips: [{ column: 0, row: -1, cells: [1] }] }] }),
      'strips[0].row must be',
    ],
    [(json) => ({ ...json, sheets: [json.sheets[0], json.sheets[0]] }), 'already taken'],
  ])('fromJSON case %#', (damage, message) => {
    expect(() => Workbook.fromJSON(damage(new Workbook().toJSON()))).toThrow(message);
  });
});
