import { join } from 'node:path';
import { chromeLauncher } from '@web/test-runner';
import { build } from 'esbuild';
import { browserFlags, browserPath } from './scripts/browser.mjs';
import { reportScriptForEsbuild } from './scripts/report-script.mjs';
import { devtoolsPlugin } from './test/components/support/devtools-plugin.mjs';
import { sharingPlugin } from './test/storage/support/sharing-plugin.mjs';

/** Serves each requested TypeScript file as one bundle: it loads fast, and CommonJS dependencies work. */
const bundleTypeScript = {
  name: 'bundle-typescript',
  async serve({ path }) {
    if (!path.endsWith('.ts')) return undefined;
    const { outputFiles } = await build({
      entryPoints: [join(import.meta.dirname, path)],
      outfile: join(import.meta.dirname, `${path}.js`),
      bundle: true,
      plugins: path.includes('/report/') ? [reportScriptForEsbuild] : [],
      write: false,
      format: 'esm',
      target: 'es2022',
      sourcemap: 'inline',
      sourcesContent: false,
      external: ['/__web-dev-server__web-socket.js'],
      define: { 'process.env.NODE_ENV': '"development"' },
    });
    return { body: outputFiles[0].text, type: 'js' };
  },
};

export default {
  files: ['test/components/**/*.test.ts', 'test/storage/**/*.test.ts', 'test/demo/app/*.test.ts'],
  plugins: [bundleTypeScript, devtoolsPlugin(), sharingPlugin()],
  // Only one page can have the focus and the clipboard.
  concurrency: 1,
  browsers: [
    chromeLauncher({
      launchOptions: {
        executablePath: browserPath(),
        args: browserFlags,
        defaultViewport: { width: 1280, height: 800 },
      },
    }),
  ],
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 300_000,
  testFramework: { config: { timeout: 20_000 } },
};
