import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { it } from 'node:test';
import { CellError, Parser, Workbook } from 'cellwise';
import { readXlsx, writeXlsx } from 'cellwise/files';
import { WorkbookStore } from 'cellwise/storage';
import exprEval, { Parser as DropIn } from 'expr-eval';
import { autorun, configure, observable, runInAction } from 'mobx';

const require = createRequire(import.meta.url);
const ENTRIES = [
  '',
  '/parser',
  '/typed',
  '/storage',
  '/sync',
  '/server',
  '/files',
  '/components',
  '/dashboard',
  '/field',
  '/bundle',
];

it("follows the host's observables and wakes its reactions, in strict mode, with no warning", (t) => {
  const warn = t.mock.method(console, 'warn');
  configure({ enforceActions: 'always' });
  const book = new Workbook();
  const cart = observable({ items: 5 });
  const totals = [];
  book.set('price', 20);
  book.set('qty', 3);
  book.set('total', '=price * qty');
  autorun(() => totals.push(book.get('total')));
  book.set('qty', 4);
  book.bind('qty', () => cart.items);
  runInAction(() => cart.items++);
  assert.deepEqual(totals, [60, 80, 100, 120]);
  assert.equal(warn.mock.callCount(), 0);
});

it('loads every entry without a DOM, as the same module by import and by require', async () => {
  for (const entry of ENTRIES) {
    const imported = await import(`cellwise${entry}`);
    assert.ok(Object.keys(imported).length > 0, entry);
    for (const [name, value] of Object.entries(imported))
      assert.equal(require(`cellwise${entry}`)[name], value);
  }
  assert.equal(require('cellwise/parser').Parser, Parser);
});

it('describes its elements in a manifest', () => {
  const declarations = require('cellwise/dist/custom-elements.json').modules.flatMap(
    (each) => each.declarations,
  );
  assert.ok(declarations.some(({ tagName }) => tagName === 'formula-sheet'));
});

it('stands in for expr-eval', () => {
  assert.equal(DropIn.evaluate('6 * x', { x: 7 }), 42);
  assert.equal(exprEval.Parser, DropIn);
});

it('writes and reads a file', async () => {
  const book = new Workbook();
  book.setRange('A1', [[2, '=A1^10', '=1/0']]);
  const { workbook } = await readXlsx((await writeXlsx(book)).bytes);
  assert.equal(workbook.get('B1'), 1024);
  assert.ok(workbook.get('C1') instanceof CellError);
});

it('works in memory where there is no IndexedDB, and lets the process end', async () => {
  const file = await new WorkbookStore().open('budget');
  file.workbook.set('A1', '=6 * 7');
  assert.deepEqual([file.workbook.get('A1'), file.status, file.error.code], [42, 'failed', 'unavailable']);
});
