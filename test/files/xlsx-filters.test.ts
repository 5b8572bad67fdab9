import { expect, test } from 'vitest';
import { readXlsx, writeXlsx } from '../../src/files/index.ts';
import { type FilterCondition, Workbook } from '../../src/index.ts';
import { buildXlsx, partOf } from './build-xlsx.ts';

function list(): Workbook {
  const book = new Workbook();
  book.setRange('A1', [['value'], ['a<b'], ['b*'], [3], [new Date(2026, 2, 1)], [null], [12]]);
  return book;
}

async function throughFile(book: Workbook): Promise<{ back: Workbook; xml: string; warnings: unknown[] }> {
  const { bytes, warnings } = await writeXlsx(book);
  const read = await readXlsx(bytes);
  const xml = partOf(bytes, 'xl/worksheets/sheet1.xml');
  return { back: read.workbook, xml, warnings: [...warnings, ...read.warnings] };
}

test.each<[FilterCondition, string]>([
  [['a<b', null], '<filters blank="1"><filter val="a&lt;b"/></filters>'],
  [{ contains: '*' }, '<customFilter val="*~**"/>'],
  [{ not: [null] }, '<customFilter operator="notEqual" val=" "/>'],
  [
    { all: [{ '>': 1 }, { '<=': 3 }] },
    '<customFilters and="1"><customFilter operator="greaterThan" val="1"/>',
  ],
  [{ any: [[3], { startsWith: 'b' }] }, '<customFilters><customFilter val="3"/><customFilter val="b*"/>'],
  [{ bottomPercent: 50 }, '<top10 top="0" percent="1" val="50"/>'],
  [{ average: 'below' }, '<dynamicFilter type="belowAverage"/>'],
  [{ during: ['Q1'] }, '<dynamicFilter type="Q1"/>'],
  [{ during: ['2026-03'] }, '<dateGroupItem year="2026" month="3" dateTimeGrouping="month"/>'],
])('the condition %j is written as Excel has it, and comes back', async (condition, written) => {
  const book = list();
  book.filter('A1:A7', { A: condition });
  const { back, xml, warnings } = await throughFile(book);
  expect(xml).toContain(written);
  expect([back.filters(), back.toJSON().sheets[0].hiddenRows, warnings]).toEqual([
    book.filters(),
    undefined,
    [],
  ]);
});

test('a condition that Excel lacks is written as its values, with a warning', async () => {
  const book = list();
  book.filter('A1:A7', { A: { not: ['b*', 3] } });
  const { back, warnings } = await throughFile(book);
  back.refilter('A1');
  expect([back.filters()[0].shown, warnings.length]).toEqual([4, 1]);
});

test('hidden lines, hidden sheets and groups come back, also rows hidden to the end', async () => {
  const book = list();
  book.hideSheet(book.addSheet('Notes'));
  book.groupRows('2:4');
  book.groupRows(3);
  book.hideRows(3);
  book.hideRows('7:1048576');
  book.groupColumns('C:D');
  book.hideColumns('C:D');
  const { back, xml, warnings } = await throughFile(book);
  const hiding = (each: Workbook): unknown[] =>
    each.toJSON().sheets.map(({ hidden, hiddenRows, hiddenColumns }) => [hidden, hiddenRows, hiddenColumns]);
  expect([hiding(back), back.groups(), warnings]).toEqual([hiding(book), book.groups(), []]);
  expect(xml).toContain('<row r="4" outlineLevel="1" collapsed="1">');
  expect(xml.length).toBeLessThan(3000);
});

test('a filter by colour is dropped with a warning, and its rows stay filtered', async () => {
  const rows = '<row r="2" hidden="1"><c><v>1</v></c></row><row r="3"><c><v>2</v></c></row>';
  const after =
    '<autoFilter ref="A1:A3"><filterColumn colId="0"><colorFilter dxfId="0"/></filterColumn></autoFilter>';
  const { workbook, warnings } = await readXlsx(buildXlsx({ sheets: { Sheet1: { rows, after } } }));
  expect(warnings).toEqual([{ message: expect.stringContaining('by colour'), ref: 'Sheet1!A1' }]);
  expect(workbook.evaluate('=SUBTOTAL(9, A2:A3)')).toBe(2);
});
