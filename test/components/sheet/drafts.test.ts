import { expect } from 'chai';
import { loadLocalNames } from '../../../components/editor/local-names.ts';
import type { Workbook } from '../../../src/index.ts';
import {
  click,
  devtools,
  drag,
  holding,
  painted,
  press,
  setClipboard,
  type,
  until,
} from '../support/input.ts';
import { bookOf, control, find, focusedField, gridCell, mount, nameCell, texts } from '../support/page.ts';

let book: Workbook;

async function show(workbook = bookOf({ rate: 2, fee: 3, A1: 1, A2: 2, A3: 4 }), locks = {}): Promise<void> {
  book = workbook;
  (await mount('formula-sheet', { workbook, ...locks })).focus();
  await painted();
}

describe('a draft in <formula-sheet>', () => {
  it('can point at the cell with its own address on another sheet', async () => {
    await show();
    await click(control('Add a sheet'));
    await type('=');
    await click(control('Sheet1'));
    await click(gridCell('A1'));
    await press('Enter');
    expect(book.content('Sheet2!A1')).to.equal('=Sheet1!A1');
  });

  it('is entered by a click on another sheet, which stays on show', async () => {
    await show();
    await click(control('Add a sheet'));
    await type('=');
    await click(control('Sheet1'));
    await click(gridCell('A2'));
    await type('+1');
    await click(gridCell('B6'));
    await type('here\n');
    expect([book.get('Sheet2!A1'), book.get('B6')]).to.deep.equal([3, 'here']);
  });

  it('takes a further reference on Ctrl+click, and points after a leading plus', async () => {
    await show();
    await click(gridCell('B1'));
    await type('=SUM(');
    await click(gridCell('A2'));
    await holding(['Control'], () => click(gridCell('A3')));
    await type('\n+');
    await press('ArrowLeft', 'Enter');
    expect([book.content('B1'), book.content('B2')]).to.deep.equal(['=SUM(A2, A3)', '=A2']);
  });

  it('lets a drag replace the range that Alt+= guessed', async () => {
    await show();
    await click(gridCell('A4'));
    await press('Alt+=');
    await drag(gridCell('A1'), gridCell('A2'));
    await press('Enter');
    expect(book.content('A4')).to.equal('=SUM(A1:A2)');
  });

  it('goes on after F4 and an arrow, pointing or moving the caret', async () => {
    await show();
    await click(gridCell('B1'));
    await type('=');
    await press('ArrowLeft', 'F4', 'ArrowDown', 'F4');
    await type('+A3');
    await press('F4', 'ArrowLeft', 'End');
    await type('*2\n');
    expect(book.content('B1')).to.equal('=$A$2+$A$3*2');
  });

  it('gives the arrows to the caret after a click in its text', async () => {
    await show();
    await type('helo');
    await click(gridCell('A1'));
    await press('End', 'ArrowLeft');
    await type('l\n');
    expect(book.get('A1')).to.equal('hello');
  });

  it('works as before once a click has cut a composition short', async () => {
    await show();
    await devtools('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
    await click(gridCell('B2'));
    await type('=');
    await press('ArrowLeft');
    await type('*2\n');
    expect([book.get('A1'), book.content('B2')]).to.deep.equal(['に', '=A2*2']);
  });

  it('goes into all that is selected on Ctrl+Enter, in the bar and in the names too', async () => {
    await show();
    await drag(gridCell('B1'), gridCell('B3'));
    await click(control('Formula of B1'));
    await type('=A1*2');
    await press('Control+Enter');
    expect(book.getRange('B1:B3')).to.deep.equal([[2], [4], [8]]);
    await drag(nameCell('rate', 'value'), nameCell('fee', 'value'));
    await type('7');
    await press('Control+Enter');
    expect([book.get('rate'), book.get('fee')]).to.deep.equal([7, 7]);
  });

  it('goes into no name on Ctrl+Enter if one of them is locked', async () => {
    await show(undefined, { editable: 'fee' });
    await drag(nameCell('rate', 'value'), nameCell('fee', 'value'));
    await type('7');
    await press('Control+Enter');
    expect([book.get('rate'), book.get('fee')]).to.deep.equal([2, 3]);
  });

  it('is entered by Ctrl+F, which opens the search', async () => {
    await show();
    for (const cell of [() => gridCell('B1'), () => nameCell('fee', 'value')]) {
      await click(cell());
      await type('9');
      await press('Control+f');
      expect(focusedField().ariaLabel).to.equal('Find');
      await press('Escape');
    }
    expect([book.get('B1'), book.get('fee')]).to.deep.equal([9, 9]);
  });

  it('follows the renaming of a name that it reads, or that it is for', async () => {
    await show();
    await click(nameCell('fee', 'formula'));
    await type('=rate*LEN("rate")+');
    book.rename('rate', 'tax');
    book.rename('fee', 'charge');
    await painted();
    await type('1\n');
    expect(book.names()).to.deep.equal(['tax', 'charge']);
    expect(book.content('charge')).to.equal('=tax*LEN("rate")+1');
  });

  it('returns on Enter to the column where Tabs began, among input cells too', async () => {
    await show(undefined, { editable: 'A1:C3' });
    await type('5');
    await press('Tab');
    await type('6\n7\n');
    expect(book.getRange('A1:B2')).to.deep.equal([
      [5, 6],
      [7, null],
    ]);
  });
});

describe('the bar on a spilled cell', () => {
  it('shows the formula that fills it', async () => {
    await show(bookOf({ A1: '=SEQUENCE(3)' }));
    await press('ArrowDown');
    expect(find('textarea', find('formula-bar'))).to.include({ value: '', placeholder: '=SEQUENCE(3)' });
  });
});

describe('formulas in a German <formula-sheet>', () => {
  beforeEach(async () => {
    const german = bookOf({ A1: 200, A2: 3, B1: '=ROUND(A1 * 0.125, 1)', gross: '=MAX(A1, 1.5)' });
    german.configure({ locale: 'de-DE' });
    await loadLocalNames('de');
    await show(german);
  });

  it('are typed with decimal commas, semicolons and German names, with help in the same', async () => {
    await click(gridCell('C1'));
    await type('=SUM(A1*1,19)\n=MAX(1,5)\n=rund');
    await press('Tab');
    await type('1,26;1');
    expect([texts('.signature code')[0], texts('.signature b'), texts('.result b')]).to.deep.equal([
      'RUNDEN(value; [digits])',
      ['digits'],
      ['1,3'],
    ]);
    await type('\n=SUMME(');
    await click(gridCell('A1'));
    await holding(['Control'], () => click(gridCell('A2')));
    await press('Enter');
    expect(book.getRange('C1:C4').flat()).to.deep.equal([238, 1.5, 1.3, 203]);
    await click(control('Add a name'));
    await type('tax = WENN(WAHR; A1 * 0,19)\n');
    expect(book.content('tax')).to.equal('=IF(TRUE, A1 * 0.19)');
  });

  it('are refused in the other notation, with the fault underlined where it was typed', async () => {
    await type('=MITTELWERT(1,5; 2.5)\n');
    expect([book.get('A1'), texts('.fault'), texts('.problem')]).to.deep.equal([
      200,
      ['2.5'],
      ['Type 2,5 with a decimal comma'],
    ]);
    await press('Escape');
    await type('=MITTELWERT(1,5; nothing) + 1');
    expect(texts('.fault')).to.deep.equal(['nothing']);
  });

  it('are shown so in the bar, the names table and the steps', async () => {
    await click(gridCell('B1'));
    await click(control('Inspect'));
    await until(() => texts('.step code').length > 0);
    expect((control('Formula of B1') as HTMLTextAreaElement).value).to.equal('=ROUND(A1 * 0,125; 1)');
    expect(texts('code', nameCell('gross', 'formula'))).to.deep.equal(['=MAX(A1; 1,5)']);
    expect(texts('.step code')).to.include.members(['ROUND(A1 * 0,125; 1)', 'A1 * 0,125']);
  });

  it('are pasted, found and replaced so', async () => {
    await setClipboard('=MAX(0,125; 0)');
    await click(gridCell('C1'));
    await press('Control+v', 'Control+f');
    await until(() => focusedField().ariaLabel === 'Find');
    await type('0,125;');
    await click(control('Replace with'));
    await type('0,5;');
    await click(control('Replace all'));
    await until(() => book.get('C1') === 0.5);
    expect(book.content('B1')).to.equal('=ROUND(A1 * 0.5, 1)');
  });

  it('keep their meaning if the locale changes while they are typed', async () => {
    await type('=MAX(1,5;1');
    book.configure({ locale: 'en-US' });
    await painted();
    await press('Enter');
    expect(book.content('A1')).to.equal('=MAX(1.5,1)');
  });
});
