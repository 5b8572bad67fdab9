import { randomBytes } from 'node:crypto';
import { Duplex } from 'node:stream';
import type { WebSocket } from 'ws';
import { ShareError } from '../src/sync/link/share-error.ts';
import type { Allowance } from './allowance.ts';
import { plain } from './backend.ts';
import type { Gate, Visitor } from './gate.ts';
import { actionOf, admitted, type Message } from './messages.ts';
import type { Limits } from './options.ts';

export interface Rules {
  gate: Gate;
  allowance: Allowance;
  limits: Limits;
  onError(error: unknown): void;
}

const MOST_TABS = 50;
/** Messages that wait to be looked at, or refused. One who sends more does not listen to refusals. */
const MOST_WAITING = 1000;
const POLICY_VIOLATION = 1008;

/** One device's socket as the stream that ShareDB listens to. Nothing passes in either direction without the gate. */
export class Connection extends Duplex {
  readonly visitor: Visitor;
  readonly #socket: WebSocket;
  readonly #rules: Rules;
  readonly #id = randomBytes(6).toString('hex');
  readonly #tabs = new Set<string>();
  #incoming = Promise.resolve();
  #waiting = 0;
  #isSubmitting = false;
  #hasAnswered = true;

  constructor(socket: WebSocket, visitor: Visitor, rules: Rules) {
    super({ objectMode: true });
    this.visitor = visitor;
    this.#socket = socket;
    this.#rules = rules;
    socket.on('message', (data) => {
      this.#hasAnswered = true;
      if (++this.#waiting > MOST_WAITING) return socket.terminate();
      socket.pause();
      this.#incoming = this.#incoming.then(async () => {
        await this.#receive(String(data));
        if (--this.#waiting === 0) socket.resume();
      });
    });
    socket.on('pong', () => (this.#hasAnswered = true));
    // The library has closed the socket with the code for the fault.
    socket.on('error', () => {});
    socket.on('close', () => this.destroy());
  }

  /** Ends the connection if it has not answered since the last time. */
  ping(): void {
    if (!this.#hasAnswered) return this.#socket.terminate();
    this.#hasAnswered = false;
    this.#socket.ping();
  }

  /** Ends the connection if its link has been revoked. */
  async review(): Promise<void> {
    if (!(await this.#rules.gate.maySee(this.visitor, 'read')))
      this.#socket.close(POLICY_VIOLATION, 'denied');
  }

  override _read(): void {}

  override _write(message: Message, _encoding: string, done: () => void): void {
    this.#deliver(message)
      .catch((error) => {
        this.#rules.onError(error);
        this.#socket.terminate();
      })
      .then(done);
  }

  async #receive(text: string): Promise<void> {
    let message: Message | undefined;
    try {
      message = parsed(text);
      this.#rules.allowance.spend(this.#id);
      await this.#rules.gate.require(this.visitor, actionOf(message));
      const checked = admitted(message, this.visitor.workbook, this.#id);
      this.#count(checked);
      if (!this.destroyed) this.push(checked);
    } catch (error) {
      this.#send({ a: String(message?.a).slice(0, 20), error: plain(error, this.#rules.onError) });
    }
  }

  /** Bounds what one connection can make the server hold. */
  #count({ a, id }: Message): void {
    if (a === 'op' && this.#isSubmitting) throw new ShareError('too-fast', 'Wait for the last commit first.');
    if (a === 'op') this.#isSubmitting = true;
    if (a === 'p' && this.#tabs.add(id!).size > MOST_TABS) {
      this.#socket.close(POLICY_VIOLATION, 'too many presences');
      throw new ShareError('too-fast', `A connection can show ${MOST_TABS} presences.`);
    }
  }

  async #deliver(message: Message): Promise<void> {
    const { a, op, error } = message;
    if (a === 'op' && (error || !op)) this.#isSubmitting = false;
    // ShareDB would send the whole request back with it.
    if (error) return this.#send({ a, error });
    if (a === 'pr' && this.#tabs.size === 0) return;
    const isPresence = a === 'p' || a === 'pr';
    if (await this.#rules.gate.maySee(this.visitor, isPresence ? 'presence' : 'read')) this.#send(message);
    else await this.review();
  }

  #send(message: Message): void {
    // A device that does not read is not buffered for: it catches up when it connects again.
    if (this.#socket.bufferedAmount > this.#rules.limits.messageBytes * 2) this.#socket.terminate();
    else this.#socket.send(JSON.stringify(message));
  }
}

function parsed(text: string): Message {
  try {
    return { ...JSON.parse(text) };
  } catch {
    throw new ShareError('invalid', 'The server refused a message that is not JSON.');
  }
}
