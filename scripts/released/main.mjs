// Fails if the built package lacks anything that released.txt lists. With --renew, and if nothing is lacking, it
// rewrites that record from the package, as is due at a release.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { recordOf, removedFrom } from './record.mjs';

const root = join(import.meta.dirname, '../..');
const RECORD = join(import.meta.dirname, 'released.txt');

const record = readFileSync(RECORD, 'utf8').trim().split(/\r?\n/);
const removed = await removedFrom(root, record);
if (removed.length > 0) {
  console.error(`Released, and now missing from the package:\n  ${removed.join('\n  ')}`);
  process.exitCode = 1;
} else if (process.argv.includes('--renew')) {
  writeFileSync(RECORD, `${(await recordOf(root)).join('\n')}\n`);
} else {
  console.log(`The package has all ${record.length} released exports, members and parts of elements.`);
}
