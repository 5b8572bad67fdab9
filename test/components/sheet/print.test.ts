import { expect } from 'chai';
import '../../../components/sheet/formula-sheet.ts';
import type { FormulaSheet } from '../../../components/sheet/formula-sheet.ts';
import { pageTexts } from '../../../components/print/page-texts.ts';
import { Workbook } from '../../../src/index.ts';
import { expectAccessible } from '../support/accessibility.ts';
import { click, press, type, until } from '../support/input.ts';
import { control, find, findAll, mount, textOf } from '../support/page.ts';

function listOf(count: number, columns = 2): Workbook {
  const book = new Workbook();
  const row = (label: string): string[] => Array.from({ length: columns }, (_, i) => `${label}.${i}`);
  book.setRange('A1', [row('head'), ...Array.from({ length: count }, (_, i) => row(`r${i + 1}`))]);
  return book;
}

const pageElements = (): Element[] => [
  ...(document.querySelector('cellwise-printout')?.shadowRoot!.querySelectorAll('.page') ?? []),
];
const pages = (): string[][] =>
  pageElements().map((page) => Array.from(page.querySelectorAll('.cell'), (cell) => cell.textContent));

async function open(workbook: Workbook, prints = false): Promise<FormulaSheet> {
  const sheet = await mount('formula-sheet', { workbook, prints });
  await sheet.ready;
  return sheet;
}

async function printed(book: Workbook): Promise<string[][]> {
  await (await open(book)).print();
  return pages();
}

describe('printing', () => {
  const { print } = window;
  let calls: number;
  beforeEach(() => {
    calls = 0;
    window.print = () => void calls++;
  });
  afterEach(() => {
    window.print = print;
    dispatchEvent(new Event('afterprint'));
  });

  it('gives all of 5,000 rows once for Ctrl+P, under the frozen header, and leaves nothing behind', async () => {
    const book = listOf(5000, 1);
    book.freeze({ rows: 1 });
    (await open(book)).focus();
    await press('Control+p');
    await until(() => calls === 1);
    expect(new Set(pages().map(([first]) => first))).to.deep.equal(new Set(['head.0']));
    expect(pages().flatMap((page) => page.slice(1))).to.deep.equal(book.getRange('A2:A5001').flat());
    dispatchEvent(new Event('afterprint'));
    expect([pages(), document.adoptedStyleSheets.length]).to.deep.equal([[], 0]);
  });

  it('keeps to the print area and its breaks, without hidden rows, and repeats a table’s header', async () => {
    const book = listOf(6);
    book.addTable('List', { range: 'A1:B7' });
    book.hideRows(3);
    book.setPageSetup({ area: 'B1:B6', breaks: [5] });
    expect(await printed(book)).to.deep.equal([
      ['head.1', 'r1.1', 'r3.1'],
      ['head.1', 'r4.1', 'r5.1'],
    ]);
  });

  it('goes on to further pages across, unless it is fitted to the width', async () => {
    const book = listOf(1, 20);
    expect(await printed(book)).to.have.length(4);
    book.setPageSetup({ fitWidth: 1 });
    expect((await printed(book)).map((page) => page.length)).to.deep.equal([40]);
  });

  it('has conditional formats, merges, and a chart that no page cuts', async () => {
    const book = listOf(1);
    book.setRange('A3', [[1], [2]]);
    book.merge('A5:B6');
    book.set('A5', 'merged');
    book.addConditionalFormat('A3:A4', {
      type: 'formula',
      formula: '=A3>1',
      format: { background: '#ff0000' },
    });
    book.addDrawing('A30:E44', { chart: { type: 'column', series: [{ values: '=A3:A4' }] } });
    await printed(book);
    const [first] = pageElements();
    expect(first.querySelector('.filled')!.textContent).to.equal('2');
    expect(first.querySelector<HTMLElement>('.merged')!.style.width).to.equal('208px');
    expect(pageElements().map((page) => page.querySelectorAll('.drawing').length)).to.deep.equal([0, 1]);
  });

  it('says so if there is nothing, or too much', async () => {
    const book = new Workbook();
    const sheet = await open(book);
    await sheet.print();
    await until(() => findAll('[part=notice]').some((each) => textOf(each).includes('nothing to print')));
    book.set('A1', 1);
    book.set('XFD1048576', 1);
    await sheet.print();
    await until(() => findAll('[part=notice]').some((each) => textOf(each).includes('too much')));
    expect([calls, pages()]).to.deep.equal([0, []]);
  });

  it('answers the browser’s own Print only where the host asks for that', async () => {
    const sheet = await open(listOf(1));
    const ask = (): number => (dispatchEvent(new Event('beforeprint')), pages().length);
    expect(ask()).to.equal(0);
    sheet.prints = true;
    await until(ask);
    expect(pages()).to.deep.equal([['head.0', 'head.1', 'r1.0', 'r1.1']]);
  });

  it('saves what is changed in the dialog, and refuses what it cannot read', async () => {
    const book = listOf(3);
    const sheet = await open(book);
    await click(control('Print'));
    await until(() => findAll('dialog[open]').length > 0);
    await expectAccessible(sheet);
    await click(find('input[placeholder="The whole sheet"]'));
    await type('a1:');
    await press('Enter');
    expect(textOf(find('dialog .problem'))).to.contain('cannot be read');
    await type('a2');
    await press('Enter');
    await until(() => calls === 1);
    expect([book.pageSetup(), pages()]).to.deep.equal([{ area: 'A1:A2' }, [['head.0', 'r1.0']]]);
  });

  it('has page breaks, protection and units in the menus', async () => {
    const book = listOf(3);
    (await open(book)).select('A3');
    for (const path of [
      ['Insert', 'Page break'],
      ['Data', 'Read typed units, as in 6 m'],
      ['Data', 'Unlocked cells'],
      ['Data', 'Protect sheet'],
    ]) {
      for (const label of ['More tools', ...path]) {
        await until(() =>
          findAll('button').some((each) => each.checkVisibility() && textOf(each).includes(label)),
        );
        await click(control(label));
      }
    }
    expect(book.settings.units).to.equal(true);
    expect([book.pageSetup(), book.isLocked('A2'), book.isLocked('A3')]).to.deep.equal([
      { breaks: [3] },
      true,
      false,
    ]);
  });

  it('reads Excel’s codes in a header', () => {
    const facts = { page: 2, pages: 9, sheet: 'Costs', file: 'budget', locale: 'en-US' };
    expect(pageTexts('&L&"Arial,Bold"&12R&&D&C&A&R&KFF0000&P of &N', facts)).to.deep.equal([
      'R&D',
      'Costs',
      '2 of 9',
    ]);
  });
});
