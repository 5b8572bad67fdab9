import { describe, expect, test } from 'vitest';
import { readCsv, readXlsx, writeCsv, writeXlsx } from '../../src/files/index.ts';
import { Quantity, Workbook } from '../../src/index.ts';
import { partOf } from '../files/build-xlsx.ts';
import { agrees, calculation, FORMULAS } from './calculation.ts';

async function exported(book: Workbook) {
  const { bytes, warnings } = await writeXlsx(book);
  return { bytes, warnings, back: (await readXlsx(bytes)).workbook };
}

function bookOf(entries: Record<string, string>): Workbook {
  const book = new Workbook({ units: true });
  for (const [ref, text] of Object.entries(entries)) book.enter(ref, text);
  return book;
}

describe('xlsx', async () => {
  const book = calculation();
  const { back, warnings } = await exported(book);
  book.enter('L', '7.5');
  back.set('L', 7.5);
  book.enter('inside', '50');
  back.set('inside', 50);

  test('loses no formula', () => expect(warnings).toEqual([]));

  test.each(FORMULAS.map((formula, i) => [formula, `G${i + 1}`]))('%s follows its inputs', (_, ref) => {
    expect(
      agrees(book.get(ref), back.get(ref), back.format(ref).number),
      `${back.content(ref)} is ${back.text(ref)}`,
    ).toBe(true);
  });

  test('numbers have their unit in the format, and formulas their factors', () => {
    expect([back.get('L'), back.text('L'), back.text('G1')]).toEqual([7.5, '7.5 m', '21.97 ksi']);
    expect(back.content('G4')).toBe('=L+20/100-3*0.0254');
    expect(back.content('G11')).toBe('=outside*1.8+32');
  });

  test('a filled column stays one formula, in one unit', async () => {
    const filled = bookOf({ A1: '1 kg', A2: '500 kg', A3: '900 kg', B1: '=A1 * 10 m/s^2' });
    filled.copy('B1', 'B2:B3');
    const file = await exported(filled);
    expect(['B1', 'B3'].map((ref) => file.back.text(ref))).toEqual(['10 N', '9000 N']);
    expect(partOf(file.bytes, 'xl/worksheets/sheet1.xml').match(/t="shared"/g)).toHaveLength(3);
  });

  test('a fill over cells in different units gets a factor for each', async () => {
    const filled = bookOf({ A1: '1 m', A2: '50 cm', B1: '=1 m + A1' });
    filled.copy('B1', 'B2');
    expect((await exported(filled)).back.get('B1:B2')).toEqual([2, 1.5]);
  });

  test('a table keeps its columns and its total', async () => {
    const parts = new Workbook();
    parts.addTable('Parts', {
      at: 'A1',
      columns: ['len', { name: 'mass', formula: '=len * 2 kg/m', total: 'sum' }],
      records: [500, 1500].map((value) => ({ len: new Quantity(value, 'mm') })),
    });
    const file = await exported(parts);
    file.back.set('A2', 1000);
    expect([file.warnings, file.back.text('B4')]).toEqual([[], '5 kg']);
  });

  test.each(['=MAP(A1:A2, x -> x * 2)', '=INDIRECT("A1") / INDIRECT("A2")', '=IFERROR(A1 + 5, 7 m)'])(
    '%s has no equal, and is written as its value with a warning',
    async (formula) => {
      const file = await exported(bookOf({ A1: '1 m', A2: '50 cm', B1: formula }));
      expect(file.warnings[0].message).toContain('The value is written in place');
      expect(typeof file.back.content('B1')).toBe('number');
    },
  );
});

describe('CSV', () => {
  test('has every digit and the unit, and reads back', async () => {
    const book = bookOf({ A1: 'Length', A2: '-1.23456789 m', A3: '=1 m / 8', B2: '12 B', B3: "'14 Q" });
    book.set('B2', '12 B');
    book.setFormat('A3', { unit: 'mm' });
    const { bytes, warnings } = await writeCsv(book);
    expect([new TextDecoder().decode(bytes), warnings]).toEqual([
      'Length,\r\n-1.23456789 m,12 B\r\n125 mm,14 Q\r\n',
      [],
    ]);
    const { workbook } = await readCsv(bytes, { units: true });
    expect(workbook.getRange('A2:B2')).toEqual([[new Quantity(-1.23456789, 'm'), '12 B']]);
    expect((await readCsv(bytes)).workbook.get('A3')).toBe('125 mm');
  });
});
