import { describe, expect, it } from 'vitest';
import { Workbook } from '../../src/index.ts';
import { bookOf, countTicks } from './books.ts';

// With small limits. scripts/check-limits.mjs tries the default ones under a 2 GB heap.

const reopened = (book) => Workbook.fromJSON(book.toJSON());

describe('the work of a recalculation', () => {
  const costly = () => {
    const book = bookOf(
      { n: 5000, A1: '=SUM(SEQUENCE(n)) + ROW()', B99: '=1+1' },
      { limits: { work: 100_000 } },
    );
    book.copy('A1', 'A1:A50');
    return book;
  };

  it('stops costly formulas, names the limit, and still calculates cheap ones', () => {
    const book = costly();
    expect(book.get('A1')).toBe(12_502_501);
    expect(book.get('A50')).toMatchObject({
      code: '#LIMIT!',
      message: expect.stringContaining('limits.work'),
    });
    expect([book.get('B99'), book.evaluate('SUM(SEQUENCE(n))')]).toEqual([2, 12_502_500]);
  });

  it('goes on with each call of recalculate, but not with an edit elsewhere', () => {
    const book = costly();
    const stopped = () => book.evaluate('SUM(--ISERROR(A1:A50))');
    const before = stopped();
    book.set('Z1', '=2+2');
    expect(stopped()).toBe(before);
    for (let i = 0; i < 10; i++) {
      book.recalculate();
      stopped();
    }
    expect(stopped()).toBe(0);
  });

  it.each([
    ['made cheap', (book) => book.set('n', 1)],
    ['cleared', (book) => book.clear('A1:A50')],
    ['deleted', (book) => book.deleteRows(1, 50)],
  ])('heals a bystander when the costly formulas are %s', (_, mend) => {
    const book = costly();
    book.addSheet('Two');
    book.set('Two!C300', '=SUM(SEQUENCE(1000))');
    expect(book.text('Two!C300')).toBe('#LIMIT!');
    mend(book);
    expect(book.get('Two!C300')).toBe(500_500);
  });

  it('counts the cells that are really read, and the length of a formula', () => {
    const last = (formula) => {
      const book = bookOf({ A1: '=ROW()', B1: formula }, { limits: { work: 100_000 } });
      book.copy('A1:B1', 'A1:B4000');
      return book.text('B4000');
    };
    expect(last('=SUM(A$1:A1) + MATCH(A1, A:A, 0)')).toBe('8006000');
    expect(last('=SUMSQ(A1:A3000)')).toBe('#LIMIT!');
    expect(last(`=${'A1+'.repeat(300)}1`)).toBe('#LIMIT!');
  });

  it('gives a cycle a part of it', () => {
    const book = bookOf({ A1: '=tick(A1)+SUM(SEQUENCE(1000))' }, { iteration: true, limits: { work: 1e6 } });
    expect(countTicks(book)()).toBeLessThan(200);
    expect(book.get('A1').message).toMatch(/cycles.*limits\.work/);
  });
});

describe('the memory of results', () => {
  const large = '=SEQUENCE(1000, 5)';
  const limits = { memory: 300_000 };

  it('refuses what does not fit, and takes it when there is room', () => {
    const book = bookOf({ n: 1000, a: '=SEQUENCE(n, 5)', b: large, c: large }, { limits });
    expect(book.get('c').message).toContain('limits.memory');
    book.set('n', 1);
    expect(book.get('c')).toHaveLength(1000);
  });

  it('counts only what is still held', () => {
    const book = bookOf({ A1: '=SEQUENCE(1000, 5, k)' }, { limits });
    for (let k = 0; k < 20; k++) expect((book.set('k', k), book.get('A1'))).toBe(k);
  });

  it('counts texts, and spills nothing that it refuses', () => {
    const book = bookOf({ A1: '=REPT("a", 30000)', C300: large }, { limits });
    book.copy('A1', 'A1:A20');
    expect([book.get('A1').length, book.text('A20'), book.get('C301')]).toEqual([30_000, '#LIMIT!', null]);
  });

  it('stops long texts in one formula before they are made', () => {
    const book = bookOf({ A1: '=SUM(--(REPT("a",32000)&SEQUENCE(200000)<"b"))' });
    expect(book.text('A1')).toBe('#LIMIT!');
  });
});

describe('the cells that fills describe', () => {
  const json = new Workbook().toJSON();
  json.sheets[0].strips = Array.from({ length: 1000 }, (_, column) => ({
    column,
    row: 0,
    cells: [{ fill: '=1', count: 1e6 }],
  }));

  it('are refused at once, with the cause', () => {
    expect(() => Workbook.fromJSON(json)).toThrow(
      /1,000,000,000, over the limit of 10,000,000 \(limits\.cells/,
    );
  });
});

describe('iteration', () => {
  it.each([
    [{ A1: 50, A2: '=A1/A4', A3: '=A1/A4', A4: '=SUM(A1:A3)' }, 51.926],
    [{ A4: '=2+LN(A4)' }, 3.146],
    [{ A4: '=10+1/(A4*(A4-1))' }, 10.011],
  ])('solves a cycle that has no result at 0: %j', (contents, solution) => {
    expect(bookOf(contents, { iteration: true }).get('A4')).toBeCloseTo(solution, 3);
  });

  it('passes on an error that no guess avoids, and recovers from it', () => {
    const book = bookOf({ k: '=NA()', a: '=k+b/2', b: '=a' }, { iteration: true });
    expect(book.text('a')).toBe('#N/A');
    book.set('k', 1);
    expect(book.get('a')).toBeCloseTo(2, 5);
  });

  it.each([
    [{ A9: '=A9+1' }, { C1: '=IFERROR(A9,0)+C1/2+1' }],
    [{ A1: '=A1+1' }, { C1: '=IFERROR(A1,0)+C1/2+1' }],
    [
      { A9: '=B9+1', B9: '=A9' },
      { C1: '=C2/2+D1+1', C2: '=C1', D1: '=IFERROR(B9,0)' },
    ],
  ])('solves a cycle that reads one that does not settle, also when reopened: %j', (first, then) => {
    const book = bookOf(first, { iteration: true });
    expect(book.text(Object.keys(first)[0])).toBe('#CYCLE!');
    for (const [ref, content] of Object.entries(then)) book.set(ref, content);
    expect(book.get('C1')).toBeCloseTo(2, 5);
    expect(reopened(book).get('C1')).toBe(book.get('C1'));
  });

  it('gives up many cycles at once, and only those that do not settle', () => {
    const book = bookOf(
      { A1: '=MOD(ROW(),2)', B1: '=C1*(A1+1)/2+1', C1: '=B1' },
      { iteration: { maxIterations: 50 } },
    );
    book.copy('A1:C1', 'A1:C300');
    const shown = book.getRange('B1:B300').map(([value]) => value.code ?? Math.round(value));
    expect(shown).toEqual(shown.map((_, i) => (i % 2 ? 2 : '#CYCLE!')));
  });
});
