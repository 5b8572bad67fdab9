import { expect } from 'chai';
import { getClipboard, press, setClipboard, type, until } from '../support/input.ts';
import { bookOf, type GridPage, openGrid } from './grid-page.ts';

async function pasteForeign(text: string, html?: string, locale = 'en-US'): Promise<GridPage> {
  await setClipboard(text, html);
  const page = await openGrid(bookOf([], { locale }));
  await press('Control+v');
  return page;
}

async function carry(page: GridPage, from: string, to: string, take = 'Control+c', put = 'Control+v') {
  await page.select(from);
  await press(take);
  await page.select(to);
  await press(put);
}

describe('pasting text from another program', () => {
  const cases: [text: string, rows: unknown[][], locale?: string][] = [
    ['"a\nb"\tc\r\n', [['a\nb', 'c']]],
    ['100,000', [[100000]]],
    ['7.000,25', [[7000.25]], 'de-DE'],
    ['5" nail\t"big" deal\t"say ""hi"""', [['5" nail', '"big" deal', 'say "hi"']]],
    [
      '1\t2\n\n3',
      [
        [1, 2],
        [null, null],
        [3, null],
      ],
    ],
    ['=1+1\t<b>x</b>', [[2, '<b>x</b>']]],
  ];
  for (const [text, rows, locale] of cases) {
    it(`reads ${JSON.stringify(text)}`, async () => {
      const { book, grid } = await pasteForeign(text, undefined, locale);
      expect(book.getRange(grid.selection!)).to.deep.equal(rows);
    });
  }
});

describe('pasting HTML from another program', () => {
  it("takes Excel's exact numbers, formats, text cells and line breaks", async () => {
    const style = String.raw`<style><!-- .xl65 {mso-number-format:"\0022$\0022\#\,\#\#0\.00"; font-weight:700;} .xl66 {mso-number-format:"\@";} --></style>`;
    const row = '<td class=xl65 x:num="1234.567">$1,234.57</td><td class=xl66>007</td><td>a<br>\n  b</td>';
    const { book } = await pasteForeign(
      '-',
      `<html><head>${style}</head><body><table><tr>${row}</tr></table>`,
    );
    expect(book.getRange('A1:C1')).to.deep.equal([[1234.567, '007', 'a\nb']]);
    expect([book.text('A1'), book.format('A1').bold]).to.deep.equal(['$1,234.57', true]);
  });

  it("takes Google Sheets' values whatever their locale", async () => {
    const number = `<td data-sheets-value='{"1":3,"3":0.125}' data-sheets-numberformat='{"1":3,"2":"0.0%"}'>12,5%</td>`;
    const text = `<td style="font-style:italic" data-sheets-value='{"1":2,"2":"=text"}'>=text</td>`;
    const { book } = await pasteForeign('-', `<table><tr>${number}${text}</tr></table>`);
    expect([book.text('A1'), book.get('B1'), book.format('B1').italic]).to.deep.equal([
      '12.5%',
      '=text',
      true,
    ]);
  });

  it("takes LibreOffice's values, and keeps cells in place around merged ones", async () => {
    const first =
      '<td rowspan=2 colspan=2 sdval="46082" sdnum="1033;0;YYYY-MM-DD">2026-03-01</td><td><b>x</b></td>';
    const second = '<td sdval="1" sdnum="1033;0;BOOLEAN">TRUE</td>';
    const { book } = await pasteForeign('-', `<table><tr>${first}</tr><tr>${second}</tr></table>`);
    expect(book.getRange('A1:C2').flat()).to.deep.equal([46082, null, 'x', null, null, true]);
    expect([book.text('A1'), book.format('C1').bold]).to.deep.equal(['2026-03-01', true]);
  });

  const excel = (code: string, shown: string): string =>
    `<td style='mso-number-format:"${code.replace(/[^\w ]/g, '\\$&')}"'>${shown}</td>`;
  const shownOnly: [code: string, shown: string, plain: string, value: unknown, notice?: string][] = [
    ['General', '#######', '1234567.5', 1234567.5],
    ['General', '1.23E+11', '123456789012', 123456789012],
    ['0.00', '3.14', '3.14159', 3.14159],
    ['0.00', '3.14', '3.14', 3.14, 'may be rounded'],
    ['0.00', '1,23', '1,234', 1.23, 'may be rounded'],
    ['#,##0', '1.234', '1.234', 1234, 'may be rounded'],
    ['0.0,,', '2.5', '2.5', 2500000, 'may be rounded'],
    ['#,##0;(#,##0);-', '-', '-', 0, 'may be rounded'],
    ['0.00', '#####', '#####', '#####', 'without their values'],
    ['0.00', 'n/a', 'n/a', 'n/a'],
    ['dd/mm/yyyy', '03/04/2026', '03/04/2026', 46115],
    ['dd/mm/yyyy', '########', '03/04/2026', 46115],
    ['mmm-yy', 'Mar-19', 'Mar-19', 43525, 'without the year or the day'],
    ['mm:ss', '01:30', '01:30', 90 / 86400],
    ['Short Date', '03/04/26', '03/04/26', 46085, 'do not tell the day from the month'],
  ];
  for (const [code, shown, plain, value, notice] of shownOnly) {
    it(`reads ${shown} in the format ${code}, with ${plain} as text, as ${value}`, async () => {
      const page = await pasteForeign(`${plain}\r\n`, `<table><tr>${excel(code, shown)}</tr></table>`);
      expect(page.book.get('A1')).to.equal(value);
      expect(page.notice ?? '').to.match(new RegExp(notice ?? '^$'));
    });
  }

  it("lets one date settle the others' order, and leaves out Excel's unseen last row", async () => {
    const dates = ['03/04/2026', '13/04/2026'];
    const rows = dates.map((date) => `<tr>${excel('Short Date', date)}</tr>`).join('');
    const html = `<table>${rows}<tr style='display:none'><td></td></tr></table>`;
    const { book, grid } = await pasteForeign(dates.join('\r\n'), html);
    expect(book.getRange(grid.selection!)).to.deep.equal([[46115], [46125]]);
  });

  it('keeps a date on its day in a workbook that counts from 1904', async () => {
    await setClipboard('-', '<table><tr><td sdval="46082" sdnum="1033;0;YYYY-MM-DD">###</td></tr></table>');
    const { book } = await openGrid(bookOf([], { dateSystem: 1904 }));
    await press('Control+v');
    expect(book.text('A1')).to.equal('2026-03-01');
  });

  it('takes the text where the HTML is not a table', async () => {
    const { book } = await pasteForeign('hello', '<p>hello</p>');
    expect(book.get('A1')).to.equal('hello');
  });
});

describe('copying', () => {
  it('gives other programs the shown text, and a table with exact values', async () => {
    const page = await openGrid([['=1/3', 'a\nb', '<i>']]);
    page.book.setFormat('A1', { number: '0.0', bold: true });
    await page.select('A1:C1');
    await press('Control+c');
    const { text, html } = await getClipboard();
    const [third, , tag] = new DOMParser().parseFromString(html, 'text/html').querySelectorAll('td');
    expect(text).to.equal('0.3\t"a\nb"\t<i>');
    expect([Number(third.getAttribute('x:num')), third.style.fontWeight]).to.deep.equal([1 / 3, 'bold']);
    expect(tag.textContent).to.equal('<i>');
  });

  it('adjusts formulas, brings formats, and repeats over a larger selection', async () => {
    const page = await openGrid([[2, '=A1*$A$1'], [3], [4]]);
    page.book.setFormat('B1', { bold: true });
    await carry(page, 'B1', 'B2:B3');
    expect([page.book.content('B3'), page.book.format('B3').bold]).to.deep.equal(['=A3*$A$1', true]);
  });

  it('pastes what was copied, even if the source has changed since', async () => {
    const page = await openGrid([["'007"]]);
    await press('Control+c');
    await type('other\n');
    await press('Control+v');
    expect(page.book.get('A2')).to.equal('007');
  });

  it('carries formulas and spills into another workbook', async () => {
    const source = await openGrid([[3, '=SEQUENCE(A1)']]);
    await source.select('A1:B3');
    await press('Control+c');
    const target = await openGrid();
    await target.select('C2');
    await press('Control+v');
    expect([target.book.content('D2'), target.book.get('D4')]).to.deep.equal(['=SEQUENCE(C2)', 3]);
  });

  it('pastes exact values only with Ctrl+Shift+V', async () => {
    const page = await openGrid([['=1/3']]);
    page.book.setFormat('A1', { number: '0.0' });
    await carry(page, 'A1', 'B1', 'Control+c', 'Control+Shift+V');
    expect([page.book.content('B1'), page.book.format('B1')]).to.deep.equal([1 / 3, {}]);
  });

  it('moves cut cells when they are pasted, and references follow', async () => {
    const page = await openGrid([[5, '=A1']]);
    await carry(page, 'A1', 'A3', 'Control+x');
    expect([page.book.get('A1'), page.book.get('A3'), page.book.content('B1')]).to.deep.equal([
      null,
      5,
      '=A3',
    ]);
  });

  it('copies a whole column as far as it is used', async () => {
    const page = await openGrid([[1], [2]]);
    await carry(page, 'A:A', 'C:C');
    expect(page.book.getRange('C1:C3').flat()).to.deep.equal([1, 2, null]);
  });

  it('works from the context menu', async () => {
    const page = await openGrid([[1, '=A1+1']]);
    await page.choose(page.cell('B1'), 'Copy');
    await page.choose(page.cell('C1'), 'Paste');
    await until(() => page.book.content('C1') === '=B1+1');
  });

  it('refuses a paste that would pass the edge of the sheet, or reach a locked cell', async () => {
    const page = await openGrid([[1], [2]]);
    await carry(page, 'A1:A2', 'A1048576');
    expect(page.notice).to.contain('edge of the sheet');
    page.grid.editable = ['B1'];
    await carry(page, 'A1:A2', 'B1');
    expect(page.book.canUndo).to.equal(false);
  });

  it('pastes into the text of an open cell', async () => {
    await setClipboard('world');
    const page = await openGrid();
    await type('hello ');
    await press('Control+v', 'Enter');
    expect(page.book.get('A1')).to.equal('hello world');
  });
});
