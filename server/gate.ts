// Keys form a chain: the owner's gives the edit key, and that gives the view key, each with a salt that is stored. So the
// server can tell a device the links that it may hand out while storing only hashes, and a new salt revokes a link.
import { createHash, createHmac, randomBytes } from 'node:crypto';
import type { Access, Grant } from '../src/sync/link/protocol.ts';
import { readOnly, ShareError } from '../src/sync/link/share-error.ts';
import type { Action, Attempt, ServeOptions } from './options.ts';
import type { Records, WorkbookRow } from './records.ts';

export type Visitor = Pick<Attempt, 'workbook' | 'key' | 'headers'>;

const RIGHTS: Record<Access, Action[]> = {
  owner: ['read', 'presence', 'write', 'manage'],
  edit: ['read', 'presence', 'write'],
  view: ['read', 'presence'],
};

/** How long a workbook's links are trusted for what is sent out, should the news of a revocation get lost. */
const TRUST_MS = 1000;

/** Decides who may do what. */
export class Gate {
  readonly #records: Records;
  readonly #authorize: ServeOptions['authorize'];
  readonly #recent = new Map<string, Promise<WorkbookRow | undefined>>();

  constructor(records: Records, authorize: ServeOptions['authorize']) {
    this.#records = records;
    this.#authorize = authorize;
  }

  /** A new workbook's row, and its owner's key. */
  static mint(name: string): { row: WorkbookRow; key: string } {
    const key = random(24);
    return { key, row: { id: random(12), name, owner_hash: hash(key), ...linksOf(key, random(12)) } };
  }

  /** Throws unless the visitor may do this, by the links as they are stored now. */
  async require(visitor: Visitor, action: Action): Promise<WorkbookRow> {
    const row = await this.#records.workbook(visitor.workbook);
    if (await this.#allows(visitor, action, row)) return row!;
    // Whether a workbook exists is nobody else's business.
    if (action === 'read' || !(await this.#allows(visitor, 'read', row)))
      throw new ShareError('denied', 'This link does not open a workbook. It may have been revoked.');
    throw action === 'write' ? readOnly() : new ShareError('denied', `This link does not allow "${action}".`);
  }

  async requireSharing(visitor: Visitor, allowed: boolean): Promise<void> {
    if (!(await this.#decide(visitor, 'share', allowed)))
      throw new ShareError('denied', 'This server does not take new workbooks from here.');
  }

  /** For what goes out to many at once, with one look at the database for them all. */
  async maySee(visitor: Visitor, action: Action): Promise<boolean> {
    const { workbook } = visitor;
    let row = this.#recent.get(workbook);
    if (!row) {
      this.#recent.set(workbook, (row = this.#records.workbook(workbook)));
      setTimeout(() => this.forget(workbook), TRUST_MS).unref();
    }
    return this.#allows(visitor, action, await row);
  }

  forget(workbook: string): void {
    this.#recent.delete(workbook);
  }

  async grant(visitor: Visitor): Promise<Omit<Grant, 'messageBytes'>> {
    const row = await this.require(visitor, 'read');
    const may = (action: Action): Promise<boolean> => this.#allows(visitor, action, row);
    const access = !(await may('write')) ? 'view' : (await may('manage')) ? 'owner' : 'edit';
    const { key } = visitor;
    const held = accessOf(row, key);
    const edit = held === 'owner' ? derive(key, row.edit_salt) : held === 'edit' ? key : undefined;
    return { access, name: row.name, keys: edit ? { edit, view: derive(edit, row.view_salt) } : {} };
  }

  async revoke(visitor: Visitor, link: 'edit' | 'view'): Promise<void> {
    const row = await this.require(visitor, 'manage');
    if (accessOf(row, visitor.key) !== 'owner')
      throw new ShareError('denied', "New links can only be made from the owner's link.");
    const links = linksOf(visitor.key, link === 'edit' ? random(12) : row.edit_salt);
    if (!(await this.#records.setLinks(row, { ...row, ...links }))) await this.revoke(visitor, link);
  }

  async #allows(visitor: Visitor, action: Action, row: WorkbookRow | undefined): Promise<boolean> {
    if (!row) return false;
    const access = accessOf(row, visitor.key);
    return this.#decide(visitor, action, access !== undefined && RIGHTS[access].includes(action));
  }

  async #decide(visitor: Visitor, action: Action, allowed: boolean): Promise<boolean> {
    return this.#authorize ? (await this.#authorize({ ...visitor, action, allowed })) === true : allowed;
  }
}

/** Comparing hashes takes no care for timing: what that could give away is of no help in finding a key. */
function accessOf(row: WorkbookRow, key: string): Access | undefined {
  const given = hash(key);
  return (['owner', 'edit', 'view'] as const).find((access) => row[`${access}_hash`] === given);
}

function linksOf(owner: string, edit_salt: string): Omit<WorkbookRow, 'id' | 'name' | 'owner_hash'> {
  const [edit, view_salt] = [derive(owner, edit_salt), random(12)];
  return { edit_salt, edit_hash: hash(edit), view_salt, view_hash: hash(derive(edit, view_salt)) };
}

/** In hex, since a link that ends in a dash or an underscore loses it in many a chat window. */
function random(bytes: number): string {
  return randomBytes(bytes).toString('hex');
}

function derive(key: string, salt: string): string {
  return createHmac('sha256', key).update(salt).digest('hex').slice(0, 40);
}

function hash(key: string): string {
  return createHash('sha256').update(key).digest('hex');
}
