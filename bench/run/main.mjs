// `run` and `whatIf` beside a `set` and a `get` of the same cells, as the rest of the workbook grows.
import assert from 'node:assert/strict';
import { Workbook } from '../../dist/esm/index.js';
import { figure, median, printTable } from '../report.mjs';

const [ROWS, ROUNDS, CALLS] = [5000, 9, 20];

/** 20,000 formulas that all depend on `rate`, and on another sheet `others` formulas that do not. */
function model(others) {
  const book = new Workbook();
  const rows = (count, cells) => Array.from({ length: count }, (_, i) => cells(i + 1));
  book.set('rate', 0.01);
  book.setRange(
    'A1',
    rows(ROWS, (n) => [
      n,
      `=A${n}*(1+rate)`,
      `=ROUND(B${n}*0.2,2)`,
      `=IF(C${n}>50,B${n}-C${n},B${n})`,
      `=D${n}+${n > 1 ? `E${n - 1}` : 0}`,
    ]),
  );
  book.set('total', `=E${ROWS}`);
  book.addSheet('Rest');
  book.setRange(
    'Rest!A1',
    rows(others, (n) => [n, `=A${n}*2`]),
  );
  return book;
}

const WAYS = {
  set: (book, rate) => (book.set('rate', rate), book.get('total')),
  run: async (book, rate) => (await book.run({ rate }, ['total'])).total,
  whatIf: (book, rate) => book.whatIf({ rate }, ['total']).total,
};

async function measure(others) {
  const book = model(others);
  const times = { set: [], run: [], whatIf: [] };
  for (let round = 0; round < ROUNDS; round++) {
    const results = {};
    for (const [name, way] of Object.entries(WAYS)) {
      results[name] = [];
      book.get('total');
      const start = performance.now();
      for (let call = 0; call < CALLS; call++) results[name].push(await way(book, round + call / 100));
      // Whatever a way has put off is part of its cost.
      book.get('total');
      times[name].push((performance.now() - start) / CALLS);
    }
    assert.deepEqual([results.run, results.whatIf], [results.set, results.set]);
  }
  const [set, run, whatIf] = Object.values(times).map(median);
  const cells = (time) => [`${figure(time)} ms`, `${figure(time / set)}x`];
  return [
    others.toLocaleString('en-US'),
    cells(set)[0],
    ...cells(run),
    `2x ${run <= 2 * set ? 'met' : 'MISSED'}`,
    ...cells(whatIf),
  ];
}

const rows = [];
for (const others of [0, 500_000]) rows.push(await measure(others));
printTable([['Other formulas', 'set and get', 'run', 'Ratio', 'Target', 'whatIf', 'Ratio'], ...rows]);
console.log(
  `Medians of ${ROUNDS} rounds of ${CALLS} calls on a model of 20,000 formulas. All results agree.`,
);
