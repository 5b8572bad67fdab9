import { expect, test } from 'vitest';
import { readXlsx, writeXlsx } from '../../src/files/index.ts';
import { type PageSetup, Workbook } from '../../src/index.ts';
import { buildXlsx, definedNames, partOf } from './build-xlsx.ts';

const SHEET = 'xl/worksheets/sheet1.xml';

test('notes, links, locks and the page set-up come back from an export', async () => {
  const book = new Workbook();
  const setup: PageSetup = {
    orientation: 'landscape',
    paper: 'A3',
    margins: { top: 10, right: 12.5, bottom: 0, left: 30 },
    fitWidth: 1,
    area: 'A1:C9,E:F',
    repeatRows: '1:2',
    repeatColumns: 'A:A',
    breaks: [5, 'C'],
    gridlines: true,
    centerAcross: true,
    acrossFirst: true,
    header: '&LR&&D <2027>',
    footer: '&P',
  };
  book.renameSheet('Sheet1', 'Q1, Q2');
  book.defineName('net total', 'B2');
  book.setNote('B2', ' <b> & "two"\nlines _x000D_');
  book.setLink('A1', 'https://example.com/?a=1&b=2#top');
  book.setLink('A2', "#'Q1, Q2'!C3");
  book.setLink('A3', '#net total');
  book.setFormat('B2', { unlocked: true });
  book.protect();
  book.setPageSetup(setup);
  const { bytes } = await writeXlsx(book);
  const { workbook, warnings } = await readXlsx(bytes);
  expect(warnings).toEqual([]);
  expect([workbook.notes(), workbook.links()]).toEqual([book.notes(), book.links()]);
  expect([workbook.isLocked('A1'), workbook.isLocked('B2')]).toEqual([true, false]);
  expect(workbook.pageSetup()).toEqual(setup);
  expect(partOf(bytes, 'xl/workbook.xml')).toContain("'Q1, Q2'!$A:$A,'Q1, Q2'!$1:$2");
  expect(partOf(bytes, 'xl/drawings/vmlDrawing1.vml')).toContain('<x:Row>1</x:Row><x:Column>1</x:Column>');
});

test('a thread becomes one note, in place of its stand-in', async () => {
  const said = (person: string, text: string): string =>
    `<threadedComment ref="A1" personId="${person}"><text>${text}</text></threadedComment>`;
  const person =
    '<personList><person id="1" displayName="Buyer"/><person id="2" displayName="Seller"/></personList>';
  const parts = {
    threadedComment: `<ThreadedComments>${said('1', 'Net?')}${said('2', 'Yes')}</ThreadedComments>`,
    comments: `<comments><commentList><comment ref="A1"><text><t>[Threaded comment]</t></text></comment>
      <comment ref="B1"><text><r><t>two </t></r><r><t>runs</t></r></text></comment></commentList></comments>`,
  };
  const { workbook, warnings } = await readXlsx(
    buildXlsx({ sheets: { Sheet1: { parts } }, parts: { person } }),
  );
  expect(workbook.notes()).toEqual({ A1: 'Buyer:\nNet?\n\nSeller:\nYes', B1: 'two runs' });
  expect(warnings.map(({ ref }) => ref)).toEqual(['Sheet1!A1']);
});

test("a password's hash is passed on until the protection is lifted", async () => {
  const after =
    '<sheetProtection algorithmName="SHA-512" hashValue="aGFzaA==" saltValue="c2FsdA==" spinCount="100000" sheet="1" sort="0"/>';
  const read = (await readXlsx(buildXlsx({ sheets: { Sheet1: { cells: { A1: 1 }, after } } }))).workbook;
  const book = Workbook.fromJSON(JSON.stringify(read));
  expect(partOf((await writeXlsx(book)).bytes, SHEET)).toMatch(/hashValue="aGFzaA==".*sort="0"/);
  book.unprotect();
  book.protect();
  expect(partOf((await writeXlsx(book)).bytes, SHEET)).toContain('<sheetProtection sheet="1"/>');
});

test('what is damaged is skipped with a warning, and the rest opens', async () => {
  const after = `<hyperlinks><hyperlink ref="?" location="A1"/><hyperlink ref="A1:A2" location="Sheet1!B2"/></hyperlinks>
    <pageMargins left="-1" top="x"/><pageSetup paperSize="70" scale="9000"/><rowBreaks><brk id="9999999" man="1"/></rowBreaks>`;
  const { workbook, warnings } = await readXlsx(
    buildXlsx({
      sheets: { Sheet1: { cells: { A1: 1 }, after } },
      workbook: definedNames(['_xlnm.Print_Area', 'OFFSET(Sheet1!$A$1,0,0,2,2)', 0]),
    }),
  );
  expect(workbook.links()).toEqual({ A1: '#Sheet1!B2', A2: '#Sheet1!B2' });
  expect(workbook.pageSetup()).toMatchObject({ scale: 4, margins: { left: 0 } });
  expect(warnings.map(({ message }) => message).join()).toMatch(
    /hyperlink is damaged.*print range.*paper size/,
  );
});
