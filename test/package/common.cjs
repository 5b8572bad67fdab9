// Run twice: as Node loads it, and with `require` of ES modules turned off, as in Jest.
const assert = require('node:assert/strict');
const { readFileSync } = require('node:fs');
const { it } = require('node:test');
const { runInNewContext } = require('node:vm');
const { Workbook } = require('cellwise');
const { readCsv, readXlsx, writeXlsx } = require('cellwise/files');
const { WorkbookStore } = require('cellwise/storage');
const { Expression, Parser } = require('expr-eval');
const { autorun } = require('mobx');

it("wakes the host's reactions", () => {
  const book = new Workbook();
  const totals = [];
  book.set('qty', 3);
  book.set('total', '=20 * qty');
  autorun(() => totals.push(book.get('total')));
  book.set('qty', 4);
  assert.deepEqual(totals, [60, 80]);
});

it('stands in for expr-eval', () => {
  const expression = new Parser().parse('2 * x + 1');
  assert.ok(expression instanceof Expression);
  assert.equal(expression.evaluate({ x: 3 }), 7);
});

it("answers to the paths of expr-eval's files", async () => {
  const paths = ['bundle', 'bundle.js', 'bundle.min', 'bundle.min.js', 'index', 'index.mjs'];
  for (const path of [...paths.map((file) => `dist/${file}`), 'parser', 'parser.js']) {
    assert.equal(require(`expr-eval/${path}`).Parser, Parser, path);
    assert.equal((await import(`expr-eval/${path}`)).default.Parser.evaluate('6 * 7'), 42, path);
  }
});

it('defines exprEval when it is run as a plain script', () => {
  for (const file of ['bundle.js', 'bundle.min.js']) {
    const script = readFileSync(`node_modules/expr-eval/dist/${file}`, 'utf8');
    assert.equal(runInNewContext(`${script}\n;exprEval.Parser.evaluate('6 * x', { x: 7 })`), 42);
  }
});

it('reads and writes files', async () => {
  const { workbook } = await readCsv(new TextEncoder().encode('a,b\n1,2\n'));
  const copy = await readXlsx((await writeXlsx(workbook)).bytes);
  assert.equal(copy.workbook.get('B2'), 2);
});

it('says that there is no IndexedDB', () =>
  assert.rejects(new WorkbookStore().list(), { code: 'unavailable' }));
