import { autorun } from 'mobx';
import { describe, expect, it } from 'vitest';
import { checkFormula, Workbook } from '../../src/index.ts';
import { reachedBy } from '../../src/workbook/internals.ts';

function bookOf(contents) {
  const book = new Workbook();
  book.addSheet('Costs');
  for (const [ref, content] of Object.entries(contents)) book.set(ref, content);
  return book;
}

const marked = (formula, { errors }) =>
  errors.map(({ message, span }) => `${formula.slice(span.start, span.end)}: ${message}`);

describe('check', () => {
  const book = bookOf({ price: 2, qty: 3, 'unit cost': 1, double: '=x -> x * 2' });

  it.each([
    'price * QTY + `unit cost` + PI + b2 + SUM(Costs!A1:A3)',
    '=1/0',
    '=LET(side, 2, Side^2)',
    '=f(n) = n < 2 ? 1 : n * f(n - 1); f(5)',
    '=BYROW(A1:B2, SUM) + map(sqrt, [4]) + double(2)',
    '=LAMBDA(a, [b], a)(1)',
    ':=price * SUM(qty, 1)',
  ])('finds no fault in %s', (formula) => expect(book.check(formula).errors).toEqual([]));

  it.each([
    ['=IF(TRUE, 1, prise)', ['prise: Unknown name `prise`. Did you mean `price`?']],
    [
      'SUMM(qtty)',
      [
        'SUMM: Unknown function `SUMM`. Did you mean `SUM`?',
        'qtty: Unknown name `qtty`. Did you mean `qty`?',
      ],
    ],
    ['=FALSE and Cost!A1', ['Cost!A1: Unknown sheet `Cost`. Did you mean `Costs`?']],
    [
      '=IFERROR(ABS(1, zz), 0)',
      [expect.stringMatching(/^ABS\(1, zz\): ABS.* cannot take 2 arguments/), 'zz: Unknown name `zz`.'],
    ],
    [
      '=LET(width, 2, widht) + width',
      ['widht: Unknown name `widht`. Did you mean `width`?', 'width: Unknown name `width`.'],
    ],
    ['=f(a, b) = a + b; f(1)', ['f(1): f(a, b) cannot take 1 argument.']],
    ['=1 + #REF!', ['#REF!: The reference is to cells that were deleted.']],
    ['1 + * 2', [expect.stringMatching(/^\*: /)]],
    [':=price + nope', ['nope: Unknown name `nope`.']],
  ])('marks the faults of %s', (formula, faults) =>
    expect(marked(formula, book.check(formula))).toEqual(faults),
  );

  it('lists each name once, as the workbook spells it, without locals or addresses', () => {
    expect(book.check('=LET(a, QTY, a * qty + A1 + tax + double(PI))').names).toEqual([
      'qty',
      'tax',
      'double',
    ]);
  });

  it('calls no function, and is followed by MobX', () => {
    const own = new Workbook();
    const counts = [];
    const stop = autorun(() => counts.push(own.check('launch(code)').errors.length));
    own.defineFunction('launch', () => counts.push('called'));
    own.set('code', 1);
    stop();
    expect(counts).toEqual([2, 1, 0]);
  });

  it('takes plain variables, among which an address is a fault', () => {
    expect(checkFormula('qty * `net price`', ['qty', 'net price'])).toEqual({
      errors: [],
      names: ['qty', 'net price'],
    });
    expect(marked('q2 + B7 + x1', checkFormula('q2 + B7 + x1', { x1: '=1' }))).toEqual([
      'q2: Unknown name `q2`.',
      'B7: Unknown name `B7`.',
    ]);
    expect(() => checkFormula(5)).toThrow('as text');
    expect(() => checkFormula('1', 'qty')).toThrow('a list');
  });
});

describe('what a formula depends on', () => {
  const book = bookOf({
    qty: 3,
    other: 1,
    A1: '=SEQUENCE(3) * qty',
    'Costs!B2': '=Sheet1!A3',
    viaText: '=INDIRECT("q" & "ty")',
    loop: '=loop + other',
    D1: 5,
  });

  it.each([
    ['SUM(Costs!B:B)', ['qty']],
    ['=viaText', ['qty']],
    ['INDIRECT("A" & 2)', ['qty']],
    ['loop + SUM(C1:E1)', ['other', 'D1']],
    ['LET(qty, 1, qty) + D2', []],
  ])('follows %s', (formula, refs) =>
    expect(reachedBy(book, formula, ['qty', 'other', 'D1', 'gone'])).toEqual(refs),
  );
});
