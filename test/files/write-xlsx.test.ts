import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { functionComments } from '../../scripts/function-comments.mjs';
import { readXlsx, writeXlsx } from '../../src/files/index.ts';
import { importXlsx } from '../../src/files/xlsx/read-xlsx.ts';
import { Workbook } from '../../src/index.ts';
import { partOf } from './build-xlsx.ts';

const SHEET = 'xl/worksheets/sheet1.xml';

function bookOf(cells: Record<string, unknown>): Workbook {
  const book = new Workbook();
  for (const [ref, content] of Object.entries(cells)) book.set(ref, content as never);
  return book;
}

async function roundTrip(book: Workbook) {
  const { bytes, warnings } = await writeXlsx(book);
  return { bytes, warnings, copy: (await readXlsx(bytes)).workbook };
}

async function asInExcel(bytes: Uint8Array): Promise<Workbook> {
  return (await importXlsx(bytes, {})).workbook;
}

/** The formula of a cell of the first sheet, as the file spells it. */
function formulaIn(bytes: Uint8Array, address: string): string | undefined {
  const text = new RegExp(`<c r="${address}"[^>]*><f[^>]*>([^<]*)`).exec(partOf(bytes, SHEET))?.[1];
  return text
    ?.replaceAll('&quot;', '"')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&amp;', '&');
}

const DATA = { A1: 4, A2: 9, A3: 16, word: 'abc', twice: '=twice(x) = 2 * x', order: { qty: 2 } };

describe('our notation is translated', () => {
  test.each([
    ['=A1 > 3 ? "big" : "small"', 'IF(A1>3,"big","small")'],
    ['=sqrt A1 + 1', 'SQRT(A1)+1'],
    ['=3!', 'FACT(3)'],
    ['=A1!', 'IF(A1=INT(A1),FACT(A1),_xlfn.GAMMA(A1+1))'],
    ['=log(A1) + LOG(A1)', 'LN(A1)+LOG(A1)'],
    ['=-2^2', '-(2^2)'],
    ['=(-2)^2', '(-2)^2'],
    ['=2^3^2', '2^(3^2)'],
    ['=A1 - (A2 - A3) * 10%', 'A1-(A2-A3)*10%'],
    ['=A2 % 4', 'SIGN(A2)*MOD(ABS(A2),ABS(4))'],
    ['=atan2(1, 2)', 'ATAN2(2,1)'],
    ['=round(2.5) + floor(-1.5) + max(A1:A3)', 'ROUND(2.5,0)+INT(-1.5)+MAX(A1:A3)'],
    ['=PI * E', 'PI()*EXP(1)'],
    ['=a1 != 0 and 1 / a1 < 1', 'IF(A1<>0,1/A1<1,FALSE)'],
    ['=word == "ABC"', 'IF(word="ABC",EXACT(word,"ABC"))'],
    ['=4 in [3, 4]', 'OR(4={3;4})'],
    ["=word || 'd\\\"'", 'word&"d"""'],
    ['=length word + length(A1:A3)', 'LEN(word)+ROWS(A1:A3)'],
    ['=[A1, A2][1]', 'INDEX(CHOOSE({1;2},A1,A2),2)'],
    ['=net = A3 - A1; net = net / 2; net', '_xlfn.LET(_xlpm.net,A3-A1,_xlpm.net_2,_xlpm.net/2,_xlpm.net_2)'],
    [
      '=fold((a, x) -> a + x, 0, A1:A3)',
      '_xlfn.REDUCE(0,A1:A3,_xlfn.LAMBDA(_xlpm.a,_xlpm.x,_xlpm.a+_xlpm.x))',
    ],
    ['=sum(map(log, A1:A3))', 'SUM(_xlfn.MAP(A1:A3,_xlfn.LAMBDA(_xlpm.x,LN(_xlpm.x))))'],
    ['=twice(A1)', 'twice(A1)'],
    ['=stdev.s(SORT(A1:A3))', '_xlfn.STDEV.S(_xlfn._xlws.SORT(A1:A3))'],
    ['=PIVOTBY(A1:A3, A1:A3, A1:A3, SUM)', '_xlfn.PIVOTBY(A1:A3,A1:A3,A1:A3,_xleta.SUM)'],
    ['=FILTERXML("<a>1</a>", "a")', '_xlfn.FILTERXML("<a>1</a>","a")'],
    ['=ENCODEURL(word) & INFO("recalc") & DBCS(word)', '_xlfn.ENCODEURL(word)&INFO("recalc")&DBCS(word)'],
    ['=FORECAST.ETS.STAT(A1:A3, {1; 2; 3}, 8)', '_xlfn.FORECAST.ETS.STAT(A1:A3,{1;2;3},8)'],
    ['=SUM(EDATE(A1:A3, A1))', 'SUM(EDATE(+A1:A3,A1))'],
    ['=@A1:A3 + 1', 'A1:A3+1'],
    ['=LARGE((A1, A2:A3), 2) + SUM((A1, A3) 3:3)', 'LARGE((A1,A2:A3),2)+SUM((A1,A3) 3:3)'],
    ['=A2:.A9', '_xlfn._TRO_TRAILING(A2:A9)'],
    ['=ROWS(A.:.A)', 'ROWS(_xlfn._TRO_ALL(A:A))'],
    ['=SUM(A1:A3 * @A1:A3)', 'SUM(A1:A3*_xlfn.SINGLE(A1:A3))'],
  ])('%s is written as %s, and reads back to the same result', async (formula, excel) => {
    const book = bookOf({ ...DATA, C1: formula });
    const { bytes, copy } = await roundTrip(book);
    expect(formulaIn(bytes, 'C1')).toBe(excel);
    expect(book.text('C1')).not.toMatch(/^#/);
    expect(copy.text('C1')).toBe(book.text('C1'));
  });

  test('ranges across sheets, calculated names and arrays of references stay what they are', async () => {
    const book = bookOf({ ...DATA, list: '=OFFSET(A1, 0, 0, COUNT(A:A))', ends: '=(A1, A3)' });
    for (const sheet of ['Jan', 'Feb', 'Q 2']) {
      book.addSheet(sheet);
      book.set(`'${sheet}'!A1`, 1);
    }
    const formulas = ['=SUM(Jan:Feb!A1)', "=SUM('Jan:Q 2'!A1)", '=SUM(INDEX(list,2):A9)', '=SUM(ends)'];
    book.setRange(
      'C1',
      [...formulas, '=SUMIF(INDIRECT({"A1:A2";"A3"}),">0")'].map((formula) => [formula]),
    );
    const { bytes, copy } = await roundTrip(book);
    expect(formulas.map((_, i) => `=${formulaIn(bytes, `C${i + 1}`)}`)).toEqual(formulas);
    expect(partOf(bytes, 'xl/workbook.xml')).toContain('OFFSET(Sheet1!$A$1,0,0,COUNT(Sheet1!$A:$A))');
    expect(copy.getRange('C1:C6').flat()).toEqual([2, 3, 25, 20, 13, 16]);
    copy.set('A4', 1);
    expect(copy.get('list')).toEqual([4, 9, 16, 1]);
  });

  test.each([
    ['=order.qty * 2', 4],
    [':=1 + 2', 3],
    ['=rate2(1)', 7],
    ['=sum(map((x, i) -> x * i, A1:A3))', 41],
    ['=f(n) = n < 1 ? 1 : n * f(n - 1); f(3)', 6],
    ['=COUNTIF([1, 2], 1)', 1],
  ])('%s has no equal, so its value is written with a warning', async (formula, value) => {
    const book = bookOf({ ...DATA, C1: formula });
    book.defineFunction('rate2', () => 7);
    const { copy, warnings } = await roundTrip(book);
    expect(copy.content('C1')).toBe(value);
    expect(warnings).toContainEqual({ message: expect.stringContaining(formula), ref: 'Sheet1!C1' });
  });

  test("every function's example keeps its result", async () => {
    const examples = functionComments().map(({ formula }) => `=${formula}`);
    const refOf = (i: number) => `Z${100 + i * 20}`;
    const steady = examples.filter((formula) => !/SHEETS|FORMULA|CELL/.test(formula));
    const book = bookOf(Object.fromEntries(steady.map((formula, i) => [refOf(i), formula])));
    const { copy } = await roundTrip(book);
    const shown = (source: Workbook) => steady.map((formula, i) => [formula, source.text(refOf(i))]);
    expect(shown(copy)).toEqual(shown(book));
  });

  test('any mix of operators keeps its result', async () => {
    const { formula } = fc.letrec<{ formula: string }>((tie) => ({
      formula: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom('2', '3', '0.5', 'A1'),
        fc
          .tuple(tie('formula'), fc.constantFrom(...'+-*/^&<=', ' % '), tie('formula'))
          .map((parts) => parts.join('')),
        fc
          .tuple(fc.constantFrom('-_', '(_)', '(_)%', 'abs _', '(_ > 2 ? 1 : -2)'), tie('formula'))
          .map(([form, inner]) => form.replace('_', inner)),
      ),
    }));
    const formulas = fc.sample(formula, { seed: 1, numRuns: 500 }).map((text) => [`=${text}`]);
    const book = bookOf({ A1: -4 });
    book.setRange('B1', formulas);
    const { copy, warnings } = await roundTrip(book);
    const shown = (source: Workbook) => formulas.map(([text], row) => [text, source.text(`B${row + 1}`)]);
    expect([shown(copy), warnings]).toEqual([shown(book), []]);
  });
});

describe('cells', () => {
  test('formulas are saved with their results, and an array with its spill', async () => {
    const sheet = partOf(
      (await writeXlsx(bookOf({ A1: '=2 * 3', B1: '=SEQUENCE(2)', C1: '=SUM(B1#)' }))).bytes,
      SHEET,
    );
    expect(sheet).toContain('<c r="A1"><f>2*3</f><v>6</v></c>');
    expect(sheet).toContain('<c r="B1" cm="1"><f t="array" ref="B1:B2">_xlfn.SEQUENCE(2)</f><v>1</v></c>');
    expect(sheet).toContain('<f>SUM(_xlfn.ANCHORARRAY(B1))</f><v>3</v>');
    expect(sheet).toContain('<c r="B2"><v>2</v></c>');
  });

  test('a filled column is written once, as a shared formula', async () => {
    const book = new Workbook();
    book.setRange(
      'A1',
      [1, 2, 3].map((row) => [row, `=-A${row}^2`, `=SUM($A$1:A${row} * 2)`]),
    );
    const { bytes, copy } = await roundTrip(book);
    expect(partOf(bytes, SHEET)).toContain('<f t="shared" ref="B1:B3" si="0">-(A1^2)</f>');
    expect(copy.getRange('B1:C3')).toEqual([
      [-1, 2],
      [-4, 6],
      [-9, 12],
    ]);
  });

  test.each(['=1+1', "'a", ' <b>&"\r\n\t', '\u0001\ud800😀', '_x0041_', ''])(
    'the text %j stays as it is',
    async (text) => {
      expect((await roundTrip(bookOf({ A1: `'${text}` }))).copy.get('A1')).toBe(text);
    },
  );

  test('a live input and a pending result are written as their values', async () => {
    const book = bookOf({ A2: '=A1 + qty', A3: '=later()' });
    book.bind('A1', () => 5);
    book.bind('qty', () => 2);
    book.defineFunction('later', async () => 9);
    const { copy, warnings } = await roundTrip(book);
    expect(copy.getRange('A1:A3')).toEqual([[5], [7], [9]]);
    expect(warnings.map(({ ref }) => ref).sort()).toEqual(['Sheet1!A1', 'Sheet1!A3', 'qty']);
  });
});

describe('names', () => {
  test('named cells go to a sheet of their own, and the model stays live', async () => {
    const book = bookOf({
      A1: 3,
      price: 20,
      list: '=[1, 2] * price',
      total: '=SUM(list) * A1',
      B1: '=total + qty',
    });
    book.defineName('qty', 'A1');
    book.setNote('price', 'per piece');
    const { bytes, warnings } = await writeXlsx(book);
    const copy = await asInExcel(bytes);
    expect([copy.sheets(), warnings]).toEqual([['Sheet1', 'Names'], []]);
    expect(copy.getRange('Names!A2:C5')).toEqual([
      ['price', 20, 'per piece'],
      ['list', 20, null],
      [null, 40, null],
      ['total', 180, null],
    ]);
    copy.set('price', 10);
    expect([copy.get('list'), copy.get('B1'), copy.note('price')]).toEqual([[10, 20], 93, 'per piece']);
  });

  test('a name that Excel does not allow is respelled, and comes back as it was', async () => {
    const book = bookOf({ x1: 1, m: 2, M: 3, r: 4, 'unit price': 5, A1: '=x1 & m & M & r & `unit price`' });
    const { bytes, copy, warnings } = await roundTrip(book);
    expect(formulaIn(bytes, 'A1')).toBe('x1_&m&M_2&r_&unit_price');
    expect([copy.names(), copy.get('A1'), warnings.length]).toEqual([book.names(), '12345', 4]);
  });

  test('a named function can call itself', async () => {
    const { copy, warnings } = await roundTrip(
      bookOf({ f: '=f(n) = n < 1 ? 1 : n * f(n - 1)', A1: '=f(4)' }),
    );
    expect([copy.get('A1'), copy.content('A1'), warnings]).toEqual([24, '=f(4)', []]);
  });

  test('callers of a function that has no equal are written as values', async () => {
    const { copy } = await roundTrip(
      bookOf({ outer: '=x -> inner(x)', inner: '=x -> x * order.qty', order: { qty: 2 }, A1: '=outer(4)' }),
    );
    expect(copy.content('A1')).toBe(8);
  });

  test('a sheet name that is too long is shortened, and references follow', async () => {
    const book = bookOf({ rate: 2 });
    const long = book.addSheet('The quarterly figures of the northern region');
    book.addSheet('Names');
    book.set(`'${long}'!A1`, 21);
    book.set('A1', `='${long}'!A1 * rate`);
    const { bytes, copy, warnings } = await roundTrip(book);
    expect((await asInExcel(bytes)).sheets()).toEqual(['Sheet1', long.slice(0, 31), 'Names', 'Names_2']);
    expect(copy.sheets()).toEqual(['Sheet1', long.slice(0, 31), 'Names']);
    expect([copy.get('A1'), warnings.length]).toEqual([42, 1]);
  });
});

describe('named cells that are read back', () => {
  function model(): Workbook {
    const book = bookOf({ A1: 3, count: 2, list: '=SEQUENCE(count)', twice: '=LAMBDA(x,x*2)', blank: null });
    book.defineName('qty', 'A1');
    book.set('table', [
      [1, '=a'],
      [true, 4],
    ]);
    book.set('word', "'=b");
    book.set('total', '=twice(SUM(list))*qty');
    book.set('fault', '=1/0');
    book.set('B1', '=total+1');
    book.setNote('count', 'long '.repeat(60).trim());
    book.setFormat('total', { number: '$0.00', bold: true });
    return book;
  }

  async function afterEditInExcel(edit: (book: Workbook) => void): Promise<[Workbook, Workbook]> {
    const edited = await asInExcel((await writeXlsx(model())).bytes);
    edit(edited);
    return [edited, (await roundTrip(edited)).copy];
  }

  test('are as they were, and an array can grow again', async () => {
    const { copy } = await roundTrip(model());
    expect([copy.toJSON().names, copy.sheets(), copy.canUndo]).toEqual([
      model().toJSON().names,
      ['Sheet1'],
      false,
    ]);
    copy.set('count', 4);
    expect(copy.get('B1')).toBe(61);
  });

  test.each(['a:b', '$x', 'Names!x', 'a`b', 'x1', 'TRUE', '12'])('can be called %s', async (name) => {
    const { copy } = await roundTrip(
      bookOf({ [`\`${name.replaceAll('`', '``')}\``]: 5, empty: '=A9', gaps: '=A1:A3', A2: 1 }),
    );
    expect([copy.sheets(), copy.names(), copy.get(name)]).toEqual([['Sheet1'], [name, 'empty', 'gaps'], 5]);
  });

  test('take the values, formulas and notes that were changed in the file', async () => {
    const [, copy] = await afterEditInExcel((book) => {
      book.set('total', '=count*7');
      book.set('Names!C2', 'shorter');
    });
    expect([copy.sheets(), copy.get('B1'), copy.note('count')]).toEqual([['Sheet1'], 15, 'shorter']);
  });

  test.each([
    ['Names!H30', 'a remark'],
    ['Names!A2', 'another label'],
    ['Names!C2', '=1+1'],
    ['Names!C7', '=count*2'],
    ['Names!B4', 'in the way'],
    ['total', '=B5'],
    ['C1', '=Names!B2'],
    ['C1', '=Names!Z9'],
    ['C1', '=INDIRECT("Names!B2")'],
    ['C1', '=OFFSET(count,1,0)'],
    ['C1', '=ROW(total)'],
  ])('stay on their sheet once %s is %s', async (ref, content) => {
    const [edited, copy] = await afterEditInExcel((book) => book.set(ref, content));
    const shown = (book: Workbook) => [book.sheets(), book.names(), book.content(ref), book.text(ref)];
    expect([shown(copy), copy.canUndo]).toEqual([shown(edited), false]);
  });
});

test('formats, sizes, frozen panes and settings come back', async () => {
  const book = new Workbook({ dateSystem: 1904, iteration: { maxIterations: 20, tolerance: 0.01 } });
  book.set('B2', 1);
  book.setFormat('B:B', { number: '0.0" kg"' });
  book.setFormat('3:3', { bold: true });
  book.setFormat('A1:B2', {
    italic: true,
    color: '#112233',
    background: '#ffeedd',
    align: 'right',
    wrap: true,
  });
  book.clear('B5', 'formats');
  book.setColumnWidth('B:C', 150);
  book.setRowHeight(7, 40);
  book.freeze({ rows: 1, columns: 2 });
  const { copy } = await roundTrip(book);
  const look = (source: Workbook) => [
    ['A1', 'B2', 'A3', 'B3', 'XFD3', 'B4', 'B5', 'B99999', 'C4'].map((ref) => source.format(ref)),
    [source.columnWidth('A'), source.columnWidth('C'), source.rowHeight(7), source.frozen(), source.settings],
  ];
  expect(look(copy)).toEqual(look(book));
});

test.each([
  ['#f80', '#ff8800'],
  ['Red', '#ff0000'],
  ['rgb(0 128 100% / 0.5)', '#0080ff'],
  ['hsl(210, 100%, 40%)', '#0066cc'],
])('the colour %s is written as %s', async (color, hex) => {
  const book = new Workbook();
  book.setFormat('A1', { color });
  expect((await roundTrip(book)).copy.format('A1').color).toBe(hex);
});

test('a reference to an array that is written as values is listed, and one to an array that still spills is not', async () => {
  const book = bookOf({
    A1: ':=[1, 2]',
    B1: '=SEQUENCE(2)',
    C1: '=SUM(A1#)',
    C2: '=SUM(B1#)',
    C3: '="ANCHORARRAY(A1)"',
  });
  const { warnings, copy } = await roundTrip(book);
  expect([book.get('C1'), copy.text('C1'), copy.get('C2')]).toEqual([3, '#REF!', 3]);
  expect(warnings.filter(({ message }) => message.includes('#REF!'))).toEqual([
    { message: 'No array spills from A1 in the file, so A1# will give #REF!.', ref: 'Sheet1!C1' },
  ]);
});
