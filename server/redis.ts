import type ShareDB from 'sharedb';
import { peer } from './peers.ts';

const NAMES = 'redis sharedb-redis-pubsub';

/** Rejects if Redis cannot be reached now. Later it is tried for ever, and devices fetch what they miss meanwhile. */
export async function redisPubSub(
  url: string,
  onError: (error: unknown) => void,
): Promise<{ pubsub: ShareDB.PubSub; isReady(): boolean; close(): void }> {
  const { createClient } = await peer(import('redis'), NAMES);
  // @ts-expect-error It has no types.
  const { default: RedisPubSub } = await peer(import('sharedb-redis-pubsub'), NAMES);
  let hasConnected = false;
  const reconnectStrategy = (tries: number): number | false =>
    hasConnected && Math.min(100 * (tries + 1), 2000);
  // Announcements that could not go out are of no use later, but subscriptions are.
  const clients = [true, false].map((disableOfflineQueue) =>
    createClient({ url, disableOfflineQueue, socket: { reconnectStrategy } }).on(
      'error',
      (error) => hasConnected && onError(error),
    ),
  );
  const close = (): void => clients.forEach((client) => client.isOpen && client.destroy());
  try {
    for (const client of clients) await client.connect();
  } catch (cause) {
    close();
    throw new Error(`Redis cannot be reached: ${(cause as Error).message}`, { cause });
  }
  hasConnected = true;
  const pubsub = new RedisPubSub({ client: clients[0], observer: clients[1], prefix: 'cellwise' });
  pubsub.on('error', (error: unknown) => clients[0].isOpen && onError(error));
  return { pubsub, close, isReady: () => clients.every((client) => client.isReady) };
}
