import { type Entry, FIRST_MARK, type Version } from '../src/sync/link/protocol.ts';
import type { Sql } from './sql.ts';

export interface WorkbookRow {
  id: string;
  name: string;
  owner_hash: string;
  edit_salt: string;
  edit_hash: string;
  view_salt: string;
  view_hash: string;
}

/** A version of a workbook, with the cost and the bytes of all the entries up to it. */
export interface Position {
  version: number;
  mark: string;
  cost: number;
  bytes: number;
}

export interface SnapshotRow extends Position {
  size: number;
}

export const LATEST = Number.MAX_SAFE_INTEGER;
const POSITION = 'version, mark, cost, bytes';
const PAGE_ENTRIES = 1000;
const PAGE_BYTES = 4_000_000;

/** All that the server stores. Each write is one statement, so that none needs a transaction. */
export class Records {
  readonly #sql: Sql;

  constructor(sql: Sql) {
    this.#sql = sql;
  }

  async workbook(id: string): Promise<WorkbookRow | undefined> {
    return (await this.#sql.query<WorkbookRow>('select * from cellwise_workbooks where id = $1', id))[0];
  }

  /** Nobody learns the id until all three rows are there. */
  async create(row: WorkbookRow, body: string): Promise<void> {
    const { id, name, owner_hash, edit_salt, edit_hash, view_salt, view_hash } = row;
    const values = [id, name, owner_hash, edit_salt, edit_hash, view_salt, view_hash];
    await this.#sql.query('insert into cellwise_workbooks values ($1, $2, $3, $4, $5, $6, $7)', ...values);
    const start = { version: 1, mark: FIRST_MARK, cost: 0, bytes: 0 };
    await this.append(id, start, '', '{}');
    await this.addSnapshot(id, start, body);
  }

  /** Returns false if the links are no longer as `before` has them. */
  async setLinks(
    before: WorkbookRow,
    { id, edit_salt, edit_hash, view_salt, view_hash }: WorkbookRow,
  ): Promise<boolean> {
    const text = `update cellwise_workbooks set edit_salt = $2, edit_hash = $3, view_salt = $4, view_hash = $5
      where id = $1 and view_hash = $6 returning id`;
    return (
      (await this.#sql.query(text, id, edit_salt, edit_hash, view_salt, view_hash, before.view_hash)).length >
      0
    );
  }

  async remove(id: string): Promise<void> {
    await this.#sql.query('delete from cellwise_workbooks where id = $1', id);
  }

  /** Returns false if another process has taken the version. */
  async append(
    id: string,
    { version, mark, cost, bytes }: Position,
    author: string,
    body: string,
  ): Promise<boolean> {
    const text = `insert into cellwise_entries values ($1, $2, $3, $4, $5, $6, $7, $8)
      on conflict do nothing returning version`;
    return (await this.#sql.query(text, id, version, Date.now(), author, mark, cost, bytes, body)).length > 0;
  }

  /** The last version that is no later than the one given. */
  async position(id: string, version = LATEST): Promise<Position | undefined> {
    const text = `select ${POSITION} from cellwise_entries where workbook = $1 and version <= $2
      order by version desc limit 1`;
    return (await this.#sql.query<Position>(text, id, version))[0];
  }

  /** The entries that take a workbook from one version to another. */
  async entries(id: string, from: number, to: number): Promise<(Position & { entry: Entry })[]> {
    const text = `select ${POSITION}, body from cellwise_entries where workbook = $1 and version > $2 and version <= $3
      order by version`;
    const rows = await this.#sql.query<Position & { body: string }>(text, id, from, to);
    return rows.map(({ body, ...position }) => ({ ...position, entry: JSON.parse(body) }));
  }

  /** How far to read after a version in one go: the next entry, and as many more as fit a page. */
  async pageEnd(id: string, after: number): Promise<number> {
    const text = `select max(version) as last from cellwise_entries where workbook = $1 and version > $2 and version <= $3
      and bytes <= $4 + (select bytes from cellwise_entries where workbook = $1 and version = $2 + 1)`;
    const [{ last }] = await this.#sql.query<{ last: number | null }>(
      text,
      id,
      after,
      after + PAGE_ENTRIES,
      PAGE_BYTES,
    );
    return last ?? after;
  }

  versions(id: string, before: number, limit: number): Promise<Version[]> {
    const text = `select version, time, author from cellwise_entries where workbook = $1 and version < $2
      order by version desc limit $3`;
    return this.#sql.query(text, id, before, limit);
  }

  /** The last snapshot that is no later than a version. */
  async snapshot(id: string, version = LATEST): Promise<(SnapshotRow & { body: string }) | undefined> {
    const text = `select ${POSITION}, size, body from cellwise_snapshots where workbook = $1 and version <= $2
      order by version desc limit 1`;
    return (await this.#sql.query<SnapshotRow & { body: string }>(text, id, version))[0];
  }

  lastSnapshots(id: string, count: number): Promise<SnapshotRow[]> {
    const text = `select ${POSITION}, size from cellwise_snapshots where workbook = $1 order by version desc limit $2`;
    return this.#sql.query(text, id, count);
  }

  async addSnapshot(id: string, { version, mark, cost, bytes }: Position, body: string): Promise<void> {
    const text = 'insert into cellwise_snapshots values ($1, $2, $3, $4, $5, $6, $7) on conflict do nothing';
    await this.#sql.query(text, id, version, mark, cost, bytes, Buffer.byteLength(body), body);
  }

  async removeSnapshot(id: string, version: number): Promise<void> {
    await this.#sql.query('delete from cellwise_snapshots where workbook = $1 and version = $2', id, version);
  }

  /** The bytes of all entries and snapshots. */
  async size(): Promise<number> {
    const text = `select (select coalesce(sum(size), 0) from cellwise_snapshots) + (select coalesce(sum(
      (select bytes from cellwise_entries where workbook = id order by version desc limit 1)), 0)
      from cellwise_workbooks) as size`;
    return (await this.#sql.query<{ size: number }>(text))[0].size;
  }
}
