import { describe, expect, test } from 'vitest';
import { readXlsx, writeXlsx } from '../../src/files/index.ts';
import { bookOf } from '../workbook/books.ts';
import { buildXlsx, partOf } from './build-xlsx.ts';

async function roundTrip(book) {
  const { bytes, warnings } = await writeXlsx(book);
  const read = await readXlsx(bytes);
  return {
    back: read.workbook,
    warnings: [...warnings, ...read.warnings],
    xml: partOf(bytes, 'xl/worksheets/sheet1.xml'),
  };
}

const read = (after: string) =>
  readXlsx(buildXlsx({ sheets: { Sheet1: { after }, Lists: { cells: { A1: 'x', A2: 'y' } } } }));
const format = { bold: true, background: '#ffeeee' };

describe('validation', () => {
  test('comes back as it went', async () => {
    const rules = [
      { type: 'list', options: ['North', 'Say "hi"', '007', 2.5], dropdown: false, prompt: 'Pick <one>' },
      { type: 'list', options: '=$H$1:$H$3', style: 'none' },
      { type: 'boolean' },
      { type: 'number' },
      { type: 'whole', min: 1, max: '=$H$1', not: true, required: true, message: 'No.', title: 'Stop' },
      { type: 'length', below: 5, style: 'warning' },
      { type: 'formula', formula: '=COUNTIF(A:A,A7)=1' },
      { prompt: 'Anything' },
    ];
    const book = bookOf({ qty: 1, stock: 5 });
    book.setRule('qty', { type: 'number', max: '=stock' });
    for (const [i, rule] of rules.entries()) book.setRule(`A${i + 1}:B${i + 1}`, rule);
    const { back, warnings } = await roundTrip(book);
    expect([back.rules(), back.sheets(), warnings]).toEqual([book.rules(), ['Sheet1'], []]);
  });

  test.each([
    [{ above: 0, max: 1 }, '1', '0'],
    [{ type: 'text', max: 2 }, 'ab', '12'],
    [{ type: 'date', min: '2026-03-01' }, '2026-03-01', '2026-02-28'],
    [{ options: ['Doe, Jane', '1'] }, 'Doe, Jane', 'Doe'],
    [{ options: Array.from({ length: 99 }, (_, i) => `Item ${i}`) }, 'Item 98', 'Item 99'],
  ])('that Excel spells otherwise judges alike: %#', async (rule, good, bad) => {
    const book = bookOf();
    book.setRule('B2:B9', rule);
    const { back, warnings } = await roundTrip(book);
    expect([!back.validate('B5', good), !back.validate('B5', bad), warnings]).toEqual([true, false, []]);
  });

  test('reaches a table through INDIRECT, as Excel needs it', async () => {
    const book = bookOf();
    book.addTable('Regions', { at: 'F1', columns: ['id', 'name'], records: [{ id: 1, name: 'North' }] });
    book.setRule('A1', { options: '=Regions[name]' });
    const { back, xml, warnings } = await roundTrip(book);
    expect(xml).toContain('<formula1>INDIRECT(&quot;Regions[name]&quot;)');
    expect([back.choices('A1'), warnings]).toEqual([['North'], []]);
  });

  test('is read from the extension, and a damaged rule is skipped', async () => {
    const { workbook, warnings } = await read(
      `<dataValidations><dataValidation type="whole" sqref="D4"/><dataValidation type="custom" sqref="?"/></dataValidations>
      <extLst><ext><x14:dataValidations><x14:dataValidation type="list" allowBlank="1" showErrorMessage="1">
      <x14:formula1><xm:f>Lists!$A$1:$A$2</xm:f></x14:formula1><xm:sqref>B2:B4</xm:sqref></x14:dataValidation></x14:dataValidations></ext></extLst>`,
    );
    expect([workbook.choices('B3'), workbook.rules().length]).toEqual([['x', 'y'], 1]);
    expect(warnings).toEqual([
      { message: 'A validation rule is skipped: its formula is missing.', ref: 'Sheet1!D4' },
      { message: 'A validation rule is skipped: its range cannot be read.', ref: 'Sheet1!A1' },
    ]);
  });
});

describe('conditional formats', () => {
  const listed = (book) => book.conditionalFormats().map(({ range, condition }) => ({ range, condition }));
  const percents = (...values) => values.map((value) => ({ type: 'percent', value }));

  test('come back as they went, in their order', async () => {
    const tests = [
      { type: 'value', min: 1, max: '=$H1', not: true, stopIfTrue: true },
      { type: 'value', equals: 'a "b"' },
      { type: 'text', contains: '<x>', not: true },
      { type: 'text', endsWith: 'z' },
      { type: 'date', period: 'lastWeek' },
      { type: 'formula', formula: '=SUM((B2:B4>A2)*1)>1' },
      { type: 'bottom', count: 5, percent: true },
      { type: 'belowAverage', orEqual: true },
      { type: 'unique' },
      { type: 'error', not: true },
    ];
    const gauges = [
      { type: 'icons', icons: '3Stars', stops: percents(0, 10, 90), reverse: true },
      {
        type: 'scale',
        stops: [
          { type: 'min', color: '#ff0000' },
          { type: 'number', value: '=$H$1', color: '#00ff00' },
        ],
      },
      {
        type: 'bar',
        color: '#0000ff',
        negativeColor: '#ff0000',
        stops: [{ type: 'auto' }, { type: 'number', value: 9 }],
        hideValue: true,
      },
      {
        type: 'icons',
        icons: '3Flags',
        stops: percents(0, 10, 90).map((stop) => ({ ...stop, icon: 'none', exclusive: true })),
      },
    ];
    const book = bookOf();
    for (const condition of [...gauges, ...tests.map((each) => ({ ...each, format }))])
      book.addConditionalFormat('C2:C9,A5', condition);
    const { back, warnings, xml } = await roundTrip(book);
    expect([listed(back), warnings]).toEqual([listed(book), []]);
    expect(xml).toContain('<x14:iconSet iconSet="3Stars" reverse="1">');
  });

  test('that Excel cannot calculate are left out with a warning', async () => {
    const book = bookOf();
    book.defineFunction('mine', () => true);
    book.addConditionalFormat('A1', { type: 'formula', formula: '=mine(A1)', format });
    const { back, warnings } = await roundTrip(book);
    expect([listed(back), warnings.map(({ message }) => message.split(',')[0])]).toEqual([
      [],
      ['A conditional format is left out'],
    ]);
  });

  test('are read from the extension, and a damaged one is skipped', async () => {
    const { workbook, warnings } = await read(
      `<conditionalFormatting sqref="A1"><cfRule type="colorScale" priority="1"><colorScale/></cfRule>
      <cfRule type="uniqueValues" dxfId="7" priority="2"/></conditionalFormatting>
      <extLst><ext><x14:conditionalFormattings><x14:conditionalFormatting><x14:cfRule type="expression" priority="3">
      <xm:f>Lists!A1="x"</xm:f><x14:dxf><font><b/></font></x14:dxf></x14:cfRule><xm:sqref>B1:B2</xm:sqref>
      </x14:conditionalFormatting></x14:conditionalFormattings></ext></extLst>`,
    );
    expect(listed(workbook)).toEqual([
      { range: 'B1:B2', condition: { type: 'formula', formula: '=Lists!A1="x"', format: { bold: true } } },
    ]);
    expect(warnings.map(({ message }) => message)).toEqual([
      'A conditional format is skipped: it needs 2 or 3 stops, each with a colour.',
      'A conditional format is skipped: its format is missing.',
    ]);
  });
});
