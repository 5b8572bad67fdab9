import { describe, expect, it } from 'vitest';
import { Workbook } from '../../src/index.ts';
import { PARTS } from '../../src/workbook/parts.ts';
import { bookOf, countTicks } from './books.ts';

describe('evaluations', () => {
  //   a
  //  / \
  // b   c
  //  \ /
  //   d
  it('evaluates each cell of a diamond once per batch', () => {
    const book = bookOf({ d: '=tick(b + c)', b: '=tick(a + 1)', c: '=tick(a * 2)', a: 1 });
    const ticks = countTicks(book);
    expect(ticks()).toBe(3);
    book.batch(() => [2, 3, 4].forEach((value) => book.set('a', value)));
    expect([book.get('d'), ticks()]).toEqual([13, 3]);
  });

  it('stops at an unchanged result', () => {
    const book = bookOf({ A1: 1, A2: '=tick(A1 > 0)', A3: '=tick(A2)', A4: '=tick(SUM(A2:A3))' });
    const ticks = countTicks(book);
    ticks();
    book.set('A1', 2);
    expect(ticks()).toBe(1);
    book.set('A2', '=tick(A1 > -1)');
    expect(ticks()).toBe(1);
  });

  it('evaluates one of 1,000 chains when its head is edited', () => {
    const book = new Workbook();
    const ticks = countTicks(book);
    book.setRange(
      'A1',
      Array.from({ length: 100_000 }, (_, row) => [row % 100 === 0 ? 0 : `=tick(A${row} + 1)`]),
    );
    expect(ticks()).toBe(99_000);
    book.set('A501', 7);
    expect([book.get('A600'), ticks()]).toEqual([106, 99]);
  });

  it('calls a host function once, even if its formula must wait for a cell found at run time', () => {
    const book = bookOf({ A1: '=tick(1) + INDIRECT("A2")', A2: '=tick(2) + INDIRECT("A3")', A3: '=tick(3)' });
    const ticks = countTicks(book);
    expect([book.get('A1'), ticks()]).toEqual([6, 3]);
  });

  it('follows references made at run time, and drops those no longer made', () => {
    const book = bookOf({
      which: 'B1',
      B1: 1,
      B2: 2,
      n: 0,
      A1: '=tick(INDIRECT(which))',
      A2: '=SUM(OFFSET(B1, n, 0, 2))',
    });
    const ticks = countTicks(book);
    book.set('B1', 5);
    expect(book.getRange('A1:A2')).toEqual([[5], [7]]);
    book.set('which', 'later');
    book.set('n', 1);
    expect(book.get('A1').code).toBe('#REF!');
    book.set('later', 9);
    book.set('B3', 1);
    expect(book.getRange('A1:A2')).toEqual([[9], [3]]);
    ticks();
    book.set('B1', 6);
    expect(ticks()).toBe(0);
  });
});

describe('long chains', () => {
  const scattered = (count) => Array.from({ length: count }, (_, i) => (i * 7919) % count);

  it.each([
    ['forwards', (count) => [...Array(count).keys()]],
    ['backwards', (count) => [...Array(count).keys()].reverse()],
    ['scattered', scattered],
  ])('calculates 100,000 named cells entered %s', (_, order) => {
    const book = new Workbook({ undoLimit: 0 });
    for (const i of order(100_000)) book.set(`n_${i}`, i === 0 ? 0 : `=n_${i - 1} + 1`);
    expect(book.get('n_99999')).toBe(99_999);
    book.set('n_0', 5);
    expect(book.get('n_99999')).toBe(100_004);
  });

  it('calculates 1,000,000 grid cells that each read the one below', () => {
    const book = bookOf({ A1: '=A2+1', A1000000: 0 }, { undoLimit: 0 });
    book.copy('A1', 'A1:A999999');
    expect(book.get('A1')).toBe(999_999);
    book.set('A1000000', 5);
    expect(book.get('A1')).toBe(1_000_004);
  });

  it('calculates grid cells entered in scattered order', () => {
    const book = new Workbook({ undoLimit: 0 });
    for (const i of scattered(100_000)) book.set(`A${i + 1}`, i === 0 ? 0 : `=A${i}+1`);
    expect(book.get('A100000')).toBe(99_999);
  });

  it('reports and heals a cycle of 50,000 cells', () => {
    const book = bookOf({ A1: '=A50000', A2: '=A1+1' });
    book.copy('A2', 'A2:A50000');
    expect(book.get('A7').cycle).toHaveLength(50_000);
    book.set('A1', 1);
    expect(book.get('A50000')).toBe(50_000);
  });
});

describe('cycles', () => {
  it('gives each member the path, and tells a dependent where it came from', () => {
    const book = bookOf({ b: '=a', c: '=a+1', a: '=b' });
    for (const name of ['a', 'b', 'c'])
      expect(book.get(name)).toMatchObject({ code: '#CYCLE!', cycle: ['a', 'b'] });
    expect(book.get('c').origin).toBe('a');
    book.set('b', 1);
    expect(book.get('c')).toBe(2);
  });

  it('is judged on the branch taken', () => {
    const book = bookOf({ a: 5, b: '=if(a==0, b, a)' });
    const seen = [5, 0, 5].map((value) => (book.set('a', value), book.text('b')));
    expect(seen).toEqual(['5', '#CYCLE!', '5']);
  });

  it('cannot be hidden by IFERROR from inside, only from outside', () => {
    const book = bookOf({ a: '=IFERROR(b, 0)', b: '=a', c: '=IFERROR(a, 0)' });
    expect([book.text('a'), book.text('c')]).toEqual(['#CYCLE!', '0']);
  });

  it('finds none in columns that feed each other row by row, or in a range that is not read', () => {
    const book = bookOf({ B1: 100, A2: '=B1*0.1', B2: '=B1+A2', C3: '=ROWS(C$1:C3)' });
    book.copy('A2:B2', 'A2:B3');
    expect([book.text('B3'), book.get('C3')]).toEqual(['121', 3]);
  });

  it('solves an intended cycle by iteration, and again after an edit', () => {
    const book = bookOf(
      { loan: 100_000, interest: '=debt*0.1', debt: '=loan+interest-5000' },
      { iteration: true },
    );
    expect(book.get('debt')).toBeCloseTo(105_555.56, 2);
    book.set('loan', 14_000);
    expect(book.get('interest')).toBeCloseTo(1000, 4);
    book.configure({ iteration: false });
    expect(book.text('debt')).toBe('#CYCLE!');
  });

  it('says so when iteration does not settle', () => {
    const book = bookOf({ a: '=a+1' }, { iteration: { maxIterations: 20 } });
    expect(book.get('a').message).toContain('does not settle in 20 iterations');
  });
});

describe('upkeep', () => {
  it('heals a name that is used before it is defined', () => {
    const book = bookOf({ x: '=age+age' });
    expect(book.text('x')).toBe('#NAME?');
    book.set('age', 55);
    expect(book.get('x')).toBe(110);
  });

  it('keeps nothing of formulas that are gone', () => {
    const book = bookOf({ k: 1 }, { undoLimit: 0 });
    for (let i = 0; i < 2000; i++) {
      book.set('B1', `=A${i + 1} + k + unknown_${i}`);
      if (i % 2) book.get('B1');
    }
    book.set('B1', null);
    book.get('B1');
    const { shapes, sheets, names, graph } = book[PARTS].engine;
    expect([shapes.byStore.size, shapes.byWord.size, shapes.suggestions.size]).toEqual([0, 0, 0]);
    expect([
      graph.edges.readersOf(sheets[0]).isEmpty,
      graph.edges.readersOf(names).isEmpty && graph.edges.links.isEmpty && graph.edges.byProducer.size === 0,
      sheets[0].columns.flat(),
    ]).toEqual([true, true, []]);
  });

  it('lists direct precedents and dependents', () => {
    const book = bookOf({
      vat: 0.2,
      B1: '=A1*2',
      B2: '=A2*2',
      total: '=SUM($B$1:B2) * (1 + VAT) + PI + extra',
    });
    expect(book.precedents('total')).toEqual(['B1:B2', 'vat', 'extra']);
    expect(['A2', 'A1:A2', 'B1', 'vat', 'extra', 'total'].map((ref) => book.dependents(ref))).toEqual([
      ['B2'],
      ['B1', 'B2'],
      ['total'],
      ['total'],
      ['total'],
      [],
    ]);
  });
});
