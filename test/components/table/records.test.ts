import { expect } from 'chai';
import { expectAccessible } from '../support/accessibility.ts';
import { click, painted, press, setClipboard, type, until } from '../support/input.ts';
import { control, find, findAll, focusedField, texts } from '../support/page.ts';
import { cell, chooseInHeader, COLUMNS, lines, notice, openTable, rows } from './table-page.ts';

describe('<formula-table> with only columns and records', () => {
  it('shows named headers, the records, a row for adding and the totals', async () => {
    const { table } = await openTable();
    expect(texts('[part=column-header]')).to.eql(['sku', 'Quantity', 'price', 'amount']);
    expect(rows()).to.eql(['007|2|10|20', 'B|1|5|5', 'C|4|1|4', 'Add a row|||', 'Total|7||29']);
    await expectAccessible(table);
  });

  it('reports an edit, its undo and its redo, with the fields that are no columns', async () => {
    const { changes } = await openTable();
    await press('ArrowRight');
    await type('3\n');
    await press('Control+z', 'Control+y');
    const [before, after] = [2, 3].map((qty) => ({ ...lines()[0], qty, amount: qty * 10 }));
    expect(changes.map(({ updated }) => updated)).to.eql([
      [{ before, after }],
      [{ before: after, after: before }],
      [{ before, after }],
    ]);
  });

  it('adds a record in one step from the row for adding, and only for a valid entry', async () => {
    const { table, changes } = await openTable();
    table.newRecord = () => ({ id: 9, price: 2 });
    await click(cell(4, 2));
    await type('abc\n');
    expect([focusedField().value, changes.length, table.records.length]).to.eql(['abc', 0, 3]);
    await press('Escape', 'F2', 'Enter', 'ArrowLeft');
    await type('008');
    await press('Tab');
    await type('5');
    await press('Tab');
    expect(changes[0].added).to.eql([{ id: 9, sku: '008', qty: null, price: 2, amount: 0 }]);
    expect(rows().slice(3)).to.eql(['008|5|2|10', 'Add a row|||', 'Total|12||39']);
    expect(focusedField().ariaLabel).to.equal('Cell sku, new row');
    await press('Control+z', 'Control+z');
    expect(changes.at(-1)!.removed).to.eql(changes[0].added);
  });

  it('refuses read-only and calculated columns, and passes over them in a paste or a clear', async () => {
    const { table } = await openTable();
    await click(cell(1, 3));
    await type('9');
    expect(notice()).to.equal('price is read-only.');
    await setClipboard('X\t6\t99\t99\nY\t7\t99\t99');
    await click(cell(3, 1));
    await press('Control+v');
    expect(rows().slice(2)).to.eql(['X|6|1|6', 'Y|7||0', 'Add a row|||', 'Total|16||31']);
    await click(cell(1, 2));
    await press('Control+v');
    expect(notice()).to.contain('do not fit');
    await press('Control+a', 'Delete');
    expect(table.records[0]).to.eql({ id: 1, sku: null, qty: null, price: 10, amount: 0 });
    expect(rows().at(-1)).to.equal('Total|0||0');
  });

  it('deletes a record, and gives it back whole on undo after the page has set the rest', async () => {
    const { table, changes } = await openTable();
    await click(cell(2, 1), 'right');
    await click(control('Delete row'));
    table.records = changes[0].records;
    await painted();
    await press('Control+z');
    const record = { ...lines()[1], amount: 5 };
    expect([changes[0].removed, changes[1].added]).to.eql([[record], [record]]);
  });

  it('keeps the scroll, and the selection and the draft on their record, when the records are set again', async () => {
    const many = Array.from({ length: 200 }, (_, id) => ({ id, sku: `S${id}`, qty: 1, price: 1 }));
    const { table, changes } = await openTable({ columns: COLUMNS, records: many });
    const scroller = find('.scroller');
    scroller.scrollTop = 1300;
    await until(() => rows().includes('S52|1|1|1'));
    await click(cell(53, 2));
    await type('4');
    table.records = [{ id: -1, sku: 'New' }, ...many.map((each) => ({ ...each, price: 3 }))];
    await painted();
    expect([scroller.scrollTop, changes.length]).to.eql([1300, 0]);
    expect(table.selectedRecords).to.eql([{ ...many[52], price: 3, amount: 3 }]);
    await type('2\n');
    expect(changes[0].updated[0].after).to.include({ id: 52, qty: 42 });
    await type('7');
    table.records = many.filter(({ id }) => id !== 53);
    await painted();
    expect(notice()).to.equal('The record was deleted while you were typing: 7');
  });

  it('keeps a new row’s draft when the page gives the row its key', async () => {
    const { table, changes } = await openTable();
    await click(cell(4, 1));
    await type('D');
    await press('Tab');
    await type('1');
    table.records = [{ id: 4, sku: 'D', price: 2 }, ...lines()];
    await painted();
    await type('0\n');
    expect(changes[1].updated[0].after).to.eql({ id: 4, sku: 'D', qty: 10, price: 2, amount: 20 });
  });

  it('keeps a person’s sort and edits from the same list, and takes a new list’s values', async () => {
    const given = lines();
    const { table, changes } = await openTable({ columns: COLUMNS, records: given });
    await chooseInHeader(3, 'Sort ascending');
    expect(changes).to.eql([]);
    await type('Z\n');
    table.records = given;
    await painted();
    expect(rows().slice(0, 3)).to.eql(['Z|4|1|4', 'B|1|5|5', '007|2|10|20']);
    table.records = lines();
    await painted();
    expect(rows().slice(0, 3)).to.eql(['C|4|1|4', 'B|1|5|5', '007|2|10|20']);
  });

  it('shows a column’s formula in its menu, and changes it', async () => {
    const { table, changes } = await openTable();
    await press('End', 'Alt+ArrowDown');
    await until(() => texts('code.formula')[0] === '=qty * price');
    await painted();
    await click(control('Edit column'));
    await until(() => findAll('.field').length > 0);
    await expectAccessible(table);
    await type(' * 2\n');
    expect([rows().at(-1), changes[0].updated.length]).to.eql(['Total|7||58', 3]);
  });

  it('takes its columns from records that come later, and marks a value that breaks a rule', async () => {
    const { table } = await openTable({ records: [] });
    table.records = [{ id: 'a', n: 1, note: '=1+1', tags: ['x'] }];
    await painted();
    expect(rows()).to.eql(['a|1|=1+1', 'Add a row||']);
    await click(cell(2, 1));
    await type('a\n');
    expect(notice()).to.equal('Another record has the id a.');
    await press('Escape');
    table.records = [{ id: 'a', n: 'many' }];
    await painted();
    expect([cell(1, 2).dataset.flag, cell(1, 2).textContent]).to.eql(['invalid', 'many']);
  });

  it('only sorts and filters when it is read-only', async () => {
    await openTable({ columns: COLUMNS, records: lines(), readonly: true });
    await press('Delete');
    expect(notice()).to.equal('This table is read-only.');
    await chooseInHeader(2, 'Sort descending');
    expect(rows()).to.eql(['C|4|1|4', '007|2|10|20', 'B|1|5|5', 'Total|7||29']);
  });
});
