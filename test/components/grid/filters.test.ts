import { expect } from 'chai';
import { expectAccessible } from '../support/accessibility.ts';
import { click, drag, getClipboard, painted, press, setClipboard, type, until } from '../support/input.ts';
import { bookOf, type GridPage, openGrid } from './grid-page.ts';

const ORDERS = [
  ['region', 'qty'],
  ['North', 1],
  ['South', 20],
  ['North', 3],
  ['East', 40],
  ['North', 5],
];

function openFiltered(): Promise<GridPage> {
  const book = bookOf(ORDERS);
  book.filter('A1:B6', { A: ['North'] });
  return openGrid(book);
}

const rowsShown = (page: GridPage): string =>
  page
    .findAll('[role=rowheader]')
    .slice(0, 4)
    .map(({ textContent }) => textContent)
    .join();
const column = (page: GridPage, letter: string): unknown[] =>
  page.book.getRange(`${letter}2:${letter}6`).flat();

async function menuOf(page: GridPage): Promise<ShadowRoot> {
  await until(() => page.findAll('cellwise-filter-menu').length === 1);
  await painted();
  return page.find('cellwise-filter-menu').shadowRoot!;
}

describe('a filter in the grid', () => {
  it('is added, searched and applied by keyboard', async () => {
    const page = await openGrid(ORDERS);
    await press('Control+Shift+L');
    await until(() => page.findAll('.filter').length === 2);
    await press('Alt+ArrowDown');
    await menuOf(page);
    await expectAccessible(page.grid);
    await type('th');
    await press('ArrowDown', 'ArrowDown', 'ArrowDown', 'Space', 'Enter');
    expect([rowsShown(page), page.notice]).to.eql(['1,2,4,6', 'Showing 3 of 5 rows']);
    await press('ArrowDown', 'ArrowDown');
    expect(page.grid.selection).to.equal('A4');
  });

  it('takes a number condition, shows it again, and sorts', async () => {
    const page = await openFiltered();
    const button = (): Element => page.cell('B1').querySelector('.filter')!;
    await click(button());
    await menuOf(page);
    await press('Shift+Tab', 'ArrowDown', 'Tab', 'Enter');
    expect((await menuOf(page)).querySelector('.problem')!.textContent).to.equal('Enter a number.');
    await type('2');
    await press('Enter');
    expect(page.book.filters()[0].conditions).to.eql({ A: ['North'], B: { '>': 2 } });
    await until(() => page.findAll('cellwise-filter-menu').length === 0);
    await click(button());
    const menu = await menuOf(page);
    expect(menu.querySelector('input')!.value).to.equal('2');
    await click(menu.querySelectorAll('.sort')[1]);
    expect([column(page, 'B'), rowsShown(page)]).to.eql([[40, 20, 5, 3, 1], '1,4,5,7']);
  });

  it('is offered by a table, whose totals stay and follow', async () => {
    const book = bookOf(ORDERS);
    book.addTable('Orders', { range: 'A1:B6' }).updateColumn('qty', { total: 'sum' });
    book.table('Orders').showTotals(true);
    const page = await openGrid(book);
    await click(page.find('.filter'));
    await menuOf(page);
    await type('north\n');
    expect(page.shown('B7')).to.equal('9');
  });

  it('has copy, paste and clear act on the rows that show', async () => {
    const page = await openFiltered();
    await page.select('B2:B6');
    await press('Control+c');
    expect((await getClipboard()).text.split(/\r?\n/)).to.eql(['1', '3', '5']);
    page.grid.focus();
    await press('Delete');
    expect(column(page, 'B')).to.eql([null, 20, null, 40, null]);
    await setClipboard('7\n8\n9');
    await page.select('B2');
    await press('Control+v');
    expect(column(page, 'B')).to.eql([7, 20, 8, 40, 9]);
  });

  it('has fills and the deletion of rows act on the rows that show', async () => {
    const page = await openFiltered();
    page.book.set('C2', 'Item 1');
    page.book.set('D2', '=B2*2');
    await page.select('C2');
    await drag(page.find('.fill-handle'), page.cell('C6'));
    await page.select('D2:D6');
    await press('Control+d');
    expect(column(page, 'C')).to.eql(['Item 1', null, 'Item 2', null, 'Item 3']);
    expect(column(page, 'D')).to.eql([2, null, 6, null, 10]);
    await page.choose(page.cell('D4'), 'Delete 3 rows');
    expect(column(page, 'A')).to.eql(['South', 'East', null, null, null]);
    await press('Control+z');
    expect([column(page, 'B'), rowsShown(page)]).to.eql([[1, 20, 3, 40, 5], '1,2,4,6']);
  });
});

describe('hidden lines in the grid', () => {
  it('are hidden from a menu, skipped by keys, and shown again from their sign', async () => {
    const page = await openGrid(ORDERS);
    page.book.hideRows(6);
    await page.choose(page.header('A'), 'Hide column');
    await press('Home', 'Control+ArrowDown');
    expect(page.grid.selection).to.equal('B5');
    await click(page.find('[title="Show A"]'));
    await click(page.find('[title="Show 6"]'));
    expect([page.book.isColumnHidden('A'), page.book.isRowHidden(6)]).to.eql([false, false]);
  });

  it('are passed over by Enter within a selection', async () => {
    const page = await openFiltered();
    await page.select('B2:B6');
    await press('Enter');
    await type('9\n');
    expect(column(page, 'B')).to.eql([1, 20, 9, 40, 5]);
  });

  it('fold and unfold from the gutter', async () => {
    const page = await openGrid(ORDERS);
    await page.select('A2:A4');
    await press('Alt+Shift+ArrowRight');
    await click(page.find('.fold'));
    expect(rowsShown(page)).to.equal('1,5,6,7');
    await expectAccessible(page.grid);
    await click(page.find('.fold'));
    expect(rowsShown(page)).to.equal('1,2,3,4');
  });
});
