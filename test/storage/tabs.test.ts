import { expect } from 'chai';
import type { WorkbookFile, WorkbookStore } from '../../src/storage/index.ts';
import { compact, TestDatabase, until } from './support/database.ts';

const db = new TestDatabase();

/** A page of its own with the workbook open. Removing its frame ends it as closing a tab does. */
async function inPage(): Promise<{ file: WorkbookFile; frame: HTMLIFrameElement; store: WorkbookStore }> {
  const frame = document.body.appendChild(document.createElement('iframe'));
  frame.src = '/test/storage/support/page.html';
  await new Promise((resolve) => frame.addEventListener('load', resolve));
  const store = new (frame.contentWindow as unknown as { WorkbookStore: typeof WorkbookStore }).WorkbookStore(
    db.name,
  );
  return { file: await store.open('book'), frame, store };
}

afterEach(() => document.querySelectorAll('iframe').forEach((frame) => frame.remove()));

describe('two tabs', () => {
  it("see each other's edits live", async () => {
    const [a, b] = [await db.open(), await db.open()];
    a.workbook.set('x', 1);
    await until(() => b.workbook.get('x') === 1);
    b.workbook.set('y', '=x + 1');
    await until(() => a.workbook.get('y') === 2);
  });

  it('keep the records that each adds to a table at once, also once it is opened again', async () => {
    const [a, b] = [await db.open(), await db.open()];
    a.workbook.addTable('Orders', { columns: ['qty', { name: 'twice', formula: '=qty * 2', total: 'sum' }] });
    await until(() => b.workbook.tables().length > 0);
    for (const [i, { workbook }] of [a, b].entries()) workbook.table('Orders').add({ qty: i + 1 });
    for (const file of [b, a, b]) await file.flush();
    for (const { workbook } of [a, b, await db.open()])
      expect(workbook.getRange('B2:B4').flat()).to.eql([2, 4, 6]);
  });

  it('agree on the later write to a cell, also when it is saved first', async () => {
    const [a, b] = [await db.open(), await db.open()];
    b.workbook.set('B1', 'b');
    a.workbook.setRange('A1', [['a'], ['a']]);
    b.workbook.set('A1', 'b');
    for (const file of [b, a, b]) await file.flush();
    for (const { workbook } of [a, b])
      expect(workbook.getRange('A1:B2')).to.eql([
        ['b', 'b'],
        ['a', null],
      ]);
  });

  it('end up equal, with every edit, after both have streamed inserts through compactions', async () => {
    const files = [await db.open(), await db.open()];
    const stream = async ({ workbook }: WorkbookFile, tab: number): Promise<void> => {
      for (let i = 0; i < 40; i++) {
        workbook.insertRows(1);
        workbook.setRange('A1', [[tab * 40 + i, 'x'.repeat(3000)]]);
        await new Promise((resolve) => setTimeout(resolve, i % 4));
      }
    };
    await Promise.all(files.map(stream));
    for (const file of [...files, ...files]) await file.flush();
    const { workbook } = await db.open();
    expect(workbook.getRange('A:A').flat()).to.have.members([...Array(80).keys()]);
    for (const file of files) expect(file.workbook.toJSON()).to.eql(workbook.toJSON());
  });

  it('catch up from the snapshot after one has slept through compactions', async () => {
    const { postMessage } = BroadcastChannel.prototype;
    const [a, b] = [await db.open(), await db.open()];
    BroadcastChannel.prototype.postMessage = () => {};
    await compact(a, 3).finally(() => (BroadcastChannel.prototype.postMessage = postMessage));
    b.workbook.set('B1', '=A1 * 10');
    await b.flush();
    expect(b.workbook.get('B1')).to.equal(20);
    await until(() => a.workbook.get('B1') === 20);
  });
});

describe('a page that ends right after an edit', () => {
  it('has the edit when it is opened again', async () => {
    const { file, frame } = await inPage();
    file.workbook.set('A1', 'kept');
    frame.remove();
    expect((await db.open()).workbook.get('A1')).to.equal('kept');
    expect(localStorage).to.have.length(0);
  });

  it('hands the edit to a tab that is still open', async () => {
    const { workbook } = await db.open();
    const { file, frame } = await inPage();
    file.workbook.set('A1', 'kept');
    frame.remove();
    await until(() => workbook.get('A1') === 'kept');
  });

  it('does not repeat an edit that was committed after all', async () => {
    const file = await db.open();
    file.workbook.set('A1', 'once');
    file.workbook.insertRows(1);
    dispatchEvent(new Event('pagehide'));
    const [[key, journal]] = Object.entries(localStorage);
    await file.close();
    localStorage.setItem(key, journal);
    expect((await db.open()).workbook.getRange('A1:A3')).to.eql([[null], ['once'], [null]]);
  });

  it('leaves the stored workbook intact if it was still loading', async () => {
    const { file, frame, store } = await inPage();
    file.workbook.set('A1', 'kept');
    await file.close();
    const before = await db.dump();
    void store.open('book');
    frame.remove();
    expect((await db.open()).workbook.get('A1')).to.equal('kept');
    expect(await db.dump()).to.eql(before);
  });
});
