// A table of 100,000 records with three formula columns, beside the same cells with no table and beside a small table.
import assert from 'node:assert/strict';
import { Workbook } from '../../dist/esm/index.js';
import { figure, median, printTable } from '../report.mjs';

const [MANY, FEW, ROUNDS, CALLS] = [100_000, 1000, 5, 100];
const FIELDS = [
  { name: 'id', type: 'text' },
  { name: 'region', options: ['North', 'South'] },
  { name: 'qty', type: 'number', min: 0 },
  { name: 'price', type: 'number', format: '$0.00' },
];
const FORMULAS = [
  { name: 'net', formula: '=qty * price' },
  { name: 'tax', formula: '=ROUND(net * vat, 2)' },
  { name: 'gross', formula: '=net + tax' },
];

const recordOf = (i) => ({
  id: `r${i}`,
  region: i % 3 ? 'North' : 'South',
  qty: i % 50,
  price: 1 + (i % 997) / 4,
});
const recordsOf = (count) => Array.from({ length: count }, (_, i) => recordOf(i));

function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

function emptyBook() {
  const book = new Workbook();
  book.set('vat', 0.25);
  return book;
}

function tableOf(records, formulas = FORMULAS, book = emptyBook()) {
  const table = book.addTable('Orders', { key: 'id', columns: [...FIELDS, ...formulas], records });
  book.get('G2');
  return { book, table };
}

function loading() {
  const records = recordsOf(MANY);
  const rows = records.map((record, i) => [
    ...Object.values(record),
    `=C${i + 2}*D${i + 2}`,
    `=ROUND(E${i + 2}*vat,2)`,
    `=E${i + 2}+F${i + 2}`,
  ]);
  const [loads, plains] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    const [book, plain] = [emptyBook(), emptyBook()];
    loads.push(time(() => tableOf(records, FORMULAS, book)));
    plains.push(time(() => (plain.setRange('A2', rows), plain.get('G2'))));
    assert.equal(book.evaluate('SUM(Orders[gross])'), plain.evaluate('SUM(G:G)'));
  }
  return ['Load, beside `setRange`', median(loads), median(plains)];
}

/** One call and the reading of its record, with a listener that hears of it. */
function editing(label, formulas, edit) {
  const tables = [MANY, FEW].map((size) => ({
    ...tableOf(recordsOf(size), formulas),
    size,
    times: [],
    heard: 0,
  }));
  for (const each of tables) each.table.onChange(() => each.heard++);
  for (let round = 0; round < ROUNDS; round++) {
    for (const { table, size, times } of tables) {
      const calls = () => {
        for (let call = round * CALLS; call < (round + 1) * CALLS; call++)
          assert.equal(table.record(edit(table, size, call)).gross, 250);
      };
      times.push(time(calls) / CALLS);
    }
  }
  for (const { heard } of tables) assert.equal(heard, ROUNDS * CALLS);
  return [label, ...tables.map(({ times }) => median(times))];
}

function add(table, size, call) {
  table.add({ ...recordOf(size + call), qty: 100, price: 2 });
  return `r${size + call}`;
}

function update(table, size, call) {
  const id = `r${(call * 7919) % size}`;
  table.update(id, { qty: 100, price: 2 });
  return id;
}

/** A host function counts the rows that are evaluated. */
function reloading() {
  const [book, records] = [emptyBook(), recordsOf(MANY)];
  let rows = 0;
  book.defineFunction('COUNTED', (value) => (rows++, value));
  const { table } = tableOf(
    records,
    FORMULAS.with(2, { name: 'gross', formula: '=COUNTED(net + tax)' }),
    book,
  );
  const changed = records.map((record, i) => (i % 100 === 0 ? { ...record, qty: 60 } : record));
  rows = 0;
  const spent = time(() => (table.load(changed), book.get('G2')));
  assert.equal(table.record('r100').net, 60 * changed[100].price);
  return `\`load\` with 1% changed takes ${figure(spent)} ms and evaluates ${rows} rows of ${MANY}.`;
}

const totalled = FORMULAS.with(2, { ...FORMULAS[2], total: 'sum' });
const results = [
  loading(),
  editing('Add one, beside 1,000 records', FORMULAS, add),
  editing('Update one, beside 1,000 records', FORMULAS, update),
  editing('Add one above a total', totalled, add),
  editing('Update one above a total', totalled, update),
];
printTable([
  ['100,000 records', 'Time', 'Beside', 'Ratio'],
  ...results.map(([label, ours, other]) => [
    label,
    `${figure(ours)} ms`,
    `${figure(other)} ms`,
    `${figure(ours / other)}x`,
  ]),
]);
console.log(reloading());
