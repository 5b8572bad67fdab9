import { expect } from 'chai';
import type { FormulaSheet } from '../../../components/index.ts';
import { Workbook } from '../../../src/index.ts';
import { WorkbookStore } from '../../../src/storage/index.ts';
import { expectAccessible } from '../support/accessibility.ts';
import { click, devtools, painted, press, type, until } from '../support/input.ts';
import { bookOf, control, find, gridCell, mount, nameCell, textOf, texts } from '../support/page.ts';

let persist: string;

const status = (): string => texts('[part=status]').join();

async function open(properties: Partial<FormulaSheet> = {}): Promise<FormulaSheet> {
  const sheet = await mount('formula-sheet', { persist, ...properties });
  await sheet.ready;
  return sheet;
}

async function stored(ref: string, id = persist): Promise<unknown> {
  await until(() => status() === 'Saved');
  const file = await new WorkbookStore().open(id);
  await file.close();
  return file.workbook.get(ref);
}

async function inOtherTab(edit: (book: Workbook) => void): Promise<void> {
  const other = await new WorkbookStore().open(persist);
  edit(other.workbook);
  await other.close();
}

const asksBeforeLeaving = (): boolean => !dispatchEvent(new Event('beforeunload', { cancelable: true }));

describe('<formula-sheet persist>', () => {
  beforeEach(() => (persist = crypto.randomUUID()));

  it('saves what is typed, says so, and shows it again', async () => {
    (await open()).focus();
    await type('=6*7\n');
    expect(await stored('A1')).to.equal(42);
    await open();
    expect(textOf(gridCell('A1'))).to.equal('42');
  });

  it('tells of an entry that a merge could not keep, until that is dismissed', async () => {
    const sheet = await open({ workbook: bookOf({ A1: 1, A2: 2 }) });
    await until(() => status() === 'Saved');
    const other = await new WorkbookStore().open(persist);
    other.workbook.deleteRows(2, 1);
    sheet.workbook!.set('B2', 'late');
    await other.close();
    await until(() => texts('[role=alert] .message').length > 0);
    expect(texts('[role=alert] .message').join()).to.include('"late" in Sheet1!B2');
    await click(control('Dismiss'));
    expect(texts('[role=alert] .message')).to.deep.equal([]);
  });

  it('keeps a draft on its cell, and its references on theirs, when another tab inserts a row', async () => {
    const sheet = await open({ workbook: bookOf({ A1: 1, A2: 2 }) });
    await click(gridCell('A2'));
    await type('=A1*');
    const other = await new WorkbookStore().open(persist);
    other.workbook.insertRows(1, 1);
    await other.close();
    await until(() => sheet.workbook.get('A3') === 2);
    await type('5\n');
    expect(['A2', 'A3'].map((ref) => sheet.workbook.content(ref))).to.deep.equal([1, '=A2*5']);
  });

  it('starts a new store from the workbook it is given, and prefers what is stored from then on', async () => {
    const seed = bookOf({ qty: 1 });
    expect((await open({ workbook: seed })).workbook).to.equal(seed);
    seed.set('qty', 2);
    expect(await stored('qty')).to.equal(2);
    expect((await open({ workbook: bookOf({ qty: 1 }) })).workbook.get('qty')).to.equal(2);
  });

  it('takes a starting workbook that comes late', async () => {
    const sheet = await open();
    sheet.workbook = bookOf({ qty: 1 });
    expect((await sheet.ready).canUndo).to.equal(false);
    expect(await stored('qty')).to.equal(1);
  });

  it('carries nothing over from one id to the next', async () => {
    const sheet = await open({ workbook: bookOf({ A1: 'first' }) });
    sheet.persist = `${persist} too`;
    expect((await sheet.ready).get('A1')).to.equal(null);
    sheet.persist = persist;
    expect((await sheet.ready).get('A1')).to.equal('first');
  });

  it('keeps saving after a move, and saves edits made while it was off the page', async () => {
    const sheet = await open();
    const main = find('main');
    main.append(sheet);
    sheet.workbook.set('moved', 1);
    sheet.remove();
    await painted();
    sheet.workbook.set('away', 2);
    main.append(sheet);
    await sheet.ready;
    expect([await stored('moved'), await stored('away')]).to.deep.equal([1, 2]);
  });

  for (const tag of ['formula-sheet', 'formula-scope'] as const) {
    it(`merges what another tab saved while a ${tag} was off the page with what was edited there`, async () => {
      const element = await mount(tag, { persist, workbook: bookOf({ A1: 1 }) });
      const book = await element.ready;
      element.remove();
      await painted();
      await inOtherTab((other) => (other.insertRows(1), other.set('C1', 'theirs')));
      book.set('mine', '=A1');
      find('main').append(element);
      await element.ready;
      expect([book.get('C1'), book.content('mine')]).to.deep.equal(['theirs', '=A2']);
      await inOtherTab((other) => expect(other.toJSON()).to.deep.equal(book.toJSON()));
      book.undo();
      expect([book.get('C1'), book.names()]).to.deep.equal(['theirs', []]);
    });
  }

  it('hands edits made off the page to a new element with the same workbook and id, and to no other id', async () => {
    const workbook = bookOf({ A1: 1 });
    (await open({ workbook })).remove();
    await painted();
    workbook.insertRows(1);
    await open({ workbook });
    expect([await stored('A1'), await stored('A2')]).to.deep.equal([null, 1]);
    await open({ workbook, persist: `${persist} too` });
    workbook.set('A2', 'other');
    expect(await stored('A2', `${persist} too`)).to.equal('other');
    await open({ workbook });
    expect(workbook.get('A2')).to.equal(1);
  });

  it('saves each edit once while two elements show one workbook, and goes on when the first leaves', async () => {
    const workbook = bookOf({ A1: 1 });
    const first = await open({ workbook });
    const second = Object.assign(document.createElement('formula-scope'), { persist, workbook });
    await find('main').appendChild(second).ready;
    workbook.insertRows(1);
    expect(await stored('A2')).to.equal(1);
    first.remove();
    await painted();
    workbook.insertRows(1);
    await inOtherTab((other) => other.set('B1', 'theirs'));
    await until(() => workbook.get('B1') === 'theirs' || workbook.get('B2') === 'theirs');
    await inOtherTab((other) => expect(other.get('A3')).to.equal(1));
  });

  it('puts no late starting workbook over what another tab has saved', async () => {
    const sheet = await open();
    await inOtherTab((other) => other.set('C1', 'theirs'));
    sheet.workbook = bookOf({ qty: 1 });
    expect((await sheet.ready).get('C1')).to.equal('theirs');
  });

  it("says so when the site's data is cleared, asks before leaving, and can save everything again", async () => {
    await open({ workbook: bookOf({ A1: 'kept' }) });
    await devtools('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb' });
    await until(() => texts('.banner').join().includes('deleted'));
    expect([status(), asksBeforeLeaving()]).to.deep.equal(['Not saved', true]);
    await click(control('Save again'));
    expect([await stored('A1'), asksBeforeLeaving()]).to.deep.equal(['kept', false]);
  });

  const places: Record<string, [target: () => HTMLElement, text: string, ref: string]> = {
    'a cell': [() => gridCell('B2'), '12', 'B2'],
    'the formula bar': [() => control('Formula of A1'), '12', 'A1'],
    "a name's value": [() => nameCell('qty', 'value'), '12', 'qty'],
    'a new name': [() => control('Add a name'), 'price = 12', 'price'],
  };
  for (const [place, [target, text, ref]] of Object.entries(places)) {
    it(`is not saved while ${place} is half typed: it asks before leaving, or else enters it`, async () => {
      await open({ workbook: bookOf({ qty: 1 }) });
      await click(target());
      await type(text);
      expect([status(), asksBeforeLeaving()]).to.deep.equal(['Editing…', true]);
      await press('Escape');
      expect([status(), asksBeforeLeaving()]).to.deep.equal(['Saved', false]);
      await click(target());
      await type(text);
      for (const event of ['pagehide', 'pageshow']) dispatchEvent(new Event(event));
      expect(await stored(ref)).to.equal(12);
    });
  }

  it('says when it cannot save, keeps the edit, offers an export, and recovers', async () => {
    const sheet = await open();
    const { add, put } = IDBObjectStore.prototype;
    const refuse = (): never => {
      throw new DOMException('No room', 'QuotaExceededError');
    };
    Object.assign(IDBObjectStore.prototype, { add: refuse, put: refuse });
    try {
      sheet.workbook.set('A1', 5);
      await until(() => status() === 'Not saved');
      expect(textOf(find('.banner'))).to.include('full');
      expect(control('Export a copy').isConnected).to.equal(true);
      await expectAccessible(sheet);
    } finally {
      Object.assign(IDBObjectStore.prototype, { add, put });
    }
    expect(await stored('A1')).to.equal(5);
  });
});
