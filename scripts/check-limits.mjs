// Small inputs that would take all time or memory, and large ones that are fair, each in a process with a 2 GB heap.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Workbook } from '../dist/esm/index.js';

const MOST_SECONDS = 180;

function bookOf(contents, options) {
  const book = new Workbook(options);
  for (const [ref, content] of Object.entries(contents)) book.set(ref, content);
  return book;
}

function jsonOf(fills) {
  const json = new Workbook().toJSON();
  json.sheets[0].strips = fills.map(([fill, count], column) => ({
    column,
    row: 0,
    cells: [{ fill, count }],
  }));
  return json;
}

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const namesOf = (count, formula) => bookOf(Object.fromEntries(times(count, (i) => [`x_${i}`, formula])));

/** Checks too that the workbook is still of use afterwards. */
function assertLimit(book, ref, limit) {
  assert.match(book.get(ref)?.message ?? 'no error', new RegExp(`limits\\.${limit}`));
  book.set('fine', '=SUM(1, 2)');
  assert.equal(book.get('fine'), 3);
  assert.ok(JSON.stringify(book));
}

const CASES = {
  'a costly cycle': () =>
    assertLimit(bookOf({ A1: '=A1+SUM(SEQUENCE(1000000)*2)' }, { iteration: true }), 'A1', 'work'),
  'a cycle with no end of iterations': () =>
    assertLimit(
      bookOf({ A1: '=A1+SUM(SEQUENCE(100))' }, { iteration: { maxIterations: 1e6 } }),
      'A1',
      'work',
    ),
  'a million costly formulas': () =>
    assertLimit(Workbook.fromJSON(jsonOf([['=SUM(SEQUENCE(1000000)+ROW())', 1e6]])), 'A999999', 'work'),
  'long texts in an array': () =>
    assertLimit(bookOf({ A1: '=SUM(--(REPT("a",32000)&SEQUENCE(200000)<"b"))' }), 'A1', 'steps'),
  'long texts in a list': () =>
    assertLimit(
      bookOf({ A1: '=t = REPT("я",32000); ROWS(UNIQUE(map(i -> t & i, SEQUENCE(200000))))' }),
      'A1',
      'steps',
    ),
  'long texts down a column': () => {
    const book = Workbook.fromJSON(
      jsonOf([
        ['=long & ROW()', 200_000],
        ['=LEN(TRIM(A1))', 200_000],
      ]),
    );
    book.set('long', '=REPT("я",32000)');
    assertLimit(book, 'A200000', 'memory');
  },
  'dozens of large names': () => {
    const book = namesOf(48, '=SEQUENCE(1000000,5)');
    for (const name of book.names()) book.get(name);
    assertLimit(book, 'x_47', 'memory');
  },
  'dozens of large spills': () =>
    assertLimit(
      Workbook.fromJSON(jsonOf(times(200, (i) => [i % 5 ? '=1' : '=SEQUENCE(1000000,1,0.5)', 1]))),
      'GN1',
      'memory',
    ),
  'functions that keep large arrays': () =>
    assertLimit(namesOf(200, '=LET(x, SEQUENCE(5000000), LAMBDA(i, INDEX(x, i)))'), 'x_199', 'memory'),
  'fills of a billion cells': () =>
    assert.throws(() => Workbook.fromJSON(jsonOf(times(1000, () => ['=1', 1e6]))), /limits\.cells/),
  'fills that share nothing': () =>
    assert.throws(() => Workbook.fromJSON(jsonOf(times(9, () => ['=zz1+1', 1e6]))), /limits\.cells/),
  'a million fair formulas': () => {
    const formulas = ['=ROW()', '=SUM(A$1:A1)', '="Row " & A1', '=MATCH(C1,C:C,0)', '=D1/MAX(D:D)'];
    const book = Workbook.fromJSON(jsonOf(formulas.map((formula) => [formula, 400_000])));
    assert.deepEqual(book.getRange('A400000:E400000'), [[400_000, 80_000_200_000, 'Row 400000', 400_000, 1]]);
  },
};

const [chosen] = process.argv.slice(2);
if (chosen) CASES[chosen]();
else {
  for (const name of Object.keys(CASES)) {
    const start = performance.now();
    const args = ['--max-old-space-size=2048', fileURLToPath(import.meta.url), name];
    const { status } = spawnSync(process.execPath, args, { stdio: 'inherit', timeout: MOST_SECONDS * 1000 });
    console.log(
      `${status === 0 ? 'ok' : 'FAILED'}: ${name} (${((performance.now() - start) / 1000).toFixed(1)} s)`,
    );
    if (status !== 0) process.exitCode = 1;
  }
}
