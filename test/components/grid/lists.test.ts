import { expect } from 'chai';
import { expectAccessible } from '../support/accessibility.ts';
import {
  click,
  devtools,
  drag,
  getClipboard,
  holding,
  painted,
  type Point,
  pointOf,
  press,
  touch,
  type,
  until,
} from '../support/input.ts';
import { type GridPage, openGrid } from './grid-page.ts';

const SQUARE = [
  [1, 2, 3],
  [4, 5, 6],
  [7, 8, 9],
];
const REPORT = [
  ['Costs'],
  [],
  ['Item', 'Cost'],
  ['cat', 3],
  ['ant', 1],
  ['bee', 3],
  ['Total', '=SUM(B4:B6)'],
];

const withCtrl = (act: () => Promise<void>) => holding(['Control'], act);
const values = (page: GridPage, range: string) => page.book.getRange(range).flat();
const topOf = (cell: Element): Point => [pointOf(cell)[0], cell.getBoundingClientRect().top + 1];
const dialogOf = (page: GridPage) => page.find('cellwise-grid-dialog').shadowRoot!;

async function answer(page: GridPage, label: string) {
  await until(() => dialogOf(page).querySelector<HTMLElement>('.popup')!.style.top);
  await click(
    [...dialogOf(page).querySelectorAll('button, label')].find((each) => each.textContent.includes(label))!,
  );
}

describe('several ranges', () => {
  it('are added with Ctrl, and cleared or formatted as one step with an event for each', async () => {
    const page = await openGrid(SQUARE);
    const refs: string[] = [];
    page.grid.addEventListener('cellwise-edit', ({ detail }) => refs.push(detail.ref));
    await withCtrl(() => drag(page.cell('C2'), page.cell('C3')));
    expect([page.grid.selection, page.findAll('[aria-selected=true]').length]).to.deep.equal(['C2:C3', 3]);
    await press('Delete');
    expect([values(page, 'A1:C3'), refs]).to.deep.equal([
      [null, 2, 3, 4, 5, null, 7, 8, null],
      ['A1', 'C2:C3'],
    ]);
    await press('Control+b');
    expect(['A1', 'B2', 'C3'].map((ref) => !!page.book.format(ref).bold)).to.deep.equal([true, false, true]);
    await press('Control+z', 'Control+z');
    expect(page.book.canUndo).to.equal(false);
  });

  it('lose a cell that is clicked again, and are gone round by Tab and filled by Ctrl+Enter', async () => {
    const page = await openGrid(SQUARE);
    await page.select('A4:C4');
    await withCtrl(() => click(page.cell('B4')));
    await press('Tab');
    expect([page.grid.selection, page.grid.ranges]).to.deep.equal(['A4', ['C4', 'A4']]);
    await type('=A1+A2');
    await press('Control+Enter');
    expect(values(page, 'A4:C4')).to.deep.equal([5, null, 9]);
  });

  it('are chosen by headers, whose rows are deleted together', async () => {
    const page = await openGrid(SQUARE);
    await click(page.header('1'));
    await withCtrl(() => click(page.header('3')));
    await page.choose(page.header('1'), 'Delete 2 rows');
    expect(values(page, 'A1:A3')).to.deep.equal([4, null, null]);
  });

  it('are changed nowhere if one is locked', async () => {
    const page = await openGrid(SQUARE);
    page.grid.editable = 'C3';
    await withCtrl(() => click(page.cell('C3')));
    await press('Delete');
    expect([page.book.canUndo, page.notice]).to.deep.equal([false, 'Only the input cells can be changed.']);
  });

  it('are copied where they line up, and refused where they do not', async () => {
    const page = await openGrid([
      [1, 2, '=A1*3'],
      [4, 5, 6],
    ]);
    await click(page.header('C'));
    await withCtrl(() => click(page.header('A')));
    await press('Control+c');
    await page.select('A4');
    await press('Control+v');
    expect(values(page, 'A4:B5')).to.deep.equal([1, 3, 4, 6]);
    await withCtrl(() => click(page.cell('D1')));
    await press('Control+c');
    expect(page.notice).to.contain('must share their rows or their columns');
    expect((await getClipboard()).text.split(/\r?\n/)).to.deep.equal(['1\t3', '4\t6']);
  });

  it('each take a copy of one cell', async () => {
    const page = await openGrid(SQUARE);
    await press('Control+c');
    await page.select('B2');
    await withCtrl(() => click(page.cell('C3')));
    await press('Control+v');
    expect(values(page, 'B2:C3')).to.deep.equal([1, 6, 8, 1]);
  });

  it('become arguments when pointed at', async () => {
    const page = await openGrid(SQUARE);
    await page.select('E5');
    await type('=SUM(');
    await click(page.cell('A1'));
    await withCtrl(() => drag(page.cell('C1'), page.cell('C3')));
    expect(page.field.value).to.equal('=SUM(A1, C1:C3');
  });
});

describe('dragging the border', () => {
  it('moves cells, which references follow, and copies them with Ctrl', async () => {
    const page = await openGrid([['=B2'], [null, 7]]);
    await page.select('B2');
    await drag(topOf(page.cell('B2')), page.cell('D4'));
    expect([page.book.content('A1'), page.grid.selection]).to.deep.equal(['=D4', 'D4']);
    await withCtrl(() => drag(topOf(page.cell('D4')), page.cell('D6')));
    expect(values(page, 'D4:D6')).to.deep.equal([7, null, 7]);
  });

  it('asks before it overwrites, but not for the cells that it leaves', async () => {
    const page = await openGrid([[], [1], [2], [], [5]]);
    await page.select('A2:A3');
    await drag(topOf(page.cell('A2')), page.cell('A3'));
    await drag(topOf(page.cell('A3')), page.cell('A4'));
    expect(dialogOf(page).textContent).to.contain('Replace what is in A4:A5?');
    await expectAccessible(page.grid);
    await press('Escape');
    expect(values(page, 'A2:A5')).to.deep.equal([null, 1, 2, 5]);
    await drag(topOf(page.cell('A3')), page.cell('A4'));
    await press('Enter');
    expect(values(page, 'A2:A5')).to.deep.equal([null, null, 1, 2]);
  });

  it('withdraws its question if the workbook changes', async () => {
    const page = await openGrid([[], [1], [2]]);
    await page.select('A2');
    await drag(topOf(page.cell('A2')), page.cell('A3'));
    page.book.insertRows(1);
    await painted();
    expect(page.notice).to.contain('has changed meanwhile');
    await press('Enter');
    expect(values(page, 'A3:A4')).to.deep.equal([1, 2]);
  });

  it('moves whole rows with their heights', async () => {
    const page = await openGrid(SQUARE);
    page.book.setRowHeight(2, 40);
    await click(page.header('2'));
    await drag(topOf(page.cell('B2')), page.cell('B5'));
    expect([values(page, 'A5:C5'), page.book.rowHeight(5), page.grid.selection]).to.deep.equal([
      [4, 5, 6],
      40,
      '5:5',
    ]);
  });
});

describe('the fill handle dragged inwards', () => {
  it('clears what it passes over', async () => {
    const page = await openGrid(SQUARE);
    await page.select('A1:C3');
    await drag(page.find('.fill-handle'), page.cell('C2'));
    await drag(page.find('.fill-handle'), page.cell('A2'));
    expect(values(page, 'A1:C3')).to.deep.equal([1, null, null, 4, null, null, null, null, null]);
    expect(page.grid.selection).to.equal('A1:A2');
  });
});

describe('sorting', () => {
  it("from a column's letter moves only the items, and says so", async () => {
    const page = await openGrid(REPORT);
    await page.choose(page.header('A'), 'Sort ascending');
    expect(values(page, 'A1:A7')).to.deep.equal(['Costs', null, 'Item', 'ant', 'bee', 'cat', 'Total']);
    expect([page.shown('B7'), page.notice]).to.deep.equal(['7', 'Sorted A4:B6 by Item.']);
  });

  it('offers whole rows for a part of a list', async () => {
    const page = await openGrid(REPORT);
    await page.select('B4:B6');
    await page.choose(page.cell('B4'), 'Sort ascending');
    await answer(page, 'Sort whole rows');
    expect(values(page, 'A4:B6')).to.deep.equal(['ant', 1, 'cat', 3, 'bee', 3]);
    await page.choose(page.cell('B4'), 'Sort descending');
    await answer(page, 'Only the selection');
    expect(values(page, 'A4:B6')).to.deep.equal(['ant', 3, 'cat', 3, 'bee', 1]);
  });

  it('takes several keys in a dialog', async () => {
    const page = await openGrid(REPORT);
    await page.choose(page.cell('B4'), 'Sort by several');
    await press('Tab', 'ArrowDown');
    await answer(page, 'Add a column');
    await expectAccessible(page.grid);
    await answer(page, 'Sort');
    expect(values(page, 'A3:A7')).to.deep.equal(['Item', 'bee', 'cat', 'ant', 'Total']);
  });

  it('is told of a header that it cannot see, in the dialog or afterwards', async () => {
    const page = await openGrid([['Name'], ['Cy'], ['Al']]);
    await page.choose(page.cell('A2'), 'Sort ascending');
    await click(page.find('.notice button'));
    expect(values(page, 'A1:A3')).to.deep.equal(['Name', 'Al', 'Cy']);
    await press('Control+z');
    await page.select('A2');
    await page.choose(page.cell('A2'), 'Sort by several');
    await answer(page, 'Row 1 is a header');
    await answer(page, 'Sort');
    expect(values(page, 'A1:A3')).to.deep.equal(['Name', 'Al', 'Cy']);
  });
});

describe('a total', () => {
  it('takes in an amount typed in a row inserted above it, in the same undo step', async () => {
    const page = await openGrid(REPORT);
    await page.choose(page.cell('B7'), 'Insert row above');
    await type('10\n');
    expect([page.shown('B8'), page.notice]).to.deep.equal(['17', 'The total in B8 now includes B7.']);
    await press('Control+z');
    expect([page.book.content('B7'), page.book.content('B8')]).to.deep.equal([null, '=SUM(B4:B6)']);
  });

  it('takes in an inserted column likewise', async () => {
    const page = await openGrid([[1, 2, '=SUM(A1:B1)']]);
    await page.choose(page.cell('C1'), 'Insert column left');
    await type('4\n');
    expect(page.shown('D1')).to.equal('7');
  });

  it('is only marked for an amount in any other gap, and is mended by a click', async () => {
    const page = await openGrid([[1], [2], [], ['=SUM(A1:A2)']]);
    await page.select('A3');
    await type('4\n');
    expect([page.shown('A4'), page.cell('A4').part.contains('flagged')]).to.deep.equal(['3', true]);
    expect(page.notice).to.contain('The total in A4 leaves out A3.');
    await until(() => page.find('.note').style.top);
    await click(page.find('.note button'));
    expect([page.shown('A4'), page.findAll('.flagged').length]).to.deep.equal(['7', 0]);
  });
});

describe('numbers stored as text', () => {
  const CELLS = [["'12"], ["'1,200.50"], ['12 apples'], ['="5"'], ["'50%"], ['=SUM(A1:A5)']];

  it('are marked, read out, and converted by F8', async () => {
    const page = await openGrid(CELLS);
    page.book.setFormat('A1', { number: '@' });
    await painted();
    expect(page.findAll('.flagged').map((cell) => cell.textContent)).to.deep.equal(['12', '1,200.50', '50%']);
    expect(page.announcement).to.contain('A number stored as text').and.contain('F8: Convert');
    await press('F8');
    expect(page.book.get('A6')).to.equal(12);
  });

  it('are converted in the selection or the whole column, as one step', async () => {
    const page = await openGrid(CELLS);
    await page.select('A1:A2');
    await page.choose(page.cell('A1'), 'Convert all in the selection');
    expect(page.book.get('A6')).to.equal(1212.5);
    await press('Control+z');
    await page.choose(page.cell('A1'), 'Convert all in column A');
    expect([page.book.get('A6'), page.shown('A5')]).to.deep.equal([1213, '50%']);
  });

  it('offer nothing where they are locked', async () => {
    const page = await openGrid(CELLS);
    page.grid.readonly = true;
    await painted();
    expect([page.findAll('.flagged').length, page.findAll('.note button').length]).to.deep.equal([3, 0]);
  });
});

describe('on a phone', () => {
  it('the keyboard stays up after Enter, after a bare line break and after a tap', async () => {
    const page = await openGrid();
    await touch(page.cell('B2'));
    await touch(page.cell('B2'));
    let blurs = 0;
    page.field.addEventListener('blur', () => blurs++);
    await type('1\n2');
    await devtools('Input.dispatchKeyEvent', { type: 'char', text: '\r' });
    await type('3');
    await touch(page.cell('D2'));
    expect([values(page, 'B2:B4'), page.field.inputMode, blurs]).to.deep.equal([[1, 2, 3], 'text', 0]);
  });

  it('a selection stretched over empty cells is filled by a tap', async () => {
    const page = await openGrid([[1], [3]]);
    await page.select('A1:A2');
    await touch(page.find('.fill-handle'), page.cell('A3'), page.cell('A4'));
    await touch(page.find('.notice button'));
    await until(() => page.book.canUndo);
    expect(values(page, 'A1:A4')).to.deep.equal([1, 3, 5, 7]);
  });

  it('a range is dragged into a formula from a number, and stretched by its handle', async () => {
    const page = await openGrid(SQUARE);
    await page.select('E8');
    await type('=SUM(');
    await touch(page.cell('A1'), page.cell('A2'), page.cell('A3'));
    expect(page.field.value).to.equal('=SUM(A1:A3');
    await touch(page.find('.fill-handle'), page.cell('B4'), page.cell('C4'));
    expect(page.field.value).to.equal('=SUM(A1:C4');
  });
});
