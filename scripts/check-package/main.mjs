// Installs the package outside the checkout, from a tarball and from a git URL, and uses it as its users do.
import { execFileSync, execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkSizes } from '../size-budgets.mjs';
import { installCommands } from './commands.mjs';
import { checkFunctions } from './functions.mjs';
import { checkPages } from './pages.mjs';
import { checkReadme } from './readme.mjs';
import { checkServer } from './server.mjs';

const root = join(import.meta.dirname, '../..');
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'cellwise-package-')));

function run(cwd, command, ...args) {
  console.log(`\n$ ${command} ${args.join(' ')}`);
  execFileSync(command, args, { cwd, stdio: 'inherit' });
}

const tool = (name) => join(root, 'node_modules/.bin', name);

/** A project of its own that holds the files of test/package, after some shell commands. */
function createApp(name, commands, dependencies = {}) {
  const app = join(scratch, name);
  cpSync(join(root, 'test/package'), app, { recursive: true });
  writeFileSync(join(app, 'package.json'), JSON.stringify({ private: true, type: 'module', dependencies }));
  const quick = { npm_config_prefer_offline: 'true', npm_config_audit: 'false', npm_config_fund: 'false' };
  for (const command of commands) {
    console.log(`\n$ ${command}`);
    execSync(command, { cwd: app, stdio: 'inherit', env: { ...process.env, ...quick } });
  }
  return app;
}

function checkInNode(app) {
  const node = (...args) => run(app, 'node', '--test-reporter=spec', ...args);
  node('esm.mjs');
  node('common.cjs');
  node('--no-experimental-require-module', 'common.cjs');
  checkReadme(app);
}

try {
  // The docs install from a checkout named cellwise, beside the user's project.
  const checkout = join(scratch, 'cellwise');
  mkdirSync(checkout);
  run(root, 'npm', 'pack', '--silent', '--pack-destination', checkout);
  const tarball = join(checkout, readdirSync(checkout)[0]);
  const packed = `file:${tarball}`;
  run(root, 'node', 'scripts/released/main.mjs');
  run(root, tool('publint'), '--strict', tarball);
  run(root, tool('attw'), '--format', 'table-flipped', tarball);

  // The server's packages come later, since the engine must work without them.
  const commands = installCommands(root);
  const isOwn = (command) => command.includes('cellwise');
  const app = createApp('packed', commands.filter(isOwn));
  await checkSizes(app);
  await checkFunctions(app);
  checkInNode(app);
  run(app, tool('tsc'), '--noEmit', '--strict', '--module', 'nodenext', '--target', 'esnext', 'types.mts');
  run(app, tool('tsc'), '--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2020', 'drop-in.cts');
  run(app, tool('vite'), 'build', '--base', './', '--logLevel', 'error');
  await checkPages(app);
  await checkServer(
    root,
    app,
    commands.filter((command) => !isOwn(command)),
  );

  // This one has the oldest MobX that is supported, and the package as of the last commit.
  checkInNode(
    createApp('cloned', ['npm install'], {
      cellwise: `git+${pathToFileURL(root)}`,
      'expr-eval': packed,
      mobx: '6.12.0',
    }),
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
