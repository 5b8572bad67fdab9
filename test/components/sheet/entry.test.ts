import { expect } from 'chai';
import '../../../components/sheet/index.ts';
import { painted } from '../support/input.ts';

describe('cellwise/sheet', () => {
  it('leaves the dashboard out, and its elements join a scope that is defined later', async () => {
    document.body.innerHTML = `<formula-scope>
      <formula-input name="qty" value="3"></formula-input>
      <formula-sheet></formula-sheet>
      <formula-grid></formula-grid>
    </formula-scope>`;
    await painted();
    expect(customElements.get('formula-scope')).to.equal(undefined);
    await import('../../../components/dashboard/index.ts');
    await painted();
    const { workbook } = document.querySelector('formula-scope')!;
    expect(workbook.get('qty')).to.equal(3);
    expect(document.querySelector('formula-sheet')!.workbook).to.equal(workbook);
    expect(document.querySelector('formula-grid')!.workbook).to.equal(workbook);
  });
});
