import { expect } from 'chai';
import { Workbook } from '../../src/index.ts';
import type { WorkbookFile } from '../../src/storage/index.ts';
import { compact, rejectionOf, TestDatabase, until } from './support/database.ts';

const db = new TestDatabase();
const { add } = IDBObjectStore.prototype;

const makeRoom = (): void => void (IDBObjectStore.prototype.add = add);

function fillDisk(tables = ['log', 'snapshots'], wrap = (error: Error): Error => error): void {
  IDBObjectStore.prototype.add = function (this: IDBObjectStore, ...args) {
    if (tables.includes(this.name)) throw wrap(new DOMException('No room.', 'QuotaExceededError'));
    return add.apply(this, args);
  };
}

afterEach(makeRoom);

async function savedFile(): Promise<WorkbookFile> {
  const file = await db.open();
  file.workbook.set('A1', 'old');
  await file.flush();
  return file;
}

const storedCells = async (id?: string): Promise<unknown[]> =>
  (await db.open(id)).workbook.getRange('A1:B1')[0];

describe('a full disk', () => {
  it('fails the file, keeps the edits, and saves them unasked once there is room', async () => {
    const file = await savedFile();
    fillDisk(undefined, (cause) => new Error('Aborted.', { cause }));
    file.workbook.set('B1', 'new');
    expect((await rejectionOf(file.flush())).code).to.equal('full');
    expect([file.status, file.workbook.get('B1')]).to.eql(['failed', 'new']);
    makeRoom();
    await until(() => file.status === 'saved');
    expect([file.error, await storedCells()]).to.eql([null, ['old', 'new']]);
  });

  it('lets a new workbook work in memory until there is room', async () => {
    fillDisk();
    const file = await db.open();
    file.workbook.set('A1', 'new');
    expect([file.created, file.error?.code]).to.eql([true, 'full']);
    makeRoom();
    await file.flush();
    expect(await storedCells()).to.eql(['new', null]);
  });

  it('still saves edits when there is no room to compact', async () => {
    const file = await db.open();
    fillDisk(['snapshots']);
    await compact(file, 2);
    expect(await storedCells()).to.eql([1, null]);
  });

  it('asks before the page is left with edits that nothing has room for', async () => {
    const file = await savedFile();
    const mayLeave = (): boolean => dispatchEvent(new Event('beforeunload', { cancelable: true }));
    fillDisk();
    file.workbook.set('B1', 'small');
    expect(mayLeave()).to.equal(true);
    file.workbook.setRange(
      'C1',
      Array.from({ length: 300 }, () => ['x'.repeat(30_000)]),
    );
    expect(mayLeave()).to.equal(false);
  });

  it('makes close reject, and the next open recover the edits', async () => {
    const file = await savedFile();
    fillDisk();
    file.workbook.set('B1', 'new');
    expect((await rejectionOf(file.close())).code).to.equal('full');
    makeRoom();
    expect(await storedCells()).to.eql(['old', 'new']);
  });
});

describe('a database that is deleted under an open workbook', () => {
  it('gets the whole workbook again at the next edit, and other tabs carry on', async () => {
    const [file, other] = [await savedFile(), await db.open()];
    await db.wipe();
    expect(file.error?.code).to.equal('removed');
    file.workbook.set('B1', 'new');
    await until(() => file.status === 'saved' && other.workbook.get('B1') === 'new');
    expect(await storedCells()).to.eql(['old', 'new']);
  });

  it('is noticed on return to the page, if no event told of it', async () => {
    const file = await savedFile();
    for (const table of ['workbooks', 'snapshots', 'log']) await db.request(table, (store) => store.clear());
    dispatchEvent(new Event('focus'));
    await until(() => file.error?.code === 'removed');
  });

  it('is saved again through a new connection, if the old one died unheard', async () => {
    const file = await savedFile();
    const { transaction } = IDBDatabase.prototype;
    let dead: IDBDatabase | undefined;
    const failing = new Proxy(transaction, {
      apply(_, connection, args) {
        if (connection === (dead ??= connection)) throw new DOMException('Connection lost', 'UnknownError');
        return Reflect.apply(transaction, connection, args);
      },
    });
    IDBDatabase.prototype.transaction = failing;
    file.workbook.set('B1', 'new');
    await until(() => file.status === 'saved').finally(
      () => (IDBDatabase.prototype.transaction = transaction),
    );
    expect(await storedCells()).to.eql(['old', 'new']);
  });

  it('is not reported as saved by a write that was under way', async () => {
    const file = await savedFile();
    file.workbook.set('B1', 'new');
    await db.wipe();
    expect(file.error?.code).to.equal('removed');
  });

  it('replaces a blank workbook that has taken its id', async () => {
    const file = await savedFile();
    await db.wipe();
    const blank = await db.open();
    await file.flush();
    await blank.flush();
    expect([file.id, blank.workbook.get('A1')]).to.eql(['book', 'old']);
  });

  it('keeps both if a workbook with contents has taken its id', async () => {
    const file = await savedFile();
    await db.wipe();
    const initial = new Workbook();
    initial.set('B1', 'other');
    await db.open('book', { initial });
    await file.flush();
    expect(file.id).to.equal('book (recovered)');
    expect([await storedCells(), await storedCells(file.id)]).to.eql([
      [null, 'other'],
      ['old', null],
    ]);
  });
});

describe('a newer version', () => {
  for (const [what, takeOver] of Object.entries({
    database: () => db.upgrade(30),
    workbook: async () => db.put('workbooks', { ...(await db.rows('workbooks'))[0], version: 3 }),
  })) {
    it(`of the ${what} is reported and not written to, and edits are kept`, async () => {
      const file = await savedFile();
      await takeOver();
      const before = await db.dump();
      file.workbook.set('B1', 'new');
      expect((await rejectionOf(file.flush())).code).to.equal('newer-version');
      expect(file.workbook.getRange('A1:B1')).to.eql([['old', 'new']]);
      expect((await db.open()).error?.code).to.equal('newer-version');
      expect((await rejectionOf(db.store.rename('book', 'other'))).code).to.equal('newer-version');
      expect(await db.dump()).to.eql(before);
    });
  }
});

describe('a damaged record', () => {
  async function damage(table: string, text: string): Promise<Record<string, unknown>> {
    const row = (await db.rows(table)).find(({ json }) => String(json).includes(text))!;
    const damaged = { ...row, json: String(row.json).replace(text, 'oops') };
    await db.put(table, damaged);
    return damaged;
  }

  async function twoSheets(): Promise<void> {
    const initial = new Workbook();
    initial.set('A2', 'first');
    initial.set(`${initial.addSheet('Two')}!A2`, 'second');
    const file = await db.open('book', { initial });
    for (const ref of ['B2', 'C2']) {
      file.workbook.set(ref, `logged ${ref}`);
      await file.flush();
    }
    await file.close();
  }

  const contents = ({ workbook }: WorkbookFile): unknown[] =>
    ['A2', 'Two!A2', 'B2', 'C2'].map((ref) => workbook.get(ref));

  for (const [table, text, expected] of [
    ['log', 'logged B2', ['first', 'second', null, 'logged C2']],
    ['snapshots', 'first', [null, 'second', 'logged B2', 'logged C2']],
    ['snapshots', 'add-sheet', ['first', 'second', 'logged B2', 'logged C2']],
  ] as const) {
    it(`of the ${table} that held "${text}" is reported and outlives compaction, and the rest opens`, async () => {
      await twoSheets();
      const damaged = await damage(table, text);
      const file = await db.open();
      expect(contents(file)).to.eql(expected);
      expect(file.warnings.join()).to.include('damaged');
      await compact(file, 3);
      expect(await db.rows(table)).to.deep.include(damaged);
      expect(contents(await db.open())).to.eql(expected);
    });
  }

  it('that is missing is reported', async () => {
    await twoSheets();
    await db.request('log', (store) => store.delete(['book', 2, 0]));
    expect((await db.open()).warnings.join()).to.include('missing');
  });

  for (const [what, harm] of Object.entries({
    garbled: () => db.put('workbooks', { id: 'book', snapshot: 'oops' }),
    gone: () => db.request('workbooks', (store) => store.clear()),
  })) {
    it(`at the head, ${what}, opens the whole workbook and saves nothing`, async () => {
      await twoSheets();
      await harm();
      const before = await db.dump();
      const file = await db.open();
      expect(contents(file)).to.eql(['first', 'second', 'logged B2', 'logged C2']);
      file.workbook.set('A2', 'new');
      expect((await rejectionOf(file.flush())).code).to.equal('damaged');
      expect(await db.dump()).to.eql(before);
    });
  }
});

describe('no usable IndexedDB', () => {
  const original = Object.getOwnPropertyDescriptor(window, 'indexedDB')!;
  const forbid = (): never => {
    throw new DOMException('Denied.', 'SecurityError');
  };

  for (const [what, get] of Object.entries({ missing: () => undefined, forbidden: forbid })) {
    it(`(${what}) leaves a workbook that works in memory and says so`, async () => {
      Object.defineProperty(window, 'indexedDB', { get, configurable: true });
      try {
        const file = await db.open();
        file.workbook.set('A1', '=6 * 7');
        expect([file.workbook.get('A1'), file.status, file.error?.code]).to.eql([
          42,
          'failed',
          'unavailable',
        ]);
        expect((await rejectionOf(db.store.list())).code).to.equal('unavailable');
      } finally {
        Object.defineProperty(window, 'indexedDB', original);
      }
    });
  }

  for (const version of [1, 10]) {
    it(`(the host's own database of that name, at version ${version}) is left alone`, async () => {
      await db.upgrade(version, (host) => host.createObjectStore('friends'));
      expect((await db.open()).error?.message).to.include('holds other data');
      expect(await indexedDB.databases()).to.deep.include({ name: db.name, version });
    });
  }
});
