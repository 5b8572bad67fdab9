import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';

const COMMIT = 'd757f5d';
const root = join(import.meta.dirname, '../..');
const folder = join(root, 'node_modules/.cache', `cellwise-${COMMIT}`);

export const RELEASED = join(folder, 'index.mjs');

/** Builds the released version from the repository's history. False if this copy has no such history. */
export async function buildReleased() {
  if (existsSync(RELEASED)) return true;
  let input;
  try {
    input = execFileSync('git', ['archive', COMMIT, 'src', 'tsconfig.json'], {
      cwd: root,
      maxBuffer: 2 ** 28,
    });
  } catch {
    console.log(`Without the released version, since commit ${COMMIT} is not in this copy.`);
    return false;
  }
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-x', '-C', folder], { input });
  const { build } = await import('esbuild');
  await build({
    entryPoints: [join(folder, 'src/index.ts')],
    outfile: RELEASED,
    tsconfig: join(folder, 'tsconfig.json'),
    bundle: true,
    format: 'esm',
    packages: 'external',
  });
  return true;
}
