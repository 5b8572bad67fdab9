// The fixture is what format 1 wrote. People have such data, so it is never regenerated.
import { expect } from 'chai';
import { CellError, Workbook, type WorkbookJSON } from '../../src/index.ts';
import records from '../fixtures/format-1/records.json' with { type: 'json' };
import json from '../fixtures/format-1/workbook.json' with { type: 'json' };
import { TestDatabase } from './support/database.ts';

const db = new TestDatabase();

function expectTheQuote(book: Workbook): void {
  expect(book.sheets()).to.eql(['Price list', 'Last', 'Notes']);
  expect(book.names()).to.eql(['total', 'vat', 'order', 'count', 'prices']);
  expect(['total', 'count', 'prices'].map((name) => book.get(name))).to.eql([105, 2, [10, 40, 20, 30]]);
  expect([book.content('C5'), book.note('vat'), book.text('B3')]).to.eql([
    '=B5*(1+vat)',
    'Per year',
    '40,00',
  ]);
  expect(book.getRange('Notes!A1:B2')).to.eql([
    ['=text', true],
    ['From the journal', null],
  ]);
  expect(book.get('Notes!C1'))
    .to.be.instanceOf(CellError)
    .and.include({ code: '#N/A', message: 'No price.' });
  expect([book.columnWidth('A'), book.rowHeight(1), book.frozen()]).to.eql([
    140,
    32,
    { rows: 1, columns: 1 },
  ]);
  expect(book.format('A1')).to.eql({ bold: true, background: '#eeeeee' });
  expect(book.settings.iteration).to.eql({ maxIterations: 50, tolerance: 0.001 });
}

describe('format 1', () => {
  it('opens from IndexedDB: a snapshot, a log and a journal that hold every type of change', async () => {
    db.name = 'format-1';
    await db.upgrade(10, (created) => {
      created.createObjectStore('workbooks', { keyPath: 'id' }).createIndex('uid', 'uid');
      for (const table of ['snapshots', 'log'])
        created.createObjectStore(table, { keyPath: ['id', 'seq', 'part'] });
    });
    for (const [table, rows] of Object.entries(records.indexedDB))
      for (const row of rows) await db.put(table, row);
    for (const [key, value] of Object.entries(records.localStorage)) localStorage.setItem(key, value);
    const file = await db.open('quote');
    expect([file.created, file.status, file.warnings]).to.eql([false, 'saved', []]);
    expectTheQuote(file.workbook);
    file.workbook.set('Last!H9', 'new');
    await file.close();
    const { workbook } = await db.open('quote');
    expectTheQuote(workbook);
    expect(workbook.get('Last!H9')).to.equal('new');
  });

  it('opens from JSON', () => {
    expectTheQuote(Workbook.fromJSON(json as WorkbookJSON));
  });
});
