import { describe, expect, it } from 'vitest';
import { Workbook } from '../../src/index.ts';
import { bookOf } from './books.ts';

const cells = {
  A1: 1,
  A2: 2,
  A3: 3,
  B1: 10,
  B2: 20,
  B3: 30,
  C1: 'kg',
  length: 2,
  width: 3,
  D: 1,
  E: 2,
  价格: 3,
  'unit price': 4,
  m: 5,
  M: 6,
  Rate: 0.5,
  c: true,
  a: 7,
  b: 8,
  word: 'x',
  list: [4, 5, 6],
  order: { lines: [{ qty: 2 }, { qty: 5 }] },
  square: '=f(x) = x^2',
};

/** One test per line: the formula, and the text that it shows. */
function shows(table) {
  it.each(Object.entries(table))('=%s shows %s', (formula, shown) => {
    expect(bookOf({ ...cells, result: `=${formula}` }).text('result')).toBe(shown);
  });
}

describe('names', () => {
  shows({
    'length*width': '6',
    'length - 1': '1',
    'length -1': '1',
    'D+E': '3',
    '价格*2': '6',
    '`unit price` * 2': '8',
    'm*10 + M': '56',
    'rate * 2': '1',
    'PI > 3': 'TRUE',
    true: 'TRUE',
    'max + 1': '#NAME?',
    'a1 + b2': '21',
    'sum(a1:a3)': '6',
    constructor: '#NAME?',
    'order.__proto__': '#VALUE!',
    'order["constructor"]': '#VALUE!',
    'order.toString': '#N/A',
    'order.lines[1].qty': '5',
    'order.lines.qty': '[2, 5]',
    'list[0]': '4',
    'list[3]': '#REF!',
    'SUM(a, word)': '7',
  });

  it.each([
    ['x1', 'co2', 'product'],
    ['product', 'co2', 'x1'],
  ])('reads x1 as a name, defining %s, %s, %s', (...order) => {
    const contents = { x1: 2, co2: 3, product: '=x1*co2' };
    const book = bookOf({ X1: 100, CO2: 100 });
    for (const name of order) {
      book.set(name, contents[name]);
      book.get('product');
    }
    expect(book.get('product')).toBe(6);
    book.delete('x1');
    expect(book.get('product')).toBe(300);
  });

  it('reads a word before a sign as a function until a cell has that name', () => {
    const book = bookOf({ result: '=2 * abs -3' });
    expect(book.get('result')).toBe(6);
    book.set('abs', 10);
    expect(book.get('result')).toBe(17);
  });
});

describe('operators', () => {
  shows({
    '50*10%': '5',
    '10%3': '1',
    '10 % 3': '1',
    '10 % -3': '1',
    '50% - 1': '-0.5',
    '50%-1': '-0.5',
    '50% and 1': 'TRUE',
    '-2^2': '-4',
    '2^3^2': '512',
    '2^-1': '0.5',
    '3!': '6',
    '2^3!': '64',
    '3!=3': 'FALSE',
    'sqrt 16 + 1': '5',
    'sin(0)^0.5': '0',
    '4.3+4.1': '8.4',
    '0.3-0.1-0.2': '0',
    '[0.3]-0.1-0.2': '[0]',
    '1e15+1-1e15': '1',
    '1e-20-0': '1E-20',
    '0.1+0.2=0.3': 'TRUE',
    '0.1+0.2==0.3': 'FALSE',
    '"a"="A"': 'TRUE',
    '"a"=="A"': 'FALSE',
    '1<>2': 'TRUE',
    '"b">"A"': 'TRUE',
    '1<"a"': 'TRUE',
    '1/0': '#DIV/0!',
    '1e308*10': '#NUM!',
    '"3"+1': '4',
    '"x"+1': '#VALUE!',
    'Z9+1': '1',
    Z9: '0',
    'Z9&"x"': 'x',
    'Z9=""': 'TRUE',
    '1+2&3': '33',
    '"a""b"': 'a"b',
    "'a\\tb'": 'a\tb',
    '"a\\tb"': 'a\\tb',
    '"a"||"b"': 'ab',
    '[1]||[2,3]': '[1, 2, 3]',
    '2 in A1:A3': 'TRUE',
    'not c or 1>2': 'FALSE',
    'false and 1/0': 'FALSE',
    '-0': '0',
    '1 /* one */ + 1': '2',
  });
});

describe('colons', () => {
  shows({
    'c?A1:B1': '1',
    'c?1:2': '1',
    'c?a:b': '7',
    'not c?a:b': '8',
    'SUM(c ? A1:A3 : B1:B3)': '6',
    'SUM(not c?A1:A3:B1:B3)': '60',
    'c ? SUM(A1:A3) : 0': '6',
    'SUM(not c ? A1 : B1:B3)': '60',
    'c ? not c ? 1:2:3': '2',
    'SUM(A:A)': '6',
    'SUM(2:2)': '22',
    'LET(x, 2, COLUMN(x:x) * x)': '48',
    'SUM($A:$B)': '66',
    'SUM(A3:A1)': '6',
    'SUM(A1:INDEX(A:A, 2))': '3',
    'SUM(A1:B2 B2:C3)': '20',
    'A1:A2 B1:B2': '#NULL!',
    'SUM(Sheet1!A1:B1)': '11',
    "'Sheet1'!B2": '20',
    'SUM(sheet1!A:A)': '6',
    'Other!A1': '#REF!',
  });
});

describe('functions', () => {
  shows({
    'if(true, 1, missing)': '1',
    'IF(1=1,"a","b")': 'a',
    'IF(FALSE,1,)': '0',
    'IF(A1<>"", A1 & " kg", "none")': '1 kg',
    'log(E) = LN(2)': 'TRUE',
    'LOG(100)': '2',
    'LOG10(1000)': '3',
    'max(A:A)': '3',
    'round(2.345, 2)': '2.35',
    'Sum(A1:A3)': '6',
    'ROUND(21.9/0.2, 0)': '110',
    'ROUND(-10.5, 0)': '-11',
    'MOD(-3, 12)': '9',
    'SUMM(1)': '#NAME?',
    'ROUND()': '#ERROR!',
    'a(1)': '#VALUE!',
  });
});

describe('arrays', () => {
  shows({
    '[1, 2, 3] * 2': '[2, 4, 6]',
    '{1, 2; 3, 4}': '[[1, 2], [3, 4]]',
    '{1; 2}': '[1, 2]',
    'A1:A2': '[1, 2]',
    'A1:B1': '[[1, 10]]',
    '[1, 2] * {10, 100}': '[[10, 100], [20, 200]]',
    '[1, 2, 3] + [1, 2]': '[2, 4, #N/A]',
    '6 / [2, 0]': '[3, #DIV/0!]',
    'ROUND([1.4, 1.6])': '[1, 2]',
    'A1:A3 > 1 ? "y" : "n"': '[n, y, y]',
    'SUM(A:A * B:B)': '140',
    'A:A & C:C': '[1kg, 2, 3]',
    'ROWS(A:A)': '1048576',
  });
});

describe('locals and function values', () => {
  shows({
    'net = a - 1; net / 2': '3',
    'a = 7': 'TRUE',
    'a = 7;': 'TRUE',
    'a = a + 1; a = a * 2; a': '16',
    '(a = 1; a) + a': '8',
    'square(3)': '9',
    'square(1, 2)': '#VALUE!',
    'g(x) = x + a; g(1)': '8',
    'SUM(a) = 7': 'TRUE',
    'IF(square(a) = 49, 1, 2)': '1',
    'fold((s, x) -> s + x, 0, B1:B3)': '60',
    'map(square, list)': '[16, 25, 36]',
    'map(sqrt, [4, 9])': '[2, 3]',
    '(x -> y -> x + y)(1)(2)': '3',
    'LET(x, 2, y, x * 3, x + y)': '8',
    'LET(r, A1:A3, ROWS(r))': '3',
    'LAMBDA(x, x * 2)(4)': '8',
    'LAMBDA(x, [y], IF(ISOMITTED(y), x, y))(4)': '4',
    'g(n) = n < 2 ? 1 : n * g(n - 1); g(5)': '120',
    'x1 = 3; x1 + 1': '4',
  });

  it('recalculates the users of a function when it, or what it reads, changes', () => {
    const book = bookOf({ k: 2, scale: '=x -> x * k', A1: '=scale(10)' });
    expect(book.get('A1')).toBe(20);
    book.set('k', 3);
    expect(book.get('A1')).toBe(30);
    book.set('scale', '=x -> x + k');
    expect(book.get('A1')).toBe(13);
    expect(book.get('scale')(1)).toBe(4);
  });

  it('lets named functions call themselves and each other', () => {
    const book = bookOf({
      even: '=n -> n = 0 or `odd`(n - 1)',
      odd: '=n -> n <> 0 and `even`(n - 1)',
      A1: '=`even`(10)',
    });
    expect(book.get('A1')).toBe(true);
  });
});

describe('limits', () => {
  shows({
    'SEQUENCE(999999999)': '#LIMIT!',
    'f(x) = f(x); f(1)': '#LIMIT!',
    'IFERROR(SEQUENCE(999999999), 0)': '#LIMIT!',
    'f(n) = n = 0 ? "ab" : (s = f(n - 1); s & s); f(40)': '#LIMIT!',
    'f(n) = n = 0 ? 1 : (s = f(n - 1); [s, s]); f(60)': '#LIMIT!',
  });

  it('stops a formula that takes too many steps, and names the limit', () => {
    const book = bookOf(
      { A1: '=f(n) = n = 0 ? 1 : f(n - 1) + f(n - 1); f(40)' },
      { limits: { steps: 10_000 } },
    );
    expect(book.get('A1').message).toContain('limits.steps');
  });

  it('takes a sum of 10,000 terms, and refuses 100,000 nested brackets', () => {
    const book = bookOf({
      A1: 2,
      long: `=${Array(10_000).fill('A1').join('+')}`,
      deep: `=${'('.repeat(100_000)}1`,
    });
    expect(book.get('long')).toBe(20_000);
    expect(book.get('deep').message).toContain('limits.nesting');
  });
});

describe('errors', () => {
  it('keeps the text of a formula that cannot be read, and points at the fault', () => {
    const book = bookOf({ A1: '=1 + * 2' });
    expect(book.get('A1')).toMatchObject({ code: '#ERROR!', origin: 'A1', span: { start: 5, end: 6 } });
    expect(book.content('A1')).toBe('=1 + * 2');
  });

  it.each([
    ['=IF(A2; 1; 2)', 'with commas'],
    ['=1,5 * 2', 'decimal point'],
    ['=“a”', 'straight quotes'],
    ['=unit price * 2', 'backticks'],
  ])('says how to write %s', (formula, advice) => {
    expect(bookOf({ A1: formula }).get('A1').message).toContain(advice);
  });

  it('refuses a misspelt option', () => {
    expect(() => new Workbook({ local: 'de' })).toThrow('Unknown option "local"');
    expect(() => new Workbook().configure({ iterations: 5 })).toThrow('Unknown option "iterations"');
  });

  it('suggests the nearest name, and keeps the origin downstream', () => {
    const book = bookOf({ total: '=prise * 2', A1: '=total + 1' });
    book.get('A1');
    book.set('price', 1);
    expect(book.get('A1')).toMatchObject({
      code: '#NAME?',
      origin: 'total',
      span: { start: 1, end: 6 },
      message: 'Unknown name `prise`. Did you mean `price`?',
    });
  });

  it('gives each copy of a formula its own span', () => {
    const book = bookOf({ B9: '=A9+oops', B10: '=A10+oops' });
    expect([book.get('B9').span.start, book.get('B10').span.start]).toEqual([4, 5]);
  });
});
