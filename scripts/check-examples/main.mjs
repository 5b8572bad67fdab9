// Follows examples/README.md in a copy outside the checkout, then uses each example as a person would.
// With --built, it packs dist/ as it is.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { launchBrowser } from '../browser.mjs';
import { serve } from '../serve.mjs';
import { PAGES } from './pages.mjs';
import { checkService } from './service.mjs';

const root = join(import.meta.dirname, '../..');
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'cellwise-examples-')));
const examples = join(scratch, 'examples');
const { built } = parseArgs({ options: { built: { type: 'boolean' } } }).values;

function run(cwd, command) {
  console.log(`$ ${command}`);
  const quick = { npm_config_prefer_offline: 'true', npm_config_audit: 'false', npm_config_fund: 'false' };
  execSync(command, { cwd, stdio: 'inherit', env: { ...process.env, ...quick } });
}

async function checkPage(browser, name, use) {
  const server = await serve(join(examples, name, 'dist'));
  const page = await browser.newPage();
  const problems = [];
  page.setDefaultTimeout(15_000);
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (line) => ['error', 'warning'].includes(line.type()) && problems.push(line.text()));
  try {
    await page.goto(`${server.url}/index.html`);
    await use(page);
  } finally {
    server.close();
    assert.deepEqual(problems, []);
  }
  console.log(`${name} works.`);
}

try {
  cpSync(join(root, 'examples'), examples, {
    recursive: true,
    filter: (path) => !['node_modules', 'dist'].includes(basename(path)),
  });
  run(root, `npm pack --silent ${built ? '--ignore-scripts' : ''} --pack-destination "${scratch}"`);
  run(examples, 'npm install');
  run(examples, `"${join(root, 'node_modules/.bin/tsc')}" --project react-quote`);
  run(examples, 'npm run -s build --workspaces --if-present -- --logLevel error');
  await checkService(join(examples, 'pricing-service'));
  const browser = await launchBrowser();
  try {
    for (const [name, use] of Object.entries(PAGES)) await checkPage(browser, name, use);
  } finally {
    await browser.close();
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
