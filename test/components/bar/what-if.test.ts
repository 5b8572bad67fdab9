import { expect } from 'chai';
import type { Workbook } from '../../../src/index.ts';
import { expectAccessible } from '../support/accessibility.ts';
import { click, painted, press, type, until } from '../support/input.ts';
import { bookOf, control, find, mount, nameCell, texts } from '../support/page.ts';

let book: Workbook;

async function inspect(tab: string): Promise<void> {
  await click(nameCell('total', 'value'));
  await click(control('Inspect'));
  await until(() => texts('[role=tablist] #steps').length > 0);
  await click(control(tab));
}

async function retype(label: string, text: string): Promise<void> {
  await click(control(label));
  await press('Control+a');
  await type(`${text}\n`);
}

describe('what-if in the inspector', () => {
  beforeEach(async () => {
    book = bookOf({ fee: 10, price: 20, rebate: 0, total: '=price * 3 + fee - rebate' });
    book.clearHistory();
    await mount('formula-sheet', { workbook: book });
  });

  it('ranks the inputs, takes a range for one that is zero, and stays on its result', async () => {
    await inspect('What matters');
    expect(texts('.label code')).to.deep.equal(['price', 'fee', 'rebate']);
    await expectAccessible(find('cellwise-inspector'));
    await retype('High value of rebate', '50');
    expect(texts('.label code')).to.deep.equal(['rebate', 'price', 'fee']);
    expect(book.canUndo).to.equal(false);
    await click(nameCell('fee', 'value'));
    book.set('fee', 20);
    await painted();
    expect(texts('.base')).to.deep.equal(['total = 80']);
  });

  it('makes a table over typed values, and refuses text for a number', async () => {
    await inspect('What-if table');
    await retype('Values of price, with ; between them', '1; 2');
    await retype('Values of fee, with ; between them', '0; 100');
    expect(texts('td > span', find('cellwise-data-table'))).to.deep.equal(['3', '103', '6', '106']);
    await expectAccessible(find('cellwise-inspector'));
    await retype('Values of fee, with ; between them', 'lots');
    expect(texts('.problem', find('cellwise-data-table'))).to.deep.equal(['lots is not a number.']);
  });

  it('saves, edits and compares a scenario, and changes cells only on Apply', async () => {
    await inspect('Scenarios');
    await retype('Name of a new scenario', 'Dear');
    await retype('price in Dear', '30');
    expect([texts('td.marked > span'), book.get('total')]).to.deep.equal([['100'], 70]);
    await expectAccessible(find('cellwise-inspector'));
    await click(control('Apply Dear'));
    expect(book.get('total')).to.equal(100);
    await click(control('Delete Dear'));
    expect(book.scenarios()).to.deep.equal([]);
  });
});
