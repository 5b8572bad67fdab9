import { expect } from 'chai';
import type { FormulaSheet } from '../../../components/index.ts';
import { type Link, share } from '../../../src/sync/index.ts';
import { type Network, openNetwork } from '../../storage/support/sharing.ts';
import { expectAccessible } from '../support/accessibility.ts';
import { click, painted, press, type, until } from '../support/input.ts';
import { bookOf, control, find, findAll, gridCell, mount, nameCell, textOf, texts } from '../support/page.ts';

let network: Network;
let owner: Link;

const status = (): string => texts('[part=status]').join();
const banners = (): string => texts('.banner').join();
const asksBeforeLeaving = (): boolean => !dispatchEvent(new Event('beforeunload', { cancelable: true }));
/** The elements are behind the network that can be cut, and the owner is not. */
const behind = (url: string): string => url.replace(network.direct, network.url);

async function open(properties: Partial<FormulaSheet> = {}): Promise<FormulaSheet> {
  const sheet = await mount('formula-sheet', { link: behind(owner.url), ...properties });
  await sheet.ready;
  return sheet;
}

describe('the link attribute', () => {
  beforeEach(async () => {
    network = await openNetwork();
    owner = await share(bookOf({ A1: 1, A2: '=A1 * rate', rate: 5 }), network.direct, { name: '<i>Ana</i>' });
  });

  afterEach(async () => {
    document.querySelector('main')?.remove();
    await owner.close();
  });

  it('shows the others at cells and at names, as text, and tells them of its own person', async () => {
    const sheet = await open({ userName: 'Ben' });
    owner.setPresence({ selection: 'Sheet1!B2:C3' });
    await until(() => findAll('[part=peer]').length === 1);
    expect(find('[part=peer]').dataset.label).to.equal('<i>Ana</i>');
    expect(getComputedStyle(find('[part=peer]'), '::after').content).to.equal('"<i>Ana</i>"');
    await click(control('<i>Ana</i>, at Sheet1!B2:C3'));
    expect(sheet.selection).to.equal('B2:C3');
    await until(() => owner.peers[0]?.selection === 'Sheet1!B2:C3');
    expect(owner.peers[0].name).to.equal('Ben');
    owner.setPresence({ selection: 'rate' });
    await until(() => texts('[part=peer]', nameCell('rate', 'value')).join() === '<i>Ana</i>');
    await expectAccessible(sheet);
  });

  it('marks nothing for a selection that is none', async () => {
    await open();
    for (const selection of ['Gone!A1', 'Sales[', '#', 'ZZZZ99999999#']) {
      owner.setPresence({ selection });
      await until(() => findAll('.person')[0]?.ariaLabel!.endsWith(selection));
      expect(findAll('[part=peer]')).to.have.length(0);
      expect(textOf(gridCell('A2'))).to.equal('5');
    }
  });

  it('warns of edits that are only in memory, and still sends them once it has left the page', async () => {
    const sheet = await open();
    await network.cut();
    sheet.focus();
    await type('7\n');
    await until(() => status() === 'Not saved');
    expect(banners()).to.contain('only while this page is open');
    expect(asksBeforeLeaving()).to.equal(true);
    sheet.remove();
    await painted();
    await network.mend();
    await until(() => owner.workbook.get('A2') === 35 && !asksBeforeLeaving());
  });

  it('opens offline with persist', async () => {
    const persist = crypto.randomUUID();
    await open({ persist });
    await network.cut();
    (await open({ persist })).focus();
    await type('7\n');
    await until(() => status() === 'Saved on this device');
    expect(textOf(gridCell('A2'))).to.equal('35');
    await network.mend();
    await until(() => status() === 'Synced');
    await owner.flush();
    expect(owner.workbook.get('A1')).to.equal(7);
  });

  it('says why a link does not open, offers nothing to type in, and takes another', async () => {
    const sheet = await open({ link: `${network.url}/#join=cut` });
    expect(texts('[role=alert]').join()).to.contain('not a link');
    expect(findAll('formula-grid')).to.have.length(0);
    sheet.link = owner.viewUrl;
    expect((await sheet.ready).get('A2')).to.equal(5);
    expect(find('formula-grid [role=grid], .sheet').ariaReadOnly).to.equal('true');
    sheet.link = undefined;
    expect((await sheet.ready).names()).to.deep.equal([]);
  });

  it('shows an earlier version, and restores it as a new edit', async () => {
    owner.workbook.set('A1', 2);
    await owner.flush();
    await open();
    await click(control('History'));
    await until(() => findAll('.choice').length === 2);
    expect(texts('.choice small')).to.deep.equal(['<i>Ana</i>, one edit', 'As first shared']);
    await click(findAll('.choice')[1]);
    await until(() => (findAll('formula-sheet:not([inert])')[1] as FormulaSheet)?.workbook.get('A1') === 1);
    await expectAccessible(find('dialog'));
    await click(control('Restore this version'));
    await until(() => owner.workbook.get('A1') === 1);
    expect(owner.version).to.equal(3);
    await press('Control+z');
    await until(() => owner.workbook.get('A1') === 2);
  });

  it('lets a dashboard follow a view link, and change nothing', async () => {
    const scope = await mount('formula-scope', {
      link: behind(owner.viewUrl),
      innerHTML: `<input name="rate" type="number" aria-label="Rate"><input name="own" value="x" aria-label="Own">
        <output name="twice" data-formula="A2 * 2"></output>`,
    });
    const book = await scope.ready;
    const [field, output] = [scope.querySelector('input')!, scope.querySelector('output')!];
    owner.workbook.set('rate', 6);
    await until(() => output.value === '12');
    await click(field);
    await type('9');
    expect([field.value, book.get('rate'), book.names()]).to.deep.equal(['6', 6, ['rate']]);
    expect(banners()).to.equal('');
    await network.cut();
    await until(() => banners().includes('may not be the latest'));
  });

  it('lets a dashboard edit by an edit link', async () => {
    const innerHTML = '<input name="rate" type="number" value="1" aria-label="Rate">';
    const scope = await mount('formula-scope', { link: owner.url, innerHTML });
    await scope.ready;
    await click(scope.querySelector('input')!);
    await press('End');
    await type('0');
    await until(() => owner.workbook.get('rate') === 50);
  });
});
