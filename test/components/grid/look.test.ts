import { expect } from 'chai';
import { click, drag, getClipboard, painted, press, setClipboard, type } from '../support/input.ts';
import { bookOf, type GridPage, openGrid } from './grid-page.ts';

function openMerged(...merges: string[]): Promise<GridPage> {
  const book = bookOf([]);
  for (const range of merges) book.merge(range);
  return openGrid(book);
}

async function selectionsAfter(page: GridPage, ...keys: string[]): Promise<unknown[]> {
  const selections = [];
  for (const key of keys) selections.push((await press(key), page.grid.selection));
  return selections;
}

const sizeOf = (page: GridPage, address: string): DOMRect => page.cell(address).getBoundingClientRect();

describe('a merged cell', () => {
  it('is one cell to see, to click and to type in', async () => {
    const page = await openMerged('B2:C3');
    await click(page.cell('B2'));
    await type('7');
    await press('Control+Enter');
    expect([sizeOf(page, 'B2').width, sizeOf(page, 'B2').height]).to.deep.equal([208, 52]);
    expect(page.book.getRange(page.grid.selection!).flat()).to.deep.equal([7, null, null, null]);
  });

  it('is crossed in one step, along the row by which it was entered', async () => {
    const page = await openMerged('B2:C3');
    await page.select('A3');
    expect(await selectionsAfter(page, 'ArrowRight', 'ArrowRight', 'Shift+Tab', 'Enter')).to.deep.equal([
      'B2:C3',
      'D3',
      'B2:C3',
      'D4',
    ]);
  });

  it('is taken in and let go of whole', async () => {
    const page = await openMerged('B2:C3');
    await page.select('A2');
    expect(
      await selectionsAfter(page, 'Shift+ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowLeft'),
    ).to.deep.equal(['A2:C3', 'A2:D3', 'A2:C3']);
    await page.select('B1');
    expect(await selectionsAfter(page, 'Shift+ArrowDown', 'Shift+ArrowUp')).to.deep.equal(['B1:C3', 'B1:C1']);
  });

  it('stays drawn when its corner is scrolled away', async () => {
    const page = await openMerged('A1:A200');
    page.book.set('A1', 'tall');
    await page.select('B100');
    expect(page.findAll('.merged').map((cell) => cell.textContent)).to.deep.equal(['tall']);
  });

  it('is filled in whole repeats', async () => {
    const page = await openMerged('A1:A2');
    await drag(page.find('.fill-handle'), page.cell('A5'));
    expect(page.book.merges()).to.deep.equal(['A1:A2', 'A3:A4', 'A5:A6']);
  });

  it('is marked if it hides a value', async () => {
    const page = await openMerged('A1:B1');
    page.book.set('B1', 5);
    await painted();
    expect(page.announcement).to.contain('hides a value in B1');
  });
});

describe('fonts and lines', () => {
  it('tilted text wraps to stay in a row of fixed height', async () => {
    const page = await openGrid([['Studio drawing portfolio']]);
    page.book.setFormat('A1', { rotation: 60, wrap: true });
    page.book.setRowHeight(1, 100);
    await painted();
    expect(page.shown('A1')).to.contain('\n');
    expect(page.find('.turned').getBoundingClientRect().height).to.be.at.most(100);
  });

  it("a file's wrapped text gives up padding before it takes another line", async () => {
    const page = await openGrid([['0000 0000']]);
    page.book.setDefaultFormat({ fontFamily: 'Arial', fontSize: 10 });
    await painted();
    const text = document.createRange();
    text.selectNodeContents(page.cell('A1'));
    const [{ width }, { height }] = [text.getBoundingClientRect(), sizeOf(page, 'A1')];
    page.book.setFormat('A1', { wrap: true, align: 'center' });
    page.book.setColumnWidth('A', Math.ceil(width) + 3);
    await painted();
    text.selectNodeContents(page.cell('A1'));
    expect([text.getClientRects().length, sizeOf(page, 'A1').height]).to.deep.equal([1, height]);
  });

  it('a row grows with its font, and shrinks again', async () => {
    const page = await openGrid([['big']]);
    page.book.setFormat('A1', { fontSize: 30 });
    await painted();
    expect(sizeOf(page, 'A1').height).to.equal(56);
    await press('Control+z');
    expect(sizeOf(page, 'A1').height).to.equal(26);
  });

  it('a column keeps one type size, and grows for a number unless it has a width', async () => {
    const book = bookOf([
      [1, 1],
      [1234567890123.5, 1234567890123.5],
    ]);
    book.setFormat('A:B', { number: '#,##0.00' });
    book.setColumnWidth('A', 104);
    const page = await openGrid(book);
    expect([page.shown('A2'), page.shown('B2')]).to.deep.equal(['#####', '1,234,567,890,123.50']);
    expect(new Set(page.findAll('.number').map((cell) => getComputedStyle(cell).fontSize)).size).to.equal(1);
  });

  it('a date that heads narrow columns runs over the empty ones', async () => {
    const book = bookOf([[46082, '=""', '=""', '=""']]);
    book.setFormat('A1', { number: 'mmmm', align: 'left' });
    book.setColumnWidth('A:D', 18);
    expect((await openGrid(book)).shown('A1')).to.equal('March');
  });

  it('the heavier of two borders on one edge is drawn', async () => {
    const book = bookOf([]);
    book.setFormat('A1', { borderRight: 'thin' });
    book.setFormat('B1', { borderLeft: 'thick #ff0000' });
    const lines = (await openGrid(book)).cell('B1').querySelector('.lines')!;
    expect(getComputedStyle(lines).borderLeft).to.equal('3px solid rgb(255, 0, 0)');
  });

  it('a zoomed sheet takes clicks where its cells are seen', async () => {
    const page = await openGrid();
    page.book.setSheetLook({ zoom: 1.5 });
    await painted();
    await click(page.cell('C4'));
    expect([page.grid.selection, sizeOf(page, 'C4').width]).to.deep.equal(['C4', 156]);
  });
});

describe('looks on the clipboard', () => {
  it('a copy carries merges, borders and fonts, in a form that other programs read', async () => {
    const page = await openMerged('A1:B2');
    const { book } = page;
    book.set('A1', 'x');
    book.setFormat('A1:B2', { fontSize: 14, underline: true });
    book.setBorders('A1:B2', 'outer', 'medium');
    await press('Control+c');
    const { html } = await getClipboard();
    for (const part of ['rowspan="2"', 'font-size:14pt', 'border-right:2px solid'])
      expect(html.replaceAll(': ', ':')).to.contain(part);
    await page.select('C4');
    await press('Control+v');
    expect([book.merges(), book.format('C4'), book.format('D5')]).to.deep.equal([
      ['A1:B2', 'C4:D5'],
      book.format('A1'),
      book.format('B2'),
    ]);
  });

  it("Excel's classes are read, and text that only runs on is not merged", async () => {
    const style =
      '.xl1 {font-size:14.0pt; font-family:Georgia, serif; vertical-align:top; border-bottom:1.0pt solid red; border-top:.5pt solid windowtext; mso-rotate:45}';
    const rows = `<tr><td colspan=2 class=xl1>a</td></tr><tr><td colspan=2 style='mso-ignore:colspan'>long</td></tr>`;
    await setClipboard('-', `<style>${style}</style><table>${rows}</table>`);
    const { book } = await openGrid();
    await press('Control+v');
    expect([book.merges(), book.format('A1')]).to.deep.equal([
      ['A1:B1'],
      {
        fontSize: 14,
        fontFamily: 'Georgia',
        verticalAlign: 'top',
        rotation: 45,
        borderTop: 'thin',
        borderBottom: 'medium red',
      },
    ]);
  });

  it('one value goes into a merge, and several split it', async () => {
    const page = await openMerged('A1:B1');
    for (const [text, cells, merges] of [
      ['1', [1, null], ['A1:B1']],
      ['2\t3', [2, 3], []],
    ] as const) {
      await setClipboard(text);
      await page.select('A1');
      await press('Control+v');
      expect([page.book.getRange('A1:B1')[0], page.book.merges()]).to.deep.equal([cells, merges]);
    }
  });
});
