import { describe, expect, test } from 'vitest';
import { readXlsx } from '../../src/files/index.ts';
import { type BookSpec, buildXlsx, type SheetSpec, xlsxParts, zipParts } from './build-xlsx.ts';

const read = (sheet: SheetSpec, book?: Partial<BookSpec>) =>
  readXlsx(buildXlsx({ sheets: { Sheet1: sheet }, ...book }));

describe('values', () => {
  test.each([
    ['a number', '<c><v>1.5E-3</v></c>', 0.0015],
    ['a boolean', '<c t="b"><v>1</v></c>', true],
    ['a shared string', '<c t="s"><v>0</v></c>', ' a & b '],
    ['rich text, without its phonetic guide', '<c t="s"><v>1</v></c>', '東京'],
    ['escaped characters', '<c t="str"><v>a_x000D_b_x005F_x000D_&#x1F600;</v></c>', 'a\rb_x000D_😀'],
    ['CDATA', '<c t="str"><v><![CDATA[<b>&amp;]]></v></c>', '<b>&amp;'],
    ['text that looks like a formula', '<c t="str"><v>=1+1</v></c>', '=1+1'],
    ['text that looks like a typed formula', ':=1', ':=1'],
    ['text that starts with an apostrophe', "'tis", "'tis"],
    ['text that looks like a number', '007', '007'],
    ['empty text', '<c t="inlineStr"><is><t/></is></c>', ''],
    ['an ISO date', '<c t="d"><v>2026-03-01T12:00:00Z</v></c>', 46082.5],
    ['an error', '<c t="e"><v>#N/A</v></c>', expect.objectContaining({ code: '#N/A' })],
  ])('reads %s', async (_, A1, value) => {
    const sharedStrings = `<sst><si><t xml:space="preserve"> a &amp; b </t></si>
      <si><r><t>東</t></r> <r><t>京</t></r><rPh><t>トウキョウ</t></rPh></si></sst>`;
    const { workbook, warnings } = await read({ cells: { A1 } }, { parts: { sharedStrings } });
    expect([workbook.get('A1'), warnings]).toEqual([value, []]);
  });

  test('a number that is none is kept as text and listed', async () => {
    const { workbook, warnings } = await read({ cells: { B2: '<c><v>NaN</v></c>' } });
    expect([workbook.get('B2'), warnings[0].ref]).toEqual(['NaN', 'Sheet1!B2']);
  });

  test('rows and cells without a position follow one another', async () => {
    const { workbook } = await read({
      rows: '<row><c><v>1</v></c><c/><c><v>2</v></c></row><row/><row><c><v>3</v></c></row>',
    });
    expect(workbook.getRange('A1:C3')).toEqual([
      [1, null, 2],
      [null, null, null],
      [3, null, null],
    ]);
  });

  test('prefixed, indented XML with single quotes and comments reads the same', async () => {
    const parts = xlsxParts({ sheets: { Sheet1: { cells: { A1: 2, B1: '=A1*2' } } } });
    const path = 'xl/worksheets/sheet0.xml';
    const respelled = parts[path]
      .replace(/<(\/?)/g, '<$1x:')
      .replaceAll('><', '>\r\n <!-- <c> --><')
      .replaceAll('"', "'");
    const { workbook } = await readXlsx(
      zipParts({ ...parts, [path]: `\ufeff<?xml version="1.0"?>${respelled}` }),
    );
    expect(workbook.getRange('A1:B1')).toEqual([[2, 4]]);
  });

  test('takes a Blob, an ArrayBuffer or a view into a larger buffer', async () => {
    const bytes = buildXlsx({ sheets: { Sheet1: { cells: { A1: 5 } } } });
    for (const input of [
      new Blob([bytes]),
      bytes.slice().buffer,
      new Uint8Array([0, ...bytes, 0]).subarray(1, -1),
    ]) {
      expect((await readXlsx(input)).workbook.get('A1')).toBe(5);
    }
  });
});

test.each([' Q1 ', "Bob's", 'a!b', 'A1', '2026 plan', 'R&D.x', '売上'])(
  'a sheet can be called %j',
  async (name) => {
    const A1 = `='${name.replaceAll("'", "''")}'!A1`;
    const { workbook } = await readXlsx(
      buildXlsx({ sheets: { Main: { cells: { A1 } }, [name]: { cells: { A1: 5 } } } }),
    );
    expect([workbook.sheets(), workbook.get('A1')]).toEqual([['Main', name], 5]);
  },
);

test('the 1904 date system and iteration are kept', async () => {
  const { workbook } = await read(
    { cells: { A1: '=YEAR(0)' } },
    { workbook: '<workbookPr date1904="1"/><calcPr iterate="1" iterateCount="50"/>' },
  );
  expect(workbook.get('A1')).toBe(1904);
  expect(workbook.settings.iteration).toEqual({ maxIterations: 50, tolerance: 0.001 });
});

describe('formats and layout', () => {
  const theme = `<a:theme><a:themeElements><a:clrScheme><a:dk1><a:sysClr val="windowText" lastClr="000000"/></a:dk1>
    <a:accent1><a:srgbClr val="4472C4"/></a:accent1></a:clrScheme></a:themeElements></a:theme>`;
  const styles = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0&quot; kg&quot;"/></numFmts>
    <fonts><font><color theme="1"/></font><font><b/><i val="0"/><color indexed="10"/></font><font><vertAlign val="superscript"/></font></fonts>
    <fills><fill/><fill><patternFill patternType="solid"><fgColor theme="4" tint="0.4"/></patternFill></fill></fills>
    <cellXfs><xf/><xf numFmtId="164" fontId="1"><alignment horizontal="center" wrapText="1"/></xf>
    <xf numFmtId="14"/><xf fillId="1"/><xf numFmtId="9"/><xf fontId="2"/></cellXfs></styleSheet>`;
  const styled = (sheet: SheetSpec) => read(sheet, { parts: { styles, theme } });

  test('cells get their number format, font, fill and alignment', async () => {
    const { workbook, warnings } = await styled({
      cells: { A1: '<c s="1"><v>2</v></c>', A2: '<c s="2"><v>46082</v></c>', A3: '<c s="3"/>', A4: 1 },
    });
    expect(workbook.format('A1')).toEqual({
      number: '0.0" kg"',
      bold: true,
      color: '#ff0000',
      align: 'center',
      wrap: true,
    });
    expect([workbook.text('A1'), workbook.text('A2')]).toEqual(['2.0 kg', '3/1/2026']);
    expect([workbook.format('A3').background, workbook.format('A4'), warnings]).toEqual(['#8faadc', {}, []]);
  });

  test("a cell's format wins over its row's, and a row's over its column's", async () => {
    const { workbook } = await styled({
      before: '<cols><col min="1" max="2" style="4"/></cols>',
      rows: '<row r="1"><c r="A1"><v>1</v></c></row><row r="2" s="2" customFormat="1"/>',
    });
    expect(['A1', 'B1', 'B2', 'Z2', 'A900'].map((ref) => workbook.format(ref).number)).toEqual([
      undefined,
      '0%',
      'm/d/yyyy',
      'm/d/yyyy',
      '0%',
    ]);
  });

  test('a style that is not kept is listed once for its sheet', async () => {
    const { warnings } = await styled({ cells: { B2: '<c s="5"/>', B3: '<c s="5"/>' } });
    expect(warnings).toEqual([{ message: expect.stringContaining('Superscripts'), ref: 'Sheet1!B2' }]);
  });

  test('widths, heights and frozen panes are kept', async () => {
    const { workbook } = await read({
      before:
        '<sheetViews><sheetView><pane xSplit="1" ySplit="2" state="frozen"/></sheetView></sheetViews><cols><col min="2" max="3" width="20"/></cols>',
      rows: '<row r="2" ht="30" customHeight="1"/>',
    });
    expect([workbook.columnWidth('A'), workbook.columnWidth('C'), workbook.rowHeight(2)]).toEqual([
      null,
      140,
      40,
    ]);
    expect(workbook.frozen()).toEqual({ rows: 2, columns: 1 });
  });
});

describe('what cannot be kept is listed with its place', () => {
  const drawing =
    '<wsDr><twoCellAnchor><from><col>2</col><row>4</row></from><graphicFrame/></twoCellAnchor></wsDr>';
  test.each<[string, SheetSpec, string]>([
    ['chart', { parts: { drawing } }, 'Sheet1!C5'],
    [
      'pivot',
      { parts: { pivotTable: '<pivotTableDefinition><location ref="A3:C9"/></pivotTableDefinition>' } },
      'Sheet1!A3:C9',
    ],
    ['data table', { cells: { B2: '<c><f t="dataTable" ref="B2:B3" r1="A1"/><v>4</v></c>' } }, 'Sheet1!B2'],
  ])('%s', async (word, sheet, ref) => {
    expect((await read(sheet)).warnings).toEqual([{ message: expect.stringContaining(word), ref }]);
  });

  test('macros', async () => {
    expect((await read({}, { parts: { vbaProject: '' } })).warnings).toEqual([
      { message: 'Macros are not kept.' },
    ]);
  });

  test('the same loss is listed for 100 places, and counted beyond that', async () => {
    const { warnings } = await read({ rows: '<row><c><f>NOPE()</f></c></row>'.repeat(150) });
    expect(warnings).toHaveLength(101);
    expect(warnings[100].message).toContain('50 more places');
  });
});
