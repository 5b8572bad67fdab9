// Runs one workload on one engine, and sends each measurement to the parent process.
// Its arguments are the engine, the workload, and how many times its usual size it is to have.
import { setTimeout } from 'node:timers/promises';
import { everyday } from './everyday/workloads.mjs';
import { workloads } from './workloads.mjs';

/** Each step is repeated this often, unless that takes longer than `ENOUGH` milliseconds. */
const ROUNDS = 11;
const ENOUGH = 10_000;

const [engine, name, scale] = process.argv.slice(2);
const { build } = await import(`./engines/${engine}.mjs`);
const workload = workloads[name] ?? everyday[name];
const { cells, read, steps } = workload;
const size = Math.round((workload.size * scale) / 50) * 50;

const send = (message) => new Promise((resolve) => process.send(message, resolve));
let book;

async function timed(label, work) {
  await send({ starts: label });
  const start = performance.now();
  work();
  const values = read(book, size);
  const amount = performance.now() - start;
  await send({ label, amount, values });
  return amount;
}

/** The cells are let go on return, so that only what the engine keeps counts as its memory. */
async function timeBuild() {
  let input = cells(size);
  // As text from a file or a keyboard would be: in one piece, and not a rope that the first reader has to join.
  input = JSON.parse(JSON.stringify(input));
  globalThis.gc();
  await timed('build', () => (book = build(input, name)));
  input = undefined;
}

async function megabytesInUse() {
  // A compilation in the background holds on to what it saw, and array buffers are freed a collection after their owners.
  await setTimeout(200);
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

const before = await megabytesInUse();
await timeBuild();
await send({ label: 'memory', amount: (await megabytesInUse()) - before });
for (const [label, step] of Object.entries(steps)) {
  let spent = 0;
  for (let round = 1; round <= ROUNDS && spent < ENOUGH; round++)
    spent += await timed(label, () => step(book, round, size));
  // Every engine starts the next step from the same cells, however many rounds it did.
  if (spent >= ENOUGH && label !== Object.keys(steps).at(-1)) step(book, ROUNDS, size);
}
process.disconnect();
