// Takes the built app through the main journeys in Firefox and WebKit, or in those of them that are named.
// ONLY=menu keeps to the journeys with that word in their title.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { serve } from '../serve.mjs';
import { firefox } from './firefox.mjs';
import { JOURNEYS } from './journeys.mjs';
import { Person } from './person.mjs';
import { webkit } from './webkit.mjs';

const BROWSERS = { firefox, webkit };

async function travel(name, url) {
  const folder = mkdtempSync(join(tmpdir(), `cellwise-${name}-`));
  const driver = await BROWSERS[name]({ folder, url });
  const person = new Person(driver, url);
  try {
    for (const [index, [title, journey]] of Object.entries(JOURNEYS).entries()) {
      if (!title.includes(process.env.ONLY ?? '')) continue;
      const start = Date.now();
      try {
        await journey(person, folder);
        assert.deepEqual(await person.errors(), []);
        console.log(`ok    ${name} ${title} (${Math.round((Date.now() - start) / 1000)} s)`);
      } catch (error) {
        process.exitCode = 1;
        console.error(`FAIL  ${name} ${title}\n${error.stack}`);
        const picture = join(tmpdir(), `cellwise-${name}-journey-${index + 1}.png`);
        writeFileSync(picture, await driver.screenshot());
        console.error(`The page is pictured in ${picture}.`);
        await person.press('Escape');
      }
    }
  } finally {
    await driver.close();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BROWSERS);
const unknown = names.find((name) => !Object.hasOwn(BROWSERS, name));
if (unknown) throw new Error(`There are no journeys for "${unknown}". Choose firefox or webkit.`);
// An orderly exit ends the browsers too.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

const server = await serve(join(import.meta.dirname, '../../demo/dist'));
try {
  for (const name of names) await travel(name, server.url);
} finally {
  server.close();
}
