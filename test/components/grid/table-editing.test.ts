import { expect } from 'chai';
import { Workbook } from '../../../src/index.ts';
import { click, drag, press, setClipboard, type } from '../support/input.ts';
import { type GridPage, openGrid } from './grid-page.ts';

function openOrders(totals = false): Promise<GridPage> {
  const book = new Workbook();
  book.addTable('Orders', {
    columns: [
      { name: 'sku', type: 'text' },
      { name: 'qty', type: 'number' },
      { name: 'unit price', format: '$0.00' },
      { name: 'twice', formula: '=qty * 2', total: 'sum' },
    ],
    records: [
      { sku: 'a', qty: 1, 'unit price': 5 },
      { sku: 'b', qty: 2, 'unit price': 6 },
    ],
    totals,
  });
  return openGrid(book);
}

const suggested = (page: GridPage): string[] =>
  [...page.find('cellwise-editor').shadowRoot!.querySelectorAll('[role=option] .label')].map(
    (label) => label.textContent,
  );

describe('a table in the grid', () => {
  it('takes in a row that is typed under it, by the rules of its columns', async () => {
    const page = await openOrders();
    await page.select('B4');
    await type('abc');
    await press('Enter');
    expect([page.isEditing, page.book.table('Orders').size]).to.deep.equal([true, 2]);
    await press('Escape', 'ArrowLeft');
    await type('008');
    await press('Tab');
    await type('4');
    await press('Enter');
    expect(page.book.table('Orders').record(2)).to.deep.equal({
      sku: '008',
      qty: 4,
      'unit price': null,
      twice: 8,
    });
  });

  it('takes in a paste that runs past its last record, unless cells are in the way', async () => {
    const page = await openOrders(true);
    page.book.set('A6', 'note');
    await setClipboard('007\t10\n009\t20');
    await page.select('A3');
    await press('Control+v');
    expect([page.shown('A4'), page.shown('D5')]).to.deep.equal(['009', '62']);
    await page.select('A4');
    await press('Control+v');
    expect([page.notice, page.shown('A6'), page.shown('D5')]).to.deep.equal([
      'Orders cannot grow: A6 is in the way. Move or clear it first.',
      'note',
      '62',
    ]);
  });

  it('gives a copy of itself formulas that read the copied cells', async () => {
    const page = await openOrders(true);
    await page.select('A1:D4');
    await press('Control+c');
    await page.select('A7');
    await press('Control+v');
    expect([page.book.content('D8'), page.shown('D10')]).to.deep.equal(['=B8 * 2', '6']);
  });

  it('says why it has not taken in what was typed', async () => {
    const page = await openOrders();
    page.book.set('C4', 'note');
    await page.select('A4');
    await type('x');
    await press('Enter');
    expect([page.shown('A4'), page.notice]).to.deep.equal([
      'x',
      'Orders cannot grow: C4 is in the way. Move or clear it first.',
    ]);
  });

  it('completes its name and its columns, and outlines them', async () => {
    const page = await openOrders();
    await page.select('F2');
    await type('=SUM(ord');
    await press('Tab');
    await type('[');
    expect(suggested(page).slice(0, 5)).to.deep.equal(['sku', 'qty', 'unit price', 'twice', '#All']);
    await type('pri');
    await press('Tab');
    expect(page.field.value).to.equal('=SUM(Orders[unit price]');
    expect(page.find('cellwise-editor').shadowRoot!.querySelector('.ref-0')!.textContent).to.equal(
      'Orders[unit price]',
    );
    await press('Enter');
    expect(page.shown('F2')).to.equal('$11.00');
  });

  it('is pointed at by its columns, and a formula beside it becomes a column', async () => {
    const page = await openOrders();
    await page.select('F5');
    await type('=SUM(');
    await drag(page.cell('B2'), page.cell('B3'));
    await press('Enter');
    await page.select('E1');
    await type('cost');
    await press('Enter');
    await type('=');
    await click(page.cell('C2'));
    await type('*q');
    await press('Tab', 'Enter');
    expect([page.book.content('F5'), page.book.content('E3'), page.shown('E3')]).to.deep.equal([
      '=SUM(Orders[qty])',
      '=[@[unit price]]*qty',
      '$12.00',
    ]);
  });
});
