import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { functionComments, SAMPLE_ROWS } from '../function-comments.mjs';

/** Runs the example of every function in each of the installed package's builds. */
export async function checkFunctions(app) {
  const dist = join(app, 'node_modules/cellwise/dist');
  const builds = {
    'ES modules': await import(pathToFileURL(join(dist, 'esm/index.js'))),
    CommonJS: createRequire(import.meta.url)(join(dist, 'cjs/index.js')),
    'the bundle': await import(pathToFileURL(join(dist, 'bundle/cellwise.js'))),
  };
  const examples = functionComments();
  assert.ok(examples.length > 0, 'No function has an example.');
  for (const [build, { Workbook }] of Object.entries(builds)) {
    const book = new Workbook();
    book.setRange('A1', SAMPLE_ROWS);
    for (const { formula, shown } of examples) {
      const text = book.evaluate(`=${formula}`, { format: '' });
      assert.equal(text, shown, `In ${build}, ${formula} shows ${text} and not ${shown}.`);
    }
  }
  console.log(`\nThe examples of ${examples.length} functions hold in ${Object.keys(builds).join(', ')}.`);
}
