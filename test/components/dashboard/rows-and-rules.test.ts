import { expect } from 'chai';
import { invalidFields } from '../../../components/index.ts';
import { expectAccessible } from '../support/accessibility.ts';
import { click, painted, press, until } from '../support/input.ts';
import { bookOf, control, find, findAll, focusedField, texts } from '../support/page.ts';
import { fieldOf, named, retype, scope, showInScope, shown } from './markup.ts';

const shows = (...expected) =>
  until(() => String(shown().map((text) => text.split('. ')[0])) === String(expected)).catch(() =>
    expect(shown()).to.deep.equal(expected),
  );

describe('a result that depends on an invalid field', () => {
  it('names the field in place of its figure, however far away, and leaves other results alone', async () => {
    const book = await showInScope(
      `<formula-input name="qty" label="Quantity" value="2" min="1"></formula-input>
      <formula-output formula="SUM(B:B)"></formula-output>
      <output data-formula="IFERROR(B2, 0)" title="Own"></output>
      <formula-output formula="6 * 7"></formula-output>
      <formula-output id="table" formula="A1#"></formula-output>
      <formula-chart type="bar" y="A1#"></formula-chart>
      <input name="B2" aria-label="Result" readonly />`,
      bookOf({ A1: '=SEQUENCE(2) * qty', B2: '=A2 * 10' }),
    );
    await shows('40', '40', '42');
    await retype(fieldOf('qty'), '-5');
    await shows('Check Quantity', 'Check Quantity', '42');
    expect(findAll('[data-invalid="qty"]')).to.have.length(5);
    expect(findAll('[part="invalid"]')).to.have.length(3);
    expect(named('B2').value).to.equal('');
    expect(find('output[data-formula]').title).to.match(/^Quantity: .*1/);
    expect(invalidFields(book, 'B2').map(({ name }) => name)).to.deep.equal(['qty']);
    await expectAccessible(scope());
    await retype(fieldOf('qty'), '3');
    await shows('60', '60', '42');
    expect(findAll('[data-invalid]')).to.deep.equal([]);
    expect(find('output[data-formula]').title).to.equal('Own');
  });

  it('counts an empty required field, half a number, a custom rule and a value set by code', async () => {
    const book = await showInScope(`
      <label>Price: <input name="price" type="number" max="100" required /></label>
      <output data-formula="price * 2"></output>`);
    await shows('Check Price');
    await retype(named('price'), '19.99');
    await shows('39.98');
    await press('e');
    await shows('Check Price');
    book.set('price', 5);
    await shows('10');
    book.set('price', 500);
    await shows('Check Price');
    named('price').max = '1000';
    await shows('1000');
    named('price').oninput = () => named('price').setCustomValidity('No.');
    await retype(named('price'), '1');
    await shows('Check Price');
    named('price').remove();
    await shows('2');
  });
});

describe('repeating rows', () => {
  const line = `<p>
    <input name="qty" type="number" value="1" min="0" aria-label="Qty" />
    <formula-input name="price" label="Price" value="10"></formula-input>
    <label><input type="radio" name="rate" value="1" checked />Full</label>
    <label><input type="radio" name="rate" value="0.5" />Half</label>
    <output data-formula="qty * price * rate"></output>
    <button data-remove-row>Remove</button></p>`;
  const total =
    '<formula-output formula="SUM(map(line -> line.qty * line.price * line.rate, lines))"></formula-output>';
  const quote = `<form><div data-rows="lines"><template>${line}</template></div>
    <button data-add-row="lines">Add</button>${total}</form>`;
  const quantities = () => findAll('[name="qty"]') as HTMLInputElement[];

  it('are the records of a list, which buttons add and remove and undo brings back', async () => {
    const book = await showInScope(quote);
    expect(book.get('lines')).to.deep.equal([]);
    await click(control('Add'));
    await click(control('Add'));
    await until(() => focusedField() === (quantities()[1] as Element));
    await retype(quantities()[1], '4');
    await click(findAll('[value="0.5"]')[1]);
    await shows('10', '20', '30');
    await click(control('Remove'));
    await shows('20', '20');
    expect(book.get('lines')).to.deep.equal([{ qty: 4, price: 10, rate: 0.5 }]);
    expect(book.names()).to.deep.equal(['lines']);
    book.undo();
    await shows('10', '20', '30');
    expect(quantities().map(({ value }) => value)).to.deep.equal(['1', '4']);
    expect(findAll(':checked').map((radio) => (radio as HTMLInputElement).value)).to.deep.equal(['1', '0.5']);
  });

  it('show the records that the workbook has, and doubt only the row with an invalid field', async () => {
    await showInScope(
      quote,
      bookOf({
        lines: [
          { id: 'a', qty: 2 },
          { qty: 3, price: 1 },
        ],
      }),
    );
    await shows('20', '3', '23');
    await retype(quantities()[0], '-1');
    await shows('Check Qty', '3', 'Check Qty');
    await click(control('Remove'));
    await shows('3', '3');
  });

  it('take their records along when the page adds, moves and removes them', async () => {
    const row = (qty) => `<p><input name="qty" type="number" value="${qty}" /></p>`;
    const book = await showInScope(`<div data-rows="lines"><h2>Lines</h2>${row(1)}${row(2)}</div>`);
    book.set('lines', [
      { qty: 1, id: 'a' },
      { qty: 2, id: 'b' },
    ]);
    await painted();
    const [first, second] = findAll('p');
    first.before(second);
    second.insertAdjacentHTML('afterend', row(3));
    await painted();
    expect(book.get('lines')).to.deep.equal([{ qty: 2, id: 'b' }, { qty: 3 }, { qty: 1, id: 'a' }]);
    second.remove();
    await painted();
    expect(book.get('lines')).to.deep.equal([{ qty: 3 }, { qty: 1, id: 'a' }]);
  });

  it('keep records that the page has no row for, and say so', async () => {
    const book = await showInScope(
      '<div data-rows="lines"><p><input name="qty" /></p></div><output data-formula="SUM(lines.qty)"></output>',
      bookOf({ lines: [{ qty: 1 }, { qty: 2 }] }),
    );
    await shows('Check lines');
    expect(book.get('lines')).to.have.length(2);
  });
});

describe('a field with data-unbound', () => {
  it('keeps its value to itself, as do all in an element that has it', async () => {
    const book =
      await showInScope(`<form><input name="note" value="a" /><input name="note" value="b" data-unbound />
      <div data-unbound><input name="secret" /><formula-input name="own" value="3"></formula-input></div></form>`);
    await retype(findAll('[name="note"]')[1], 'c');
    await retype(fieldOf('own'), '4');
    expect(book.names()).to.deep.equal(['note']);
    expect([...new FormData(find('form') as HTMLFormElement).values()]).to.deep.equal(['a', 'c', '', '4']);
  });
});

describe('the labels of a bar chart', () => {
  for (const [kind, width, count, label] of [
    ['level', 700, 4, 'Office supplies and other things'],
    ['slanted', 340, 10, 'Week'],
    ['upright', 340, 18, 'Week'],
    ['turned', 340, 30, 'Research and development of site'],
  ] as const) {
    it(`are all whole and inside the chart when ${kind}`, async () => {
      const labels = Array.from({ length: count }, (_, i) => `${label} ${i + 1}`);
      await showInScope(
        `<formula-chart type="bar" x="labels" y="SEQUENCE(${count})" style="width: ${width}px"></formula-chart>`,
        bookOf({ labels }),
      );
      await painted();
      expect(find('.categories').classList.contains(kind)).to.equal(true);
      expect(texts('[part="category"]')).to.deep.equal(labels);
      const frame = find('formula-chart').getBoundingClientRect();
      for (const box of findAll('[part="category"]').map((each) => each.getBoundingClientRect()))
        expect([box.left >= frame.left, box.right <= frame.right, box.bottom <= frame.bottom]).not.to.include(
          false,
        );
      await expectAccessible(scope());
    });
  }
});
