import {
  createServer,
  type IncomingMessage,
  type Server,
  type ServerResponse,
  STATUS_CODES,
} from 'node:http';
import { PROTOCOL } from '../src/sync/link/protocol.ts';
import { ShareError } from '../src/sync/link/share-error.ts';
import { Allowance } from './allowance.ts';
import { plain } from './backend.ts';
import type { Limits } from './options.ts';
import type { Requests } from './requests.ts';
import type { Sockets } from './sockets.ts';
import { sendFile } from './static-files.ts';

export interface Front {
  requests: Requests;
  sockets: Sockets;
  limits: Limits;
  app: string | undefined;
  /** Rejects if the process cannot do its work. */
  check(): Promise<void>;
  onError(error: unknown): void;
}

const API = /^\/api\/workbooks(?:\/([\w-]{1,64})(\/.*)?)?$/;

const STATUSES: Record<string, number> = {
  invalid: 400,
  denied: 403,
  'read-only': 403,
  diverged: 409,
  'too-large': 413,
  'too-fast': 429,
  full: 507,
};

/** A key is all that opens a workbook, and no cookie is, so a page of any site may ask. */
const HEADERS = {
  'access-control-allow-origin': '*',
  'access-control-allow-headers': 'authorization',
  'access-control-allow-methods': 'GET, POST, DELETE',
  'access-control-max-age': '7200',
  'cache-control': 'no-store',
  'content-type': 'application/json',
};

/** The HTTP server: the health check, the requests and sockets of sharing, and the app's files. */
export function frontOf({ requests, sockets, limits, app, check, onError }: Front): Server {
  const most = limits.requestsPerSecond;
  const allowance = new Allowance(most, most * 2, `One address can make ${most} requests in a second.`);

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const { method, headers } = request;
    const [path, query] = request.url!.split('?');
    if (path === '/health') {
      await check();
      return response
        .writeHead(200, HEADERS)
        .end(JSON.stringify({ status: 'ok', connections: sockets.count }));
    }
    const [isApi, workbook = '', rest = ''] = API.exec(path) ?? [];
    if (!isApi) return sendFile(app, path, response);
    if (method === 'OPTIONS') return response.writeHead(204, HEADERS).end();
    allowance.spend(request.socket.remoteAddress ?? '');
    const visitor = { workbook, headers, key: headers.authorization?.replace(/^Bearer ?/, '') ?? '' };
    const body = await requests.answer(`${method} ${rest}`, visitor, new URLSearchParams(query), request);
    return response.writeHead(200, HEADERS).end(body);
  }

  const server = createServer((request, response) =>
    respond(request, response).catch((error) => {
      if (request.socket.destroyed) return;
      const refusal = plain(error, onError);
      response.writeHead(STATUSES[refusal.code] ?? 503, HEADERS).end(JSON.stringify(refusal));
    }),
  );

  return server.on('upgrade', async (request, stream, head) => {
    stream.on('error', () => {});
    try {
      allowance.spend(request.socket.remoteAddress ?? '');
      const { headers } = request;
      const [, workbook] = API.exec(request.url!) ?? [];
      const [protocol, key] = headers['sec-websocket-protocol']?.split(/\s*,\s*/) ?? [];
      if (!workbook || protocol !== PROTOCOL || !key) throw new ShareError('invalid', 'This is no link.');
      await sockets.accept({ workbook, key, headers }, request, stream, head);
    } catch (error) {
      const refusal = plain(error, onError);
      const status = STATUSES[refusal.code] ?? 503;
      const answer = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nconnection: close\r\n\r\n${JSON.stringify(refusal)}`;
      stream.end(answer, () => stream.destroy());
    }
  });
}
