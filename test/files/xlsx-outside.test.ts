import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readXlsx, writeXlsx } from '../../src/files/index.ts';
import { Workbook } from '../../src/index.ts';
import { outsideSource } from '../../src/workbook/internals.ts';
import { type BookSpec, buildXlsx, definedNames, escape, partOf, xlsxParts, zipParts } from './build-xlsx.ts';

const cell = (formula: string, saved: number | string, attributes = ''): string =>
  `<c${typeof saved === 'string' ? ` t="${saved[0] === '#' ? 'e' : 'str'}"` : ''}><f${attributes}>${escape(formula)}</f><v>${saved}</v></c>`;

const RATES = `<externalLink><externalBook r:id="a">
  <sheetNames><sheetName val="Rates"/><sheetName val="Old data"/><sheetName val="Stale"/></sheetNames>
  <definedNames><definedName name="vat" refersTo="='Rates'!$B$2"/></definedNames>
  <sheetDataSet><sheetData sheetId="0">
    <row r="1"><cell r="A1" t="str"><v>=low</v></cell><cell r="B1"><v>5</v></cell></row>
    <row r="2"><cell r="A2" t="str"><v>high</v></cell><cell r="B2"><v>20</v></cell><cell r="C2" t="e"><v>#N/A</v></cell></row>
  </sheetData><sheetData sheetId="1" refreshError="1"/>
  <sheetData sheetId="2" refreshError="1"><row r="1"><cell r="A1"><v>1</v></cell></row></sheetData></sheetDataSet>
</externalBook></externalLink>`;

function linked(cells: Record<string, number | string>, names = '', link = RATES): Uint8Array {
  const parts = xlsxParts({
    sheets: { Sheet1: { cells } },
    workbook: `<externalReferences><externalReference r:id="r1"/></externalReferences>${names}`,
    parts: { externalLink: link },
  });
  parts['xl/_rels/externalLink.xml.rels'] =
    '<Relationships><Relationship Id="a" Type="x/externalLinkPath" Target="file:///C:/Old/Tax%20rates.xlsx"/></Relationships>';
  return zipParts(parts);
}

const open = async (bytes: Uint8Array): Promise<Workbook> => (await readXlsx(bytes)).workbook;
const read = (spec: BookSpec): Promise<Workbook> => open(buildXlsx(spec));

/** Through JSON and an export that must lose nothing. */
async function again(book: Workbook): Promise<{ book: Workbook; bytes: Uint8Array; sheet: string }> {
  const { bytes, warnings } = await writeXlsx(Workbook.fromJSON(JSON.stringify(book)));
  expect(warnings).toEqual([]);
  return { book: await open(bytes), bytes, sheet: partOf(bytes, 'xl/worksheets/sheet1.xml') };
}

describe('a link to another workbook', () => {
  test.each<[string, number | string, unknown]>([
    ['[1]Rates!B2*2', -999, 40],
    ['[1]Rates!A1', -999, '=low'],
    ['VLOOKUP("high",[1]Rates!$A$1:$B$9,2,FALSE)', -999, 20],
    ['SUM([1]Rates!B:B)', -999, 25],
    ['ISNA([1]Rates!C2)', -999, true],
    ['[1]Rates!Z9', -999, 0],
    ['[1]!vat+1', -999, 21],
    ["'[1]Old data'!A1*2", 14, 14],
    ['[1]Stale!A5', 8, 8],
    ['[1]!unlisted', 'kept', 'kept'],
    ['[1]!Convert2("a",{1,2})', 3, 3],
  ])('=%s keeps its value and its text', async (formula, saved, value) => {
    const first = await open(linked({ A1: cell(formula, saved) }));
    const { book, sheet } = await again(first);
    expect([first.get('A1'), book.get('A1')]).toEqual([value, value]);
    expect(sheet).toContain(`<f>${escape(formula).replaceAll('"', '&quot;')}</f>`);
    expect(outsideSource(book, 'Sheet1', 0, 0)).toBeDefined();
  });

  test('is calculated from the linked values, which are no sheet of the workbook', async () => {
    const { workbook: book, warnings } = await readXlsx(linked({ A1: 2, B1: '=[1]Rates!B1*A1', C1: '=A1' }));
    expect(warnings).toEqual([{ message: expect.stringMatching(/Tax rates\.xlsx.*not live/) }]);
    book.set('A1', 3);
    book.insertRows(1, 1);
    book.fill('B2', 'B2:B3');
    expect([book.content('B2'), book.get('B2')]).toEqual(["='[Tax rates.xlsx]Rates'!B1*A2", 15]);
    expect([book.sheets(), book.check(book.content('B3') as string).errors]).toEqual([['Sheet1'], []]);
    expect([1, 2].map((column) => outsideSource(book, 'Sheet1', 1, column))).toEqual([
      ['[Tax rates.xlsx]Rates'],
      undefined,
    ]);
    const { bytes } = await again(book);
    expect(partOf(bytes, 'xl/externalLinks/_rels/externalLink1.xml.rels')).toContain(
      'file:///C:/Old/Tax%20rates.xlsx',
    );
  });

  test('in a name goes back as that name', async () => {
    const { book, bytes } = await again(
      await open(linked({ A1: '=SUM(far)' }, definedNames(['far', '[1]Rates!$B$1:$B$2']))),
    );
    expect([book.get('A1'), book.sheets()]).toEqual([25, ['Sheet1']]);
    expect(partOf(bytes, 'xl/workbook.xml')).toContain('<definedName name="far">[1]Rates!$B$1:$B$2<');
  });

  test('to a program keeps its saved result', async () => {
    const dde =
      '<externalLink><ddeLink ddeService="Quotes" ddeTopic="Last"><ddeItems><ddeItem name="A,B"/></ddeItems></ddeLink></externalLink>';
    const { book, sheet } = await again(await open(linked({ A1: cell("[1]!'A,B'", 31.5) }, '', dde)));
    expect([book.get('A1'), sheet.includes("<f>[1]!'A,B'</f>")]).toEqual([31.5, true]);
  });

  test('that is damaged does not stop the file', async () => {
    expect((await open(linked({ A1: cell('[1]Rates!A1', 7) }, '', '<externalLink>'))).get('A1')).toBe(7);
  });
});

describe('the saved result of an add-in or macro function', () => {
  const cells = {
    A1: 2,
    A2: '=A1+1',
    B1: cell('_xll.PRICE.OF(A1)*10', 70),
    B2: cell('_xll.PRICE.OF(A2)*10', 80),
    B3: cell('IFERROR(Total(B1:B2,1),0)', 151),
    B4: cell('IFERROR(Total(B1:B2,2),0)', 152),
    C1: '=B1+1',
  };

  test('stands until one of its inputs changes, and comes back with undo', async () => {
    const book = await read({ sheets: { Sheet1: { cells } } });
    expect([book.getRange('B1:B4').flat(), book.get('C1')]).toEqual([[70, 80, 151, 152], 71]);
    expect(outsideSource(book, 'Sheet1', 3, 1)).toBe('saved');
    book.set('A2', 9);
    expect([book.get('B1'), book.text('B2'), book.get('B4')]).toEqual([70, '#NAME?', 0]);
    expect(outsideSource(book, 'Sheet1', 3, 1)).toBe('outdated');
    book.undo();
    expect([book.get('B2'), book.get('B4'), book.canUndo]).toEqual([80, 152, false]);
  });

  test('ends with an edit anywhere in a range that a column of copies reads', async () => {
    const own = Object.fromEntries(
      Array.from({ length: 40 }, (_, i) => [
        [`A${i + 1}`, i],
        [`B${i + 1}`, cell(`Rank2(A${i + 1},$A$1:$A$40)`, i)],
      ]).flat(),
    );
    const book = await read({ sheets: { Sheet1: { cells: own } } });
    expect(book.get('B30')).toBe(29);
    book.set('A2', 7);
    expect(book.text('B30')).toBe('#NAME?');
  });

  test('survives inserts, JSON and export', async () => {
    const first = await read({ sheets: { Sheet1: { cells } } });
    first.insertRows(1, 2);
    const { book, sheet } = await again(first);
    expect(book.getRange('B3:B6').flat()).toEqual([70, 80, 151, 152]);
    expect(sheet).toContain('_xll.PRICE.OF(A3)*10</f><v>70</v>');
  });

  test('gives way to a function of the host, and is still exported', async () => {
    const book = await read({ sheets: { Sheet1: { cells: { A1: cell('Twice(4)', 1) } } } });
    book.defineFunction('Twice', (x: number) => x * 2);
    expect(partOf((await writeXlsx(book)).bytes, 'xl/worksheets/sheet1.xml')).toContain(
      '<f>Twice(4)</f><v>8</v>',
    );
  });

  test('may differ between equal calls, and may be an array', async () => {
    const own = {
      A1: cell('Here()', 1),
      A2: cell('Here()', 2),
      B1: cell('Pair()', 3, ' t="array" ref="B1:B2"'),
      B2: 4,
    };
    const { book, sheet } = await again(await read({ sheets: { Sheet1: { cells: own } } }));
    expect(book.getRange('A1:B2')).toEqual([
      [1, 3],
      [2, 4],
    ]);
    expect(sheet).toContain('<c r="B1"><f t="array" ref="B1:B2">Pair()</f>');
  });
});

describe('names', () => {
  test("a sheet's own name is found by INDIRECT, and stays the sheet's in an export", async () => {
    const first = await read({
      sheets: {
        One: {
          cells: {
            A1: 1,
            B1: '=INDIRECT("Two!rate")',
            B2: '=INDIRECT("rate")',
            B3: '=Two!rate',
            B4: '=INDIRECT("Two!only")',
          },
        },
        Two: { cells: { A1: 2, B1: '=[0]!rate', B2: '=INDIRECT("rate")' } },
      },
      workbook: definedNames(['rate', 'One!$A$1'], ['rate', 'Two!$A$1', 1], ['only', 'Two!$A$1', 1]),
    });
    expect(first.evaluate('=SUM(INDIRECT("Two!A:A"))')).toBe(2);
    const { book, bytes } = await again(first);
    for (const each of [first, book])
      expect([each.getRange('B1:B4').flat(), each.getRange('Two!B1:B2').flat()]).toEqual([
        [2, 1, 2, 2],
        [1, 2],
      ]);
    expect(partOf(bytes, 'xl/workbook.xml')).toContain('name="rate" localSheetId="1"');
  });

  test('a name that uses a relative name is relative too', async () => {
    const book = await read({
      sheets: { Sheet1: { cells: { B1: 1, B2: 5, C2: '=pay' } } },
      workbook: definedNames(['pay', 'hours*2'], ['hours', 'Sheet1!$B1']),
    });
    expect(book.get('C2')).toBe(10);
  });

  test('formulas can use the names that Excel defines', async () => {
    const book = await read({
      sheets: { Sheet1: { cells: { A1: 1, A2: 2, B1: '=SUM(_xlnm.Database)', B2: '=ROWS(Print_Area)' } } },
      workbook: definedNames(
        ['_xlnm.Database', 'Sheet1!$A$1:$A$2'],
        ['_xlnm.Print_Area', 'Sheet1!$A$1:$B$7', 0],
      ),
    });
    expect(book.getRange('B1:B2').flat()).toEqual([3, 7]);
  });

  test('a hidden name goes back hidden', async () => {
    const workbook = '<definedNames><definedName name="solver_eng" hidden="1">1</definedName></definedNames>';
    const { bytes } = await again(await read({ sheets: { Sheet1: {} }, workbook }));
    expect(partOf(bytes, 'xl/workbook.xml')).toContain('<definedName name="solver_eng" hidden="1">1<');
  });

  test('a sheet may be named by a space', async () => {
    const book = await read({ sheets: { One: { cells: { A1: "=' '!A1" } }, ' ': { cells: { A1: 4 } } } });
    expect([book.sheets(), book.get('A1')]).toEqual([['One', '_'], 4]);
  });

  test('a row of a named array is still one after an export', async () => {
    const formula = '=SUM(INDEX(grid,2))';
    const imported = await read({
      sheets: { Sheet1: { cells: { A1: formula } } },
      workbook: definedNames(['grid', '{1,2;3,4}+0']),
    });
    const own = new Workbook();
    own.set('grid', '={1,2;3,4}+0');
    own.set('A1', formula);
    for (const book of [imported, own]) expect((await again(book)).book.get('A1')).toBe(7);
  });
});

describe('calculation as the file asks', () => {
  test('a circular reference is listed with its cells', async () => {
    const { warnings } = await readXlsx(
      buildXlsx({ sheets: { Sheet1: { cells: { A1: '=B2+1', B2: '=A1', C3: '=B2' } } } }),
    );
    expect(warnings).toEqual([{ message: expect.stringContaining('A1 → B2 → A1'), ref: 'A1' }]);
  });

  test('an intended cycle is solved more closely than its tolerance', async () => {
    const book = await read({
      sheets: { Sheet1: { cells: { A1: '=0.1*(6+A2)', A2: '=6+A1' } } },
      workbook: '<calcPr iterate="1"/>',
    });
    expect(book.get('A1')).toBeCloseTo(4 / 3, 9);
  });

  test('precision as displayed rounds results, and leaves text alone', async () => {
    const styled = (formula: string): string => `<c s="1"><f>${formula}</f></c>`;
    const book = await read({
      sheets: {
        Sheet1: {
          cells: { A1: styled('1/3'), A2: '=A1*3', A3: styled('IF(A1,"x")'), A4: styled('MAX(2/3)') },
        },
      },
      workbook: '<calcPr fullPrecision="0"/>',
      parts: { styles: '<styleSheet><cellXfs><xf/><xf numFmtId="4"/></cellXfs></styleSheet>' },
    });
    expect(book.getRange('A1:A4').flat()).toEqual([0.33, 0.99, 'x', 0.67]);
  });

  test("by Lotus 1-2-3's rules, text counts as 0", async () => {
    const cells = { A1: ' ', A2: 5, B1: '=+A1+A2', B2: '=B1*2-A1', B3: '=A1&"x"' };
    const book = await read({ sheets: { Sheet1: { cells, before: '<sheetPr transitionEvaluation="1"/>' } } });
    expect([book.content('B1'), book.get('B2'), book.get('B3'), book.canUndo]).toEqual([
      '=+N(A1)+A2',
      10,
      ' x',
      false,
    ]);
  });

  test('an IF over a range is an array formula in an export, even inside SUMPRODUCT', async () => {
    const own = new Workbook();
    own.setRange('A1', [[1, '=SUMPRODUCT(IF(A1:A2>1,5,0))', '=MATCH(TRUE,A1:A2>1,0)'], [2]]);
    const { book, sheet } = await again(own);
    expect([book.get('B1'), book.get('C1'), sheet.match(/t="array"/g)?.length]).toEqual([5, 2, 2]);
  });
});

test('what no reader asks for is listed, whatever it is', async () => {
  const after = `<pageMargins left="1"/><printOptions/><novelty size="2"/>
    <extLst><ext><sparklineGroups><sparkline><sqref>D4</sqref></sparkline></sparklineGroups></ext></extLst>`;
  const { warnings } = await readXlsx(
    buildXlsx({ sheets: { Sheet1: { after } }, parts: { gadget: '<a/>', calcChain: '<a/>' } }),
  );
  expect(warnings).toEqual([
    { message: expect.stringContaining('"novelty"'), ref: 'Sheet1!A1' },
    { message: 'A sparkline is not kept.', ref: 'Sheet1!D4' },
    { message: expect.stringContaining('"gadget"') },
  ]);
});

test.each<[string, (xml: string) => Uint8Array]>([
  ['UTF-16 with no mark', (xml) => Buffer.from(xml, 'utf16le')],
  ['big-endian UTF-16 with no mark', (xml) => Buffer.from(xml, 'utf16le').swap16()],
  ['ISO-8859-1', (xml) => Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${xml}`, 'latin1')],
  ['UTF-8 that is declared as UTF-16', (xml) => strToU8(`<?xml version="1.0" encoding="UTF-16"?>${xml}`)],
])('parts in %s are read', async (_, encode) => {
  const parts = Object.entries(xlsxParts({ sheets: { Sheet1: { cells: { A1: 'Größe' } } } }));
  expect(
    (await open(zipSync(Object.fromEntries(parts.map(([path, xml]) => [path, encode(xml)]))))).get('A1'),
  ).toBe('Größe');
});

describe('an export', () => {
  test('is in proportion to the cells', async () => {
    const own = new Workbook();
    for (const ref of ['X1048576', 'XFD5']) own.setFormat(ref, { bold: true });
    own.defineName('long', 'E2:E1048576');
    own.set('A1', '=SUM(long)');
    const { book, sheet } = await again(own);
    expect(sheet.length).toBeLessThan(1000);
    expect(['X1048576', 'X9', 'XFD5', 'C5'].map((ref) => !!book.format(ref).bold)).toEqual([
      true,
      false,
      true,
      false,
    ]);
  });

  test.each([
    ['=RANK(2,{1,2,3})', 2],
    ['=DSUM({"a";3},"a",{"a";3})', 3],
    ['=1E-320', 0],
    [1e-320, 0],
  ])('gives the value for %s, which Excel would refuse', async (content, value) => {
    const own = new Workbook();
    own.set('A1', content);
    const { bytes, warnings } = await writeXlsx(own);
    expect([(await open(bytes)).content('A1'), warnings[0].ref]).toEqual([value, 'Sheet1!A1']);
  });

  test("keeps a file's plain formulas plain, and shares none that has a link", async () => {
    const cells = { A1: '={5,6}+1', A2: '=#REF!#REF!', B1: '=[1]Rates!B1', B2: '=[1]Rates!B2' };
    expect((await again(await open(linked(cells)))).sheet).not.toMatch(/<f /);
  });

  test('leaves a cell to scroll when everything is frozen', async () => {
    const own = new Workbook();
    own.freeze({ rows: 1_048_576, columns: 16_384 });
    expect((await again(own)).sheet).toContain('topLeftCell="XFD1048576"');
  });
});
