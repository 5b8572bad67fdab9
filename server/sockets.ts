import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import type ShareDB from 'sharedb';
import type { WebSocketServer } from 'ws';
import { HEARTBEAT_MS, PROTOCOL } from '../src/sync/link/protocol.ts';
import { ShareError } from '../src/sync/link/share-error.ts';
import { Connection, type Rules } from './connection.ts';
import type { Visitor } from './gate.ts';
import { BASICS, peer } from './peers.ts';

const REVIEWS = 'reviews';
const GOING_AWAY = 1001;
const GOODBYE_MS = 1000;

/** The live connections of one process. */
export class Sockets {
  readonly #server: WebSocketServer;
  readonly #backend: ShareDB;
  readonly #rules: Rules;
  readonly #connections = new Set<Connection>();
  readonly #heartbeat = setInterval(
    () => this.#connections.forEach((each) => each.ping()),
    HEARTBEAT_MS * 4,
  ).unref();

  static async open(backend: ShareDB, rules: Rules): Promise<Sockets> {
    const { WebSocketServer } = await peer(import('ws'), BASICS);
    const options = {
      noServer: true,
      maxPayload: rules.limits.messageBytes,
      handleProtocols: () => PROTOCOL,
    };
    const sockets = new Sockets(new WebSocketServer(options), backend, rules);
    const reviews = await new Promise<Duplex>((resolve, reject) =>
      backend.pubsub.subscribe(REVIEWS, (error, stream) =>
        error ? reject(error) : resolve(stream as unknown as Duplex),
      ),
    );
    reviews.on('data', ({ workbook }) => sockets.#review(workbook).catch(rules.onError));
    return sockets;
  }

  private constructor(server: WebSocketServer, backend: ShareDB, rules: Rules) {
    this.#server = server;
    this.#backend = backend;
    this.#rules = rules;
  }

  get count(): number {
    return this.#connections.size;
  }

  /** Throws unless the visitor may read. Until then, not a byte of a message is taken. */
  async accept(visitor: Visitor, request: IncomingMessage, stream: Duplex, head: Buffer): Promise<void> {
    await this.#rules.gate.require(visitor, 'read');
    this.requireRoom();
    this.#server.handleUpgrade(request, stream, head, (socket) => {
      const connection = new Connection(socket, visitor, this.#rules);
      this.#connections.add(connection);
      connection.once('close', () => this.#connections.delete(connection));
      this.#backend.listen(connection);
    });
  }

  requireRoom(): void {
    const most = this.#rules.limits.connections;
    if (this.count >= most)
      throw new ShareError('too-fast', `The server is busy: it holds ${most} connections.`);
  }

  /** Ends the connections to a workbook whose links no longer hold, here and in the other processes. */
  review(workbook: string): Promise<void> {
    this.#backend.pubsub.publish([REVIEWS], { workbook }, (error) => error && this.#rules.onError(error));
    return this.#review(workbook);
  }

  async close(): Promise<void> {
    clearInterval(this.#heartbeat);
    const { clients } = this.#server;
    const closed = new Promise((resolve) => this.#server.close(resolve));
    for (const socket of clients) socket.close(GOING_AWAY);
    const timer = setTimeout(() => clients.forEach((socket) => socket.terminate()), GOODBYE_MS);
    await closed;
    clearTimeout(timer);
  }

  async #review(workbook: string): Promise<void> {
    this.#rules.gate.forget(workbook);
    const concerned = [...this.#connections].filter(({ visitor }) => visitor.workbook === workbook);
    await Promise.all(concerned.map((connection) => connection.review()));
  }
}
