// npm run check:sharing [-- kills | cluster] [--seed <number>]
// Puts the built server through what is too slow for `npm test`. Everything is on loopback, and started here.
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { checkCluster } from './cluster.mjs';
import { checkKills } from './kills.mjs';

const CHECKS = { kills: checkKills, cluster: checkCluster };
const PATIENCE_MS = 300_000;

const options = { seed: { type: 'string', default: '17' } };
const { values, positionals } = parseArgs({ allowPositionals: true, options });
const scratch = mkdtempSync(join(tmpdir(), 'cellwise-sharing-'));
// Postgres may run as another user.
chmodSync(scratch, 0o755);
process.on('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));
setTimeout(() => {
  throw new Error(`The checks did not end in ${PATIENCE_MS / 1000} s.`);
}, PATIENCE_MS).unref();

for (const name of positionals.length > 0 ? positionals : Object.keys(CHECKS)) {
  if (!Object.hasOwn(CHECKS, name)) throw new Error(`The checks are ${Object.keys(CHECKS).join(' and ')}.`);
  const start = performance.now();
  const outcome = await CHECKS[name](scratch, Number(values.seed));
  console.log(`${outcome} (${Math.round((performance.now() - start) / 1000)} s)`);
}
