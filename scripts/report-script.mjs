// Fills in components/report/page/script.ts: the engine and the report as one script, which a saved report carries.
// As a string in a module, it reaches the browser through any bundler, with no file to find at run time.
import { join } from 'node:path';
import { build } from 'esbuild';

const folder = join(import.meta.dirname, '../components/report/page');
const MODULE = /report[\\/]page[\\/]script\.ts$/;

let built;

async function buildModule() {
  const { outputFiles } = await build({
    entryPoints: [join(folder, 'main.ts')],
    bundle: true,
    minify: true,
    write: false,
    format: 'iife',
    target: 'es2022',
    charset: 'utf8',
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  // Either of these would change where HTML sees the script end. They occur only in strings and patterns.
  const text = outputFiles[0].text.replace(/<(?=!--|\/?script)/gi, '\\x3c');
  return `export const script = { text: ${JSON.stringify(text)} };`;
}

const moduleText = () => (built ??= buildModule());

export const reportScriptForVite = {
  name: 'report-script',
  enforce: 'pre',
  load: { filter: { id: MODULE }, handler: moduleText },
};

export const reportScriptForEsbuild = {
  name: 'report-script',
  setup: ({ onLoad }) => onLoad({ filter: MODULE }, async () => ({ contents: await moduleText() })),
};
