import { expect } from 'chai';
import { html } from 'lit';
import type { CellEditor, FormulaSheet } from '../../../components/index.ts';
import { expectAccessible } from '../support/accessibility.ts';
import { click, doubleClick, painted, press, type, until } from '../support/input.ts';
import { bookOf, control, find, findAll, gridCell, mount, textOf } from '../support/page.ts';

const MARKUP = '<img src=x onerror=alert(1)>';

function input(properties: Partial<HTMLInputElement> = {}): CellEditor {
  return ({ text }) => Object.assign(document.createElement('input'), properties, { value: text });
}

const choice: CellEditor = ({ text }) => {
  const select = document.createElement('select');
  select.append(...['Open', 'Paid'].map((label) => new Option(label, label, false, label === text)));
  return select;
};

async function editing(editor: CellEditor, cells: Parameters<typeof bookOf>[0] = {}): Promise<FormulaSheet> {
  const sheet = await mount('formula-sheet', { workbook: bookOf(cells), editors: { 'A:A': editor } });
  await import('../../../components/extend/host-editor.ts');
  sheet.focus();
  await painted();
  return sheet;
}

const isOpen = (): boolean => findAll('[part=editor][role=group]').length > 0;

describe('select and selection on the sheet', () => {
  it('work at once on a new sheet, across sheets and on names', async () => {
    const sheet = await mount('formula-sheet');
    const book = (sheet.workbook = bookOf({ rate: 1 }));
    book.addSheet('Costs');
    sheet.select('Costs!B200:C201');
    expect(sheet.selection).to.equal('Costs!B200:C201');
    await painted();
    expect(gridCell('B200').ariaSelected).to.equal('true');
    sheet.select('rate');
    expect(sheet.ranges).to.deep.equal(['rate']);
    expect(() => sheet.select('nothing')).to.throw(RangeError, '"nothing"');
  });

  it('wait for the page', async () => {
    const sheet = document.createElement('formula-sheet');
    sheet.select('B2');
    (await mount('div')).append(sheet);
    await until(() => sheet.selection === 'B2');
    sheet.focus();
    await type('5');
    await press('Enter');
    expect([sheet.workbook.get('B2'), sheet.selection]).to.deep.equal([5, 'B3']);
  });
});

describe('toolbar slots and menu items', () => {
  it("show the host's content, and run its command as one undo step", async () => {
    const workbook = bookOf({});
    const run = (): void => ['A1', 'A2'].forEach((ref) => workbook.set(ref, 1));
    const sheet = await mount('formula-sheet', { workbook, menuItems: [{ label: MARKUP, run }] });
    sheet.innerHTML = '<button slot="toolbar-end">Send</button>';
    expect(control('Send').assignedSlot!.name).to.equal('toolbar-end');
    await click(gridCell('B2'), 'right');
    await until(() => findAll('[role=menuitem]').length);
    control(MARKUP).scrollIntoView();
    await click(control(MARKUP));
    expect(workbook.get('A2')).to.equal(1);
    workbook.undo();
    expect(workbook.get('A1')).to.equal(null);
  });
});

describe('a renderer', () => {
  it('draws its cells, with text as text, and follows edits', async () => {
    const workbook = bookOf({ A1: MARKUP, B1: MARKUP, B2: 'plain', C1: 'other' });
    const sheet = await mount('formula-sheet', {
      workbook,
      renderers: {
        'A:B': ({ text }) => (text ? `[${text}]` : undefined),
        B1: ({ text }) => html`<b>${text}</b>`,
      },
    });
    const shown = (): string[] => ['A1', 'B1', 'B2', 'C1'].map((ref) => textOf(gridCell(ref)));
    expect(shown()).to.deep.equal([`[${MARKUP}]`, MARKUP, '[plain]', 'other']);
    expect(findAll('img')).to.have.length(0);
    workbook.set('B2', 'new');
    await painted();
    expect(shown()[2]).to.equal('[new]');
    sheet.renderers = undefined;
    await painted();
    expect(shown()).to.deep.equal([MARKUP, MARKUP, 'new', 'other']);
  });

  it('is called once for each cell in view, however the selection moves', async () => {
    const calls: string[] = [];
    const sheet = await mount('formula-sheet', { renderers: { 'A:A': ({ ref }) => (calls.push(ref), ref) } });
    sheet.focus();
    await press('ArrowDown');
    calls.length = 0;
    await press('PageDown', 'PageDown');
    expect(textOf(gridCell(sheet.selection!))).to.equal(sheet.selection);
    await press('Control+Home');
    expect(textOf(gridCell('A2'))).to.equal('A2');
    expect(calls.length).to.equal(new Set(calls).size).and.be.below(120);
  });

  it('follows a name through an insert', async () => {
    const workbook = bookOf({ A1: 1 });
    workbook.defineName('status', 'A1');
    await mount('formula-sheet', { workbook, renderers: { status: () => 'mine' } });
    workbook.insertRows(1, 1);
    await painted();
    expect(['A1', 'A2'].map((ref) => textOf(gridCell(ref)))).to.deep.equal(['', 'mine']);
  });

  it('can hold a control, which respects the locks', async () => {
    const sheet = await mount('formula-sheet', {
      renderers: {
        A1: ({ value, commit }) => html`<button @click=${() => commit(Number(value) + 1)}>More</button>`,
      },
    });
    await click(control('More', gridCell('A1')));
    sheet.readonly = true;
    await painted();
    await click(control('More', gridCell('A1')));
    expect(sheet.workbook.get('A1')).to.equal(1);
  });

  it('leaves the cell as usual if it throws', async () => {
    const { reportError } = window;
    const errors: unknown[] = [];
    window.reportError = (error) => errors.push(error);
    await mount('formula-sheet', { workbook: bookOf({ A1: 7 }), renderers: { A1: () => JSON.parse('{') } });
    window.reportError = reportError;
    expect(textOf(gridCell('A1'))).to.equal('7');
    expect(errors[0]).to.be.instanceOf(SyntaxError);
  });
});

describe('an editor', () => {
  it('takes every key, and stores text as text', async () => {
    const { workbook } = await editing(input(), { A1: 'old' });
    for (const text of ['=1+1', '007', "'s"]) {
      await type(text);
      await press('Enter');
    }
    expect(workbook.getRange('A1:A3')).to.deep.equal([['=1+1'], ['007'], ["'s"]]);
    await press('Control+z');
    expect(workbook.get('A3')).to.equal(null);
  });

  it('stores a number from a number field, and stays open while that is invalid', async () => {
    const sheet = await editing(input({ type: 'number', min: '-20' }));
    await type('-125');
    await press('Enter');
    expect(isOpen()).to.equal(true);
    await press('Backspace', 'Tab');
    expect([sheet.workbook.get('A1'), sheet.selection]).to.deep.equal([-12, 'B1']);
  });

  it('stores a date from a date field', async () => {
    const { workbook } = await editing(input({ type: 'date' }));
    await press('F2');
    (find('input[type=date]') as HTMLInputElement).value = '2026-03-01';
    await press('Enter');
    expect(workbook.evaluate('=A1 = DATE(2026, 3, 1)')).to.equal(true);
  });

  it('stores on a click elsewhere, but not on Escape or if untouched', async () => {
    const { workbook } = await editing(choice, { A3: 5 });
    await type('p');
    await expectAccessible(find('formula-grid'));
    await click(gridCell('A2'));
    await type('p');
    await press('Escape');
    await doubleClick(gridCell('A3'));
    expect(isOpen()).to.equal(true);
    await press('Enter');
    expect(workbook.getRange('A1:A3')).to.deep.equal([['Paid'], [null], [5]]);
  });

  it('follows its cell through an insert, and says if that is deleted', async () => {
    const { workbook } = await editing(input(), { A1: 'old' });
    await type('ab');
    workbook.insertRows(1, 2);
    await type('c');
    await press('Enter');
    expect(workbook.getRange('A1:A3')).to.deep.equal([[null], [null], ['abc']]);
    await type('lost');
    workbook.deleteRows(4, 1);
    await painted();
    expect([isOpen(), textOf(find('.notice'))]).to.deep.equal([
      false,
      'A4 was deleted while you were typing: lost',
    ]);
  });

  it("is held to the cell's validation rule", async () => {
    const { workbook } = await editing(input({ type: 'number' }));
    workbook.setRule('A1', { type: 'number', max: 5 });
    await type('9');
    await press('Enter');
    expect([workbook.get('A1'), isOpen()]).to.deep.equal([null, true]);
    expect(textOf(find('.notice'))).to.contain('5');
    await press('Backspace', '4', 'Enter');
    expect(workbook.get('A1')).to.equal(4);
  });

  it('may commit by itself', async () => {
    const { workbook } = await editing(({ commit }) =>
      Object.assign(document.createElement('button'), { textContent: 'Yes', onclick: () => commit(true) }),
    );
    await press('F2', 'Enter');
    expect([workbook.get('A1'), isOpen()]).to.deep.equal([true, false]);
  });

  it('opens neither on a formula nor on a locked cell', async () => {
    const sheet = await editing(input(), { A1: '=1+1' });
    await press('F2');
    expect(isOpen()).to.equal(false);
    await press('Escape', 'ArrowDown');
    sheet.readonly = true;
    await painted();
    await press('F2');
    expect(isOpen()).to.equal(false);
  });
});
