import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { readXlsx, writeXlsx } from '../../src/files/index.ts';
import { buildXlsx } from '../files/build-xlsx.ts';
import { column, withOrders } from './orders.ts';

const partOf = (bytes: Uint8Array, path: string): string => strFromU8(unzipSync(bytes)[`xl/${path}.xml`]);
const COLUMNS = `<tableColumns><tableColumn name="Qty" totalsRowLabel="All"/><tableColumn name="Unit price"/>
  <tableColumn name="Cost" totalsRowFunction="sum"><calculatedColumnFormula>Sales[[#This Row],[Qty]]*Sales[[#This Row],[Unit price]]*qty</calculatedColumnFormula></tableColumn></tableColumns>`;
const COST = '=Sales[[#This Row],[Qty]]*Sales[[#This Row],[Unit price]]*qty';

function file(table: string, parts = {}): Uint8Array {
  const cells = {
    A1: 'Qty',
    B1: 'Unit price',
    C1: 'Cost',
    A2: 2,
    B2: 3,
    C2: COST,
    A3: 'All',
    C3: '=SUBTOTAL(109,Sales[Cost])',
    E1: 10,
    E2: '=Sales[Qty]+1',
  };
  const workbook = '<definedNames><definedName name="qty">Sheet1!$E$1</definedName></definedNames>';
  return buildXlsx({ sheets: { Sheet1: { cells, parts: { table } } }, workbook, parts });
}

describe('tables in xlsx', () => {
  it("take their style's colour from the file's theme", async () => {
    const theme = `<a:theme><a:themeElements><a:clrScheme><a:accent2><a:srgbClr val="C0504D"/></a:accent2></a:clrScheme></a:themeElements></a:theme>`;
    const style = '<tableStyleInfo name="TableStyleMedium10"/>';
    const { workbook } = await readXlsx(
      file(`<table displayName="Sales" ref="A1:C3" totalsRowCount="1">${COLUMNS}${style}</table>`, { theme }),
    );
    expect(workbook.table('Sales').style).toEqual({ name: 'TableStyleMedium10', color: '#c0504d' });
  });

  it("come in with their formulas, totals and style, and go out in Excel's spelling", async () => {
    const style = '<tableStyleInfo name="TableStyleLight9" showRowStripes="1"/>';
    const { workbook, warnings } = await readXlsx(
      file(`<table displayName="Sales" ref="A1:C3" totalsRowCount="1">${COLUMNS}${style}</table>`),
    );
    const sales = workbook.table('Sales');
    sales.add({ Qty: 1, 'Unit price': 1 });
    expect([warnings, column(sales, 'Cost'), workbook.get('C4'), workbook.get('E2')]).toEqual([
      [],
      [60, 10],
      70,
      3,
    ]);
    const { bytes } = await writeXlsx(workbook);
    expect(partOf(bytes, 'tables/table1')).toMatch(
      /ref="A1:C4" totalsRowCount="1".*totalsRowLabel="All".*totalsRowFunction="sum".*name="TableStyleLight9"/,
    );
    expect(partOf(bytes, 'worksheets/sheet1').split(`<f>${COST.slice(1)}</f>`)).toHaveLength(3);
    expect(partOf(bytes, 'worksheets/sheet1').match(/r="E2".*?<\/f>/)![0]).toContain('<f>Sales[Qty]+1</f>');
  });

  it('that have no header row become cells, with a warning', async () => {
    const { workbook, warnings } = await readXlsx(
      file(`<table displayName="Sales" ref="A2:C2" headerRowCount="0">${COLUMNS}</table>`),
    );
    expect([workbook.tables(), workbook.get('C3'), warnings[0].message]).toEqual([
      [],
      60,
      expect.stringContaining('no header row'),
    ]);
  });

  it('keep their records, key, rules and filter there and back', async () => {
    const { book, orders } = withOrders({ totals: true });
    orders.addColumn({ name: 'due\n[day]', type: 'date', total: '=MAX([qty])' });
    orders.update('a', { 'due\n[day]': '2026-03-01' });
    orders.filter({ region: ['North'] });
    book.set('H1', '=SUM(Orders.qty)');
    const { bytes, warnings } = await writeXlsx(book);
    const { workbook } = await readXlsx(bytes);
    const copy = workbook.table('Orders');
    expect([warnings, copy.records(), copy.key, workbook.getRange('E5:F5'), workbook.content('H1')]).toEqual([
      [],
      orders.records(),
      'id',
      [[24, 4]],
      '=SUM(Orders[qty])',
    ]);
    expect(() => copy.add({ id: 'd', qty: -1 })).toThrow('at least 0');
    expect(() => copy.add({ id: 'd', region: 'West' })).toThrow('North, South');
    copy.add({ id: 'd', region: 'North', qty: 1, price: 2 });
    expect([workbook.get('E6'), workbook.text('D5')]).toEqual([26, '$2.00']);
  });

  it.each([false, true])(
    'get a blank row in the file if they have no records (totals: %s)',
    async (totals) => {
      const { book } = withOrders({ records: [], totals });
      book.set(totals ? 'A3' : 'A2', 'note');
      const before = book.toJSON();
      const { bytes } = await writeXlsx(book);
      expect(partOf(bytes, 'tables/table1')).toContain(`ref="A1:E${totals ? 3 : 2}" insertRow="1"`);
      expect([book.toJSON(), (await readXlsx(bytes)).workbook.table('Orders').size]).toEqual([
        before,
        Number(totals),
      ]);
    },
  );
});
