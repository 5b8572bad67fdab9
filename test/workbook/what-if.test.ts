import { autorun } from 'mobx';
import { describe, expect, it } from 'vitest';
import { beamCheck } from '../../demo/templates/beam-check.ts';
import {
  applyScenario,
  compareScenarios,
  dataTable,
  inputsOf,
  Quantity,
  sensitivity,
  Workbook,
} from '../../src/index.ts';

function bookOf(contents: Record<string, unknown>): Workbook {
  const book = new Workbook();
  for (const [ref, content] of Object.entries(contents)) book.set(ref, content);
  return book;
}

describe('inputsOf', () => {
  it('finds names, then mentioned cells, then the numbers of ranges, through branches and spills', () => {
    const book = bookOf({
      A1: 'Cost',
      A2: 2,
      A3: 3,
      B1: 4,
      C1: 5,
      D1: '=SEQUENCE(2) * k',
      k: '=1/3',
      idle: 1,
    });
    book.defineName('tax', 'C1');
    book.set('total', '=IF(TRUE, SUM(A:A) + D2, B1 * tax)');
    expect(inputsOf(book, 'total')).toEqual(['k', 'tax', 'B1', 'A2', 'A3']);
    expect(inputsOf(book, 'idle')).toEqual([]);
  });

  it('follows references made at run time, and ends in a cycle', () => {
    expect(inputsOf(bookOf({ B2: 1, x: '=INDIRECT("B2")' }), 'x')).toEqual(['B2']);
    expect(inputsOf(bookOf({ a: 1, x: '=y + a', y: '=x' }), 'x')).toEqual(['a']);
  });
});

describe('sensitivity', () => {
  it('ranks the inputs of a beam as their powers do, in the unit that the result shows', () => {
    const { result, swings } = sensitivity(beamCheck(), 'delta_max');
    const now = (result as Quantity).to('mm');
    expect(swings.map(({ input }) => input)).toEqual(['L', 'h', 'b', 'E', 'w']);
    expect(String(swings[0].high.value)).toBe('4.4 m');
    expect(swings[0].swing).toBeCloseTo(now * (1.1 ** 4 - 0.9 ** 4), 9);
    expect(swings[1].low.change).toBeCloseTo(now * (0.9 ** -3 - 1), 9);
  });

  it('changes nothing and tells nobody', () => {
    const book = bookOf({ a: 2, b: '=6 m', noise: '=RAND()', x: '=a * b * noise' });
    book.setScenario('More', { a: 3 });
    book.clearHistory();
    const [json, value] = [book.toJSON(), book.get('x')];
    let heard = 0;
    book.onChange(() => heard++);
    const stop = book.subscribe('x', () => heard++);
    expect(sensitivity(book, 'x').swings).toHaveLength(2);
    dataTable(book, 'x', { input: 'a', values: [1, 2] });
    compareScenarios(book, ['x']);
    expect([book.toJSON(), book.get('x'), book.canUndo, heard]).toEqual([json, value, false, 0]);
    stop();
  });

  it('is followed by a reaction', () => {
    const book = bookOf({ a: 10, x: '=a * 2' });
    const seen: number[] = [];
    const stop = autorun(() => seen.push(sensitivity(book, 'x').swings[0].swing));
    book.set('a', 20);
    stop();
    expect(seen).toEqual([4, 8]);
  });

  it('says which inputs have no share to take, and tries them over a given range', () => {
    const book = bookOf({ zero: 0, word: 'a', day: new Date(2026, 0, 1), heat: '=20 degC', size: 2 });
    book.setRule('size', { options: [1, 2] });
    book.set('x', '=zero + LEN(word) + day + (heat to K) / 1 K + size + B9');
    expect(sensitivity(book, 'x').skipped.map(Object.values).join(' ')).toBe(
      'zero,zero word,not-a-number day,date heat,temperature size,list B9,not-a-number',
    );
    const { swings } = sensitivity(book, 'x', { ranges: { heat: [10, 40], word: ['', '=abc'] } });
    expect(swings.map(({ input, swing }) => [input, Math.round(swing)])).toEqual([
      ['heat', 30],
      ['word', 4],
    ]);
  });

  it.each([
    [{ max: 10.5 }, 10, [9, 10.5]],
    [{ min: 10 }, 10, [10, 11]],
    [{ type: 'whole' }, 3, [2, 4]],
    [{ below: 10.4 }, 10, [9, 10.25]],
    [{ formula: '=x <= 21' }, 10, [9, 10.5]],
    [{ max: 5 }, 10, [9, 11]],
    [{ max: 0 }, -10, [-11, -9]],
  ] as const)('keeps to the rule %j from %d', (rule, a, ends) => {
    const book = bookOf({ a, x: '=a * 2' });
    book.setRule('a', rule);
    const [{ low, high }] = sensitivity(book, 'x').swings;
    expect([low.value, high.value]).toEqual(ends);
  });

  it('stops at a bound in another unit, and says so', () => {
    const book = bookOf({ a: new Quantity(4, 'm'), x: '=a * 2' });
    book.setRule('a', { max: '4200 mm' });
    const [{ low, high }] = sensitivity(book, 'x').swings;
    expect([String(high.value), high.isLimited, low.isLimited]).toEqual(['4.2 m', true, false]);
  });

  it('puts first an input that leads to an error, or turns a check', () => {
    const book = bookOf({ big: 1000, a: 1, x: '=big + SQRT(a - 0.95)' });
    const [first] = sensitivity(book, 'x').swings;
    expect(first).toMatchObject({ input: 'a', low: { result: { code: '#NUM!' }, change: null } });
    book.set('ok', '=AND(big > 0, a < 1.05)');
    expect(sensitivity(book, 'ok').swings[0]).toMatchObject({ input: 'a', high: { result: false } });
  });

  it('lists what it had no time for, and refuses bad arguments', () => {
    const book = bookOf({ a: 1, b: 2, x: '=a + b' });
    expect(sensitivity(book, 'x', { timeLimit: 0 }).skipped).toEqual([{ input: 'b', reason: 'time-limit' }]);
    expect(() => sensitivity(book, 'nope')).toThrow(/nope/);
    expect(() => sensitivity(book, 'A1:B2')).toThrow(/one cell/);
    expect(() => sensitivity(book, 'x', { by: 0 })).toThrow(/above 0/);
  });
});

describe('dataTable', () => {
  it('goes over one input or two, and tells of broken rules', () => {
    const book = bookOf({ a: 1, B2: new Quantity(2, 'm'), x: '=B2 / a' });
    book.setRule('a', { min: 1 });
    const rows = { input: 'a', values: [0, 2] };
    const table = dataTable(book, 'x', rows, { input: 'B2', values: [4, new Quantity(6, 'ft')] });
    expect(table[1].map(({ result }) => String(result))).toEqual(['2 m', '3 ft']);
    expect(table[0][0]).toMatchObject({ result: { code: '#DIV/0!' }, breaches: [{ ref: 'a' }] });
    expect(dataTable(book, 'x', rows)[1]).toEqual([{ result: new Quantity(1, 'm'), breaches: [] }]);
    expect(() => dataTable(book, 'x', rows, rows)).toThrow(/different inputs/);
  });
});

describe('scenarios', () => {
  it('are compared, applied as one step and saved', () => {
    const book = bookOf({ a: 1, B2: 2, note: '', x: '=a * B2' });
    book.setScenario('Long', { a: new Quantity(3, 'm'), note: '=1+1' });
    book.setScenario('Both', { a: 5, B2: 4 });
    const copy = Workbook.fromJSON(JSON.stringify(book));
    expect(compareScenarios(copy, ['x', 'note']).map(({ results }) => results)).toEqual([
      { x: new Quantity(6, 'm'), note: '=1+1' },
      { x: 20, note: '' },
    ]);
    applyScenario(book, 'Both');
    expect(book.get('x')).toBe(20);
    book.undo();
    expect(book.get('x')).toBe(2);
    book.set('B2', '=a + 1');
    expect(() => applyScenario(book, 'Both')).toThrow(/B2 holds a formula/);
  });

  it('follow their inputs, and get a deleted one back by undo', () => {
    const book = bookOf({ a: 1, B2: 2 });
    book.setScenario('One', { a: 5, B2: 4 });
    book.rename('a', 'rate');
    book.insertRows(1);
    book.renameSheet('Sheet1', 'Costs');
    book.addSheet('First', 0);
    const followed = [{ name: 'One', inputs: { rate: 5, 'Costs!B3': 4 } }];
    expect(book.scenarios()).toEqual(followed);
    book.batch(() => (book.delete('rate'), book.removeSheet('Costs')));
    expect(book.scenarios()[0].inputs).toEqual({});
    book.undo();
    expect(book.scenarios()).toEqual(followed);
  });

  it('are renamed and removed, and both kept when two places choose one name', () => {
    const [book, other] = [bookOf({ a: 1 }), bookOf({ a: 1 })];
    book.setScenario('One', { a: 2 });
    other.onChange(({ changes }) => book.replay(changes));
    other.setScenario('One', { a: 3 });
    expect(book.scenarios().map(({ name }) => name)).toEqual(['One', 'One (2)']);
    expect(() => book.renameScenario('One (2)', 'One')).toThrow(/already/);
    book.renameScenario('One (2)', 'Two');
    book.removeScenario('One');
    expect(book.scenarios().map(({ name }) => name)).toEqual(['Two']);
    expect(() => book.setScenario(' ', {})).toThrow(/needs a name/);
    expect(() => book.setScenario('Three', { nope: 1 })).toThrow(/nope/);
  });
});
