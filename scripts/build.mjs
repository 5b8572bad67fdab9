// Builds dist/: ES modules, CommonJS for tools that cannot load those, the self-contained bundle, and types.
// With the argument `esm`, it builds the ES modules alone.
import { execSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import minifyLiterals from '@lit-labs/rollup-plugin-minify-html-literals';
import { build } from 'vite';
import { elementManifest } from './element-manifest.mjs';
import { reportScriptForVite } from './report-script.mjs';

const root = join(import.meta.dirname, '..');
const dist = join(root, 'dist');

const ENTRIES = {
  index: 'src/index.ts',
  parser: 'src/parser.ts',
  typed: 'src/typed.ts',
  storage: 'src/storage/index.ts',
  sync: 'src/sync/index.ts',
  server: 'server/index.ts',
  files: 'src/files/index.ts',
  components: 'components/index.ts',
  dashboard: 'components/dashboard/index.ts',
  field: 'components/field/index.ts',
  sheet: 'components/sheet/index.ts',
  react: 'components/react/index.ts',
};

// Dexie's main module throws when the page has another version of it. The builds behind it do not.
const DEXIE = { esm: 'dexie/dist/modern/dexie.mjs', cjs: 'dexie/dist/dexie.js' };

const isDependency = (id) => /^(node:|[@a-z])[^:]*$/.test(id) && !id.endsWith('.ts');

/** Lit's browser build needs two DOM globals just to load. With stand-ins, the bundle also loads in a worker. */
const litWithoutDom = {
  name: 'lit-without-dom',
  transform: (code, id) =>
    /\/(?:lit-html|reactive-element)\.js$/.test(id)
      ? `const { HTMLElement = Object, document = { createTreeWalker() {} } } = globalThis;\n${code}`
      : undefined,
};

const minifyTemplates = [
  // White space in HTML shrinks to one space and no further, since between inline elements it counts.
  {
    shouldMinifyCSS: () => false,
    minifyOptions: {
      conservativeCollapse: true,
      removeEmptyAttributes: false,
      decodeEntities: false,
      minifyCSS: false,
    },
  },
  // The CSS minifier must parse what it is given, so it gets only whole rules with nothing put into them.
  {
    shouldMinify: () => false,
    shouldMinifyCSS: ({ tag, parts }) => tag === 'css' && parts.length === 1 && parts[0].text.includes('{'),
  },
].map((options) => minifyLiterals({ include: join(root, 'components/**'), failOnError: true, options }));

function bundle(folder, { input, external, alias, define, minify = false, output }) {
  return build({
    root,
    configFile: false,
    logLevel: 'warn',
    plugins: [litWithoutDom, reportScriptForVite, ...minifyTemplates],
    resolve: { alias },
    define,
    build: {
      outDir: join(dist, folder),
      target: 'es2022',
      minify,
      license: { fileName: 'LICENSES.md' },
      lib: { entry: input },
      rolldownOptions: {
        external,
        // 'use client' stands in an entry, where it is kept.
        checks: { moduleLevelDirective: false, ineffectiveDynamicImport: false, bundlerTimings: false },
        // Inner loops are faster when constants stay constants.
        optimization: { inlineConst: { mode: 'all', pass: 2 } },
        output: [{ entryFileNames: '[name].js', minify, topLevelVar: false, ...output }],
      },
    },
  });
}

/** Elements register themselves, so their chunks go where `sideEffects` in package.json looks for them. */
function chunkName({ moduleIds }) {
  const hasElements = moduleIds.some((id) => join(id).startsWith(join(root, 'components')));
  return `${hasElements ? 'components' : 'chunks'}/[name].js`;
}

function buildLibrary(format) {
  const output = {
    format,
    paths: { dexie: DEXIE[format] },
    chunkFileNames: chunkName,
    exports: 'named',
    minifyInternalExports: false,
  };
  const input = { ...ENTRIES, ...(format === 'esm' && { command: 'server/command.ts' }) };
  return bundle(format, { input, external: isDependency, output });
}

function buildBundle() {
  return bundle('bundle', {
    input: { cellwise: 'bundle/index.ts' },
    alias: { dexie: DEXIE.esm },
    define: { 'process.env.NODE_ENV': '"production"' },
    minify: true,
    output: { format: 'es', chunkFileNames: '[name]-[hash].js' },
  });
}

/** The parser as the global `exprEval`, in the files where a script tag written for expr-eval looks for it. */
async function buildGlobalParser() {
  await build({
    root,
    configFile: false,
    logLevel: 'warn',
    build: {
      emptyOutDir: false,
      target: 'es2022',
      lib: { entry: ENTRIES.parser, name: 'exprEval', formats: ['umd'], fileName: () => 'bundle.js' },
      rolldownOptions: { output: { exports: 'named' } },
    },
  });
  copyFileSync(join(dist, 'bundle.js'), join(dist, 'bundle.min.js'));
}

/** The app that the package's command serves. */
function buildApp() {
  const configFile = join(root, 'vite.config.mjs');
  return build({ configFile, logLevel: 'warn', build: { outDir: join(dist, 'app'), emptyOutDir: true } });
}

/** The same declarations stand beside each format, since their module kind follows the nearest package.json. */
function buildTypes() {
  const types = join(dist, 'esm/types');
  execSync('npx tsc --project tsconfig.build.json', { cwd: root, stdio: 'inherit' });
  for (const file of readdirSync(types, { recursive: true }).filter((name) => name.endsWith('.d.ts'))) {
    const text = readFileSync(join(types, file), 'utf8').replace(/(["']\.[\w./-]+)\.ts(["'])/g, '$1.js$2');
    write(join('esm/types', file), text);
    write(join('cjs/types', file), text);
  }
}

function write(file, text) {
  mkdirSync(dirname(join(dist, file)), { recursive: true });
  writeFileSync(join(dist, file), text);
}

rmSync(dist, { recursive: true, force: true });
await buildLibrary('esm');
if (process.argv[2] !== 'esm') {
  await Promise.all([buildLibrary('cjs'), buildBundle(), buildGlobalParser(), buildApp()]);
  write('cjs/package.json', '{ "type": "commonjs" }\n');
  write('cjs/bundle.js', "module.exports = require('../bundle/cellwise.js');\n");
  write('custom-elements.json', JSON.stringify(elementManifest()));
  buildTypes();
}
