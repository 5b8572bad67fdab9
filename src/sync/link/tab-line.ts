import type { Copy } from './copy.ts';
import type { Presence } from './protocol.ts';
import { CONNECTING, type Line, type Report, Session } from './session.ts';

type Note =
  | { type: 'report'; report: Report }
  | { type: 'show'; tab: string; presence: Presence | null }
  /** `ask` wants a report; `lead` wants each tab's presence. */
  | { type: 'hurry' | 'ask' | 'lead' };

/** How long a tab in use waits for the leading one, which the browser may have frozen, before it takes over. */
const PATIENCE_MS = 3000;

/** Without Web Locks each tab connects for itself, which is safe: the server commits no batch twice. */
export function lineFor(copy: Copy, onReport: (report: Report) => void): Line {
  const canShare = copy.tabs && globalThis.navigator?.locks && typeof document !== 'undefined';
  return canShare ? new TabLine(copy, onReport) : new Session(copy, onReport);
}

/**
 * One connection for all the tabs that have a stored copy open. The tab that holds the lock runs the session. Edits go
 * between tabs through IndexedDB, as they always do, so only reports and presence pass here.
 */
class TabLine implements Line {
  readonly #copy: Copy;
  readonly #onReport: (report: Report) => void;
  readonly #name: string;
  readonly #channel: BroadcastChannel;
  readonly #stop = new AbortController();
  #queued: AbortController | undefined;
  #session: Session | undefined;
  #report = CONNECTING;
  #own: (Note & { type: 'show' }) | undefined;
  #patience: ReturnType<typeof setTimeout> | undefined;

  constructor(copy: Copy, onReport: (report: Report) => void) {
    this.#copy = copy;
    this.#onReport = onReport;
    this.#name = `cellwise-link:${copy.tabs}`;
    this.#channel = new BroadcastChannel(this.#name);
    // A tab that has lost the lead may report once more before it learns so.
    this.#channel.onmessage = ({ data }) => (this.#session && data.type === 'report') || this.#hear(data);
    const options = { signal: this.#stop.signal };
    addEventListener('pagehide', () => this.#own && this.#post({ ...this.#own, presence: null }), options);
    addEventListener('focus', () => this.#ask(), options);
    document.addEventListener('visibilitychange', () => document.hidden || this.#ask(), options);
    void this.#lead(false);
    this.#ask();
  }

  hurry(): void {
    this.#post({ type: 'hurry' });
    this.#ask();
  }

  show(tab: string, presence: Presence | null): void {
    this.#post((this.#own = { type: 'show', tab, presence }));
  }

  close(): void {
    if (this.#own) this.show(this.#own.tab, null);
    this.#stop.abort();
    this.#queued?.abort();
    this.#session?.close();
    clearTimeout(this.#patience);
    this.#channel.close();
  }

  /** Waits for the lock or takes it, and leads until it is taken away or the line is closed. */
  async #lead(steal: boolean): Promise<void> {
    this.#queued?.abort();
    const queued = (this.#queued = new AbortController());
    let session: Session | undefined;
    const lead = async (): Promise<void> => {
      if (queued.signal.aborted) return;
      clearTimeout(this.#patience);
      this.#session = session = new Session(this.#copy, (report) => this.#publish(report));
      this.#publish(CONNECTING);
      this.#channel.postMessage({ type: 'lead' });
      if (this.#own) this.#hear(this.#own);
      await new Promise((resolve) => queued.signal.addEventListener('abort', resolve));
    };
    await navigator.locks
      .request(this.#name, steal ? { steal } : { signal: queued.signal }, lead)
      .catch(() => {});
    if (queued.signal.aborted) return;
    // A page that may have no locks leads for itself.
    if (!session) return lead();
    session.close();
    this.#session = undefined;
    if (this.#own) this.#post(this.#own);
    this.#ask();
    await this.#lead(false);
  }

  #ask(): void {
    if (this.#session || this.#stop.signal.aborted) return;
    this.#post({ type: 'ask' });
    this.#patience ??= setTimeout(() => {
      this.#patience = undefined;
      void this.#lead(true);
    }, PATIENCE_MS);
  }

  /** To the session, wherever that is. */
  #post(note: Note): void {
    if (this.#session) this.#hear(note);
    else if (!this.#stop.signal.aborted) this.#channel.postMessage(note);
  }

  #publish(report: Report): void {
    this.#channel.postMessage({ type: 'report', report });
    this.#hear({ type: 'report', report });
  }

  #hear(note: Note): void {
    if (note.type === 'report') {
      clearTimeout(this.#patience);
      this.#patience = undefined;
      this.#onReport((this.#report = note.report));
    } else if (note.type === 'show') this.#session?.show(note.tab, note.presence);
    else if (note.type === 'hurry') this.#session?.hurry();
    else if (note.type === 'lead' && this.#own) this.#post(this.#own);
    else if (note.type === 'ask' && this.#session) this.#publish(this.#report);
  }
}
