import assert from 'node:assert/strict';
import { join as joinPath } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { when } from 'mobx';
import { Workbook } from '../../src/index.ts';
import { join, share } from '../../src/sync/index.ts';
import { gather } from './crowd.mjs';
import { startServer } from './server-process.mjs';
import { startPostgres, startRedis } from './services.mjs';

/** Sooner than a heartbeat, which would bring an edit without Redis. */
const soon = (condition) => when(condition, { timeout: 8000 });

async function untilHealth({ url }, status) {
  for (let tries = 0; (await fetch(`${url}/health`)).status !== status; tries++) {
    assert.ok(tries < 200, `The health check never gave ${status}.`);
    await sleep(50);
  }
}

/** Two processes on one Postgres and one Redis. */
export async function checkCluster(folder, seed) {
  const postgres = await startPostgres(joinPath(folder, 'postgres'));
  let redis = await startRedis(folder);
  const start = () => startServer('--database', postgres.url, '--redis', redis.url);
  const servers = await Promise.all([start(), start()]);

  const owner = await share(new Workbook(), servers[0].url, { name: 'owner' });
  const guest = await join(owner.url.replace(servers[0].url, servers[1].url), { name: 'guest' });
  owner.workbook.set('A1', 'ünï\0code');
  await soon(() => guest.workbook.get('A1') === 'ünï\0code' && guest.peers[0]?.name === 'owner');
  assert.deepEqual(
    (await guest.history()).map(({ author }) => author),
    ['owner', ''],
  );

  // Without Redis, commits go on and nothing is lost.
  await redis.stop('SIGKILL');
  await untilHealth(servers[1], 503);
  guest.workbook.set('A2', 2);
  for (const link of [guest, owner]) await link.flush();
  assert.equal(owner.workbook.get('A2'), 2);
  redis = await startRedis(folder, redis.port);
  for (const server of servers) await untilHealth(server, 200);

  await owner.revoke();
  await soon(() => guest.error?.code === 'denied');
  await guest.close();
  await owner.unshare();

  const crowd = await gather(servers, seed);
  for (let round = 0; round < 15; round++) await crowd.work(25).then(crowd.breathe);
  // The devices of a process that dies go on with the other.
  for (const network of crowd.networks) network.port = servers[0].port;
  await Promise.all([servers[1].stop('SIGKILL'), crowd.work(100)]);
  const outcome = await crowd.finish(servers[0]);

  await postgres.stop('SIGINT');
  await untilHealth(servers[0], 503);
  assert.equal(await servers[0].stop(), 0);
  await redis.stop();
  return `Two processes: ${outcome}`;
}
