import { workloads } from '../workloads.mjs';

const SIZE = { width: 1200, height: 720 };
const RATE = [0, 5];
const TOTAL = [0, 6];

let grid;
let scroller;

/** Resolves in the first task after a frame is painted. */
function painted() {
  return new Promise((resolve) =>
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.addEventListener('message', resolve);
      port1.start();
      port2.postMessage(null);
    }),
  );
}

const total = () => Number.parseFloat(grid.shown(...TOTAL));

async function paintedWhen(condition) {
  for (let frames = 0; frames < 600; frames++) {
    const isReady = new Promise((resolve) => requestAnimationFrame(() => resolve(condition())));
    await painted();
    if (await isReady) return;
  }
  throw new Error(`This never came true: ${condition}`);
}

/** From having the rows and the loaded library to the painted total, which depends on every row. */
export async function open(name) {
  const peer = await import(`./${name}.mjs`);
  const { rows } = workloads.table.cells(workloads.table.size);
  const container = document.body.appendChild(document.createElement('div'));
  await painted();
  const start = performance.now();
  grid = peer.open(container, rows, SIZE);
  await paintedWhen(() => total() > 0);
  const time = performance.now() - start;
  scroller = grid.scroller();
  return { time, total: total(), nodes: grid.nodeCount() };
}

/** Scrolls one step in each frame, and checks that the grid kept up. */
export async function scroll({ frames, step }) {
  for (let frame = 0; frame < frames; frame++) {
    scroller.scrollTop += step;
    await painted();
  }
  await painted();
  if (grid.shown(0, 0) !== undefined) throw new Error('The first row is still drawn after scrolling.');
}

/** Goes back to the top, with filters at hand. They are turned on only now, so that they do not slow the other measures. */
export async function rewind() {
  grid.enableFilters?.();
  scroller.scrollTop = 0;
  await painted();
  await painted();
}

/** From asking for the rows whose first cell is over `least`, or else for all, to their painting. */
export async function filter(least) {
  const start = performance.now();
  grid.filter(least);
  await painted();
  const time = performance.now() - start;
  const drawn = Array.from({ length: 20 }, (_, row) => grid.shown(row + 1, 0)).filter(
    (text) => text !== undefined,
  );
  if (drawn.length === 0 || drawn.some((text) => Number(text) <= least))
    throw new Error(`A filter for over ${least} shows ${drawn}.`);
  return { time, rows: grid.rowsLeft() };
}

export async function selectRate() {
  grid.select(...RATE);
  await paintedWhen(() => total() > 0);
}

let edit;

/** Starts timing at the next Enter, from the key's own time stamp. */
export function watchEnter() {
  const before = total();
  const pressed = new Promise((resolve) =>
    addEventListener('keydown', resolve, { capture: true, once: true }),
  );
  edit = pressed.then(async ({ timeStamp }) => {
    await paintedWhen(() => total() !== before);
    return { time: performance.now() - timeStamp, total: total() };
  });
}

export function editResult() {
  return edit;
}
