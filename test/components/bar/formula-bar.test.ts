import { expect } from 'chai';
import type { Workbook } from '../../../src/index.ts';
import { expectAccessible } from '../support/accessibility.ts';
import { click, drag, painted, press, type, until } from '../support/input.ts';
import {
  bookOf,
  control,
  find,
  focusedField,
  gridCell,
  mount,
  nameCell,
  textOf,
  texts,
} from '../support/page.ts';

let book: Workbook;

const nameBox = (): HTMLInputElement => control('Name box') as HTMLInputElement;
const barField = (): HTMLTextAreaElement => find('textarea', find('formula-bar')) as HTMLTextAreaElement;

async function goTo(ref: string): Promise<void> {
  await click(nameBox());
  await type(`${ref}\n`);
}

async function inspect(ref: string, tab: string): Promise<void> {
  await goTo(ref);
  await click(control('Inspect'));
  await until(() => texts('[role=tablist] #steps').length > 0);
  await click(control(tab));
}

describe('<formula-bar>', () => {
  beforeEach(async () => {
    book = bookOf({ price: 20, qty: 3, total: '=price * qty + A1', A1: 5, B1: '=total * 2' });
    await mount('formula-sheet', { workbook: book });
  });

  it('shows the content of the current cell or name, and mirrors typing', async () => {
    await click(gridCell('B1'));
    expect([nameBox().value, barField().value]).to.deep.equal(['B1', '=total * 2']);
    await click(nameCell('qty', 'value'));
    await type('42');
    expect([nameBox().value, barField().value]).to.deep.equal(['qty', '42']);
  });

  it('carries on a draft begun in a cell, and hands the keys back on Enter', async () => {
    await click(gridCell('C1'));
    await type('=1+');
    await click(barField());
    await type('2\n7\n');
    expect([book.content('C1'), book.get('C2')]).to.deep.equal(['=1+2', 7]);
  });

  it('commits when another cell is clicked, and changes nothing if it is only passed through', async () => {
    await click(barField());
    await press('Tab');
    expect(book.canUndo).to.equal(false);
    await click(barField());
    await type('0');
    await click(gridCell('C3'));
    expect([book.get('A1'), nameBox().value]).to.deep.equal([50, 'C3']);
  });

  it('goes to an address, a range or a name in any case', async () => {
    await goTo('c900');
    await type('1\n');
    await goTo('PRICE');
    await type('2\n');
    expect([book.get('C900'), book.get('price')]).to.deep.equal([1, 2]);
    await goTo('a1:b3');
    expect(nameBox().value).to.equal('A1:B3');
  });

  it('gives a new name to the selection, but not one that is a mistyped address', async () => {
    await drag(gridCell('A1'), gridCell('A3'));
    await goTo('costs');
    expect([book.definition('costs'), nameBox().value].join()).to.match(/A1:A3,costs$/);
    await goTo('Nowhere!A1');
    expect([book.names().length, focusedField()]).to.deep.equal([4, nameBox()]);
  });

  it('defines the name that a cell’s formula is missing', async () => {
    await click(gridCell('C1'));
    await type('=total * vat\n');
    await click(gridCell('C1'));
    await click(control('Define vat'));
    await type('20%\n');
    expect(book.get('C1')).to.equal(13);
  });

  it('works a formula out step by step, live', async () => {
    await inspect('total', 'Steps');
    book.set('qty', 4);
    await painted();
    expect(texts('.step')).to.include.members(['price * qty + A1 85', 'price * qty 80', 'qty 4']);
    await expectAccessible(find('formula-sheet'));
  });

  it('lists, marks and leads to precedents and dependents', async () => {
    await inspect('total', 'Precedents');
    expect(texts('.neighbours code')).to.have.members(['price', 'qty', 'A1']);
    expect(texts('.traced [role=rowheader]')).to.deep.equal(['price', 'qty']);
    await expectAccessible(find('formula-sheet'));
    await click(control('Dependents'));
    await click(find('.neighbours button'));
    expect(nameBox().value).to.equal('B1');
    await click(control('Precedents'));
    await click(control('Inspect'));
    expect(texts('.traced')).to.deep.equal([]);
  });

  it('seeks a goal, and changes the input only when asked', async () => {
    await inspect('total', 'Goal seek');
    await click(find('input[name=value]'));
    await type('105');
    await press('Tab');
    await type('qty\n');
    expect([textOf(find('[role=status] span', find('cellwise-goal-seek'))), book.get('qty')]).to.deep.equal([
      'total is 105 when qty is 5.',
      3,
    ]);
    await expectAccessible(find('formula-sheet'));
    await click(control('Apply'));
    expect(book.get('total')).to.be.closeTo(105, 1e-6);
  });

  it('takes the cells of a goal from clicks', async () => {
    await inspect('total', 'Goal seek');
    await click(gridCell('B1'));
    await click(find('input[name=value]'));
    await type('210');
    await click(nameCell('qty', 'value'));
    await click(control('Solve'));
    expect(textOf(find('[role=status] span', find('cellwise-goal-seek')))).to.equal(
      'B1 is 210 when qty is 5.',
    );
  });

  it('says why a goal cannot be sought', async () => {
    book.set('unrelated', 1);
    await inspect('total', 'Goal seek');
    await click(find('input[name=value]'));
    await type('1');
    for (const [input, reason] of [
      ['nope', 'no cell or name'],
      ['b1', 'formula'],
      ['unrelated', 'unrelated'],
    ]) {
      await click(find('input[name=input]'));
      await press('Control+a');
      await type(`${input}\n`);
      expect(textOf(find('.problem', find('cellwise-goal-seek')))).to.include(reason);
    }
  });

  it('follows a grid that only shares its workbook', async () => {
    const bar = await mount('formula-bar', { workbook: book });
    bar.after(Object.assign(document.createElement('formula-grid'), { workbook: book }));
    await painted();
    await click(gridCell('B1'));
    await click(barField());
    await type('+1\n');
    expect(book.content('B1')).to.equal('=total * 2+1');
  });
});
