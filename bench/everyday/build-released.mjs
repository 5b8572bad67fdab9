import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';

const COMMIT = 'd757f5d';
const root = join(import.meta.dirname, '../..');
const folder = join(root, 'node_modules/.cache', `cellwise-${COMMIT}`);

export const RELEASED = join(folder, 'dist/index.mjs');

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
  const { build } = await import('vite');
  await build({
    root: folder,
    configFile: false,
    logLevel: 'warn',
    build: {
      minify: false,
      lib: { entry: 'src/index.ts', formats: ['es'], fileName: () => 'index.mjs' },
      // As that version's own build has them.
      target: 'es2022',
      rolldownOptions: {
        external: ['mobx'],
        optimization: { inlineConst: { mode: 'all', pass: 2 } },
        output: { topLevelVar: false },
      },
    },
  });
  return true;
}
