import { expect } from 'chai';
import fc from 'fast-check';
import { Workbook } from '../../src/index.ts';
import type { WorkbookStore } from '../../src/storage/index.ts';
import { join, type Link, share } from '../../src/sync/index.ts';
import { attempt, EDITS, MORE_EDITS } from '../sync/edits.ts';
import { compact, rejectionOf, TestDatabase, until } from './support/database.ts';
import { type Network, openNetwork } from './support/sharing.ts';

const db = new TestDatabase();
const links: Link[] = [];
let network: Network;

async function kept(opening: Promise<Link>): Promise<Link> {
  return links[links.push(await opening) - 1];
}

/** A tab of the device under test, and somebody else whose network never fails. */
async function start(): Promise<[tab: Link, colleague: Link]> {
  const file = await db.open();
  file.workbook.setRange('A1', [['a'], ['b']]);
  const tab = await kept(share(file, network.url));
  return [tab, await kept(join(network.around(tab.url)))];
}

const anotherTab = async (): Promise<Link> => kept(share(await db.open()));

async function settle(...all: Link[]): Promise<void> {
  for (const link of [...all, ...all]) await link.flush();
  for (const { workbook } of all) expect(workbook.toJSON()).to.eql(all[0].workbook.toJSON());
}

describe('a stored workbook that is shared', () => {
  beforeEach(async () => void (network = await openNetwork()));
  afterEach(() => Promise.allSettled(links.splice(0).map((link) => link.close())));

  it('tells saved from synced, and sends after a reload and many compactions what was edited offline', async () => {
    const [tab, colleague] = await start();
    await network.cut();
    await compact(await db.open(), 3);
    tab.workbook.set('B2', '=A2');
    await tab.file!.flush();
    await until(() => tab.status === 'offline');
    expect([tab.file!.status, tab.unsent]).to.eql(['saved', 4]);
    await tab.file!.close();
    colleague.workbook.insertRows(1);
    await colleague.flush();

    const reloaded = await kept(join(tab.url, { store: db.store }));
    expect([reloaded.file!.id, reloaded.workbook.get('B2'), reloaded.unsent]).to.eql(['book', 'b', 4]);
    await network.mend();
    await settle(reloaded, colleague);
    expect([colleague.workbook.content('B3'), await db.rows('sharing')]).to.eql(['=A3', []]);
  });

  it('sends an edit that was made just as its page closed', async () => {
    const [tab, colleague] = await start();
    const frame = document.body.appendChild(document.createElement('iframe'));
    frame.src = '/test/storage/support/page.html';
    await new Promise((resolve) => frame.addEventListener('load', resolve));
    const page = frame.contentWindow as unknown as { WorkbookStore: typeof WorkbookStore; join: typeof join };
    (await page.join(tab.url, { store: new page.WorkbookStore(db.name) })).workbook.insertRows(1);
    frame.remove();
    await until(() => colleague.workbook.get('A2') === 'a');
    await settle(tab, colleague);
    expect(colleague.workbook.get('A2')).to.equal('a');
  });

  it('uses one connection for all its tabs, and hands that on when its tab closes', async () => {
    const [first, colleague] = await start();
    const second = await anotherTab();
    second.setPresence({ name: 'second', selection: 'Sheet1!A2' });
    colleague.setPresence({ name: 'colleague' });
    second.workbook.set('C1', 1);
    await settle(second, first, colleague);
    expect((await (await fetch(`${network.direct}/health`)).json()).connections).to.equal(2);
    await until(() => colleague.peers.length === 1 && second.peers.length === 1 && first.peers.length === 2);
    await first.close();
    second.workbook.set('C1', 2);
    await until(() => colleague.workbook.get('C1') === 2 && colleague.peers[0]?.selection === 'Sheet1!A2');
  });

  it('stays present in a tab whose connection another takes over', async () => {
    const [first, colleague] = await start();
    const second = await anotherTab();
    first.setPresence({ name: 'first' });
    await until(() => colleague.peers.length === 1);
    const [{ id }] = colleague.peers;
    const { name } = (await navigator.locks.query()).held!.find((lock) => lock.name!.includes(db.name))!;
    await navigator.locks.request(name!, { steal: true }, () => {});
    await until(() => colleague.peers.length === 1 && colleague.peers[0].id !== id);
    first.workbook.set('C1', 1);
    await settle(first, second, colleague);
    expect([colleague.peers[0].name, colleague.workbook.get('C1')]).to.eql(['first', 1]);
  });

  it('keeps undo in each tab on course through what arrives', async () => {
    const [first, colleague] = await start();
    const second = await anotherTab();
    await network.cut();
    first.workbook.insertRows(1);
    await first.file!.flush();
    await second.file!.flush();
    second.workbook.set('A1', 'in the new row');
    colleague.workbook.insertColumns('A');
    await colleague.flush();
    await network.mend();
    await settle(second, first, colleague);
    expect(colleague.workbook.getRange('B1:B2')).to.eql([['in the new row'], ['a']]);
    second.workbook.undo();
    await settle(second, first, colleague);
    expect(colleague.workbook.getRange('B1:B2')).to.eql([[null], ['a']]);
  });

  it('keeps what could not be merged through a reload', async () => {
    const [tab, colleague] = await start();
    await network.cut();
    tab.workbook.set('B2', 'mine');
    colleague.workbook.deleteRows(2);
    await colleague.flush();
    await network.mend();
    await tab.flush();
    await tab.file!.close();
    const reloaded = await anotherTab();
    expect((await reloaded.losses[0].mine()).get('B2')).to.equal('mine');
    await reloaded.losses[0].dismiss();
    expect([reloaded.losses, await db.rows('sharing')]).to.eql([[], []]);
  });

  it('keeps the edits of a revoked link, and sends them with the new one', async () => {
    const owner = await kept(share(new Workbook(), network.url, { title: 'Plan' }));
    const guest = await kept(join(owner.url, { store: db.store }));
    await owner.revoke();
    guest.workbook.set('C1', 'late');
    expect(await rejectionOf(guest.flush())).to.include({ code: 'denied' });
    await guest.close();
    const again = await kept(join(owner.url, { store: db.store }));
    await settle(again, owner);
    expect([again.file!.id, owner.workbook.get('C1')]).to.eql(['Plan', 'late']);
  });

  it('stays shared through a rename, while a duplicate and a copy that has left are not', async () => {
    const [tab, colleague] = await start();
    expect(await share(tab.workbook)).to.equal(tab);
    await db.store.rename('book', 'renamed');
    expect((await db.open(await db.store.duplicate('renamed'))).link).to.equal(undefined);
    tab.workbook.set('C1', 1);
    await settle(tab, colleague);
    await tab.unshare();
    expect([tab.file!.link, tab.workbook.get('C1')]).to.eql([undefined, 1]);
    await until(() => colleague.error?.code === 'denied');
  });

  it('is left unshared if the server cannot be reached', async () => {
    const file = await db.open();
    await network.cut();
    expect(await rejectionOf(share(file, network.url))).to.include({ code: 'offline' });
    file.workbook.set('A1', 1);
    await file.flush();
    expect([file.link, await db.rows('sharing')]).to.eql([undefined, []]);
  });

  it('leaves tabs and server equal after edits of every kind, on and off the network', async () => {
    const [first, colleague] = await start();
    const all = [first, await anotherTab(), colleague];
    const edits = [...EDITS, ...MORE_EDITS, ...Array(5).fill((book: Workbook) => book.undo())];
    const step = fc.tuple(fc.nat(2), fc.nat(edits.length - 1), fc.nat(99), fc.nat(99));
    for (const [i, [who, kind, x, y]] of fc.sample(fc.noBias(step), { seed: 17, numRuns: 150 }).entries()) {
      attempt(() => edits[kind](all[who].workbook, x, y));
      if (x % 3 === 0) await all[who].file?.flush();
      if (i % 30 === 10) await all[who].flush().then(network.cut);
      if (i % 30 === 29) await network.mend().then(() => dispatchEvent(new Event('online')));
    }
    await settle(...all, await anotherTab(), await kept(join(colleague.viewUrl)));
    expect(colleague.version).to.be.above(5);
  });
});
