import { reaction } from 'mobx';
import { addressOf } from './address.ts';
import type { Copy, Standing } from './copy.ts';
import { type Entry, HEARTBEAT_MS, type Peer, type Presence } from './protocol.ts';
import { Remote } from './remote.ts';
import { isPassing, readOnly, ShareError, toShareError } from './share-error.ts';
import { Wire } from './wire.ts';

/** How a device stands with the server, for all its tabs. */
export interface Report {
  phase: 'connecting' | 'live' | 'down';
  /** Why it is down, or why the server does not take its edits. */
  error: Pick<ShareError, 'code' | 'message'> | null;
  peers: Peer[];
}

/** A device's line to the server, or a tab's to the tab that holds that. */
export interface Line {
  /** Tries again now, whatever was waiting. */
  hurry(): void;
  show(tab: string, presence: Presence | null): void;
  close(): void;
}

export const CONNECTING: Report = { phase: 'connecting', error: null, peers: [] };

const FIRST_RETRY_MS = 100;
const LONGEST_RETRY_MS = 5000;
const PRESENCE_MS = 50;
/** Those whose server has died with them say no goodbye. */
const BEATS_UNTIL_GONE = 8;

/** Keeps a copy level with the server: connects, takes in entries, sends the outbox, and starts again when that fails. */
export class Session implements Line {
  readonly #copy: Copy;
  readonly #onReport: (report: Report) => void;
  readonly #stop = new AbortController();
  /** Entries by the version that they follow, until the copy has taken them in. */
  readonly #arrived = new Map<number, Entry>();
  readonly #tabs = new Map<string, Presence>();
  readonly #toShow = new Set<string>();
  readonly #peers = new Map<string, { presence: Presence; beat: number }>();
  #report = CONNECTING;
  #wire: Wire | undefined;
  #failures = 0;
  #beat = 0;
  #shouldFetch = false;
  /** Whether something has happened since the last look, and what ends the wait for that. */
  #hasNews = false;
  #wake: (() => void) | undefined;
  #retry: (() => void) | undefined;

  constructor(copy: Copy, onReport: (report: Report) => void) {
    this.#copy = copy;
    this.#onReport = onReport;
    const { signal } = this.#stop;
    const heartbeat = setInterval(() => this.#onBeat(), HEARTBEAT_MS);
    signal.addEventListener('abort', () => clearInterval(heartbeat));
    reaction(
      () => copy.standing?.unsent,
      () => this.#notify(),
      { signal },
    );
    reaction(
      () => copy.standing?.url,
      () => this.hurry(),
      { signal },
    );
    globalThis.addEventListener?.('online', () => this.hurry(), { signal });
    globalThis.addEventListener?.('offline', () => this.#wire?.close(), { signal });
    void this.#run();
  }

  hurry(): void {
    const { phase, error } = this.#report;
    // So that whoever waits can tell a new refusal from the old one.
    if (error && !isPassing(error))
      this.#tell({ phase: phase === 'down' ? 'connecting' : phase, error: null });
    this.#shouldFetch = true;
    this.#retry?.();
    this.#notify();
  }

  show(tab: string, presence: Presence | null): void {
    if (presence) this.#tabs.set(tab, presence);
    else this.#tabs.delete(tab);
    this.#announce([tab]);
    this.#tell({});
  }

  close(): void {
    this.#stop.abort();
    this.#wire?.close();
    this.hurry();
  }

  get #standing(): Standing {
    const { standing } = this.#copy;
    if (!standing?.url) throw new ShareError('closed', 'This workbook is no longer shared from this device.');
    return standing;
  }

  async #run(): Promise<void> {
    while (!this.#stop.signal.aborted) {
      const error = await this.#connect().catch(toShareError);
      this.#wire?.close();
      this.#wire = undefined;
      this.#arrived.clear();
      this.#peers.clear();
      if (this.#stop.signal.aborted) return;
      if (error.code === 'behind') continue;
      this.#tell({ phase: 'down', error });
      // At random, so that a server that comes back does not get all its devices at once.
      const longest = Math.min(FIRST_RETRY_MS * 2 ** this.#failures++, LONGEST_RETRY_MS);
      await this.#pause(error.code === 'denied' ? HEARTBEAT_MS * 4 : longest * (0.5 + Math.random() / 2));
    }
  }

  /** Runs for as long as the connection lasts, and gives the reason why it ended. */
  async #connect(): Promise<ShareError> {
    const remote = new Remote(addressOf(this.#standing.url), this.#stop.signal);
    const grant = await remote.grant();
    // Catching up may take long. A server that is only busy has yet to show that it has room.
    if (this.#report.error?.code !== 'too-fast') this.#tell({ phase: 'connecting', error: null });
    if (JSON.stringify(grant) !== JSON.stringify(this.#standing.grant)) await this.#copy.setGrant(grant);
    for (let head = Infinity; this.#standing.version < head;) {
      const { version, mark } = this.#standing;
      const page = await remote.log(version, mark);
      head = Math.min(head, page.head);
      if (page.entries.length > 0) await this.#copy.take(version, page.entries);
    }

    let ending: ShareError | undefined;
    const wire = (this.#wire = await Wire.to(remote.address, {
      entry: (version, entry) => {
        this.#arrived.set(version, entry);
        this.#notify();
      },
      peer: (id, presence) => this.#meet(id, presence),
      greeted: () => this.#announce(this.#tabs.keys()),
      closed: (error) => {
        ending = error;
        this.#notify();
      },
    }));
    this.#stop.signal.throwIfAborted();
    await wire.subscribe(this.#standing.version).catch(async (error) => {
      await remote.room();
      throw error;
    });
    await this.#takeArrived();
    this.#announce(this.#tabs.keys());
    this.#shouldFetch = false;
    this.#tell({ phase: 'live', error: null });
    for (this.#notify(); ; this.#failures = 0) {
      await this.#news();
      if (ending) return ending;
      await this.#exchange(wire);
    }
  }

  async #exchange(wire: Wire): Promise<void> {
    await this.#takeArrived();
    if (this.#shouldFetch || this.#hasGap()) {
      this.#shouldFetch = false;
      await wire.fetch(this.#standing.version);
      await this.#takeArrived();
    }
    const error = this.#standing.unsent > 0 ? await this.#send(wire).catch(refusal) : undefined;
    if (error?.code === 'too-fast') await this.#pause(250).then(() => this.#notify());
    else if (error?.message !== this.#report.error?.message) this.#tell({ error: error ?? null });
  }

  async #send(wire: Wire): Promise<undefined> {
    const { access, messageBytes } = this.#standing.grant!;
    if (access === 'view') throw readOnly();
    const { version, batches } = await this.#copy.outgoing(messageBytes);
    if (batches.length === 0) return;
    const author = [...this.#tabs.values()].findLast(({ name }) => name)?.name ?? '';
    await wire.submit(version, { batches, author });
    // Batches that the log had already bring no entry with them.
    this.#shouldFetch ||= this.#arrived.size === 0;
    this.#notify();
  }

  async #takeArrived(): Promise<void> {
    const { version } = this.#standing;
    const entries: Entry[] = [];
    while (this.#arrived.has(version + entries.length))
      entries.push(this.#arrived.get(version + entries.length)!);
    for (const known of this.#arrived.keys())
      if (known < version + entries.length) this.#arrived.delete(known);
    if (entries.length > 0) await this.#copy.take(version, entries);
  }

  #hasGap(): boolean {
    return this.#arrived.size > 0 && !this.#arrived.has(this.#standing.version);
  }

  /** The fetch shows that the connection lives, and brings any entry whose announcement was lost. */
  #onBeat(): void {
    this.#beat++;
    this.#shouldFetch = true;
    this.#notify();
    if (this.#beat % 2 === 0) this.#announce(this.#tabs.keys());
    for (const [id, { beat }] of this.#peers) if (this.#beat - beat >= BEATS_UNTIL_GONE) this.#meet(id, null);
  }

  #meet(id: string, presence: Presence | null): void {
    const before = this.#peers.get(id)?.presence ?? null;
    if (presence) this.#peers.set(id, { presence, beat: this.#beat });
    else this.#peers.delete(id);
    if (JSON.stringify(before) !== JSON.stringify(presence)) this.#tell({});
  }

  /** A selection that is being dragged goes out a few times a second, however often it changes. */
  #announce(tabs: Iterable<string>): void {
    const isPlanned = this.#toShow.size > 0;
    for (const tab of tabs) this.#toShow.add(tab);
    if (isPlanned || this.#toShow.size === 0) return;
    setTimeout(() => {
      for (const tab of this.#toShow) this.#wire?.show(tab, this.#tabs.get(tab) ?? null);
      this.#toShow.clear();
    }, PRESENCE_MS);
  }

  #tell({ phase = this.#report.phase, error = this.#report.error }: Partial<Report>): void {
    const peers = [
      ...Array.from(this.#tabs, ([id, presence]) => ({ ...presence, id })),
      ...Array.from(this.#peers, ([id, { presence }]) => ({ ...presence, id })),
    ];
    this.#report = { phase, error: error && { code: error.code, message: error.message }, peers };
    if (!this.#stop.signal.aborted) this.#onReport(this.#report);
  }

  #notify(): void {
    this.#hasNews = true;
    this.#wake?.();
  }

  async #news(): Promise<void> {
    if (!this.#hasNews) await new Promise<void>((resolve) => (this.#wake = resolve));
    this.#hasNews = false;
  }

  #pause(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, ms);
      this.#retry = () => resolve(clearTimeout(timer));
    });
  }
}

/** A refusal of the edits leaves the connection standing, so that others' edits still come. All else ends it. */
function refusal(cause: unknown): ShareError {
  const error = toShareError(cause);
  if (['read-only', 'invalid', 'too-large', 'too-fast', 'full'].includes(error.code)) return error;
  throw error;
}
