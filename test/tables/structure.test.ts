import { describe, expect, it } from 'vitest';
import { Workbook } from '../../src/index.ts';
import { blockedGrowth } from '../../src/workbook/internals.ts';
import { Tabs } from '../sync/tabs.ts';
import { column, withOrders } from './orders.ts';

describe('a table grows', () => {
  it('by typing under it, where text stays text and the row gets its formulas and formats', () => {
    const { book, orders } = withOrders();
    book.setRule('D2:D4', { max: 100 });
    expect(book.validate('C5', 'abc')?.message).toMatch('a number');
    book.enter('A5', '008');
    book.enter('C5', '3');
    book.enter('D5', '2');
    expect([orders.record('008')?.amount, book.text('D5'), book.rule('D5')]).toEqual([
      6,
      '$2.00',
      { max: 100 },
    ]);
    for (let i = 0; i < 3; i++) book.undo();
    expect([orders.range, book.usedRange()]).toEqual(['A1:E4', 'A1:E4']);
  });

  it('by typing beside it, and a formula typed in a new column fills it', () => {
    const { book, orders } = withOrders();
    book.enter('F1', 'twice');
    book.enter('F3', '=amount * 2');
    book.enter('G2', '=C2 + 1');
    orders.add({ id: 'd', qty: 1, price: 1 });
    expect([column(orders, 'twice'), column(orders, 'Column1')]).toEqual([
      [40, 10, 8, 2],
      [3, 2, 5, 2],
    ]);
    book.enter('F2', '0');
    book.enter('F3', '=1');
    expect(column(orders, 'twice')).toEqual([0, 1, 8, 2]);
  });

  it('by pasting past its end, which moves the totals down', () => {
    const { book, orders } = withOrders({ totals: true });
    book.setRange('A4', [
      ['x', 'North', 1, 1],
      ['y', 'North', 2, 2],
      ['z', 'North', 3, 3],
    ]);
    expect([column(orders, 'id').join(''), book.get('E7')]).toEqual(['abxyz', 39]);
  });

  it('by filling down, which keeps its formula', () => {
    const { book, orders } = withOrders();
    book.fill('A4:E4', 'A4:E6');
    book.copy('A2:E2', 'A7');
    expect([orders.size, book.content('E6'), book.content('E7')]).toEqual([
      6,
      book.content('E2'),
      book.content('E2'),
    ]);
  });

  it.each(['=SUM(E2:E4)', '=SUM(Orders[amount])', '=SUM([amount])'])(
    'a totals row when %s is typed under it',
    (formula) => {
      const { book, orders } = withOrders();
      book.enter('E5', formula);
      orders.add({ id: 'd', qty: 1, price: 1 });
      expect([orders.size, orders.hasTotals, book.get('E6')]).toEqual([4, true, 30]);
    },
  );

  it('with the formulas that its cells had before it was made', () => {
    const book = new Workbook();
    book.setRange('A1', [
      ['n', 'twice', 'odd'],
      [1, '=A2 * 2', '=A2'],
      [2, '=A3 * 2', 5],
    ]);
    book.addTable('Items', { range: 'A1:C3' }).add({ n: 4 });
    expect(book.getRange('A4:C4')).toEqual([[4, 8, null]]);
  });

  it('but not over cells that are in its way', () => {
    const { book, orders } = withOrders();
    book.set('B6', 'note');
    expect(() =>
      book.setRange('A5', [
        ['x', 'North'],
        ['y', 'South'],
      ]),
    ).toThrow('Orders cannot grow: B6 is in the way');
    book.enter('A5', 'x');
    book.enter('A6', 'y');
    expect([orders.size, book.get('A6'), book.get('B6'), blockedGrowth(book)]).toEqual([
      4,
      'y',
      'note',
      expect.stringContaining('B6 is in the way'),
    ]);
    book.enter('B6', 'other note');
    expect([orders.size, blockedGrowth(book)]).toEqual([4, undefined]);
  });
});

describe("a table follows the sheet's edits", () => {
  it('rows and columns that are inserted in it become its own', () => {
    const { book, orders } = withOrders({ totals: true });
    orders.addColumn({ name: 'next', formula: '=C2 + 1' });
    book.insertRows(2);
    book.insertColumns('B');
    book.insertRows(1);
    orders.add({ id: 'd', qty: 7 });
    expect([orders.range, book.get('B2'), column(orders, 'next')]).toEqual([
      'A2:G8',
      'Column1',
      [1, 3, 2, 5, 8],
    ]);
  });

  it('a running balance goes on when records come and go', () => {
    const { orders } = withOrders();
    orders.addColumn({ name: 'balance', formula: '=N(F1) + qty' });
    orders.remove('b');
    orders.add({ id: 'd', qty: 10 }, 1);
    expect(column(orders, 'balance')).toEqual([2, 12, 16]);
  });

  it('a column that is gone gives #REF!, though a name has its spelling', () => {
    for (const remove of [
      (book: Workbook) => book.deleteColumns('D'),
      (book: Workbook) => book.table('Orders').removeColumn('price'),
    ]) {
      const { book, orders } = withOrders();
      book.set('price', 3);
      remove(book);
      orders.add({ id: 'd' });
      expect([orders.range, book.text('D2'), book.text('D5')]).toEqual(['A1:D5', '#REF!', '#REF!']);
    }
  });

  it('moves whole, and keeps its header and totals in a sort', () => {
    const { book, orders } = withOrders({ totals: true });
    book.sort('A1:E5', { by: 'E' });
    book.addSheet('Other');
    book.move('A1:E5', 'Other!B2');
    orders.add({ id: 'd', qty: 1, price: 1 });
    expect([orders.range, column(orders, 'id').join(''), book.get('Other!F7')]).toEqual([
      'Other!B2:F7',
      'cbad',
      30,
    ]);
    expect(() => book.move('Other!B2', 'A1')).toThrow('header');
    expect(() => book.deleteRows(2, 1, 'Other')).toThrow('header');
  });

  it('formulas that are copied or moved out of it keep reading it, or the copy of it', () => {
    const { book } = withOrders({ totals: true });
    book.copy('E2', 'G2');
    book.copy('A1:E5', 'A11');
    book.move('E3', 'G3');
    expect([book.content('G2'), book.get('G3')]).toEqual(['=Orders[@qty] * Orders[@price] * (1 + vat)', 5]);
    expect([book.content('E13'), book.get('E15')]).toEqual(['=C13 * D13 * (1 + vat)', 29]);
  });

  it('leaves its cells and their values when it is removed', () => {
    const { book } = withOrders({ totals: true });
    book.set('all', '=SUM(Orders[qty])');
    book.removeTable('Orders');
    expect([book.content('E3'), book.content('all'), book.get('E5'), book.tables()]).toEqual([
      '=$C3 * $D3 * (1 + vat)',
      '=SUM(Sheet1!$C$2:$C$4)',
      29,
      [],
    ]);
  });
});

let serial = 0;
const anyRow = (book: Workbook, pick: (n: number) => number): string =>
  `${book.table(book.tables()[0]).records()[pick(3)]?.id}`;
const EDITS: ((book: Workbook, pick: (n: number) => number) => void)[] = [
  (book) => book.table(book.tables()[0]).add({ id: `n${serial++}`, qty: 2, price: 3 }),
  (book, pick) => book.table(book.tables()[0]).add({ id: `n${serial++}`, qty: 1 }, pick(3)),
  (book, pick) => book.table(book.tables()[0]).remove(anyRow(book, pick)),
  (book, pick) => book.table(book.tables()[0]).update(anyRow(book, pick), { price: pick(9) }),
  (book, pick) => book.table(book.tables()[0]).sort({ by: 'id', descending: pick(2) > 0 }),
  (book, pick) => book.table(book.tables()[0]).filter(pick(2) ? { region: ['North'] } : null),
  (book, pick) => book.table(book.tables()[0]).showTotals(pick(2) > 0),
  (book) => book.table(book.tables()[0]).addColumn({ name: `c${serial++}`, formula: '=price + C2' }),
  (book, pick) => book.table(book.tables()[0]).removeColumn(['region', 'qty'][pick(2)]),
  (book, pick) => book.enter(`${'BCF'[pick(3)]}1`, ['vat', 'qty', 'a b'][pick(3)]),
  (book, pick) => book.enter(`${'ACEF'[pick(4)]}${2 + pick(5)}`, ['5', '=price', '=SUM(C2:C4)'][pick(3)]),
  (book, pick) => book[(['insertRows', 'deleteRows'] as const)[pick(2)]](1 + pick(6)),
  (book, pick) => book[(['insertColumns', 'deleteColumns'] as const)[pick(2)]]('ABDG'[pick(4)]),
  (book, pick) => book.move(['A1:H12', 'E2', 'C2:E3'][pick(3)], ['B2', 'J3', 'D3'][pick(3)]),
  (book, pick) => book.copy('E2', ['H9', 'E3:E8'][pick(2)]),
  (book) => book.rename(book.tables()[0], `Sales_${serial++}`),
];

function editAtRandom(book: Workbook, seed: number, count: number): void {
  let state = seed;
  const pick = (n: number): number => (state = (state * 48271) % 2147483647) % n;
  for (let i = 0; i < count; i++) {
    const before = JSON.stringify(book.toJSON());
    try {
      EDITS[pick(EDITS.length)](book, pick);
      book.usedRange();
    } catch (error) {
      expect((error as Error).message).not.toMatch(/Cannot read prop|not a function|not iterable/);
      expect(JSON.stringify(book.toJSON())).toBe(before);
    }
  }
}

const start = (book: Workbook): void => {
  withOrders({}, book);
  book.set('all', '=SUM(Orders[amount]) + SUM(C2:C4)');
  book.clearHistory();
};
const shown = (book: Workbook): unknown => [
  book.text('all'),
  book.getRange('A1:L14').map(String),
  book.tables().map((name) => JSON.stringify(book.table(name).records())),
];

describe('random edits of a table', () => {
  it('give what a fresh copy gives, and are undone and redone to the letter', () => {
    for (let seed = 1; seed <= 25; seed++) {
      const book = new Workbook();
      start(book);
      const [first, firstShown] = [book.toJSON(), shown(book)];
      editAtRandom(book, seed * 7919, 8);
      const last = book.toJSON();
      expect(shown(book), `seed ${seed}`).toEqual(shown(Workbook.fromJSON(JSON.stringify(last))));
      while (book.undo());
      expect([book.toJSON(), shown(book)], `seed ${seed}`).toEqual([first, firstShown]);
      while (book.redo());
      expect(book.toJSON(), `seed ${seed}`).toEqual(last);
    }
  });

  it('in two tabs end the same in both', () => {
    for (let seed = 1; seed <= 15; seed++) {
      const tabs = new Tabs(start);
      for (const [i, book] of tabs.books.entries()) editAtRandom(book, seed * 7919 + i * 104729, 3);
      const fresh = tabs.settle();
      expect(shown(tabs.books[1]), `seed ${seed}`).toEqual(shown(fresh));
    }
  });
});

describe.each([[[0, 1]], [[1, 0]]])('in two tabs that save in the order %j', (order) => {
  type Edit = (book: Workbook) => void;
  const add =
    (id: string): Edit =>
    (book) =>
      book.table('Orders').add({ id, qty: 1, price: 100 });
  const type =
    (id: string): Edit =>
    (book) =>
      ['A5', 'C5', 'D5'].forEach((ref, i) => book.enter(ref, [id, '1', '100'][i]));

  it.each<[string, boolean, Edit, Edit, string, number]>([
    ['both add', false, add('x'), add('y'), 'abcxy', 229],
    ['both add above totals', true, add('x'), add('y'), 'abcxy', 229],
    ['both type under it', false, type('x'), type('y'), 'abcxy', 229],
    ['one adds and one removes', true, add('x'), (book) => book.table('Orders').remove('c'), 'abx', 125],
    [
      'both remove',
      true,
      (book) => book.table('Orders').remove('a'),
      (book) => book.table('Orders').remove(['a', 'c']),
      'b',
      5,
    ],
    [
      'one removes and one updates',
      false,
      (book) => book.table('Orders').remove('a'),
      (book) => book.table('Orders').update('b', { qty: 2 }),
      'bc',
      14,
    ],
    [
      'one sorts and one removes',
      false,
      (book) => book.table('Orders').sort({ by: 'price' }),
      (book) => book.table('Orders').remove('a'),
      'cb',
      9,
    ],
    ['one adds and one renames', true, add('x'), (book) => book.enter('C1', 'units'), 'abcx', 129],
    [
      'one adds and one inserts',
      true,
      add('x'),
      (book) => (book.insertRows(1), book.insertColumns('B')),
      'abcx',
      129,
    ],
    [
      'one adds and one adds a column',
      true,
      add('x'),
      (book) => book.table('Orders').addColumn('note'),
      'abcx',
      129,
    ],
    [
      'one removes and one deletes a row',
      false,
      (book) => book.table('Orders').remove('a'),
      (book) => book.deleteRows(3),
      'c',
      4,
    ],
  ])('%s', (_, totals, first, second, ids, sum) => {
    const tabs = new Tabs((book) => withOrders({ totals }, book));
    first(tabs.books[0]);
    second(tabs.books[1]);
    const book = tabs.settle(order);
    expect([column(book.table('Orders'), 'id').join(''), book.evaluate('SUM(Orders[amount])')]).toEqual([
      ids,
      sum,
    ]);
    if (totals) expect(book.evaluate('Orders[[#Totals],[amount]]')).toBe(sum);
    expect([tabs.refusals, tabs.losses]).toEqual([[], []]);
  });

  it('a record gets the column that the other tab has added', () => {
    const tabs = new Tabs((book) => withOrders({ totals: true }, book));
    add('x')(tabs.books[0]);
    tabs.books[1].table('Orders').addColumn({ name: 'twice', formula: '=amount * 2', total: 'sum' });
    const book = tabs.settle(order);
    expect([column(book.table('Orders'), 'twice'), book.get('F6')]).toEqual([[40, 10, 8, 200], 258]);
  });

  it('both records stay where there was room for one, and so does what was in the way', () => {
    const tabs = new Tabs((book) => withOrders({}, book).book.set('A6', 'note'));
    tabs.books.forEach((book, i) => add('xy'[i])(book));
    const book = tabs.settle(order);
    expect([column(book.table('Orders'), 'id').join(''), book.get('A7')]).toEqual(['abcxy', 'note']);
  });

  it("undo takes back only one's own record", () => {
    const tabs = new Tabs((book) => withOrders({ totals: true }, book));
    tabs.books.forEach((book, i) => add('xy'[i])(book));
    tabs.settle(order);
    tabs.books[0].undo();
    const book = tabs.settle(order);
    expect([column(book.table('Orders'), 'id').join(''), book.get('E6')]).toEqual(['abcy', 129]);
  });
});
