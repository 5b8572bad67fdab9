import { expect } from 'chai';
import { readXlsx } from '../../../src/files/index.ts';
import { buildXlsx } from '../../files/build-xlsx.ts';
import { painted } from '../support/input.ts';
import { openGrid } from './grid-page.ts';

describe('values from outside the file', () => {
  it('are marked, and the note says why', async () => {
    const externalLink = `<externalLink><externalBook><sheetNames><sheetName val="Rates"/></sheetNames><sheetDataSet>
      <sheetData sheetId="0"><row><cell r="A1"><v>5</v></cell></row></sheetData></sheetDataSet></externalBook></externalLink>`;
    const file = buildXlsx({
      sheets: { Sheet1: { cells: { A1: 1, B1: '=[1]Rates!A1', C1: '=IFERROR(Macro(A1),0)', D1: '=A1' } } },
      workbook: '<externalReferences><externalReference r:id="r1"/></externalReferences>',
      parts: { externalLink },
    });
    const page = await openGrid((await readXlsx(file)).workbook);
    const noteOf = async (address: string): Promise<string> => {
      await page.select(address);
      return page.grid.shadowRoot!.textContent;
    };
    expect(['B1', 'C1', 'D1'].map((address) => page.cell(address).dataset.flag)).to.eql([
      'warning',
      'warning',
      undefined,
    ]);
    expect(await noteOf('B1')).to.contain('Not live');
    expect(await noteOf('C1')).to.contain('Saved result');
    page.book.set('A1', 2);
    await painted();
    expect([page.shown('C1'), page.cell('C1').dataset.flag]).to.eql(['0', 'warning']);
  });
});
