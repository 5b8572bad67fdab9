// What sharing costs. The server is a process of its own on the embedded database; all devices are in this one.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join as joinPath } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { when } from 'mobx';
import { WebSocket } from 'ws';
import { Workbook } from '../../dist/esm/index.js';
import { join, share } from '../../dist/esm/sync.js';
import { startProcess } from '../../scripts/sharing/server-process.mjs';
import { times } from '../cells.mjs';
import { figure, median, printTable } from '../report.mjs';

const [DEVICES, RATE, SECONDS, IDLE] = [20, 5, 10, 1000];

const data = mkdtempSync(joinPath(tmpdir(), 'cellwise-bench-'));
const server = startProcess(process.execPath, [joinPath(import.meta.dirname, 'server.mjs'), data]);
const [url] = await server.printed(/http:\S+(?=\n)/);
const rows = [['Measure', 'Result', 'Beside']];
const ms = (amount) => `${figure(amount)} ms`;

function shared(cells) {
  const book = new Workbook({ undoLimit: 0 });
  book.setRange(
    'A1',
    times(cells / 2, (r) => [r, `=A${r}*2`]),
  );
  return share(book, url);
}

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The medians of several kinds of work, taken in turns so that all meet the same machine. */
async function inTurns(rounds, works) {
  const all = works.map(() => []);
  for (let round = 0; round < rounds; round++)
    for (const [i, work] of works.entries()) all[i].push(await timed(() => work(round)));
  return all.map(median);
}

function enter({ workbook }, value) {
  workbook.set(`A${1 + (value % 500)}`, -value);
}

function commit(link, value) {
  enter(link, value);
  return when(() => link.status === 'synced');
}

/** The delay is from an edit on one device to its arrival on each of the others. One edit in 25 inserts a row. */
async function crowd() {
  const owner = await shared(1000);
  const links = await Promise.all(times(DEVICES, () => join(owner.url)));
  const [made, delays] = [new Map(), []];
  for (const [device, { workbook }] of links.entries()) {
    const seen = new Set();
    workbook.onChange(({ cause, changes }) => {
      for (const content of changes.flatMap(({ strips = [] }) => strips.flatMap(({ cells }) => cells))) {
        const edit = made.get(content);
        if (cause !== 'remote' || !edit || edit.device === device || seen.has(edit)) continue;
        seen.add(edit);
        delays.push(performance.now() - edit.time);
      }
    });
  }
  const start = performance.now();
  await Promise.all(
    links.map(async ({ workbook }, device) => {
      for (let i = 0; i < RATE * SECONDS; i++) {
        // From when it was due, so that a process that has fallen behind does not flatter the figure.
        const time = start + ((i + device / DEVICES) * 1000) / RATE;
        await sleep(Math.max(time - performance.now(), 0));
        made.set(`${device}-${i}`, { device, time });
        workbook.batch(() => {
          if ((i + device) % 25 === 0) workbook.insertRows(1);
          workbook.set(`${'DEFGHIJKLMNOPQRSTUVW'[device]}${1 + i * 100}`, `${device}-${i}`);
        });
      }
    }),
  );
  for (const link of [...links, owner, ...links]) await link.flush();
  for (const { workbook } of links) assert.deepEqual(workbook.toJSON(), owner.workbook.toJSON());
  assert.equal(delays.length, made.size * (DEVICES - 1));
  for (const link of [owner, ...links]) await link.close();
  const measure = `${DEVICES} devices, ${RATE} edits a second each: delay to the others, median`;
  rows.push([
    measure,
    ms(median(delays)),
    `${ms(Math.max(...delays))} at worst; all ${figure(made.size)} edits arrive`,
  ]);
}

/** The history is made of commits of ten edits each. */
async function history() {
  const [young, old, large] = [await shared(1000), await shared(1000), await shared(100_000)];
  for (const [link, edits] of [
    [young, 100],
    [old, 100_000],
  ]) {
    for (let edit = 1; edit <= edits; edit++) {
      if (edit % 10 === 0) await commit(link, edit);
      else enter(link, edit);
    }
  }
  assert.ok(old.version > 10_000);
  const [early, late] = await inTurns(
    201,
    [young, old].map((link) => (round) => commit(link, 200_000 + round)),
  );
  rows.push(['A commit after 100,000 edits', ms(late), `${ms(early)} after 100`]);
  const joining = (link) => async () => {
    const joined = await join(link.url);
    assert.equal(joined.workbook.get('B7'), link.workbook.get('B7'));
    await joined.close();
  };
  const [fresh, aged, big] = await inTurns(15, [young, old, large].map(joining));
  rows.push(['Joining 1,000 cells after 100,000 edits', ms(aged), `${ms(fresh)} after 300`]);
  rows.push(['Joining 100,000 cells', ms(big), '']);
  for (const link of [young, old, large]) await link.close();
}

/** Bare sockets that subscribe as a device does, ten to a workbook. In the end each must hear of an edit. */
async function idle() {
  const megabytes = () => Number(execFileSync('ps', ['-o', 'rss=', '-p', server.pid])) / 1000;
  const owners = await Promise.all(times(IDLE / 10, () => shared(2)));
  const before = megabytes();
  const sockets = [];
  for (let i = 0; i < IDLE; i++) {
    const [id, key] = owners[i % owners.length].viewUrl.split('=')[1].split('.');
    const socket = new WebSocket(`${url.replace('http', 'ws')}/api/workbooks/${id}`, ['cellwise-1', key]);
    await once(socket, 'message');
    for (const message of [{ a: 'hs' }, { a: 's', v: 1 }, { a: 'ps' }]) {
      socket.send(JSON.stringify(message));
      await once(socket, 'message');
    }
    sockets.push(socket);
  }
  await sleep(2000);
  const [after, { connections }] = [megabytes(), await (await fetch(`${url}/health`)).json()];
  assert.equal(connections, IDLE + owners.length);
  const heard = sockets.map(async (socket) =>
    assert.equal(JSON.parse((await once(socket, 'message'))[0]).a, 'op'),
  );
  await Promise.all([...heard, ...owners.map((owner) => commit(owner, 1))]);
  rows.push([
    `The server's memory with ${figure(IDLE)} idle connections`,
    `${figure(after)} MB`,
    `${figure(before)} MB without`,
  ]);
  for (const each of [...sockets, ...owners]) await each.close();
}

const parts = { idle, crowd, history };
try {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts))
    await parts[name]();
  printTable(rows);
} finally {
  await server.stop();
  rmSync(data, { recursive: true });
}
