import assert from 'node:assert/strict';
import { gather } from './crowd.mjs';
import { startServer } from './server-process.mjs';

const KILLS = 50;

/** The embedded database, with its process killed in the middle of whatever it is doing. */
export async function checkKills(data, seed) {
  let server = await startServer('--data', data);
  await assert.rejects(startServer('--data', data), /Another server is using/);
  const crowd = await gather([server], seed);
  for (let kill = 0; kill < KILLS; kill++) {
    await crowd.breathe();
    await crowd.work(16);
    // Its port will be free for others to take, so no new connection may go there.
    for (const network of crowd.networks) network.port = undefined;
    await Promise.all([server.stop('SIGKILL'), crowd.work(4)]);
    assert.equal(server.output, `Cellwise is at ${server.url}\n`);
    server = await startServer('--data', data);
    if (kill % 5 === 0) await crowd.checkAcknowledged(server);
    for (const [device, network] of crowd.networks.entries()) {
      network.port = server.port;
      if (!network.isCut) crowd.mend(device);
    }
  }
  const outcome = await crowd.finish(server);
  assert.equal(await server.stop(), 0);
  return `${KILLS} kills: ${outcome}`;
}
