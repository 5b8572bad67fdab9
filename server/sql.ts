// The two databases, behind the little SQL that they have in common.
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { lockFolder } from './folder-lock.ts';
import { BASICS, peer } from './peers.ts';

export type Parameter = string | number;

export interface Sql {
  /** Runs one statement, with parameters `$1`, `$2` and so on. What it writes is on disk when it resolves. */
  query<Row>(text: string, ...parameters: Parameter[]): Promise<Row[]>;
  close(): Promise<void>;
}

/** Long texts come last in their rows, so that reading the other columns does not pass through them. */
const SCHEMA = `
  create table if not exists cellwise_workbooks (
    id text primary key, name text not null, owner_hash text not null,
    edit_salt text not null, edit_hash text not null, view_salt text not null, view_hash text not null);
  create table if not exists cellwise_entries (
    workbook text not null references cellwise_workbooks on delete cascade, version bigint not null,
    time bigint not null, author text not null, mark text not null, cost bigint not null, bytes bigint not null,
    body text not null, primary key (workbook, version));
  create table if not exists cellwise_snapshots (
    workbook text not null references cellwise_workbooks on delete cascade, version bigint not null,
    mark text not null, cost bigint not null, bytes bigint not null, size bigint not null,
    body text not null, primary key (workbook, version));`;

export async function embedded(folder: string): Promise<Sql> {
  const { default: sqlite } = await peer(import('node-sqlite3-wasm'), BASICS);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const unlock = await lockFolder(folder);
  try {
    const file = join(folder, 'cellwise.sqlite');
    // The library's own lock outlives a process that was killed.
    rmSync(`${file}.lock`, { recursive: true, force: true });
    const db = new sqlite.Database(file);
    db.exec(
      `pragma locking_mode = exclusive; pragma journal_mode = wal; pragma synchronous = full; pragma foreign_keys = on; ${SCHEMA}`,
    );
    return {
      query: async <Row>(text: string, ...parameters: Parameter[]) =>
        db.all(text.replaceAll('$', '?'), parameters) as Row[],
      async close() {
        db.close();
        await unlock();
      },
    };
  } catch (cause) {
    await unlock();
    throw new Error(`The database in ${folder} cannot be opened: ${(cause as Error).message}`, { cause });
  }
}

export async function postgres(url: string, onError: (error: unknown) => void): Promise<Sql> {
  const { default: pg } = await peer(import('pg'), 'pg');
  const types = new pg.TypeOverrides();
  for (const type of [pg.types.builtins.INT8, pg.types.builtins.NUMERIC]) types.setTypeParser(type, Number);
  const pool = new pg.Pool({ connectionString: url, types, connectionTimeoutMillis: 10_000 });
  pool.on('error', onError);
  try {
    // Processes that start together would otherwise both create the tables.
    await pool.query(`select pg_advisory_xact_lock(hashtext('cellwise')); ${SCHEMA}`);
  } catch (cause) {
    await pool.end();
    throw new Error(`The Postgres database cannot be opened: ${(cause as Error).message}`, { cause });
  }
  return {
    query: async (text, ...parameters) => (await pool.query(text, parameters)).rows,
    close: () => pool.end(),
  };
}
