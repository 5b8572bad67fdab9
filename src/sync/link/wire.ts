// One WebSocket, speaking the few messages of ShareDB's protocol that a device needs. ShareDB's own client is not used:
// it keeps unsent operations in memory only, and every page with a sheet on it would depend on it.
import type { Address } from './address.ts';
import { COLLECTION, type Entry, type Presence, PROTOCOL, type Submission } from './protocol.ts';
import { refusalOf, ShareError, unreachable } from './share-error.ts';

export interface WireListener {
  /** The entry that follows `version`. Entries may come twice, out of order or not at all. */
  entry(version: number, entry: Entry): void;
  peer(id: string, presence: Presence | null): void;
  /** Somebody has come, and wants to know who else is here. */
  greeted(): void;
  closed(error: ShareError): void;
}

interface Message {
  a: string;
  id: string;
  src?: string;
  v: number;
  op?: Entry;
  p: Presence | null;
  error?: { code: string; message: string };
}

/** How long a request may go with no sign of life from the server. */
const PATIENCE_MS = 30_000;

export class Wire {
  readonly #socket: WebSocket;
  readonly #id: string;
  readonly #listener: WireListener;
  #self: string | undefined;
  #sequence = 0;
  #waiting: { action: string; resolve(): void; reject(error: ShareError): void } | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #error: ShareError | undefined;

  static async to({ server, id, key }: Address, listener: WireListener): Promise<Wire> {
    const Socket = globalThis.WebSocket ?? (await socketOfNode20());
    const url = `${server.replace(/^http/, 'ws')}api/workbooks/${id}`;
    return new Wire(new Socket(url, [PROTOCOL, key]), id, listener);
  }

  private constructor(socket: WebSocket, id: string, listener: WireListener) {
    this.#socket = socket;
    this.#id = id;
    this.#listener = listener;
    socket.onmessage = ({ data }) => this.#receive(JSON.parse(data));
    socket.onclose = socket.onerror = () => this.close();
  }

  /** Call it at once, and then make one request at a time. */
  async subscribe(version: number): Promise<void> {
    await this.#reply('init');
    await this.#request({ a: 'hs', protocol: 1, protocolMinor: 2 });
    await this.#request({ a: 's', v: version });
    this.#send({ a: 'ps', ch: this.#id, seq: 1 });
  }

  /** Resolves once all the entries after a version have come. */
  fetch(version: number): Promise<void> {
    return this.#request({ a: 'f', v: version });
  }

  /** Resolves once the batches, which follow `version`, are committed. */
  submit(version: number, op: Submission): Promise<void> {
    return this.#request({ a: 'op', v: version, seq: ++this.#sequence, op });
  }

  show(tab: string, presence: Presence | null): void {
    if (this.#self) this.#send({ a: 'p', ch: this.#id, id: tab, p: presence, pv: ++this.#sequence });
  }

  close(error = unreachable()): void {
    if (this.#error) return;
    this.#error = error;
    clearTimeout(this.#timer);
    this.#socket.onmessage = null;
    this.#socket.close();
    this.#waiting?.reject(error);
    this.#listener.closed(error);
  }

  #request(message: { a: string; [field: string]: unknown }): Promise<void> {
    this.#send({ ...message, c: COLLECTION, d: this.#id });
    return this.#reply(message.a);
  }

  #send(message: object): void {
    if (!this.#error) this.#socket.send(JSON.stringify(message));
  }

  #reply(action: string): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.#error) return reject(this.#error);
      this.#waiting = { action, resolve, reject };
      this.#watch();
    });
  }

  /** A connection can die with no event. An upload that is still draining is alive. */
  #watch(): void {
    clearTimeout(this.#timer);
    const unsent = this.#socket.bufferedAmount;
    const check = (): void => (this.#socket.bufferedAmount < unsent ? this.#watch() : this.close());
    if (this.#waiting) this.#timer = setTimeout(check, PATIENCE_MS);
  }

  #receive({ a: action, id, src, v, op, p, error }: Message): void {
    const waiting = this.#waiting;
    if (action === 'hs') this.#self = id;
    if (action === 'op' && op) this.#listener.entry(v, op);
    else if (action === 'p' && !error && src !== this.#self) this.#listener.peer(id, p);
    else if (action === 'pr') this.#listener.greeted();
    else if (action === waiting?.action) {
      this.#waiting = undefined;
      if (error) waiting.reject(refusalOf(error));
      else waiting.resolve();
    }
    this.#watch();
  }
}

async function socketOfNode20(): Promise<typeof WebSocket> {
  // Kept from bundlers, which would want it for browsers too.
  const name = ['w', 's'].join('');
  try {
    return (await import(/* @vite-ignore */ /* webpackIgnore: true */ name)).WebSocket;
  } catch (cause) {
    throw new ShareError('invalid', 'This version of Node has no WebSocket. Run: npm install ws', { cause });
  }
}
