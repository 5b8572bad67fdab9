// The HTTP side of sharing. Every request but the first is about one workbook, and none lists any.
import type { IncomingMessage } from 'node:http';
import { fields } from '../src/document/changes/checks.ts';
import { type Grant, LONGEST_NAME, type Page } from '../src/sync/link/protocol.ts';
import { ShareError, tooLarge } from '../src/sync/link/share-error.ts';
import { Workbook } from '../src/workbook/workbook.ts';
import { Allowance } from './allowance.ts';
import type { Services } from './backend.ts';
import { Gate, type Visitor } from './gate.ts';
import { shortText } from './messages.ts';
import { LATEST } from './records.ts';

const MOST_VERSIONS = 1000;
const LOOPBACK = /^https?:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/;

export interface Context extends Services {
  gate: Gate;
  origins: string[];
  /** Throws if the process can hold no more connections. */
  requireRoom(): void;
  /** Has every process look at the connections to a workbook again. */
  review(workbook: string): Promise<void>;
}

export class Requests {
  readonly #context: Context;
  readonly #shares: Allowance;

  constructor(context: Context) {
    this.#context = context;
    const most = context.limits.sharesPerHour;
    this.#shares = new Allowance(most / 3600, most, `One address can share ${most} workbooks in an hour.`);
  }

  /** Gives the answer as JSON, or throws. `route` is the method, and what follows the workbook's id in the path. */
  async answer(
    route: string,
    visitor: Visitor,
    query: URLSearchParams,
    request: IncomingMessage,
  ): Promise<string> {
    const { records, gate, quota } = this.#context;
    const id = visitor.workbook;
    if (!id && route === 'POST ') return JSON.stringify(await this.#create(visitor, request));
    await gate.require(visitor, route.startsWith('GET') ? 'read' : 'manage');
    switch (route) {
      case 'GET ':
        return JSON.stringify(await this.#grant(visitor));
      // A browser does not pass on why a socket was refused, so a device asks.
      case 'GET /room':
        this.#context.requireRoom();
        return '{}';
      case 'GET /snapshot': {
        const { version, mark, body } = (await records.snapshot(id, numberIn(query, 'version')))!;
        return `{"version":${version},"mark":${JSON.stringify(mark)},"workbook":${body}}`;
      }
      case 'GET /log':
        return JSON.stringify(await this.#page(id, numberIn(query, 'after'), query.get('mark')));
      case 'GET /versions': {
        const limit = Math.min(numberIn(query, 'limit'), MOST_VERSIONS);
        return JSON.stringify(await records.versions(id, numberIn(query, 'before'), limit));
      }
      case 'DELETE /links/edit':
      case 'DELETE /links/view':
        await gate.revoke(visitor, route.endsWith('edit') ? 'edit' : 'view');
        await this.#context.review(id);
        return JSON.stringify(await this.#grant(visitor));
      case 'DELETE ':
        await records.remove(id);
        quota.recount();
        await this.#context.review(id);
        return '{}';
      default:
        throw new ShareError('invalid', 'The server does not take this request.');
    }
  }

  async #grant(visitor: Visitor): Promise<Grant> {
    return { ...(await this.#context.gate.grant(visitor)), messageBytes: this.#context.limits.messageBytes };
  }

  async #page(id: string, after: number, mark: string | null): Promise<Page> {
    const { records } = this.#context;
    const position = await records.position(id, after);
    if (position?.version !== after || position.mark !== mark) {
      const message =
        'The server no longer has edits that this device has seen, as after a restore from a backup. ' +
        'The copy here is whole. Leave the link, then share the copy anew or join again.';
      throw new ShareError('diverged', message);
    }
    const rows = await records.entries(id, after, await records.pageEnd(id, after));
    return { head: (await records.position(id))!.version, entries: rows.map(({ entry }) => entry) };
  }

  async #create(visitor: Visitor, request: IncomingMessage): Promise<{ id: string; key: string }> {
    const { records, gate, quota, limits, origins } = this.#context;
    const { origin, host } = request.headers;
    // Or any page that its owner visits could fill a server that only that owner can reach.
    const isKnown =
      !origin || LOOPBACK.test(origin) || origin.endsWith(`//${host}`) || origins.includes(origin);
    await gate.requireSharing(visitor, isKnown);
    this.#shares.spend(request.socket.remoteAddress ?? '');
    const { name, body } = uploaded(
      await bodyOf(request, Math.min(limits.messageBytes, limits.workbookBytes)),
    );
    await quota.take(body.length);
    const { row, key } = Gate.mint(name);
    await records.create(row, body);
    return { id: row.id, key };
  }
}

/** Only a workbook that loads is stored, and as it saves itself. */
function uploaded(text: string): { name: string; body: string } {
  try {
    const upload = JSON.parse(text);
    const fault = fields({ name: shortText(LONGEST_NAME), workbook: fields({}) })(upload);
    if (fault) throw new Error(`Its${fault.replace(/^\./, ' ')}.`);
    return { name: upload.name, body: JSON.stringify(Workbook.fromJSON(upload.workbook)) };
  } catch (cause) {
    throw new ShareError('invalid', `The server cannot read this workbook. ${(cause as Error).message}`);
  }
}

/** What is over the limit is read and dropped, since a browser shows no answer that comes before it has sent all. */
async function bodyOf(request: IncomingMessage, most: number): Promise<string> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of request) if ((bytes += chunk.length) <= most) chunks.push(chunk);
  if (bytes > most) throw tooLarge(bytes, most);
  return Buffer.concat(chunks).toString();
}

function numberIn(query: URLSearchParams, name: string): number {
  const number = Number(query.get(name) ?? LATEST);
  if (Number.isSafeInteger(number) && number > 0) return number;
  throw new ShareError('invalid', `"${name}" must be a whole number from 1 up.`);
}
