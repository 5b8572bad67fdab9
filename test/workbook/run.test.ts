import fc from 'fast-check';
import { autorun, observable, runInAction } from 'mobx';
import { describe, expect, it } from 'vitest';
import { CellError, Workbook } from '../../src/index.ts';
import { bookOf, countTicks } from './books.ts';
import { attempt, crowdedSet, editsFrom } from './random-edits.ts';

const quote = { qty: 1, price: 20, Margin: 0.4, note: '', total: '=qty * price', echo: '=note' };

/** Gives the workbook `slow(x)`, which answers x * 10 when the test says so. */
function slowCalls(book) {
  const calls = [];
  book.defineFunction('slow', function (x) {
    return new Promise((resolve) => calls.push({ x, signal: this.signal, answer: () => resolve(x * 10) }));
  });
  return calls;
}

describe('setValue', () => {
  it.each(['=1+1', ':=1', "'s-Hertogenbosch", "''", '', '12%', 3, false, null, ['=1'], { a: "'b" }])(
    'keeps %j, also through JSON',
    (value) => {
      const book = new Workbook();
      book.setValue('x', value);
      expect([book.get('x'), Workbook.fromJSON(book.toJSON()).get('x')]).toEqual([value, value]);
    },
  );

  it('keeps the texts of a range', () => {
    const book = new Workbook();
    book.setValue('A1:B2', [
      ['=1', "'a"],
      [2, ':=3'],
    ]);
    expect(book.getRange('A1:B2')).toEqual([
      ['=1', "'a"],
      [2, ':=3'],
    ]);
  });
});

describe('a ref that reads as a path', () => {
  it.each(['lines[0].qty', 'others[2]', 'order.qty', 'order["qty"]'])('%s makes no name', (ref) => {
    const book = bookOf({ lines: [{ qty: 1 }], order: { qty: 1 } });
    for (const method of ['set', 'setValue', 'enter'])
      expect(() => book[method](ref, '5')).toThrow('a part of');
    expect(book.names()).toEqual(['lines', 'order']);
  });

  it('takes a dotted name beside a formula named like its start', () => {
    const book = new Workbook();
    book.set('tax', '=1 + 1');
    book.set('tax.rate', 0.2);
    expect(book.get('tax.rate')).toBe(0.2);
  });

  it.each(['`lines[0].qty`', 'Sales.Total', 'length[m]', 'price [EUR]'])('%s is a name', (ref) => {
    expect(bookOf({ lines: [1], Sales: 1, [ref]: 5 }).get(ref)).toBe(5);
  });
});

describe('typed reads', () => {
  const day = new Date(2026, 2, 29, 14, 30, 15, 250);
  const book = bookOf({ n: 2, s: '2', b: true, day, bad: '=1/0', blank: null, leap: 60, early: -1 });

  it('give their type', () => {
    expect([book.getNumber('n'), book.getText('s'), book.getBoolean('b'), book.getDate('day')]).toEqual([
      2,
      '2',
      true,
      day,
    ]);
    expect(bookOf({ day }, { dateSystem: 1904 }).getDate('day')).toEqual(day);
  });

  it.each([
    ['getNumber', 's', '"s" is not a number but the text "2".'],
    ['getNumber', 'A1', 'but a blank'],
    ['getNumber', 'bad', 'but #DIV/0! '],
    ['getNumber', 'blanc', 'Did you mean `blank`?'],
    ['getText', 'n', '"n" is not text but 2.'],
    ['getBoolean', 'n', 'not TRUE or FALSE'],
    ['getDate', 's', 'not a date'],
    ['getDate', 'leap', 'no day of the calendar'],
    ['getDate', 'early', 'no day of the calendar'],
  ])('%s refuses %s', (read, ref, message) => {
    expect(() => book[read](ref)).toThrow(message);
  });
});

describe('run', () => {
  it('gives the outputs and changes nothing', async () => {
    const book = bookOf(quote);
    const [before, seen] = [book.toJSON(), []];
    autorun(() => seen.push(book.get('total')));
    autorun(() => seen.push(book.toJSON()));
    book.onChange((change) => seen.push(change));
    expect(await book.run({ qty: 3 }, ['total'])).toEqual({ total: 60 });
    expect(await book.run(new Map([['price', 5]]), ['total', 'A1'])).toEqual({ total: 5, A1: null });
    expect([book.get('total'), book.toJSON(), seen.length, book.canUndo]).toEqual([20, before, 2, false]);
  });

  it('never reads an input as a formula', async () => {
    expect(await bookOf(quote).run({ note: '=Margin' }, ['echo'])).toEqual({ echo: '=Margin' });
  });

  it.each([
    [{ qyt: 1 }, ['total'], 'qyt'],
    [{ margin: 1 }, ['total'], 'Did you mean `Margin`?'],
    [{}, ['totl'], 'totl'],
    [{ 'Costs!A1': 1 }, [], 'Costs'],
    [null, [], 'Expected contents'],
    [{}, 'total', 'a list of the refs'],
    [{ qty: 2, 'A1:B2': 1 }, ['total'], 'Give an array'],
  ])('rejects %j and %j', async (inputs, outputs, message) => {
    const book = bookOf(quote);
    await expect(book.run(inputs, outputs)).rejects.toThrow(message);
    expect(book.get('total')).toBe(20);
  });

  it('takes an input that formulas ask for and nothing defines', async () => {
    const book = bookOf({ total: '=qty * 2' });
    expect([await book.run({ qty: 3 }, ['total']), book.names()]).toEqual([{ total: 6 }, ['total']]);
    expect(book.get('total').code).toBe('#NAME?');
  });

  it("reaches a table's formulas, and takes no column for a name", async () => {
    const book = bookOf({ vat: 0, total: '=SUM(Orders[amount])' });
    const columns = ['qty', { name: 'amount', formula: '=qty * (1 + vat)' }];
    const orders = book.addTable('Orders', { at: 'A1', columns, records: [{ qty: 1 }, { qty: 2 }] });
    const records = orders.records();
    const outputs = await book.run({ vat: 1, 'Orders[qty]': [5, 6] }, ['total', 'Orders[amount]']);
    expect(outputs).toEqual({ total: 22, 'Orders[amount]': [10, 12] });
    expect(orders.records()).toBe(records);
    await expect(book.run({ qty: 3 }, ['total'])).rejects.toThrow('Unknown name `qty`');
  });

  it('lets calls overlap and answer in any order, and leaves the workbook its own', async () => {
    const book = bookOf({ x: 1, y: '=slow(x) + x' });
    const calls = slowCalls(book);
    const runs = [2, 3].map((x) => book.run({ x }, ['y']));
    calls[2].answer();
    expect([await runs[1], book.get('y').code]).toEqual([{ y: 33 }, '#BUSY!']);
    calls[1].answer();
    expect(await runs[0]).toEqual({ y: 22 });
    calls[0].answer();
    await book.settled();
    expect([book.get('y'), calls.map(({ x, signal }) => [x, signal.aborted])]).toEqual([
      11,
      [
        [1, false],
        [2, false],
        [3, false],
      ],
    ]);
  });

  it('waits for one answer after another, and for those that the workbook has asked for', async () => {
    const book = bookOf({ x: 1, fee: '=later(5)', y: '=later(later(x) + 1) + fee' });
    book.defineFunction('later', (x) => new Promise((resolve) => setTimeout(resolve, x, x * 2)));
    expect(await book.run({ x: 2 }, ['y'])).toEqual({ y: 20 });
  });

  it('aborts the calls that its outputs do not need', async () => {
    const book = bookOf({ x: 1, y: '=x', audit: '=slow(x)' });
    const calls = slowCalls(book);
    expect(await book.run({ x: 2 }, ['y'])).toEqual({ y: 2 });
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([false, true]);
  });

  it('leaves random numbers, answers and live inputs as they were', async () => {
    const book = bookOf({ k: 1, noise: '=RAND() + k', asked: '=later(k)', all: '=noise + asked + live' });
    const source = observable.box(10);
    let asks = 0;
    book.bind('live', () => source.get());
    book.defineFunction('later', async (x) => (asks++, x));
    await book.settled();
    const before = book.get('all');
    await book.run({ k: 2 }, ['all']);
    expect(await book.run({ noise: 0, asked: 1, live: 2 }, ['all'])).toEqual({ all: 3 });
    expect([book.get('all'), asks, book.isBound('live')]).toEqual([before, 2, true]);
    runInAction(() => source.set(11));
    expect(book.get('all')).toBeCloseTo(before + 1, 10);
    const noise = book.get('noise');
    book.recalculate();
    expect(book.get('noise')).not.toBe(noise);
  });

  it('evaluates only what the inputs reach, once', async () => {
    const book = bookOf({ x: 1, y: '=tick(x)', other: '=tick(5)' });
    const ticks = countTicks(book);
    ticks();
    await book.run({ x: 2 }, ['y', 'other']);
    book.whatIf({ x: 3 }, ['y']);
    expect(ticks()).toBe(2);
  });

  it('runs inside a reaction without setting it off again', () => {
    const book = bookOf(quote);
    const seen = [];
    autorun(() => void seen.push(book.whatIf({ qty: 2 }, ['total']).total, book.run({ qty: 3 }, ['total'])));
    book.set('price', 1);
    expect(seen.filter(Number.isFinite)).toEqual([40, 2]);
  });
});

it('whatIf takes a name as a formula does', () => {
  expect(bookOf({ Rate: 1, y: '=Rate * 2' }).whatIf({ rate: 5 }, ['y'])).toEqual({ y: 10 });
});

it('a trial gives what a copy gives, and leaves what a fresh workbook has', async () => {
  const plain = (value) =>
    JSON.parse(JSON.stringify(value, (_, item) => (item instanceof CellError ? item.code : item)));
  const refs = ['A1:D6', 'a', 'b'];
  const valuesOf = (book) => plain(Object.fromEntries(refs.map((ref) => [ref, book.get(ref)])));
  const edit = fc.oneof(
    editsFrom(1).plainSet,
    crowdedSet(true).map((set) => ['set', ...set]),
  );
  const step = fc.tuple(
    fc.array(edit, { maxLength: 3 }),
    fc.array(crowdedSet(true), { maxLength: 3 }),
    fc.boolean(),
  );
  const law = async (steps) => {
    const book = bookOf({ a: 1, b: 2, size: 1 });
    for (const [edits, sets, isRun] of steps) {
      for (const each of edits) attempt(book, each);
      const [inputs, json] = [Object.fromEntries(sets), book.toJSON()];
      const copy = Workbook.fromJSON(json);
      for (const set of Object.entries(inputs)) copy[isRun ? 'setValue' : 'set'](...set);
      expect(plain(await book[isRun ? 'run' : 'whatIf'](inputs, refs))).toEqual(valuesOf(copy));
      expect(book.toJSON()).toEqual(json);
    }
    expect(valuesOf(book)).toEqual(valuesOf(Workbook.fromJSON(book.toJSON())));
  };
  const numRuns = Number(process.env.RUNS ?? 40);
  await fc.assert(fc.asyncProperty(fc.array(step, { maxLength: 12, size: 'max' }), law), {
    seed: 14,
    numRuns,
  });
});
