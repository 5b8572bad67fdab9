import { autorun, when } from 'mobx';
import { describe, expect, it, vi } from 'vitest';
import { Workbook } from '../../src/index.ts';
import { isLink, join, share } from '../../src/sync/index.ts';
import { rig, settle } from './rig.ts';

describe('a shared workbook', () => {
  it('carries edits both ways, and is synced only once they are committed', async () => {
    const server = await rig();
    const owner = await server.share([[2, '=A1*10']]);
    const other = await server.join(owner.url);
    expect([isLink(owner.url), owner.status, other.status, other.workbook.get('B1')]).toEqual([
      true,
      'synced',
      'synced',
      20,
    ]);
    const seen: string[] = [];
    autorun(() => seen.push(other.status));
    other.workbook.set('A1', 3);
    expect(other.unsent).toBe(1);
    await other.flush();
    expect(seen).toEqual(['synced', 'syncing', 'synced']);
    await when(() => owner.workbook.get('B1') === 30);
    expect(await share(owner.workbook)).toBe(owner);
  });

  it('keeps edits that are made while it is first uploaded', async () => {
    const server = await rig();
    const book = new Workbook();
    const sharing = share(book, server.url);
    book.insertRows(1);
    book.set('A1', 'meanwhile');
    const owner = server.kept(await sharing);
    await settle(owner, await server.join(owner.url));
    expect(book.get('A1')).toBe('meanwhile');
  });

  it('adjusts edits that cross on their way, and undoes only those of its own device', async () => {
    const server = await rig();
    const owner = await server.share([['a'], ['b']]);
    const other = await server.join(owner.url);
    owner.workbook.insertRows(1);
    other.workbook.set('B2', '=A2');
    await settle(owner, other);
    expect(owner.workbook.get('B3')).toBe('b');
    other.workbook.undo();
    await settle(owner, other);
    expect([owner.workbook.get('B3'), owner.workbook.get('A3')]).toEqual([null, 'b']);
  });

  it('lets a distant device insert a row while a near one never pauses', async () => {
    const server = await rig();
    const owner = await server.share([['top']]);
    const { link, network } = await server.roam(owner.url);
    network.delay = 40;
    const typing = setInterval(() => owner.workbook.insertColumns('C'), 5);
    link.workbook.insertRows(1);
    await when(() => link.unsent === 0);
    clearInterval(typing);
    await settle(owner, link);
    expect(owner.workbook.get('A2')).toBe('top');
  });

  it('flushes the edits so far though more keep coming', async () => {
    const server = await rig();
    const { link, network } = await server.roam((await server.share()).url);
    network.delay = 20;
    link.workbook.set('A1', 'first');
    const typing = setInterval(() => link.workbook.insertColumns('B'), 5);
    await link.flush().finally(() => clearInterval(typing));
    expect((await link.open(2)).get('A1')).toBe('first');
  });

  it('shows who is there and what they have selected', async () => {
    const server = await rig();
    const owner = await server.share();
    const viewer = await server.join(owner.viewUrl, 'viewer');
    viewer.setPresence({ selection: 'Sheet1!B2:C3' });
    await when(() => viewer.peers.length > 0 && Boolean(owner.peers[0]?.selection));
    expect(owner.peers).toMatchObject([{ name: 'viewer', selection: 'Sheet1!B2:C3' }]);
    expect(viewer.peers).toMatchObject([{ name: 'owner' }]);
    await viewer.close();
    await when(() => owner.peers.length === 0);
  });

  it('opens any earlier version, and restores it as an edit that can be undone', async () => {
    const server = await rig();
    const owner = await server.share([['first']]);
    for (const text of ['second', 'x'.repeat(30_000), 'y'.repeat(30_000), 'last']) {
      owner.workbook.set('A1', text);
      await owner.flush();
    }
    expect(await owner.history({ before: 5, limit: 2 })).toMatchObject([
      { version: 4, author: 'owner' },
      { version: 3 },
    ]);
    const opened = await Promise.all([1, 2, 5].map((version) => owner.open(version)));
    expect(opened.map((book) => book.get('A1'))).toEqual(['first', 'second', 'last']);
    await expect(owner.open(6)).rejects.toThrow('There is no version 6');
    const other = await server.join(owner.url);
    await other.restore(2);
    await settle(other, owner);
    expect([owner.workbook.get('A1'), owner.version]).toEqual(['second', 6]);
    other.workbook.undo();
    await settle(other, owner);
    expect(owner.workbook.get('A1')).toBe('last');
  });

  it('names the cause when it is given no link, no server or no workbook', async () => {
    await expect(join('http://127.0.0.1/#join=cut')).rejects.toThrow('not a link');
    await expect(share(new Workbook())).rejects.toThrow('address of a server');
    await expect(share({} as Workbook)).rejects.toThrow('takes a Workbook');
  });
});

describe('a device that was away', () => {
  it('lands its edits where they were meant after many compactions and a restart', async () => {
    const server = await rig();
    const owner = await server.share([
      ['pear', 1],
      ['apple', 2],
    ]);
    const { link, network } = await server.roam(owner.url);
    network.cut();
    link.workbook.set('C1', '=B1*2');
    await when(() => link.status === 'offline');
    await expect(link.flush({ timeout: 0 })).rejects.toMatchObject({ code: 'offline' });
    owner.workbook.sort('A1:C2');
    for (let i = 0; i < 12; i++) {
      owner.workbook.insertRows(1);
      owner.workbook.set('F1', String(i).padEnd(30_000, 'x'));
      await owner.flush();
    }
    owner.workbook.renameSheet('Sheet1', 'Fruit');
    await owner.flush();
    await server.restart();
    network.mend();
    await settle(link, owner, await server.join(owner.viewUrl));
    expect([owner.workbook.get('Fruit!A14'), owner.workbook.get('Fruit!C14'), link.losses]).toEqual([
      'pear',
      2,
      [],
    ]);
  });

  it('applies an edit once when the answer to it was lost, and can still undo it', async () => {
    const server = await rig();
    const owner = await server.share([['top']]);
    const { link, network } = await server.roam(owner.url);
    network.losesAnswers = true;
    link.workbook.insertRows(1);
    link.workbook.insertColumns('A');
    await when(() => owner.workbook.get('B2') === 'top');
    network.cut();
    link.workbook.undo();
    network.mend();
    await settle(link, owner);
    expect(owner.workbook.get('A2')).toBe('top');
  });

  it.each([0, Date.UTC(2100, 0)])('wins a cell by arriving last, with its clock at %d', async (now) => {
    const server = await rig();
    const owner = await server.share();
    const { link, network } = await server.roam(owner.url);
    network.cut();
    const clock = vi.spyOn(Date, 'now').mockReturnValue(now);
    link.workbook.set('A1', 'away');
    clock.mockRestore();
    owner.workbook.set('A1', 'home');
    await owner.flush();
    network.mend();
    await settle(link, owner);
    expect(owner.workbook.get('A1')).toBe('away');
    expect(link.losses[0].messages).toEqual([expect.stringContaining('"home" in Sheet1!A1')]);
    expect((await link.losses[0].theirs()).get('A1')).toBe('home');
  });

  it('is shown what could not be merged, and can get it back', async () => {
    const server = await rig();
    const owner = await server.share([['a'], ['b']]);
    const { link, network } = await server.roam(owner.url);
    network.cut();
    link.workbook.set('B2', 'an hour of work');
    owner.workbook.deleteRows(2);
    await owner.flush();
    network.mend();
    await settle(link, owner);
    const [loss] = link.losses;
    expect(loss.messages[0]).toContain('"an hour of work" in Sheet1!B2');
    expect((await loss.mine()).get('B2')).toBe('an hour of work');
    await loss.dismiss();
    expect(link.losses).toEqual([]);
  });

  it('destroys nothing with an edit that it has undone', async () => {
    const server = await rig();
    const owner = await server.share([['a'], ['b']]);
    const { link, network } = await server.roam(owner.url);
    network.cut();
    await when(() => link.status === 'offline');
    link.workbook.deleteRows(2);
    link.workbook.undo();
    owner.workbook.set('A2', 'newer');
    await owner.flush();
    network.mend();
    await settle(link, owner);
    expect(link.workbook.get('A2')).toBe('newer');
  });

  it('says so when it is closed with edits unsent', async () => {
    const server = await rig();
    const owner = await server.share();
    await server.stop();
    owner.workbook.set('A1', 2);
    await expect(owner.close()).rejects.toThrow('Some edits were not sent');
  });
});
