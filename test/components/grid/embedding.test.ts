import { expect } from 'chai';
import { configure, observable, runInAction } from 'mobx';
import { FormulaGrid } from '../../../components/grid/formula-grid.ts';
import { defineElement } from '../../../components/shared/define-element.ts';
import { click, painted, press, type } from '../support/input.ts';
import { control, findAll } from '../support/page.ts';
import { bookOf, GridPage, mount, openGrid } from './grid-page.ts';

describe('a grid in a host page', () => {
  it("takes keys and the clipboard inside another element's shadow root", async () => {
    const page = await openGrid([], mount(document.createElement('div')).attachShadow({ mode: 'closed' }));
    await click(page.cell('B2'));
    await type('5\n');
    await press('ArrowUp', 'Control+c', 'ArrowRight', 'Control+v');
    expect(page.book.getRange('B2:C2')).to.deep.equal([[5, 5]]);
  });

  it('has a workbook of its own when it is given none', async () => {
    const [grid, other] = [1, 2].map(() => mount(document.createElement('formula-grid')));
    grid.focus();
    await type('=6*7\n');
    expect([new GridPage(grid).shown('A1'), other.workbook!.get('A1')]).to.deep.equal(['42', null]);
  });

  it('closes a prompt on Escape, and leaves the modal dialog around it open', async () => {
    const dialog = mount(document.createElement('dialog'));
    dialog.style.width = '600px';
    dialog.showModal();
    const page = await openGrid([], dialog);
    await click(page.cell('B2'), 'right');
    control('Name this cell').scrollIntoView();
    await click(control('Name this cell'));
    expect(findAll('form').length).to.equal(1);
    await press('Escape');
    expect([findAll('form').length, dialog.open]).to.deep.equal([0, true]);
  });

  it('opens a cell at the right edge over that cell, and grows to the left', async () => {
    const page = await openGrid([[1, 2]]);
    page.grid.style.width = '280px';
    await painted();
    await click(page.cell('B1'));
    await type('3');
    const cell = page.cell('B1').getBoundingClientRect();
    const editor = (): DOMRect => page.find('cellwise-editor').getBoundingClientRect();
    expect(editor().left).to.be.closeTo(cell.left, 2);
    await type(' and a text that is much longer');
    expect(editor().left).to.be.below(cell.left - 2);
    expect(editor().right).to.be.within(cell.right, page.grid.getBoundingClientRect().right);
  });

  it('keeps its own selection and draft beside another grid on the same workbook', async () => {
    const first = await openGrid();
    const second = await openGrid(first.book);
    await click(second.cell('C3'));
    await type('7');
    expect([first.isEditing, second.isEditing]).to.deep.equal([false, true]);
    await press('Enter');
    expect([first.grid.selection, second.grid.selection, first.shown('C3')]).to.deep.equal(['A1', 'C4', '7']);
  });

  it('takes properties that were set before it was defined', async () => {
    const early = mount(document.createElement('late-grid')) as FormulaGrid;
    Object.assign(early, { workbook: bookOf([['early']]), readonly: true });
    defineElement('late-grid', class extends FormulaGrid {});
    await painted();
    const page = new GridPage(early);
    expect([page.shown('A1'), page.find('[role=grid]').ariaReadOnly]).to.deep.equal(['early', 'true']);
  });

  it('can be defined twice', () => {
    defineElement('formula-grid', class extends FormulaGrid {});
    expect(customElements.get('formula-grid')).to.equal(FormulaGrid);
  });

  it('shows another workbook when it is given one, and keeps the focus', async () => {
    const page = await openGrid([['old']]);
    page.grid.workbook = bookOf([[null, 'new']]);
    await type('1\n');
    expect([page.shown('A1'), page.shown('B1')]).to.deep.equal(['1', 'new']);
  });

  it('stops following the workbook off the page, and is where it was when put back', async () => {
    const page = await openGrid();
    const input = observable.box(1);
    page.book.bind('A200', () => input.get());
    await page.select('A200');
    page.grid.remove();
    runInAction(() => input.set(2));
    await painted();
    expect(page.shown('A200')).to.equal('1');
    mount(page.grid);
    await painted();
    await click(page.cell('A199'));
    expect([page.shown('A200'), page.grid.selection]).to.deep.equal(['2', 'A199']);
  });

  it('draws once a hidden parent is shown', async () => {
    const parent = mount(Object.assign(document.createElement('div'), { hidden: true }));
    const page = await openGrid([[123456]], parent);
    parent.hidden = false;
    await painted();
    expect(page.shown('A1')).to.equal('123456');
  });

  it("fires events for a person's edits and selections, and not for the host's", async () => {
    const page = await openGrid();
    const events: unknown[] = [];
    page.grid.addEventListener('cellwise-edit', ({ detail }) => events.push(detail));
    page.grid.addEventListener('cellwise-select', ({ detail }) => events.push(detail));
    page.book.set('A1', 1);
    await page.select('B2');
    await type('5\n');
    expect(events).to.deep.equal([
      { kind: 'enter', ref: 'B2' },
      { ref: 'B3', range: 'B3' },
    ]);
  });

  it('shows the sheet of a selected range, and refuses a ref that is none', async () => {
    const page = await openGrid();
    page.book.addSheet('Costs');
    await page.select('Costs!B2');
    await type('9\n');
    expect(page.book.get('Costs!B2')).to.equal(9);
    expect(() => page.grid.select('Nowhere!A1')).to.throw('Nowhere!A1');
    page.book.removeSheet('Costs');
    await painted();
    expect(page.shown('B2')).to.equal('');
  });

  it('keeps a draft on its cell when the host renames the sheet and inserts a column', async () => {
    const page = await openGrid([['a']]);
    await type('b');
    page.book.renameSheet('Sheet1', 'Plan');
    page.book.insertColumns('A', 1);
    await type('c\n');
    expect([page.book.getRange('A1:B1'), page.grid.selection]).to.deep.equal([[[null, 'bc']], 'B2']);
  });

  it('gives up a draft whose row the host deletes, and says what it was', async () => {
    const page = await openGrid([['a'], ['b']]);
    await type('typed');
    page.book.deleteRows(1, 1);
    await press('Enter');
    expect(page.shown('A1')).to.equal('b');
    expect(page.find('[part=notice]').textContent).to.contain('typed');
  });

  it('stays where it is when its sheet is renamed', async () => {
    const page = await openGrid();
    await page.select('C90');
    page.book.renameSheet('Sheet1', 'Plan');
    await painted();
    expect([page.grid.selection, page.cell('C90').ariaSelected]).to.deep.equal(['C90', 'true']);
  });

  it('keeps a draft whose sheet is removed, and says why it cannot be entered', async () => {
    const page = await openGrid();
    await page.select(`${page.book.addSheet('Costs')}!A1`);
    await type('draft');
    page.book.removeSheet('Costs');
    await press('Enter');
    expect([page.field.value, page.book.get('A1')]).to.deep.equal(['draft', null]);
    expect(page.notice).to.contain('Costs');
  });

  it('is themed by custom properties', async () => {
    const page = await openGrid();
    page.grid.style.setProperty('--cellwise-accent', 'rgb(200, 0, 100)');
    expect(getComputedStyle(page.find('.active-cell')).borderColor).to.equal('rgb(200, 0, 100)');
  });

  it("gives no warning in the host's strict mode", async () => {
    const warnings: unknown[] = [];
    const { warn } = console;
    console.warn = (message) => warnings.push(message);
    configure({ enforceActions: 'always' });
    try {
      const page = await openGrid();
      await type('=1+');
      await click(page.cell('B2'));
      await press('Enter', 'Control+c', 'Control+z');
    } finally {
      configure({ enforceActions: 'observed' });
      console.warn = warn;
    }
    expect(warnings.filter((warning) => /mobx/i.test(String(warning)))).to.deep.equal([]);
  });
});
