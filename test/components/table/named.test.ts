import { expect } from 'chai';
import { Workbook } from '../../../src/index.ts';
import { click, getClipboard, painted, press, type } from '../support/input.ts';
import { texts } from '../support/page.ts';
import { cell, chooseInHeader, COLUMNS, lines, notice, openTable, rows } from './table-page.ts';

function bookWithLines(): Workbook {
  const workbook = new Workbook();
  workbook.addSheet('Data');
  workbook.setRange('Data!A1', [['secret', 'secret'], [], ['secret'], ['secret']]);
  const columns = COLUMNS.map((each) => (typeof each === 'string' ? each : { ...each, label: undefined }));
  workbook.addTable('Lines', { at: 'Data!B3', key: 'sku', columns, records: lines() });
  workbook.set('Data!F4', 'secret');
  return workbook;
}

describe('<formula-table> of a workbook’s table', () => {
  it('shows, selects and copies nothing but its table', async () => {
    await openTable({ workbook: bookWithLines(), table: 'Lines' });
    await press('Control+Home', 'ArrowUp', 'ArrowLeft', 'Control+a', 'Control+a', 'Control+c');
    expect(rows()).to.eql(['007|2|10|20', 'B|1|5|5', 'C|4|1|4', 'Add a row|||', 'Total|7||29']);
    expect((await getClipboard()).text.trim()).to.equal('007\t2\t10\t20\nB\t1\t5\t5\nC\t4\t1\t4');
  });

  it('sorts and adds rows where columns are locked, and undoes only its own edits', async () => {
    const workbook = bookWithLines();
    const { changes } = await openTable({ workbook, table: 'Lines', editable: 'qty' });
    await type('X');
    expect(notice()).to.equal('sku is read-only.');
    await chooseInHeader(3, 'Sort ascending');
    await click(cell(4, 2));
    await type('3\n');
    expect(workbook.getRange('Data!C4:C8').flat()).to.eql([4, 1, 2, 3, 10]);
    await press('Control+z', 'Control+z', 'Control+z');
    expect(notice()).to.equal('The last change was not made in this table.');
    expect(changes.map(({ added, removed }) => [added.length, removed.length])).to.eql([
      [1, 0],
      [0, 1],
    ]);
    expect(workbook.get('Data!F4')).to.equal('secret');
  });

  it('keeps the draft and says so when the table cannot grow', async () => {
    const workbook = bookWithLines();
    workbook.set('Data!C8', 'note');
    await openTable({ workbook, table: 'Lines' });
    await click(cell(4, 1));
    await type('D\n');
    expect([notice(), workbook.table('Lines').size]).to.eql([
      'Lines cannot grow: Data!C8 is in the way. Move or clear it first.',
      3,
    ]);
  });

  it('enters a draft in its record after a program has loaded the table, and fires no event for that', async () => {
    const workbook = bookWithLines();
    const { changes } = await openTable({ workbook, table: 'Lines' });
    await click(cell(1, 2));
    await type('8');
    workbook.table('Lines').load(lines().reverse());
    await type('\n');
    expect([workbook.table('Lines').record('007')!.qty, changes.length]).to.eql([8, 1]);
  });

  it('adds a row that a filter would hide, and totals the rows that show', async () => {
    const workbook = bookWithLines();
    workbook.table('Lines').filter({ sku: ['B'] });
    await openTable({ workbook, table: 'Lines' });
    await click(cell(4, 2));
    await type('3\n');
    expect(rows()).to.eql(['B|1|5|5', '|3||0', 'Add a row|||', 'Total|4||5']);
  });

  it('follows its table as that comes, is renamed and goes', async () => {
    const workbook = new Workbook();
    await openTable({ workbook, table: 'Lines' });
    expect(texts('[part=problem]')).to.eql(['There is no table Lines.']);
    workbook.addTable('Lines', { records: [{ n: 1 }] });
    await painted();
    workbook.table('Lines').rename('Items');
    await painted();
    expect(rows()).to.eql(['1', 'Add a row']);
    workbook.removeTable('Items');
    await painted();
    expect([rows(), texts('[part=problem]').length]).to.eql([[], 1]);
  });
});
