import { expect } from 'chai';
import '../../../components/index.ts';
import { Quantity, Workbook } from '../../../src/index.ts';
import { fieldOf, named, retype, scope, showInScope, shown, tableRows } from '../dashboard/markup.ts';
import { expectAccessible } from '../support/accessibility.ts';
import { click, painted, press, type, until } from '../support/input.ts';
import { control, findAll, gridCell, mount, texts } from '../support/page.ts';

async function openSheet(entries: Record<string, string>): Promise<Workbook> {
  const book = new Workbook({ units: true });
  for (const [ref, text] of Object.entries(entries)) book.enter(ref, text);
  const sheet = await mount('formula-sheet', { workbook: book });
  sheet.style.cssText = 'width: 780px; height: 480px';
  await painted();
  await click(gridCell('A1'));
  return book;
}

describe('units in the grid', () => {
  it('are completed and coloured as they are typed', async () => {
    const book = await openSheet({});
    await type('=5 kN/kmp');
    await press('Backspace');
    await press('Backspace');
    await type('pa');
    await until(() => texts('[role=option] .label').includes('kPa'));
    await press('Tab');
    expect(texts('.token.unit')).to.include('kN/kPa');
    await press('Enter');
    expect(book.text('A1')).to.equal('5 kN/kPa');
  });

  it('a cell is given a unit to show, which its typed number takes', async () => {
    const book = await openSheet({ A1: '250', A2: '=2 m', A3: '3 s' });
    await press('Shift+ArrowDown');
    await press('Shift+ArrowDown');
    await click(control('Number format'));
    await click(control('Unit…'));
    await until(() => findAll('#answer').length > 0);
    await type('mm');
    await press('Enter');
    await painted();
    expect(['A1', 'A2', 'A3'].map((ref) => gridCell(ref).textContent)).to.deep.equal([
      '250 mm',
      '2000 mm',
      '#VALUE!',
    ]);
    book.undo();
    expect(book.get('A1')).to.equal(250);
  });

  it('values are pasted with every digit', async () => {
    const book = await openSheet({ A1: '=1 m / 3' });
    await press('Control+c');
    await press('ArrowRight');
    await press('Control+Shift+v');
    await until(() => book.get('B1') !== null);
    expect(book.content('B1')).to.deep.equal(new Quantity(1 / 3, 'm'));
  });
});

describe('units in a dashboard', () => {
  it('an input takes a number or a quantity, and an output converts', async () => {
    const book =
      await showInScope(`<formula-input name="L" label="Span" value="6 m" max="1000 cm"></formula-input>
      <formula-output formula="L * 2 kN/m" unit="N"></formula-output>`);
    expect([fieldOf('L').value, texts('.unit'), shown()]).to.deep.equal(['6', ['m'], ['12000 N']]);
    await retype(fieldOf('L'), '7.5');
    expect(book.text('L')).to.equal('7.5 m');
    await retype(fieldOf('L'), '250 cm');
    await press('Tab');
    await painted();
    expect([fieldOf('L').value, shown()]).to.deep.equal(['2.5', ['5000 N']]);
    await retype(fieldOf('L'), '11');
    expect(fieldOf('L').validationMessage).to.equal('Enter 10 m or less.');
    await retype(fieldOf('L'), '3 kg');
    expect(fieldOf('L').validationMessage).to.contain('a unit of the same kind');
    await expectAccessible(scope());
  });

  it('a slider, a select and a native field keep the unit', async () => {
    const book = new Workbook({ units: true });
    for (const name of ['a', 'b', 'c']) book.enter(name, '2 m');
    await showInScope(
      `<formula-input name="a" type="slider" min="1 m" max="5 m" step="50 cm"></formula-input>
      <formula-input name="b" options="[200 cm, 3 m]"></formula-input><input name="c" type="number" aria-label="c">`,
      book,
    );
    fieldOf('a').focus();
    await press('ArrowRight');
    fieldOf('b').focus();
    await press('ArrowDown');
    await retype(named('c'), '4');
    expect(['a', 'b', 'c'].map((name) => book.text(name))).to.deep.equal(['2.5 m', '3 m', '4 m']);
  });

  it('a chart draws in one unit, and refuses two kinds on one axis', async () => {
    await showInScope(`<formula-chart x="[1 s, 1 min]" y="[1 m, 50 cm]"></formula-chart>
      <formula-chart y="[1 m, 2 m], [1 s, 2 s]"></formula-chart>`);
    await until(() =>
      texts('[part="message"]').some((text) => text.includes('1 s cannot be drawn on an axis in m.')),
    );
    await until(() => findAll('canvas').length > 0);
    findAll('formula-chart')[0]
      .shadowRoot!.querySelector<HTMLElement>('summary, button, [tabindex]')!
      .click();
    await until(() => tableRows().length > 1);
    expect(tableRows().slice(1)).to.deep.equal([
      ['1 s', '1 m'],
      ['60 s', '0.5 m'],
    ]);
  });
});
