import assert from 'node:assert/strict';
import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startProcess } from '../sharing/server-process.mjs';

/** The engine comes with none of the server's packages. With those that docs/sharing.md names, its example and the command work. */
export async function checkServer(root, app, laterInstalls) {
  const docs = readFileSync(join(root, 'docs/sharing.md'), 'utf8');
  const [install] = /^npm install sharedb.*$/m.exec(docs);
  const command = join(app, 'node_modules/.bin/cellwise');
  const bare = spawnSync(command, ['--port', '0'], { cwd: app, encoding: 'utf8', timeout: 60_000 });
  assert.equal(bare.stderr, `The server needs packages that are not installed. Run: ${install}\n`);

  const run = (line) =>
    execSync(`${line} --prefer-offline --no-audit --no-fund`, { cwd: app, stdio: 'inherit' });
  run(install);
  writeFileSync(join(app, 'sharing.mjs'), /^```js\n([^]*?)^```/m.exec(docs)[1]);
  const env = { ...process.env, FORCE_COLOR: '0' };
  assert.equal(
    execFileSync(process.execPath, ['sharing.mjs'], { cwd: app, env, encoding: 'utf8', timeout: 60_000 }),
    '42\n',
  );

  const server = startProcess(command, ['--port', '0'], { cwd: app });
  const [url] = await server.printed(/http:\S+(?=\n)/);
  assert.match(await (await fetch(url)).text(), /<title>.*Cellwise/);
  assert.equal(await server.stop(), 0);
  laterInstalls.filter((line) => line !== install).forEach(run);
  console.log('\nThe installed server shares a workbook, and its command serves the app.');
}
