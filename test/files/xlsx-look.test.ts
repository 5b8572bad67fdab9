import { expect, test } from 'vitest';
import { readXlsx, writeXlsx } from '../../src/files/index.ts';
import { type Format, Workbook } from '../../src/index.ts';
import { buildXlsx, type SheetSpec } from './build-xlsx.ts';

const styles = `<styleSheet>
  <fonts><font><sz val="12"/><name val="Calibri"/><family val="2"/></font><font><u val="doubleAccounting"/><strike/><sz val="16"/><name val="Georgia"/></font></fonts>
  <fills><fill/><fill><patternFill patternType="mediumGray"><fgColor rgb="FF0000FF"/></patternFill></fill></fills>
  <borders><border/><border diagonalUp="1"><left style="thin"><color indexed="64"/></left><top style="double"><color indexed="10"/></top><diagonal style="hair"/></border></borders>
  <cellXfs><xf/><xf fontId="1" borderId="1"><alignment vertical="center" indent="2" horizontal="right" textRotation="135"/></xf><xf fillId="1"/></cellXfs>
</styleSheet>`;
const read = (sheet: SheetSpec) => readXlsx(buildXlsx({ sheets: { Sheet1: sheet }, parts: { styles } }));
const again = async (book: Workbook): Promise<Workbook> =>
  (await readXlsx((await writeXlsx(book)).bytes)).workbook;

test("a file's look is read, and is the same after an export", async () => {
  const { workbook, warnings } = await read({
    before:
      '<sheetPr><tabColor indexed="12"/></sheetPr><sheetViews><sheetView showGridLines="0" zoomScale="85"/></sheetViews><sheetFormatPr defaultRowHeight="15.75"/><cols><col min="1" max="1" width="20"/></cols>',
    cells: { A1: '<c s="1"><v>1</v></c>', A2: 2 },
    after: '<mergeCells><mergeCell ref="B1:C2"/></mergeCells>',
  });
  expect(warnings).toEqual([]);
  for (const book of [workbook, await again(workbook)]) {
    expect(book.format('A1')).toEqual({
      align: 'right',
      underline: 'double',
      strike: true,
      fontSize: 16,
      fontFamily: 'Georgia',
      verticalAlign: 'middle',
      indent: 2,
      rotation: -45,
      borderTop: 'double #ff0000',
      borderLeft: 'thin',
      diagonalUp: 'hair',
    });
    expect([book.format('A2'), book.columnWidth('A'), book.merges()]).toEqual([{}, 160, ['B1:C2']]);
    expect(book.defaultFormat()).toEqual({ fontSize: 12, fontFamily: 'Calibri', verticalAlign: 'bottom' });
    expect(book.sheetLook()).toEqual({
      gridlines: false,
      tabColor: '#0000ff',
      zoom: 0.85,
      rowHeight: 21,
      columnWidth: 72,
    });
  }
});

test("a workbook in the page's font comes back in it, with what was chosen for its cells", async () => {
  const formats: Format[] = [
    {},
    { fontFamily: 'Calibri' },
    { fontSize: 11 },
    { verticalAlign: 'bottom' },
    { rotation: 'stacked', shrink: true },
  ];
  const book = new Workbook();
  formats.forEach((format, i) => book.setFormat(`A${i + 1}`, format));
  const back = await again(book);
  expect(formats.map((_, i) => back.format(`A${i + 1}`))).toEqual(formats);
  expect([back.defaultFormat(), back.sheetLook()]).toEqual([{}, {}]);
});

test('damaged merges are skipped, and a pattern becomes its colour, each with a warning', async () => {
  const { workbook, warnings } = await read({
    cells: { D1: '<c s="2"/>' },
    after: '<mergeCells><mergeCell ref="A1:B2"/><mergeCell ref="B2:C3"/><mergeCell ref="?"/></mergeCells>',
  });
  expect([workbook.merges(), workbook.format('D1').background]).toEqual([['A1:B2'], '#8080ff']);
  expect(warnings.map(({ message }) => /Patterns|overlaps|no range/.exec(message)?.[0])).toEqual([
    'Patterns',
    'overlaps',
    'no range',
  ]);
});

test('a column that the grid would widen for its numbers is written that wide', async () => {
  const book = new Workbook();
  book.setRange('A1', [[46_000.5, 1]]);
  book.setFormat('A1', { number: 'yyyy-mm-dd hh:mm:ss' });
  const back = await again(book);
  expect([back.columnWidth('A'), back.columnWidth('B')]).toEqual([133, null]);
});
