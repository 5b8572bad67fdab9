import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readXlsx, writeXlsx } from '../../src/files/index.ts';
import { type Chart, type DrawingContent, Workbook } from '../../src/index.ts';
import { partOf } from './build-xlsx.ts';

const PICTURE =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==';
const [CHART_PART, DRAWING_PART] = ['xl/charts/chart1.xml', 'xl/drawings/drawing1.xml'];
const [IN, OUT] = ['B', 'C'].map((at) => ({ name: `=Sheet1!$${at}$1`, values: `=Sheet1!$${at}$2:$${at}$3` }));
const CHART: Chart = { type: 'column', categories: '=Sheet1!$A$2:$A$3', series: [IN, OUT] };

function bookWith(...contents: DrawingContent[]): Workbook {
  const book = new Workbook();
  book.setRange('A1', [
    ['', 'In', 'Out'],
    ['Jan', 5, 2],
    ['Feb', 7, 3],
  ]);
  for (const content of contents) book.addDrawing('E2:H9', { offset: [4, 5], end: [6, 7], ...content });
  return book;
}

/** Exports a workbook, changes one part of the file, and imports that. */
async function altered(
  book: Workbook,
  path: string,
  change: (text: string) => string,
): ReturnType<typeof readXlsx> {
  const parts = unzipSync((await writeXlsx(book)).bytes);
  return readXlsx(zipSync({ ...parts, [path]: strToU8(change(strFromU8(parts[path]))) }));
}

describe('through export and import', () => {
  test.each<Partial<Chart>>([
    {
      title: 'In & <out>',
      legend: 'top',
      stacked: true,
      yAxis: { min: 1, max: 20, title: '=Sheet1!$B$1', format: '0.0' },
    },
    { type: 'bar', stacked: 'percent', showsHidden: true },
    { type: 'line', series: [{ ...IN, color: '#5b9bd5', markers: true, smooth: true, labels: 'value' }] },
    { type: 'area', categories: '={"a","b"}' },
    { type: 'pie', series: [{ ...IN, colors: ['', '#ff0000'], labels: 'percent' }] },
    { type: 'doughnut', legend: 'none' },
    { type: 'scatter', categories: undefined, series: [{ ...IN, x: OUT.values, line: true }, OUT] },
    { series: [{ ...IN, type: 'line', secondary: true }, OUT], secondAxis: { log: true } },
  ])('a chart keeps %j', async (fields) => {
    const book = bookWith({ chart: { ...CHART, ...fields }, alt: 'Takings' });
    const { bytes, warnings } = await writeXlsx(book);
    const read = await readXlsx(bytes);
    expect(read.workbook.drawings()).toEqual([{ ...book.drawings()[0], id: '1-xlsx' }]);
    expect([...warnings, ...read.warnings]).toEqual([]);
  });

  test('a picture keeps its bytes, its size and its crop', async () => {
    const content: DrawingContent = { picture: PICTURE, size: [30, 20], crop: [0.1, 0, 0.25, 0] };
    const { workbook } = await readXlsx((await writeXlsx(bookWith(content, content))).bytes);
    expect(workbook.drawings()).toMatchObject([content, content]);
  });

  test("a table's column is written as its cells, and read as the column", async () => {
    const book = bookWith();
    book.addTable('T', { at: 'K1', columns: ['net pay'], records: [{ 'net pay': 1 }, { 'net pay': 2 }] });
    book.addDrawing('E2:H9', { chart: { type: 'line', series: [{ values: '=T[net pay]' }] } });
    const { bytes } = await writeXlsx(book);
    expect(partOf(bytes, CHART_PART)).toContain('<c:f>Sheet1!$K$2:$K$3</c:f>');
    const { workbook } = await readXlsx(bytes);
    workbook.table('T').add({ 'net pay': 3 });
    expect(workbook.evaluate(workbook.drawings()[0].chart!.series[0].values)).toEqual([1, 2, 3]);
  });

  test('any other formula is written as its values, with a warning', async () => {
    const { bytes, warnings } = await writeXlsx(
      bookWith({ chart: { type: 'line', series: [{ values: '=-B2:B3' }] } }),
    );
    expect(warnings).toMatchObject([
      { message: expect.stringContaining('=-Sheet1!B2:B3 is written as its present values') },
    ]);
    expect((await readXlsx(bytes)).workbook.drawings()[0].chart!.series[0].values).toBe('={-5,-7}');
  });

  test('a chart sheet is one again, until a cell of it is filled', async () => {
    const book = bookWith();
    book.addDrawing(`${book.addSheet('Plot')}!A1:H20`, { chart: CHART, size: [900, 560], fillsSheet: true });
    const { bytes } = await writeXlsx(book);
    expect(partOf(bytes, 'xl/chartsheets/sheet2.xml')).toContain('<drawing');
    const { workbook } = await readXlsx(bytes);
    expect(workbook.drawings('Plot')).toMatchObject([{ chart: CHART, fillsSheet: true }]);
    workbook.set('Plot!Z1', 1);
    expect(partOf((await writeXlsx(workbook)).bytes, 'xl/worksheets/sheet2.xml')).toContain('<drawing');
  });
});

describe('what cannot be drawn', () => {
  test('another kind of chart is a placeholder, and goes back out with its ranges moved', async () => {
    const book = bookWith({ chart: { ...CHART, title: 'Web' } });
    const { workbook, warnings } = await altered(book, CHART_PART, (xml) =>
      xml.replaceAll('barChart', 'radarChart'),
    );
    expect(warnings).toEqual([{ message: expect.stringContaining('(radar)'), ref: 'Sheet1!E2:H9' }]);
    expect(workbook.drawings()[0].placeholder).toMatchObject({ kind: 'chart', text: 'Web' });
    workbook.insertRows(1, 1);
    expect(partOf((await writeXlsx(workbook)).bytes, CHART_PART)).toMatch(/radarChart.*Sheet1!\$B\$3:\$B\$4/);
  });

  test('a shape keeps its text, and goes back out as it came', async () => {
    const book = bookWith({ placeholder: { kind: 'shape', text: 'One\n<two>' } });
    const { workbook, warnings } = await altered(book, DRAWING_PART, (xml) =>
      xml.replace('"rect"', '"cloud"'),
    );
    expect([workbook.drawings()[0].placeholder!.text, warnings.length]).toEqual(['One\n<two>', 1]);
    expect(partOf((await writeXlsx(workbook)).bytes, DRAWING_PART)).toContain('prst="cloud"');
  });

  test('kept XML that is not sound is left out, with a warning', async () => {
    const { warnings } = await writeXlsx(bookWith({ placeholder: { kind: 'shape', xml: '<sp></pic>' } }));
    expect(warnings).toMatchObject([{ message: 'A placeholder for a shape is left out.' }]);
  });

  test.each<[string, string, (text: string) => string, RegExp, string[]]>([
    ['a damaged chart', CHART_PART, (xml) => xml.slice(0, 400), /chart is skipped/, ['picture']],
    ['a damaged picture', 'xl/media/image1.png', () => 'no', /picture is skipped: it is damaged/, ['chart']],
    ['a damaged drawing', DRAWING_PART, () => '<a>', /charts and pictures cannot all be read/, []],
    [
      'a linked picture',
      DRAWING_PART,
      (xml) => xml.replace('r:embed', 'r:link'),
      /not fetched/,
      ['chart', 'placeholder'],
    ],
    [
      'a chart of another workbook',
      CHART_PART,
      (xml) => xml.replaceAll('Sheet1!', '[1]Far!'),
      /saved with it/,
      ['chart', 'picture'],
    ],
  ])('%s gives a warning, and the rest opens', async (_, path, change, message, kept) => {
    const { workbook, warnings } = await altered(
      bookWith({ chart: CHART }, { picture: PICTURE }),
      path,
      change,
    );
    expect(warnings).toMatchObject([{ message: expect.stringMatching(message) }]);
    const kinds = workbook
      .drawings()
      .map((each) => ['chart', 'picture', 'placeholder'].find((kind) => kind in each));
    expect([workbook.get('B2'), kinds]).toEqual([5, kept]);
  });
});
