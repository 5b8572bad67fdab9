import { on } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join as joinPath } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { addressOf } from '../../src/sync/link/address.ts';
import { PROTOCOL } from '../../src/sync/link/protocol.ts';
import { serve, type ServeOptions } from '../../server/index.ts';
import { openRelay } from '../../scripts/sharing/relay.mjs';
import { Workbook } from '../../src/index.ts';
import { join, type Link, share } from '../../src/sync/index.ts';

/** A server of one test's own, and devices around it. All is closed when the test ends. */
export async function rig(options: ServeOptions = {}) {
  const data = mkdtempSync(joinPath(tmpdir(), 'cellwise-'));
  const errors: unknown[] = [];
  const start = (port: number) => serve({ port, data, onError: (error) => errors.push(error), ...options });
  let server = await start(0);
  const port = Number(new URL(server.url).port);
  const opened: { close(): unknown }[] = [];
  const kept = <T extends { close(): unknown }>(thing: T): T => (opened.push(thing), thing);
  onTestFinished(async () => {
    await Promise.allSettled(opened.map((thing) => thing.close()));
    await server.close();
    rmSync(data, { recursive: true });
    expect(errors).toEqual([]);
  });
  return {
    url: server.url,
    data,
    errors,
    kept,
    stop: () => server.close(),
    async restart(meanwhile = () => {}) {
      await server.close();
      meanwhile();
      server = await start(port);
    },
    /** A bare connection: the function that sends a message, and gives the first answer of its kind or refusal. */
    async socket(link: string) {
      const { id, key } = addressOf(link);
      const socket = kept(new WebSocket(`ws://127.0.0.1:${port}/api/workbooks/${id}`, [PROTOCOL, key]));
      const incoming = on(socket, 'message');
      await incoming.next();
      return async (message: unknown) => {
        socket.send(typeof message === 'string' ? message : JSON.stringify(message));
        for (;;) {
          const answer = JSON.parse((await incoming.next()).value[0]);
          if (answer.error || answer.a === Object(message).a) return answer;
        }
      };
    },
    async share(rows: unknown[][] = [[1]]): Promise<Link> {
      const book = new Workbook();
      book.setRange('A1', rows as number[][]);
      return kept(await share(book, server.url, { name: 'owner' }));
    },
    join: async (url: string, name?: string) => kept(await join(url, { name })),
    /** A device whose network can be cut. */
    async roam(url: string) {
      const network = kept(await openRelay(port));
      return { network, link: kept(await join(url.replace(server.url, network.url))) };
    },
  };
}

/** Lets all send and take in, and checks that they are equal. */
export async function settle(...links: Link[]): Promise<void> {
  for (const link of [...links, ...links]) await link.flush();
  for (const { workbook } of links) expect(workbook.toJSON()).toEqual(links[0].workbook.toJSON());
}
