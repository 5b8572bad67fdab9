import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { reportScriptForVite } from './scripts/report-script.mjs';

const root = join(import.meta.dirname, 'demo');
const pages = readdirSync(root).filter((file) => file.endsWith('.html'));

/**
 * Makes the built demo installable, and lets it start offline after one visit. A new version takes over only once
 * every tab has closed, so an open tab can still load its lazy parts, export among them.
 */
const offline = VitePWA({
  injectRegister: 'script-defer',
  workbox: {
    globPatterns: ['**/*.{html,js,css,svg}'],
    clientsClaim: true,
    ignoreURLParametersMatching: [/./],
  },
  manifest: {
    name: 'Cellwise',
    short_name: 'Cellwise',
    description: 'Calculation sheets that work offline.',
    theme_color: '#2458d3',
    icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
  },
});

/** The demo. The package itself is built by scripts/build.mjs. */
export default defineConfig({
  root,
  base: './',
  cacheDir: '../node_modules/.vite',
  plugins: [reportScriptForVite, offline],
  build: {
    target: 'es2022',
    // For older browsers `light-dark()` would be rewritten, into a form that ignores the color-scheme meta tag.
    cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
    chunkSizeWarningLimit: 1500,
    rolldownOptions: {
      input: pages.map((page) => join(root, page)),
      // The manifest names the icon, so its name has no hash.
      output: {
        assetFileNames: ({ names }) =>
          names[0] === 'icon.svg' ? 'icon.svg' : 'assets/[name]-[hash][extname]',
      },
    },
  },
});
