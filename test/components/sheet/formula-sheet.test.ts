import { emulateMedia, setViewport } from '@web/test-runner-commands';
import { expect } from 'chai';
import { stepDecimals } from '../../../components/shared/number-formats.ts';
import type { Workbook } from '../../../src/index.ts';
import { expectAccessible } from '../support/accessibility.ts';
import { click, doubleClick, drag, holding, painted, press, type, until } from '../support/input.ts';
import {
  bookOf,
  control,
  find,
  findAll,
  focusedField,
  gridCell,
  mount,
  nameCell,
  textOf,
  texts,
} from '../support/page.ts';

let book: Workbook;

const tabs = (): string[] => texts('[role=tab]');

beforeEach(async () => {
  book = bookOf({ rate: 0.5, A1: 1, A2: 2.5, A3: 'Apple pie', B1: '=A1 * rate', B3: 'apple' });
  await mount('formula-sheet', { workbook: book });
});

describe('<formula-sheet>', () => {
  it('refuses what is no workbook, as the other elements do, and keeps the one it has', () => {
    for (const element of [
      find('formula-sheet'),
      find('formula-grid'),
      document.createElement('formula-scope'),
    ])
      expect(() => Object.assign(element, { workbook: book.toJSON() })).to.throw('must be a Workbook');
    expect(find('formula-sheet').workbook).to.equal(book);
  });
  it('has a workbook of its own, and gives its focus to the grid', async () => {
    const sheet = await mount('formula-sheet');
    expect(await sheet.ready).to.equal(sheet.workbook);
    sheet.focus();
    await type('=6*7\n');
    expect(sheet.workbook.get('A1')).to.equal(42);
  });

  for (const layout of ['display: flex', 'display: grid; place-items: center']) {
    it(`fills a parent with ${layout}, as its parts do`, async () => {
      for (const tag of ['formula-sheet', 'formula-grid', 'formula-names', 'formula-bar'] as const) {
        const element = await mount(tag, { workbook: bookOf({}) });
        element.parentElement!.style = `${layout}; width: 800px`;
        expect(element.offsetWidth, tag).to.equal(800);
      }
    });
  }

  it('takes neither the direction nor the text styles of the page', async () => {
    const sheet = await mount('formula-sheet', { workbook: bookOf({ rate: 1, A1: 123456 }) });
    const boxes = (): unknown[] =>
      [gridCell('A1'), nameCell('rate', 'formula')].map((cell) => {
        const range = new Range();
        range.selectNodeContents(cell);
        return range.getBoundingClientRect().toJSON();
      });
    const before = boxes();
    sheet.parentElement!.style = 'direction: rtl; letter-spacing: 2px; text-indent: 20px; text-align: center';
    expect(boxes()).to.deep.equal(before);
  });

  it('shows another workbook when it is given one', async () => {
    const sheet = document.querySelector('formula-sheet')!;
    sheet.workbook = bookOf({ A1: 'other' });
    await sheet.ready;
    expect(textOf(gridCell('A1'))).to.equal('other');
  });

  it('sums, averages and counts the selection', async () => {
    await drag(gridCell('A1'), gridCell('A4'));
    expect(texts('span', find('cellwise-summary'))).to.deep.equal(['Sum 3.5', 'Average 1.75', 'Count 3']);
  });

  it('leaves hidden rows out of the sum', async () => {
    await drag(gridCell('A1'), gridCell('A4'));
    book.hideRows(1);
    await painted();
    expect(texts('span', find('cellwise-summary'))).to.include.members(['Sum 2.5', 'Count 2']);
  });

  it('counts a cell once where selected ranges overlap', async () => {
    await drag(gridCell('A1'), gridCell('A2'));
    await holding(['Control'], () => drag(gridCell('B2'), gridCell('A1')));
    expect(texts('span', find('cellwise-summary'))).to.include.members(['Sum 4', 'Count 3']);
  });

  it('sorts from the toolbar', async () => {
    await click(gridCell('A2'));
    await click(control('Sort'));
    await click(control('Sort descending'));
    expect(book.getRange('A1:A3').flat()).to.deep.equal(['Apple pie', 2.5, 1]);
  });

  it('offers nothing that edits when it is read-only', async () => {
    await mount('formula-sheet', { workbook: book, readonly: true });
    await click(control('Formula of A1'));
    await type('9\n');
    expect(book.canUndo).to.equal(false);
    expect(findAll('[aria-label=Bold], [aria-label=Import], [aria-label^=Add]')).to.deep.equal([]);
    await expectAccessible(find('formula-sheet'));
  });

  it('locks all but the cells and names in `editable`', async () => {
    find('formula-sheet').setAttribute('editable', 'rate, A2:A3');
    await click(gridCell('A1'));
    await type('9\n8\n');
    await click(nameCell('rate', 'value'));
    await type('2\n');
    expect(['A1', 'A2', 'B1'].map((ref) => book.get(ref))).to.deep.equal([1, 8, 2]);
  });

  it('is accessible in the dark and on a phone, where it does not overflow', async () => {
    document.documentElement.style.colorScheme = 'light dark';
    await emulateMedia({ colorScheme: 'dark' });
    await setViewport({ width: 360, height: 700 });
    try {
      await click(control('Find and replace'));
      await expectAccessible(find('formula-sheet'));
      expect(find('formula-sheet').scrollWidth).to.be.at.most(360);
    } finally {
      await emulateMedia({ colorScheme: 'light' });
      await setViewport({ width: 1280, height: 800 });
    }
  });
});

describe('the toolbar', () => {
  it('formats the selection and leaves the keys with the grid', async () => {
    await drag(gridCell('A1'), gridCell('A2'));
    for (const label of ['Bold', 'Align centre', 'Currency', 'Fewer decimals']) await click(control(label));
    expect(book.format('A2')).to.deep.equal({ number: '$#,##0.0', bold: true, align: 'center' });
    expect(control('Bold').ariaPressed).to.equal('true');
    await type('7\n');
    expect(book.text('A1')).to.equal('$7.0');
  });

  it('formats the current name, and undoes', async () => {
    await click(nameCell('rate', 'value'));
    await click(control('Percent'));
    expect(textOf(nameCell('rate', 'value'))).to.equal('50%');
    await click(control('Undo'));
    expect(textOf(nameCell('rate', 'value'))).to.equal('0.5');
  });

  it('sets a colour and a custom number format', async () => {
    await click(gridCell('A2'));
    await click(control('Fill colour'));
    await expectAccessible(find('formula-sheet'));
    await click(control('Light green'));
    await click(control('Number format'));
    await click(control('Custom…'));
    await type('0.00 "kg"');
    await expectAccessible(find('formula-sheet'));
    await type('\n5\n');
    expect([book.text('A2'), book.format('A2').background]).to.deep.equal(['5.00 kg', '#dcf3e2']);
  });

  it('is one stop for Tab, and moves by arrows', async () => {
    control('Undo').focus();
    await press('End', 'ArrowLeft', 'ArrowLeft', 'Enter', 'Tab');
    expect([book.format('A1').align, focusedField().ariaLabel]).to.deep.equal(['right', 'Find and replace']);
    await press('Control+z');
    expect(book.format('A1')).to.deep.equal({});
  });

  it('steps decimals in every section of a code, and leaves text and dates alone', () => {
    const codes = ['0%', '#,##0.0;(#,##0.0)', '0.0E+00', '0 "v1.0"', 'yyyy-mm-dd', undefined];
    expect(codes.map((code) => stepDecimals(code, 1.25, 1))).to.deep.equal([
      '0.0%',
      '#,##0.00;(#,##0.00)',
      '0.00E+00',
      '0.0 "v1.0"',
      'yyyy-mm-dd',
      '0.000',
    ]);
    expect(['0.0', '0'].map((code) => stepDecimals(code, 1, -1))).to.deep.equal(['0', '0']);
    expect(stepDecimals(undefined, 1 / 3, -1)).to.equal('0.000000000');
  });
});

describe('the sheet tabs', () => {
  it('add, rename, move and delete a sheet', async () => {
    await click(control('Add a sheet'));
    await type('5\n');
    await doubleClick(control('Sheet2'));
    await type('sheet1\n');
    expect(textOf(find('[role=dialog] .problem'))).to.match(/sheet1/i);
    await press('Control+a');
    await type('Costs\n');
    await click(control('Costs'), 'right');
    await click(control('Move left'));
    expect([tabs(), textOf(gridCell('A1'))]).to.deep.equal([['Costs', 'Sheet1'], '5']);
    await click(control('Sheet options'));
    await click(control('Delete'));
    expect([tabs(), textOf(gridCell('A1'))]).to.deep.equal([['Sheet1'], '1']);
  });

  it('hide a sheet, and show it again', async () => {
    book.addSheet('Costs');
    await painted();
    await click(control('Sheet options'));
    await click(control('Hide'));
    expect(tabs()).to.deep.equal(['Costs']);
    await click(control('1 hidden'));
    await click(control('Sheet1'));
    expect([tabs(), textOf(gridCell('A1'))]).to.deep.equal([['Sheet1', 'Costs'], '1']);
  });

  it('let a formula point into another sheet', async () => {
    book.addSheet('Q1 plan');
    await click(gridCell('C1'));
    await type('=1+');
    await click(control('Q1 plan'));
    await click(gridCell('D9'));
    await press('Enter');
    expect([book.content('C1'), texts('[role=tab][aria-selected=true]')]).to.deep.equal([
      "=1+'Q1 plan'!D9",
      ['Sheet1'],
    ]);
  });
});

describe('find and replace', () => {
  const tally = (): string => textOf(find('[role=status]', find('cellwise-find')));
  const place = (): string => (control('Name box') as HTMLInputElement).value;

  beforeEach(async () => {
    book.set(`${book.addSheet()}!C5`, '="APPLE" & "s"');
    book.set('fruit', 'apple (red)');
    await click(gridCell('A1'));
    await press('Control+f');
  });

  it('has its query again when it is reopened', async () => {
    await type('pie');
    await click(control('Match case'));
    await press('Escape', 'Control+f');
    await until(() => tally() === '1 of 1');
    expect([focusedField().value, (control('Match case') as HTMLInputElement).checked]).to.deep.equal([
      'pie',
      true,
    ]);
  });

  it('steps through cells, sheets and names, and gives the keys back on Escape', async () => {
    await type('apple');
    const visited = [];
    for (let i = 0; i < 5; i++) {
      visited.push(`${place()} ${tally()}`);
      await press('Enter');
    }
    expect(visited).to.deep.equal(['A3 1 of 4', 'B3 2 of 4', 'C5 3 of 4', 'fruit 4 of 4', 'A3 1 of 4']);
    await expectAccessible(find('formula-sheet'));
    await press('Escape', 'Delete');
    expect(book.get('B3')).to.equal(null);
  });

  it('matches case and whole cells when asked, and takes the text literally', async () => {
    await type('apple');
    await click(control('Match case'));
    expect(tally()).to.match(/2( found)?$/);
    await click(control('Whole cell'));
    expect(tally()).to.equal('1 of 1');
    await click(control('Find'));
    await type('.*');
    expect(tally()).to.equal('No matches');
  });

  it('leaves text that looks like a number as text', async () => {
    book.set('D1', "'007");
    await type('007');
    await click(control('Whole cell'));
    await click(control('Replace with'));
    await type('008\n');
    expect(book.get('D1')).to.equal('008');
  });

  it('replaces one, then all the rest as one undo step', async () => {
    const fruits = (): unknown[] => ['A3', 'B3', 'Sheet2!C5', 'fruit'].map((ref) => book.get(ref));
    await type('apple');
    await click(control('Replace with'));
    await type('$&fig\n');
    await click(control('Replace all'));
    await until(() => tally() === '3 replaced');
    expect(fruits()).to.deep.equal(['$&fig pie', '$&fig', '$&figs', '$&fig (red)']);
    book.undo();
    await painted();
    expect(fruits()).to.deep.equal(['$&fig pie', 'apple', 'APPLEs', 'apple (red)']);
  });
});
