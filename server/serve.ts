import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { ShareError } from '../src/sync/link/share-error.ts';
import { Allowance } from './allowance.ts';
import { openBackend } from './backend.ts';
import { frontOf } from './front.ts';
import { Gate } from './gate.ts';
import { checkedLimits, type ServeOptions } from './options.ts';
import { Quota } from './quota.ts';
import { Records } from './records.ts';
import { redisPubSub } from './redis.ts';
import { Requests } from './requests.ts';
import { Sockets } from './sockets.ts';
import { embedded, postgres } from './sql.ts';

export interface Server {
  /** What `share` takes. It has no slash at its end. */
  readonly url: string;
  /** Takes no more, finishes the commits that are under way, and closes the database. */
  close(): Promise<void>;
}

/** Starts a server for shared workbooks. It resolves once that is listening. */
export async function serve(options: ServeOptions = {}): Promise<Server> {
  const limits = checkedLimits(options);
  const { host = '127.0.0.1', port = 4173, data = 'cellwise-data', app, origins = [] } = options;
  const report = options.onError ?? ((error: unknown) => console.error(error));
  let closing: Promise<void> | undefined;
  // Requests that closing cuts short are no failures.
  const onError = (error: unknown): unknown => closing ?? report(error);
  // What has been opened, to be closed in the opposite order.
  const closers: (() => unknown)[] = [];
  const close = async (): Promise<void> => {
    for (const closer of closers.toReversed()) await Promise.resolve(closer()).catch(report);
  };
  try {
    const sql = await (options.database ? postgres(options.database, onError) : embedded(data));
    closers.push(() => sql.close());
    const redis = options.redis ? await redisPubSub(options.redis, onError) : undefined;
    closers.push(() => redis?.close());

    const records = new Records(sql);
    const services = { records, quota: new Quota(records, limits.storageBytes), limits, onError };
    const { backend, mirrors } = await openBackend(services, redis?.pubsub);
    closers.push(() => mirrors.close());

    const gate = new Gate(records, options.authorize);
    const rate = limits.messagesPerSecond;
    const allowance = new Allowance(rate, rate * 2, `A connection can send ${rate} messages in a second.`);
    const sockets = await Sockets.open(backend, { gate, allowance, limits, onError });
    const requests = new Requests({
      ...services,
      gate,
      origins,
      review: (id) => sockets.review(id),
      requireRoom: () => sockets.requireRoom(),
    });
    const check = async (): Promise<void> => {
      await sql.query('select 1');
      if (redis && !redis.isReady()) throw new ShareError('offline', 'Redis cannot be reached.');
    };
    const front = frontOf({ requests, sockets, limits, app, check, onError });
    closers.push(async () => {
      front.close();
      await sockets.close();
      front.closeAllConnections();
    });
    await once(front.listen(port, host), 'listening');

    const url = `http://${host.includes(':') ? `[${host}]` : host}:${(front.address() as AddressInfo).port}`;
    return { url, close: () => (closing ??= close()) };
  } catch (error) {
    await close();
    throw error;
  }
}
