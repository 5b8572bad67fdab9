import { cpSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join as joinPath } from 'node:path';
import { when } from 'mobx';
import { describe, expect, it } from 'vitest';
import { type Attempt, serve } from '../../server/index.ts';
import { Workbook } from '../../src/index.ts';
import { join, share } from '../../src/sync/index.ts';
import { addressOf } from '../../src/sync/link/address.ts';
import { rig, settle } from './rig.ts';

const write = (content: unknown, sheet = 'Sheet1') => ({
  type: 'cells',
  sheet,
  strips: [{ column: 0, row: 0, cells: [content] }],
});
const submit = (changes: unknown[], v = 1) => ({
  a: 'op',
  v,
  seq: 1,
  op: { author: '', batches: [{ id: `b${v}`, changes }] },
});

describe('links', () => {
  it('let a viewer follow, and neither write nor learn the edit link', async () => {
    const server = await rig();
    const owner = await server.share();
    const [viewer, editor] = [await server.join(owner.viewUrl), await server.join(owner.url)];
    expect([viewer.readOnly, viewer.url, editor.viewUrl, editor.ownerUrl]).toEqual([
      true,
      owner.viewUrl,
      owner.viewUrl,
      undefined,
    ]);
    viewer.workbook.set('B1', 'local');
    await expect(viewer.flush()).rejects.toMatchObject({ code: 'read-only' });
    const ask = await server.socket(owner.viewUrl);
    expect(await ask(submit([write(9)]))).toMatchObject({ error: { code: 'read-only' } });
    await expect(editor.revoke()).rejects.toMatchObject({ code: 'denied' });
    owner.workbook.set('A1', 2);
    await when(() => viewer.workbook.get('A1') === 2);
    expect([viewer.workbook.get('B1'), owner.workbook.get('B1')]).toEqual(['local', null]);
  });

  it('stop working at once when they are revoked', async () => {
    const server = await rig();
    const owner = await server.share();
    const { url, viewUrl } = owner;
    const [viewer, editor] = [await server.join(viewUrl), await server.join(url)];
    await owner.revoke('view');
    owner.workbook.set('A1', 'secret');
    await settle(owner, editor, await server.join(owner.viewUrl));
    await when(() => viewer.status === 'failed');
    expect([viewer.error?.code, viewer.workbook.get('A1'), owner.url]).toEqual(['denied', 1, url]);
    await owner.revoke('edit');
    await when(() => editor.error?.code === 'denied');
    for (const old of [url, viewUrl]) await expect(join(old)).rejects.toMatchObject({ code: 'denied' });
    await expect(editor.history()).rejects.toMatchObject({ code: 'denied' });
    await expect(server.socket(url)).rejects.toThrow('403');
  });

  it('are stored as hashes only, and open one workbook each', async () => {
    const server = await rig();
    const [one, two] = [await server.share([['mine']]), await server.share([['theirs']])];
    const files = readdirSync(server.data).map((name) => joinPath(server.data, name));
    const stored = files
      .flatMap((file) => (statSync(file).isFile() ? readFileSync(file, 'latin1') : []))
      .join();
    const [{ id }, { id: otherId }] = [addressOf(one.url), addressOf(two.url)];
    expect(stored).toContain(id);
    for (const link of [one.url, one.viewUrl, one.ownerUrl!])
      expect(stored).not.toContain(addressOf(link).key);
    await expect(join(one.url.replace(id, otherId))).rejects.toMatchObject({ code: 'denied' });
    expect((await fetch(`${server.url}/api/workbooks`)).status).toBe(403);
    const ask = await server.socket(one.url);
    for (const a of ['qf', 'qs', 'bf', 'nf'])
      expect(await ask({ a, id: 1, c: 'workbooks', q: {} })).toMatchObject({ error: { code: 'invalid' } });
    await ask({ ...submit([write('aimed elsewhere')]), d: otherId });
    await two.flush();
    expect(two.workbook.get('A1')).toBe('theirs');
  });

  it("give way to the host's own check", async () => {
    const rights: Record<string, string[]> = { boss: ['share'], reader: ['read'] };
    const authorize = async ({ key, action, allowed }: Attempt) =>
      rights[key]?.includes(action) ?? (allowed && action !== 'share');
    const server = await rig({ authorize });
    await expect(share(new Workbook(), server.url)).rejects.toMatchObject({ code: 'denied' });
    const owner = server.kept(await share(new Workbook(), server.url, { token: 'boss', name: 'boss' }));
    const reader = await server.join(owner.url.replace(/\w+$/, 'reader'), 'reader');
    owner.workbook.set('A1', 1);
    await settle(owner, reader);
    await server.join(owner.url, 'editor');
    await when(() => owner.peers.length > 0);
    expect([reader.readOnly, reader.peers, owner.peers.map(({ name }) => name)]).toEqual([
      true,
      [],
      ['editor'],
    ]);
    rights.reader = [];
    owner.workbook.set('A1', 2);
    await when(() => reader.status === 'failed');
    expect(reader.workbook.get('A1')).toBe(1);
  });
});

describe('a faulty client', () => {
  it('is refused with the reason, and leaves the workbook fit to open', async () => {
    const server = await rig();
    const owner = await server.share();
    const ask = await server.socket(owner.url);
    const faults: [unknown, string][] = [
      ['{', 'not JSON'],
      [null, 'kind of message'],
      [submit([{ type: 'nonsense' }]), 'Unknown kind of change'],
      [submit([write({ no: 'content' })]), 'Invalid cells'],
      [{ a: 'op', v: 1, seq: 1, del: true }, 'op must be an object'],
      [{ a: 'p', id: 'tab', pv: 1, p: { name: 'x'.repeat(99) } }, 'up to 80 characters'],
      [submit([write(1)], 99), 'newer'],
    ];
    for (const [message, reason] of faults) expect((await ask(message)).error.message).toContain(reason);
    const wellFormed = [
      { type: 'rename-sheet', from: 'Missing', to: 'Other' },
      { type: 'remove-sheet', sheet: 'Sheet1' },
    ];
    expect((await ask(submit(wellFormed))).op.batches[0].refused).toEqual([
      expect.stringContaining('Missing'),
    ]);
    await settle(owner, await server.join(owner.url));
    expect([owner.workbook.sheets(), (await owner.open(1)).get('A1')]).toEqual([['Sheet1'], 1]);
  });

  it('cannot fill more cells than a device will open', async () => {
    const server = await rig();
    const owner = await server.share();
    const ask = await server.socket(owner.url);
    const strips = Array.from({ length: 11 }, (_, column) => ({
      column,
      row: 0,
      cells: [{ fill: '=1', count: 1_000_000 }],
    }));
    const { op } = await ask(submit([{ type: 'cells', sheet: 'Sheet1', strips }]));
    expect(op.batches).toMatchObject([{ changes: [], refused: [expect.stringContaining('Too many cells')] }]);
  });

  it('cannot share what is no workbook, nor from a page of an unknown site', async () => {
    const server = await rig();
    const post = (workbook: unknown, headers = {}) =>
      fetch(`${server.url}/api/workbooks`, {
        method: 'POST',
        headers,
        body: JSON.stringify({ name: '', workbook }),
      });
    expect((await (await post({ format: 'cellwise', version: 2 })).json()).message).toContain('damaged');
    expect((await post(new Workbook(), { origin: 'https://site.example' })).status).toBe(403);
  });
});

describe('limits', () => {
  it.each([
    [{ messageBytes: 5000 }, 'too-large'],
    [{ workbookBytes: 5000 }, 'full'],
  ])('of %o refuse an edit until it is undone', async (limits, code) => {
    const server = await rig({ limits });
    const owner = await server.share();
    owner.workbook.set('A1', 'x'.repeat(6000));
    await expect(owner.flush()).rejects.toMatchObject({ code, message: expect.stringContaining('5000') });
    await expect(share(Workbook.fromJSON(owner.workbook.toJSON()), server.url)).rejects.toMatchObject({
      code: 'too-large',
    });
    owner.workbook.undo();
    owner.workbook.set('A1', 2);
    await settle(owner, await server.join(owner.url));
  });

  it.each([{ historyBytes: 2000 }, { storageBytes: 2000 }])(
    'of %o leave the edit on its device',
    async (limits) => {
      const server = await rig({ limits });
      const owner = await server.share();
      owner.workbook.set('A1', 'x'.repeat(3000));
      await expect(owner.flush()).rejects.toMatchObject({ code: 'full' });
      expect([owner.unsent, (await server.join(owner.url)).workbook.get('A1')]).toEqual([1, 1]);
    },
  );

  it('on rate and number are stated in the refusal', async () => {
    const server = await rig({ limits: { messagesPerSecond: 5, sharesPerHour: 1, connections: 2 } });
    const owner = await server.share();
    await expect(server.share()).rejects.toThrow('1 workbooks in an hour');
    const ask = await server.socket(owner.url);
    let answer;
    do answer = await ask({ a: 'f', v: 1 });
    while (!answer.error);
    expect(answer.error).toEqual({
      code: 'too-fast',
      message: 'A connection can send 5 messages in a second.',
    });
    expect((await server.join(owner.url)).error?.message).toContain('2 connections');
  });
});

describe('the server', () => {
  it('serves its app and its health, and no file outside the app', async () => {
    const server = await rig({ app: import.meta.dirname });
    const status = async (path: string) => (await fetch(server.url + path)).status;
    expect(await Promise.all(['/health', '/rig.ts', '/..%2Fsync/tabs.ts', '/%'].map(status))).toEqual([
      200, 200, 404, 404,
    ]);
  });

  it('refuses options that make no sense, and a folder that is in use', async () => {
    const { data } = await rig();
    await expect(serve({ port: 0, data })).rejects.toThrow('Another server is using');
    await expect(serve({ port: -1 })).rejects.toThrow('from 0 to 65535');
    await expect(serve({ port: 0, folder: data } as object)).rejects.toThrow('Unknown option "folder"');
  });

  it('tells a device that is ahead of a restored backup, whatever has been edited since', async () => {
    const server = await rig();
    const { link, network } = await server.roam((await server.share()).url);
    const [file, backup] = ['cellwise.sqlite', 'backup'].map((name) => joinPath(server.data, name));
    await server.restart(() => cpSync(file, backup));
    link.workbook.set('A1', 'after the backup');
    await link.flush();
    network.cut();
    await server.restart(() => (rmSync(file), cpSync(backup, file)));
    const other = await server.join(link.url.replace(network.url, server.url));
    other.workbook.set('A1', 'after the restore');
    await other.flush();
    network.mend();
    await expect(link.flush()).rejects.toMatchObject({ code: 'diverged' });
    expect(link.workbook.get('A1')).toBe('after the backup');
  });
});
