import { expect } from 'chai';
import { createElement as h, StrictMode, useState } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { FormulaField, FormulaGrid, useCell, useRange, useTable } from '../../../components/react/index.ts';
import { fieldOf, retype, showPage, shown } from '../dashboard/markup.ts';
import { click, painted, type, until } from '../support/input.ts';
import { bookOf, find, findAll, gridCell, texts } from '../support/page.ts';
import { QUOTE_HTML, quoteBook, quotePage } from './quote.ts';

describe('cellwise/react, in strict mode', () => {
  const { error } = console;
  let root;
  let complaints;

  beforeEach(() => {
    complaints = [];
    console.error = (...parts) => complaints.push(parts.join(' '));
  });

  afterEach(() => {
    root.unmount();
    console.error = error;
    expect(complaints).to.deep.equal([]);
  });

  async function render(Component, props = {}) {
    root = createRoot(showPage(''));
    root.render(h(StrictMode, null, h(Component, props)));
    await until(() => document.querySelector('main > *'));
    await painted();
  }

  it('gives the same snapshot of a range until one of its cells changes', async () => {
    const book = bookOf({ A1: 1, A2: '=1/0', record: { a: [1] } });
    const seen = [];
    function Values() {
      seen.push([
        useCell(book, 'A1:A2'),
        useRange(book, 'A1:B2'),
        useCell(book, 'record'),
        useCell(book, 'No!A1'),
      ]);
      return h('p', null, useCell(undefined, 'A1'));
    }
    await render(Values);
    const [before, renders] = [seen.at(-1), seen.length];
    expect(before[3].code).to.equal('#REF!');
    book.set('C9', 1);
    await painted();
    expect(seen).to.have.length(renders);
    book.set('B1', 5);
    await until(() => seen.length > renders);
    expect(seen.at(-1).map((value, i) => value === before[i])).to.deep.equal([true, false, true, true]);
    expect(seen.at(-1)[1][0]).to.deep.equal([1, 5]);
  });

  it('follows a table from before it is made until after it is removed', async () => {
    const book = bookOf({ vat: 0 });
    const seen = [];
    function Orders() {
      seen.push(useTable(book, 'Orders'));
      return h(
        'p',
        null,
        seen
          .at(-1)
          .map(({ amount }) => amount)
          .join(),
      );
    }
    const shows = (text) => until(() => document.querySelector('main p').textContent === text);
    await render(Orders);
    const columns = ['qty', { name: 'amount', formula: '=qty * (1 + vat)' }];
    const orders = book.addTable('Orders', { at: 'A1', columns, records: [{ qty: 1 }, { qty: 2 }] });
    await shows('1,2');
    const [first] = seen.at(-1);
    orders.update(1, { qty: 5 });
    await shows('1,5');
    const renders = seen.length;
    await book.run({ vat: 9 }, ['B2']);
    await painted();
    expect([seen.at(-1)[0] === first, seen.length]).to.deep.equal([true, renders]);
    book.set('vat', 1);
    await shows('2,10');
    book.removeTable('Orders');
    await shows('');
  });

  it('hydrates what a server wrote, and binds the rows that React renders', async () => {
    const page = showPage(QUOTE_HTML);
    await painted();
    const [book, edits] = [quoteBook(), []];
    const onRecoverableError = (fault) => complaints.push(fault.message);
    root = hydrateRoot(
      page,
      quotePage(book, ({ detail }) => edits.push(detail.ref)),
      { onRecoverableError },
    );
    await until(() => String(shown()) === '= 15,10,20');
    await retype(fieldOf('price'), '5');
    await retype(findAll('li input')[1], '4');
    expect(texts('p')).to.deep.equal(['25', '1,5', '14']);
    expect([...new Set(edits)]).to.deep.equal(['price', 'lines']);
    const lines = [
      { id: 'b', qty: 4 },
      { id: 'c', qty: 7 },
      { id: 'a', qty: 1 },
    ];
    for (const next of [lines, lines.toReversed(), lines.slice(1)]) {
      book.set('lines', next);
      await until(() => String(shown().slice(1)) === String(next.map(({ qty }) => qty * 5)));
      expect(book.get('lines')).to.deep.equal(next);
    }
    await retype(find('li input'), '-1');
    expect(texts('p')[0]).to.equal('Check qty');
  });

  it('controls a field, and hears the events of a grid', async () => {
    const book = bookOf({});
    function Form() {
      const [rule, setRule] = useState('a');
      return h(
        'div',
        null,
        h(FormulaField, {
          value: rule,
          variables: { a: 2 },
          onInput: (event) => setRule(event.target.value),
        }),
        h(FormulaGrid, { workbook: book, onSelect: ({ detail }) => setRule(detail.ref) }),
        h('p', null, rule),
      );
    }
    await render(Form);
    find('formula-field').focus();
    await type('*3');
    expect([texts('p').at(-1), shown()[0]]).to.deep.equal(['a*3', '= 6']);
    await click(gridCell('B2'));
    await until(() => find('textarea').value === 'B2');
  });
});
