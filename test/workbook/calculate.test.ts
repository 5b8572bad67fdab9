import fc from 'fast-check';
import { autorun, computed, observable, runInAction } from 'mobx';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { Workbook } from '../../src/index.ts';
import { glance, isBehind, isStale } from '../../src/workbook/internals.ts';
import { attempt, crowdedSet, editsFrom } from './random-edits.ts';

const settings = { seed: Number(process.env.SEED ?? 20_261_224), numRuns: Number(process.env.RUNS ?? 60) };

/** The clock moves by `tick` at each look, and by what `slow` spends. */
let [time, tick] = [0, 0];
const { now } = performance;
beforeEach(() => {
  tick = 0;
  performance.now = () => (time += tick);
});
afterEach(() => void (performance.now = now));

/** B1:B100 take 5 ms each. */
function slowBook() {
  const book = new Workbook();
  const slow = vi.fn((value) => ((time += 5), value));
  book.defineFunction('slow', slow);
  book.set('rate', 2);
  book.set('B1', '=slow(rate * ROW())');
  book.fill('B1', 'B1:B100');
  book.set('total', '=SUM(B1:B100)');
  return { book, slow };
}

describe('calculate', () => {
  it('gives other tasks their turns, reports rising progress and evaluates each cell once', async () => {
    const { book, slow } = slowBook();
    const fractions = [];
    const turns = [];
    const timer = setInterval(() => turns.push(slow.mock.calls.length));
    await book.calculate({ onProgress: (fraction) => fractions.push(fraction) });
    clearInterval(timer);
    expect(turns.some((count) => count > 0 && count < 100)).toBe(true);
    expect(fractions.length).toBeGreaterThan(20);
    expect(fractions).toEqual([...new Set(fractions)].sort((a, b) => a - b));
    expect([fractions[0], fractions.at(-1), slow.mock.calls.length]).toEqual([0, 1, 100]);
    expect([book.get('total'), slow.mock.calls.length]).toEqual([10_100, 100]);
  });

  it('lets a read between slices answer at once', async () => {
    const { book, slow } = slowBook();
    const seen = [];
    await book.calculate({ onProgress: (fraction) => fraction > 0.3 && seen.push(book.get('total')) });
    expect([seen[0], slow.mock.calls.length]).toEqual([10_100, 100]);
  });

  it('takes in an edit between slices', async () => {
    const { book, slow } = slowBook();
    await book.calculate({ onProgress: (fraction) => fraction > 0.5 && book.set('rate', 4) });
    slow.mockClear();
    expect([book.get('total'), slow.mock.calls.length]).toEqual([20_200, 0]);
  });

  it('rejects with the reason once aborted, and keeps what is done', async () => {
    const { book, slow } = slowBook();
    const stop = new AbortController();
    const onProgress = (fraction) => fraction > 0.5 && stop.abort(new Error('Enough'));
    await expect(book.calculate({ signal: stop.signal, onProgress })).rejects.toThrow('Enough');
    expect(slow.mock.calls.length).toBeLessThan(60);
    await Promise.all([book.calculate(), book.calculate()]);
    expect(slow).toHaveBeenCalledTimes(100);
  });

  it('follows a live input that it was first to read, and one that changes between slices', async () => {
    const { book } = slowBook();
    const rate = observable.box(1);
    book.bind('rate', () => rate.get());
    await book.calculate({ onProgress: (fraction) => fraction > 0.5 && runInAction(() => rate.set(3)) });
    expect(book.get('total')).toBe(15_150);
    runInAction(() => rate.set(4));
    expect(book.get('total')).toBe(20_200);
  });

  it('gets through a chain that is deeper than a slice is long', async () => {
    const book = new Workbook();
    book.set('A1', '=IF(A2 = "", "", A2 & "")');
    book.fill('A1', 'A1:A500');
    book.set('A501', 'end');
    tick = 1;
    await book.calculate();
    expect(glance(() => isBehind(book))).toBe(false);
    expect(book.get('A1')).toBe('end');
  });

  it('refuses options that are no object', async () => {
    await expect(new Workbook().calculate(5)).rejects.toThrow('signal, onProgress');
  });
});

describe('a glance', () => {
  it('gives old values, and tells which they are', () => {
    const { book } = slowBook();
    book.set('C1', '=1 + 1');
    book.get('total');
    book.set('rate', 3);
    const look = (ref) => glance(() => [book.get(ref), isStale(book, ref)]);
    expect(['total', 'rate', 'C1'].map(look)).toEqual([
      [10_100, true],
      [3, false],
      [2, false],
    ]);
    expect(glance(() => book.evaluate('total + 1')).code).toBe('#BUSY!');
    expect(book.get('total')).toBe(15_150);
  });

  it("never reaches a host's computed, reaction or edit", () => {
    const { book } = slowBook();
    const seen = [];
    autorun(() => seen.push(glance(() => computed(() => book.get('total')).get())))();
    book.set('rate', 1);
    expect(glance(() => book.batch(() => book.get('total')))).toBe(5050);
    const stop = autorun(() => seen.push(book.get('total')));
    glance(() => book.set('rate', 3));
    stop();
    expect(seen).toEqual([10_100, 5050, 15_150]);
  });

  it('finishes the work before a trial', () => {
    const { book } = slowBook();
    expect(glance(() => book.whatIf({ rate: 1 }, ['total']))).toEqual({ total: 5050 });
    expect(book.get('total')).toBe(10_100);
  });

  it('is told when a read has finished the work', async () => {
    const { book } = slowBook();
    const seen = [];
    const stop = autorun(() => seen.push(glance(() => isStale(book, 'total'))));
    await book.get('total');
    stop();
    expect(seen).toEqual([true, false]);
  });
});

describe('edits between the slices of a recalculation', () => {
  const valuesOf = (book) =>
    JSON.stringify(
      [
        book.names().map((name) => book.get(name)),
        book.sheets().map((sheet) => book.usedRange(sheet) && book.getRange(book.usedRange(sheet))),
      ],
      (_, value) => value?.code ?? value,
    );
  const law = (edit, options) => {
    const steps = fc.array(fc.tuple(edit, fc.constantFrom(50, 20, 5, 3, 0)), { maxLength: 40, size: 'max' });
    const check = (list) => {
      const book = new Workbook(options);
      book.addSheet('Two');
      for (const [call, pace] of list) {
        attempt(book, call);
        tick = pace;
        isBehind(book);
      }
      expect(valuesOf(book)).toBe(valuesOf(Workbook.fromJSON(book.toJSON())));
    };
    fc.assert(fc.property(steps, check), settings);
  };
  const crowded = (withArrays) => crowdedSet(withArrays).map((args) => ['set', ...args]);

  it('of any kind give what a fresh workbook gives', () => law(editsFrom(254).any));
  it('among cycles and arrays do too', () => law(crowded(true)));
  it('among cycles that are solved by iteration do too', () => {
    const book = new Workbook({ iteration: { tolerance: 1e-9 } });
    book.setRange('A1', [[1, '=A1 + C1 / 2', '=B1 / 2']]);
    tick = 3;
    expect(glance(() => isStale(book, 'B1') && isStale(book, 'C1'))).toBe(true);
    book.insertRows(1);
    isBehind(book);
    book.set('A2', 3);
    expect(book.get('B2')).toBe(Workbook.fromJSON(book.toJSON()).get('B2'));
  });
});
