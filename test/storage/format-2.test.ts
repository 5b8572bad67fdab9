// The fixture is what format 2 wrote. People have such data, so it is never regenerated.
import { expect } from 'chai';
import { Workbook, type WorkbookJSON } from '../../src/index.ts';
import records from '../fixtures/format-2/records.json' with { type: 'json' };
import json from '../fixtures/format-2/workbook.json' with { type: 'json' };
import { TestDatabase } from './support/database.ts';

const db = new TestDatabase();

function expectEveryFeature(book: Workbook): void {
  expect(['L', 'half', 'linked'].map((name) => book.text(name))).to.eql(['6000 mm', '300 cm', '3']);
  expect([book.settings.units, book.rule('vat')]).to.eql([true, { type: 'number', min: 0, max: 1 }]);
  expect(book.reportLines()[0]).to.include({ kind: 'heading', text: 'Inputs' });
  expect(book.scenarios()).to.eql([{ name: 'Exempt', inputs: { vat: 0 } }]);

  expect(book.table('Orders').records()).to.eql([
    { id: '010', region: 'North', qty: 12, gross: 15 },
    { id: '008', region: 'North', qty: 8, gross: 10 },
    { id: '009', region: 'South', qty: 4, gross: 5 },
  ]);
  expect([book.isRowHidden(4), book.get('D5'), book.choices('B2')]).to.eql([true, 25, ['North', 'South']]);
  expect(book.conditionalFormats()[0]).to.nested.include({ range: 'C2:C4', 'condition.type': 'bar' });
  expect(book.drawings()[0]).to.nested.include({ range: 'F7:K16', 'chart.type': 'column' });

  expect([book.merges('Form'), book.format('Form!A1')]).to.eql([
    ['Form!A1:C1'],
    { fontSize: 14, underline: true },
  ]);
  expect(book.format('Form!A2')).to.have.property('borderBottom');
  expect(book.defaultFormat()).to.eql({ fontFamily: 'Arial' });
  expect(book.sheetLook('Form')).to.eql({ gridlines: false, tabColor: '#ff0000' });
  expect(book.rule('Form!B2')).to.eql({ type: 'number', max: 9 });
  expect([book.note('Form!A3'), book.link('Form!A4')]).to.eql(['Check this', 'https://example.com/']);
  expect(book.drawings('Form')[0].picture).to.match(/^data:image\/gif/);
  expect(book.groups('Form')).to.have.length(1);
  expect(book.pageSetup('Form')).to.eql({ orientation: 'landscape', area: 'A1:F9' });
  expect([book.isColumnHidden('H', 'Form'), book.isProtected('Form'), book.isSheetHidden('Working')]).to.eql([
    true,
    true,
    true,
  ]);
}

describe('format 2', () => {
  for (const id of ['snapshot', 'log']) {
    it(`opens from a ${id} in IndexedDB that holds every feature`, async () => {
      await db.upgrade(20, (created) => {
        created.createObjectStore('workbooks', { keyPath: 'id' }).createIndex('uid', 'uid');
        created.createObjectStore('sharing', { keyPath: ['uid', 'kind', 'index'] });
        for (const table of ['snapshots', 'log'])
          created.createObjectStore(table, { keyPath: ['id', 'seq', 'part'] });
      });
      for (const [table, rows] of Object.entries(records)) for (const row of rows) await db.put(table, row);
      const file = await db.open(id);
      expect([file.created, file.status, file.warnings]).to.eql([false, 'saved', []]);
      expectEveryFeature(file.workbook);
    });
  }

  it('opens from JSON', () => {
    expectEveryFeature(Workbook.fromJSON(json as unknown as WorkbookJSON));
  });
});
