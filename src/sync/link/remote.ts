import { changesOf, type WorkbookJSON } from '../../document/snapshot.ts';
import type { Address } from './address.ts';
import { requireKnown } from './take-in.ts';
import { type Grant, markOf, type Page, type Snapshot, type Version } from './protocol.ts';
import { refusalOf, ShareError, unreachable } from './share-error.ts';
import { Workbook } from '../../workbook/workbook.ts';
import { Applier } from '../applier.ts';
import type { Batch } from '../rebase.ts';

/** How long the server may take to start its answer to a request that sends nothing. */
const PATIENCE_MS = 20_000;

/** The requests that need no live connection. All reject with a `ShareError`. */
export class Remote {
  readonly address: Address;
  readonly #signal: AbortSignal | undefined;

  constructor(address: Address, signal?: AbortSignal) {
    this.address = address;
    this.#signal = signal;
  }

  static async create(server: string, workbook: WorkbookJSON, name: string, token = ''): Promise<Address> {
    const body = JSON.stringify({ name, workbook });
    const made = await request<Omit<Address, 'server'>>(`${server}api/workbooks`, token, 'POST', body);
    return { server, ...made };
  }

  grant(): Promise<Grant> {
    return this.#ask('');
  }

  /** Some of the entries that follow a version. Rejects if the server's history does not lead through it. */
  log(after: number, mark: string): Promise<Page> {
    return this.#ask(`/log?after=${after}&mark=${encodeURIComponent(mark)}`);
  }

  versions(before: number, limit: number): Promise<Version[]> {
    return this.#ask(`/versions?before=${before}&limit=${limit}`);
  }

  /** Rejects if the server would refuse a connection. */
  room(): Promise<unknown> {
    return this.#ask('/room');
  }

  revoke(link: 'edit' | 'view'): Promise<Grant> {
    return this.#ask(`/links/${link}`, 'DELETE');
  }

  remove(): Promise<unknown> {
    return this.#ask('', 'DELETE');
  }

  /** The last snapshot that is no later than a version. */
  async snapshot(version = Number.MAX_SAFE_INTEGER): Promise<Snapshot> {
    const snapshot = await this.#ask<Snapshot>(`/snapshot?version=${version}`);
    requireKnown(() => changesOf(snapshot.workbook));
    return snapshot;
  }

  /** The workbook as it was at a version, with `more` applied to it. */
  async workbookAt(wanted: number, more: Batch[] = []): Promise<Workbook> {
    const snapshot = await this.snapshot(wanted);
    let { version, mark } = snapshot;
    const book = Workbook.fromJSON(snapshot.workbook);
    const applier = new Applier(book, () => {});
    while (version < wanted) {
      const { head, entries } = await this.log(version, mark);
      if (head < wanted)
        throw new ShareError('invalid', `There is no version ${wanted}: the latest is ${head}.`);
      for (const entry of entries.slice(0, wanted - version)) {
        for (const { changes } of entry.batches) applier.apply(changes);
        [version, mark] = [version + 1, markOf(entry)];
      }
    }
    for (const { changes } of more) applier.apply(changes);
    return book;
  }

  #ask<T>(path: string, method = 'GET'): Promise<T> {
    const { server, id, key } = this.address;
    return request(`${server}api/workbooks/${id}${path}`, key, method, undefined, this.#signal);
  }
}

async function request<T>(
  url: string,
  key: string,
  method: string,
  body?: string,
  signal?: AbortSignal,
): Promise<T> {
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  const timer = body ? undefined : setTimeout(abort, PATIENCE_MS);
  signal?.addEventListener('abort', abort);
  try {
    signal?.throwIfAborted();
    const headers = { authorization: `Bearer ${key}` };
    const response = await fetch(url, { method, body, headers, signal: stop.signal });
    clearTimeout(timer);
    const answer = await response.json().catch((cause) => {
      const message = `No Cellwise server answers at ${new URL(url).origin} (status ${response.status}).`;
      throw new ShareError('offline', message, { cause });
    });
    if (!response.ok) throw refusalOf(answer);
    return answer;
  } catch (error) {
    throw error instanceof ShareError ? error : unreachable(error);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
  }
}
