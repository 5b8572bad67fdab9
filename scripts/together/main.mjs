// Two people at one workbook in the built app: Ana in Firefox, and Ben in Chromium, behind a network that is cut for a
// while. Both servers are started here, on loopback.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { serve } from '../../server/index.ts';
import { firefox } from '../journeys/firefox.mjs';
import { Person } from '../journeys/person.mjs';
import { serve as serveFiles } from '../serve.mjs';
import { openRelay } from '../sharing/relay.mjs';
import { chromium } from './chromium.mjs';
import { STORY } from './story.mjs';

const app = join(import.meta.dirname, '../../demo/dist');
const scratch = mkdtempSync(join(tmpdir(), 'cellwise-together-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));
// An orderly exit ends the browsers too.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

const server = await serve({ port: 0, data: join(scratch, 'data'), app });
const network = await openRelay(Number(new URL(server.url).port));
const files = await serveFiles(app);
const drivers = await Promise.all(
  [firefox, chromium].map((start) => {
    const folder = join(scratch, start.name);
    mkdirSync(folder);
    return start({ folder, url: files.url });
  }),
);
const cast = {
  ana: new Person(drivers[0], server.url),
  ben: new Person(drivers[1], network.url),
  benOnStaticHost: new Person(drivers[1], files.url),
  network,
  links: {},
};

try {
  for (const [title, act] of Object.entries(STORY)) {
    await act(cast);
    console.log(`ok    ${title} (at ${Math.round(process.uptime())} s)`);
  }
  assert.deepEqual([await cast.ana.errors(), await cast.ben.errors()], [[], []]);
} catch (error) {
  process.exitCode = 1;
  console.error(`FAIL  ${error.stack}`);
  for (const [index, driver] of drivers.entries()) {
    const picture = join(tmpdir(), `cellwise-together-${index + 1}.png`);
    writeFileSync(picture, await driver.screenshot());
    console.error(`A page is pictured in ${picture}.`);
  }
} finally {
  await Promise.all(drivers.map((driver) => driver.close()));
  network.close();
  files.close();
  await server.close();
}
