import { expect } from 'chai';
import '../../../components/dashboard/index.ts';
import { named, scope, showInScope } from '../dashboard/markup.ts';
import { click, painted, press, type } from '../support/input.ts';
import { control, textOf } from '../support/page.ts';
import { openGrid } from './grid-page.ts';

/** Refuses what `isRefused` says, and gives all that was asked and all that was reported as done. */
function guard(element: Element, isRefused) {
  const [asked, done] = [[], []];
  element.addEventListener('cellwise-before-edit', (event) => {
    asked.push({ ...event.detail });
    if (!isRefused(event.detail)) return;
    event.detail.reason = 'That is agreed already.';
    event.preventDefault();
  });
  element.addEventListener('cellwise-edit', ({ detail }) => done.push(detail.ref));
  return { asked, done };
}

describe('cellwise-before-edit', () => {
  afterEach(() => document.querySelector('main')?.remove());

  it('keeps a refused entry in its editor, with the reason', async () => {
    const { grid } = await openGrid([[1]]);
    const { asked, done } = guard(grid, ({ value }) => value === '25');
    await type('25');
    await press('Enter');
    expect([asked, done, grid.workbook.get('A1')]).to.deep.equal([
      [{ kind: 'enter', ref: 'A1', value: '25' }],
      [],
      1,
    ]);
    expect(grid.shadowRoot.textContent).to.contain('That is agreed already.');
    await press('Backspace', 'Enter');
    expect([done, grid.workbook.get('A1')]).to.deep.equal([['A1'], 2]);
  });

  it('guards a cell against being cleared or cut away, and can refuse undo', async () => {
    const { grid } = await openGrid([[1]]);
    grid.workbook.set('C1', 3);
    const { asked } = guard(grid, ({ kind, ref }) => ref === 'A1' || kind === 'undo');
    await press('Delete', 'Control+x', 'ArrowRight', 'Control+v', 'Control+z');
    expect(asked.map(({ kind, ref }) => `${kind} ${ref}`)).to.deep.equal([
      'clear A1',
      'paste B1',
      'paste A1',
      'undo ',
    ]);
    expect(grid.workbook.getRange('A1:C1')).to.deep.equal([[1, null, 3]]);
  });

  it("puts a dashboard's field back, and keeps its rows", async () => {
    const book = await showInScope(`
      <input name="qty" type="number" value="3"><output data-formula="qty * 2"></output>
      <ul data-rows="lines"><li><input name="n" value="1"><button data-remove-row>Remove</button></li></ul>`);
    const { asked, done } = guard(scope(), () => true);
    named('qty').focus();
    await press('ArrowUp');
    await click(control('Remove'));
    await painted();
    expect(asked).to.deep.equal([
      { kind: 'enter', ref: 'qty', value: 4 },
      { kind: 'delete', ref: 'lines' },
    ]);
    expect([done, named('qty').value, textOf(document.querySelector('output'))]).to.deep.equal([
      [],
      '3',
      '6',
    ]);
    expect(book.get('lines')).to.deep.equal([{ n: 1 }]);
  });
});
