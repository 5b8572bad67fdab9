import { expect } from 'chai';
import { stillOf } from '../../../components/drawings/still.ts';
import { cellsToChart, suggestChart, swapped } from '../../../components/drawings/suggest-chart.ts';
import { selectionOf } from '../../../components/shared/selection.ts';
import type { Chart, Workbook } from '../../../src/index.ts';
import { parseReference } from '../../../src/language/cell/index.ts';
import { expectAccessible } from '../support/accessibility.ts';
import { click, drag, painted, pointOf, press, type, until } from '../support/input.ts';
import { control, find, findAll } from '../support/page.ts';
import { bookOf, type GridPage, openGrid } from './grid-page.ts';

const SALES = [
  ['Month', 'In'],
  ['Jan', 5],
  ['Feb', 7],
  ['Mar', 9],
];
const CHART: Chart = { type: 'column', categories: '=A2:A4', series: [{ name: '=B1', values: '=B2:B4' }] };

const boxOf = (element = find('.drawing')): DOMRect => element.getBoundingClientRect();
const described = (): string => findAll('.chart')[0]?.ariaLabel ?? '';

async function openChart(book = bookOf(SALES)): Promise<GridPage> {
  book.addDrawing('C2:D7', { chart: CHART });
  const page = await openGrid(book);
  await until(() => findAll('canvas').length);
  return page;
}

describe('the chart that suits some cells', () => {
  const suggested = (book: Workbook, range: string): Chart | undefined => {
    const place = { book, sheet: 'Sheet1', selection: selectionOf(parseReference(range)!) };
    return suggestChart(place, cellsToChart(place));
  };
  const brief = (chart?: Chart): string | undefined =>
    chart &&
    [
      chart.type,
      chart.categories,
      ...chart.series.map(({ values, type: own, secondary }) => values + (secondary ? ` second ${own}` : '')),
    ]
      .join(' ')
      .replaceAll('=Sheet1!', '');
  const years = Array.from({ length: 8 }, (_, i) => [2020 + i, i * i]);
  const cases: [
    title: string,
    rows: (string | number | null)[][],
    range: string,
    chart: string | undefined,
  ][] = [
    ['the list around one cell', SALES, 'B3', 'column A2:A4 B2:B4'],
    ['whole columns', SALES, 'A:B', 'column A2:A4 B2:B4'],
    ['no total', [...SALES, ['Total', 21]], 'A1:B5', 'column A2:A4 B2:B4'],
    ['a line over years', [['Year', 'In'], ...years], 'A1:B9', 'line A2:A9 B2:B9'],
    [
      'rows under years',
      [
        ['Item', 2020, 2021, 2022],
        ['a', 1, 5, 2],
      ],
      'A1:D2',
      'column B1:D1 B2:D2',
    ],
    [
      'a pie of shares',
      [
        ['a', 0.25],
        ['b', 0.75],
      ],
      'A1:B2',
      'pie A1:A2 B1:B2',
    ],
    ['a scatter of pairs', [3, 1, 4, 9, 5].map((x) => [x, x * 2]), 'A1:B5', 'scatter A1:A5 B1:B5'],
    [
      'a second axis for a rate',
      [
        ['', 'In', 'Rate'],
        ['a', 900, 0.1],
        ['b', 800, 0.2],
      ],
      'A1:C3',
      'column A2:A3 B2:B3 C2:C3 second line',
    ],
    ['nothing for text', [['a', 'b']], 'A1:B1', undefined],
  ];
  for (const [title, rows, range, chart] of cases)
    it(`is ${title}`, () => expect(brief(suggested(bookOf(rows), range))).to.equal(chart));

  it('reads a table by its columns', () => {
    const book = bookOf(SALES);
    book.addTable('Sales', { range: 'A1:B4' });
    expect(brief(suggested(book, 'A2'))).to.equal('column =Sales[Month] =Sales[In]');
  });

  it('can have its rows and columns swapped', () => {
    expect(brief(swapped(bookOf(SALES), CHART))).to.equal('column B1 B2 B3 B4');
  });
});

describe('a chart on the sheet', () => {
  it('is made from the selection, and follows its cells, hidden rows and undo', async () => {
    const { book, grid } = await openGrid(SALES);
    await press('Alt+F1');
    await until(() => described().includes('first 5, last 9'));
    await expectAccessible(grid);
    book.set('B4', 12);
    book.hideRows('2:2');
    await until(() => described().includes('first 7, last 12'));
    await press('Control+z', 'Control+z', 'Control+z');
    await until(() => findAll('.drawing').length === 0);
    await type('x');
    await press('Enter');
    expect(book.get('B4')).to.equal('x');
  });

  it('covers none of its cells where it fits neither beside nor under them', async () => {
    const { book } = await openGrid(Array.from({ length: 12 }, (_, i) => [`item ${i}`, i, i, i, i, i]));
    await press('Alt+F1');
    await until(() => findAll('canvas').length);
    const { top, left } = parseReference(book.drawings()[0].range)!;
    expect(top > 11 || left > 5).to.equal(true);
  });

  it('is moved and resized with the mouse, also under zoom', async () => {
    const { book } = await openChart();
    book.setSheetLook({ zoom: 0.5 });
    await painted();
    const before = boxOf();
    const [x, y] = pointOf(find('.drawing'));
    await drag([x, y], [x + 52, y + 26]);
    expect(book.drawings()[0].range).to.equal('D4:E9');
    await drag([boxOf().right, boxOf().bottom], [boxOf().right + 20, boxOf().bottom + 10]);
    expect(boxOf().width - before.width).to.be.closeTo(20, 1);
  });

  it('is reached, moved, edited and deleted with the keyboard', async () => {
    const { book } = await openChart();
    await press('Control+Alt+5');
    await until(() => find('.drawing').matches(':focus'));
    const before = boxOf();
    await press('ArrowRight', 'Shift+ArrowDown', 'Enter');
    expect([boxOf().x - before.x, boxOf().height - before.height]).to.deep.equal([8, 8]);
    await until(() => findAll('dialog[open]').length);
    await expectAccessible(find('dialog'));
    await type('P');
    await press('Tab');
    await type('Takings');
    await press('Enter');
    expect(book.drawings()[0].chart).to.include({ type: 'pie', title: 'Takings' });
    await press('Delete');
    expect([book.drawings(), book.get('A1')]).to.deep.equal([[], 'Month']);
  });

  it('is cut, and pasted on another sheet, where it reads the same cells', async () => {
    const page = await openChart();
    await click(find('.drawing'));
    await press('Control+x');
    page.book.addSheet('Other');
    await page.select('Other!B2');
    await press('Control+v');
    await until(() => described().includes('first 5, last 9'));
    expect(page.book.drawings('Other')).to.have.length(1);
    expect([page.book.drawings().length, page.book.drawings('Other')[0].range]).to.deep.equal([
      0,
      'Other!B2:C7',
    ]);
  });

  it('has a menu for the mouse', async () => {
    const { book } = await openChart();
    await click(find('.drawing'));
    await click(control('Options'));
    await painted();
    await click(control('Stretch with its cells'));
    expect(book.drawings()[0].size).to.deep.equal([208, 156]);
  });

  it('stays with frozen rows, and scrolls with others', async () => {
    const page = await openChart();
    page.book.addDrawing('A10:B12', { chart: CHART });
    page.book.freeze({ rows: 7 });
    await painted();
    const before = findAll('.drawing').map((each) => boxOf(each).y);
    page.find('.scroller').scrollBy(0, 40);
    await painted();
    expect(findAll('.drawing').map((each, i) => boxOf(each).y - before[i])).to.deep.equal([0, -40]);
  });

  it('cannot be changed in a read-only grid', async () => {
    const { book, grid } = await openChart();
    grid.readonly = true;
    const before = book.drawings();
    await click(find('.drawing'));
    await press('ArrowDown', 'Delete');
    expect(book.drawings()).to.deep.equal(before);
  });

  it('is drawn for paper as a picture with a description', async () => {
    const still = await stillOf(bookOf(SALES), { chart: CHART }, { width: 200, height: 100 }, document.body);
    const { naturalWidth, alt } = still.querySelector('img')!;
    expect([naturalWidth, alt.includes('In: first 5')]).to.deep.equal([600, true]);
  });
});

describe('a pasted picture', () => {
  async function paste(blob: Blob): Promise<GridPage> {
    const page = await openGrid();
    const clipboardData = new DataTransfer();
    clipboardData.items.add(new File([blob], 'picture', { type: blob.type }));
    page.field.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, composed: true }));
    await until(() => page.notice || findAll('img')[0]);
    return page;
  }

  it('is shown, and kept as a kind that every spreadsheet reads', async () => {
    const svg =
      '<svg xmlns="http://www.w3.org/2000/svg" width="80" height="10"><rect width="80" height="10"/></svg>';
    const { book } = await paste(new Blob([svg], { type: 'image/svg+xml' }));
    expect(book.drawings()[0].picture).to.match(/^data:image\/png/);
    expect([boxOf().width, boxOf().height]).to.deep.equal([80, 10]);
  });

  it('is refused if it is damaged', async () => {
    const { book, notice } = await paste(new Blob(['no'], { type: 'image/png' }));
    expect([book.drawings(), notice]).to.deep.equal([
      [],
      'This file is no picture that the browser can read.',
    ]);
  });
});
