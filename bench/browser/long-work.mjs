// The steps of long-tasks.mjs, which run in the browser.
import { Workbook, WorkbookStore } from '../../dist/bundle/cellwise.js';

const KEYS = 200;
const AIM_MS = 5500;
const tasks = [];
new PerformanceObserver((list) => tasks.push(...list.getEntries())).observe({ type: 'longtask' });

let sheet;
let rows;
let start;

const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const cell = (row, column) =>
  sheet.shadowRoot
    ?.querySelector('formula-grid')
    ?.shadowRoot?.querySelector(`[aria-rowindex="${row + 2}"] [aria-colindex="${column + 2}"]`);

/** Each row formats 200 numbers of its own, so that no work can be shared or skipped. */
function build(count) {
  const book = new Workbook();
  const formula = (row) => `=SUM(LEN(TEXT($C$1:$C$${KEYS} * C${row} * $A$1, "#,##0")))`;
  book.setRange('A1', [[1, '=SUM(D:D)']]);
  book.setRange(
    'C1',
    Array.from({ length: count }, (_, i) => [i + 1, formula(i + 1)]),
  );
  return book;
}

function totalFor(rate) {
  let total = 0;
  for (let row = 1; row <= rows; row++) {
    for (let key = 1; key <= KEYS; key++) {
      const digits = String(row * key * rate).length;
      total += digits + Math.floor((digits - 1) / 3);
    }
  }
  return total;
}

function show(properties) {
  sheet?.remove();
  sheet = Object.assign(document.createElement('formula-sheet'), properties);
  sheet.style.height = '100vh';
  document.body.append(sheet);
}

/** Sizes the workbook so that this machine takes over five seconds for it. */
export async function prepare() {
  const trial = build(2000);
  trial.get('B1');
  trial.set('A1', 2);
  const before = performance.now();
  trial.get('B1');
  rows = Math.ceil((2000 * AIM_MS) / (performance.now() - before));
  const workbook = build(rows);
  await workbook.calculate();
  show({ workbook });
  await sheet.ready;
  await wait(200);
  sheet.select('A1');
  sheet.focus();
  return rows;
}

export function begin() {
  start = performance.now();
}

export async function store() {
  await (await new WorkbookStore().open('long', { initial: sheet.workbook })).close();
}

export function open() {
  begin();
  show({ persist: 'long' });
}

/** Waits for the total to be painted, and checks it. */
export async function finish(rate) {
  while (!cell(0, 1) || cell(0, 1).matches('.stale')) await wait(50);
  const end = performance.now();
  await wait(100);
  const [shown, wanted] = [Number(cell(0, 1).textContent), totalFor(rate)];
  if (shown !== wanted) throw new Error(`The total is ${shown}, not ${wanted}.`);
  const within = tasks.filter(({ startTime, duration }) => startTime + duration > start && startTime < end);
  return { time: end - start, longest: Math.max(0, ...within.map(({ duration }) => duration)) };
}

export const shown = ([row, column]) => cell(row, column).textContent;
