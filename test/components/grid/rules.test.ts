import { expect } from 'chai';
import '../../../components/index.ts';
import { expectAccessible } from '../support/accessibility.ts';
import { click, painted, press, setClipboard, touch, type, until } from '../support/input.ts';
import {
  bookOf,
  control,
  find,
  findAll,
  focusedField,
  gridCell,
  mount,
  nameCell,
  texts,
} from '../support/page.ts';

async function openSheet(contents, rules) {
  const book = bookOf(contents);
  for (const [range, rule] of Object.entries(rules)) book.setRule(range, rule);
  const sheet = await mount('formula-sheet', { workbook: book });
  sheet.style.cssText = 'width: 780px; height: 480px';
  await painted();
  await click(gridCell('A1'));
  return book;
}

const refusal = () => texts('.popup [role=alert]').join();
const choices = () => texts('[role=option]');
const REGIONS = { options: ['North', 'South', 'Southwest', '007'] };

async function openDialog(label) {
  await press('Shift+F10');
  const item = control(label);
  item.scrollIntoView({ block: 'nearest' });
  await click(item);
  await until(() => findAll('dialog').length > 0);
}

describe('a rule', () => {
  it('refuses an entry in the grid and the bar, keeps its draft and says why', async () => {
    const book = await openSheet({ A1: 5 }, { 'A1:A9': { min: 0, max: 10 } });
    await type('abc');
    await press('Enter');
    expect([focusedField().value, refusal(), book.get('A1')]).to.eql([
      'abc',
      'Enter a number that is between 0 and 10.',
      5,
    ]);
    await press('Escape');
    await click(find('textarea', find('cellwise-editor', find('formula-bar'))));
    await press('Control+a');
    await type('=3*4');
    await press('Enter');
    expect([focusedField().value, refusal(), book.get('A1')]).to.eql([
      '=3*4',
      'Enter a number that is between 0 and 10.',
      5,
    ]);
    await press('Backspace', '3', 'Enter');
    expect([book.get('A1'), refusal()]).to.eql([9, '']);
  });

  it('asks once where it only warns, and marks what was kept', async () => {
    const book = await openSheet({}, { A1: { max: 1, style: 'warning', message: 'Rather high.' } });
    await press('7', 'Enter');
    expect(refusal()).to.equal('Rather high. Press Enter again to keep it anyway.');
    await press('Enter');
    expect([book.get('A1'), gridCell('A1').dataset.flag]).to.eql([7, 'invalid']);
  });

  it('gives a dropdown to keys, the mouse and a finger', async () => {
    const book = await openSheet({ A1: 'South' }, { 'A1:A9': REGIONS });
    await press('Alt+ArrowDown');
    expect(choices()).to.eql(REGIONS.options);
    await expectAccessible(find('formula-grid'));
    await press('ArrowDown', 'Enter');
    await type('sou');
    expect(choices()).to.eql(['South', 'Southwest']);
    await type('th');
    await press('Enter', 'n', 'Enter', '0', '0', '7', 'Enter');
    await click(find('.control', gridCell('A5')));
    await click(findAll('[role=option]')[1]);
    await touch(find('.control', gridCell('A6')));
    await until(() => choices().length > 0);
    await press('Escape');
    expect(book.get('A1:A6')).to.eql(['Southwest', 'South', 'North', '007', 'South', null]);
    expect(choices()).to.eql([]);
  });

  it('gives checkboxes that Space and a click switch, but for a formula', async () => {
    const book = await openSheet({ A3: '=1=2' }, { 'A1:A3': { type: 'boolean' } });
    expect(book.get('A1')).to.equal(true);
    await press('Shift+ArrowDown', 'Shift+ArrowDown', 'Space', 'Space');
    await click(find('[role=checkbox]', gridCell('A2')));
    expect(book.get('A1:A3')).to.eql([true, false, false]);
    expect(findAll('[role=checkbox]').map((box) => box.ariaChecked)).to.eql(['true', 'false', 'false']);
    await expectAccessible(find('formula-grid'));
  });

  it('lets a paste through but for what it refuses, and reports that', async () => {
    const book = await openSheet({ A2: 2 }, { 'A1:A9': { type: 'whole' } });
    await setClipboard('1\n50%\nx\n4');
    await click(gridCell('A1'));
    await press('Control+v');
    expect([book.get('A1:A4'), book.text('A2')]).to.eql([[1, 2, null, 4], '2']);
    expect(texts('.notice')).to.eql([
      '2 cells were refused, and are as they were: A2, A3. Enter a whole number.',
    ]);
    await press('Control+z');
    expect(book.get('A1:A4')).to.eql([null, 2, null, null]);
  });

  it('is copied with its cell, as are conditional formats', async () => {
    const book = await openSheet({ A1: 'North' }, { A1: REGIONS });
    book.addConditionalFormat('A1', { type: 'unique', format: { bold: true } });
    await press('Control+c', 'ArrowRight', 'Control+v');
    expect([book.rules()[0].range, book.conditionalFormats()[0].range]).to.eql(['A1:B1', 'A1:B1']);
  });

  it('binds the names table too', async () => {
    const rules = { qty: { min: 0 }, region: REGIONS, paid: { type: 'boolean' } };
    const book = await openSheet({ qty: 1, region: 'East', paid: false }, rules);
    expect(texts('.below.explanation')).to.eql(['Enter one of: North, South, Southwest, 007.']);
    await click(nameCell('qty', 'value'));
    await press('-', '1', 'Enter');
    expect([focusedField().value, refusal()]).to.eql(['-1', 'Enter a number that is at least 0.']);
    await press('Escape', 'ArrowDown', 'Alt+ArrowDown', 'ArrowDown', 'Enter', 'Space');
    expect(['qty', 'region', 'paid'].map((name) => book.get(name))).to.eql([1, 'North', true]);
  });

  it('is set in a dialog, which says what is wrong with it', async () => {
    const book = await openSheet({ A1: 'x', C1: 'a', C2: 'b' }, {});
    await press('Shift+ArrowDown');
    await openDialog('Validation…');
    await expectAccessible(find('dialog'));
    await press('Enter');
    expect(texts('dialog [role=alert]')).to.eql(['Enter at least one choice.']);
    await press('Tab');
    await type('=C1:C2');
    await click(control('Save'));
    expect(book.rules()).to.eql([{ range: 'A1:A2', rule: { type: 'list', options: '=$C$1:$C$2' } }]);
    expect(texts('.notice')).to.eql(['1 cell breaks this rule, and is marked.']);
    await press('b', 'Enter');
    expect(book.get('A1')).to.equal('b');
  });

  it('of a table’s column is set from any of its cells, and binds a row that is typed under it', async () => {
    const book = await openSheet({}, {});
    const table = book.addTable('Orders', {
      at: 'A1',
      columns: [{ name: 'qty', min: 0 }],
      records: [{ qty: 1 }],
    });
    await press('ArrowDown');
    await openDialog('Validation…');
    await press('Tab', 'Tab', '1', 'Enter');
    expect([table.columns, book.rules()]).to.eql([[{ name: 'qty', type: 'number', min: 1 }], []]);
    await press('ArrowDown', '0', 'Enter');
    expect([refusal(), table.size]).to.eql(['Enter a number that is at least 1.', 1]);
  });

  it('gives <formula-input> its choices and bounds', async () => {
    const book = bookOf({ region: 'South', qty: 2, stock: 5 });
    book.setRule('region', REGIONS);
    book.setRule('qty', { type: 'whole', above: 0, max: '=stock', message: 'Not in stock.' });
    await mount('formula-input', { workbook: book, name: 'region' });
    const select = find('select') as HTMLSelectElement;
    const qty = await mount('formula-input', { workbook: book, name: 'qty' });
    const field = find('input') as HTMLInputElement;
    expect([select.value, select.options.length, field.min, field.max, field.step]).to.eql([
      'South',
      4,
      '1',
      '5',
      '1',
    ]);
    book.set('stock', 1);
    await until(() => field.max === '1');
    expect([qty.checkValidity(), field.validationMessage]).to.eql([false, 'Not in stock.']);
  });
});

describe('conditional formats', () => {
  const fill = (address) => getComputedStyle(gridCell(address)).backgroundColor;

  it('are drawn, and follow the cells that they read', async () => {
    const book = await openSheet({ A1: 1, A2: 4, limit: 2 }, {});
    book.addConditionalFormat('A:A', { type: 'value', above: '=limit', format: { background: '#ff0000' } });
    book.addConditionalFormat('A:A', { type: 'bar', color: '#0000ff' });
    book.addConditionalFormat('A:A', { type: 'icons', icons: '3Arrows', hideValue: true });
    await painted();
    expect(fill('A1')).not.to.equal('rgb(255, 0, 0)');
    expect(gridCell('A1').style.backgroundSize).to.contain('25%');
    expect([find('.gauge', gridCell('A2')).dataset.glyph![0], gridCell('A2').textContent]).to.eql(['↑', '']);
    book.set('limit', 0);
    await painted();
    expect(fill('A1')).to.equal('rgb(255, 0, 0)');
  });

  it('are added, ordered and removed in a dialog', async () => {
    const book = await openSheet({ A1: 5 }, {});
    await openDialog('Conditional formats…');
    await expectAccessible(find('dialog'));
    await press('Tab', 'Tab', '3', 'Enter');
    expect(fill('A1')).to.equal('rgb(253, 227, 227)');
    await click(control('Add a rule'));
    await type('Colour');
    await expectAccessible(find('dialog'));
    await press('Enter');
    expect(texts('li p:first-child')).to.eql(['Colour scale', 'Value greater than 3']);
    await expectAccessible(find('dialog'));
    await click(control('Move down'));
    await click(control('Delete', find('dialog')));
    await press('Escape');
    expect(book.conditionalFormats().map(({ condition }) => condition.type)).to.eql(['scale']);
    await press('Control+z');
    expect(book.conditionalFormats().map(({ condition }) => condition.type)).to.eql(['value', 'scale']);
  });
});
