// Five devices that make edits of every kind at random, and what must hold when they have stopped.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { seededRandom } from '../../bench/cells.mjs';
import { Workbook } from '../../src/index.ts';
import { join, share } from '../../src/sync/index.ts';
import { attempt, EDITS, MORE_EDITS, SPARED } from '../../test/sync/edits.ts';
import { openRelay } from './relay.mjs';

const DEVICES = 5;
const TRAVELS = [(book) => book.undo(), (book) => book.undo(), (book) => book.redo()];
const ALL = [...EDITS, ...MORE_EDITS, ...TRAVELS, ...TRAVELS];

/** Each device has a network of its own, to one of the servers. The seed fixes the edits and faults, not the timing. */
export async function gather(servers, seed) {
  const random = seededRandom(seed);
  const networks = await Promise.all(
    Array.from({ length: DEVICES }, (_, i) => openRelay(servers[i % servers.length].port)),
  );
  const book = new Workbook();
  book.addSheet(SPARED);
  book.clearHistory();
  const owner = await share(book, networks[0].url);
  const through = ({ url }) => owner.url.replace(networks[0].url, url);
  const links = [owner, ...(await Promise.all(networks.slice(1).map((network) => join(through(network)))))];
  const kinds = new Set();
  for (const { workbook } of links)
    workbook.onChange(({ changes }) => changes.forEach(({ type }) => kinds.add(type)));
  /** Each device's ledger entries, and how many of them it has seen as synced. */
  const ledgers = links.map(() => ({ entries: [], acknowledged: 0 }));

  /** An entry is a new top row, so one that is applied twice or lost shows, whatever else happens. */
  function enter(device) {
    const [{ workbook }, { entries }] = [links[device], ledgers[device]];
    entries.push(`${device}-${entries.length}`);
    workbook.batch(() => {
      workbook.insertRows(1, 1, SPARED);
      workbook.set(`${SPARED}!A1`, entries.at(-1));
    });
    workbook.clearHistory();
  }

  const entriesIn = (workbook) => {
    const used = workbook.usedRange(SPARED);
    return used ? workbook.getRange(`${SPARED}!A1:${used.split(/[!:]/).at(-1)}`).flat() : [];
  };
  const look = async (server) => {
    const link = await join(through(server));
    await link.close();
    return link;
  };

  return {
    networks,
    links,
    /** Edits for a number of steps, while networks fail and come back. */
    async work(steps) {
      for (let step = 0; step < steps; step++) {
        const [device, kind, x, y, fate] = [DEVICES, ALL.length, 100, 100, 100].map(random);
        for (const [i, { status }] of links.entries()) {
          assert.notEqual(status, 'failed', links[i].error?.message);
          if (status === 'synced') ledgers[i].acknowledged = ledgers[i].entries.length;
        }
        const { workbook } = links[device];
        if (workbook.sheets()[0] === SPARED) workbook.addSheet(undefined, 0);
        else if (fate < 20) enter(device);
        else attempt(() => ALL[kind](workbook, x, y));
        if (fate % 25 === 0) networks[device].cut();
        else if (fate % 25 === 1) networks[device].losesAnswers = true;
        else if (fate % 3 === 0) this.mend(device);
        await sleep(fate % 20);
      }
    },
    /** Lets those with a network catch up, so that on a slow machine too the next edits meet a live server. */
    async breathe() {
      const online = links.filter((_, i) => !networks[i].isCut && !networks[i].losesAnswers);
      await Promise.all(online.map((link) => link.flush()));
    },
    /** Has a device try again at once. */
    mend(device) {
      if (networks[device].losesAnswers) networks[device].cut();
      networks[device].mend();
      if (links[device].status === 'offline') links[device].flush({ timeout: 0 }).catch(() => {});
    },
    /** For a server that no device has reached since it started: it must have all that was acknowledged. */
    async checkAcknowledged(server) {
      const stored = new Set(entriesIn((await look(server)).workbook));
      for (const { entries, acknowledged } of ledgers)
        for (const entry of entries.slice(0, acknowledged))
          assert.ok(stored.has(entry), `${entry} was lost.`);
    },
    /** Lets all catch up, checks them, and gives a sentence on what was done. */
    async finish(server) {
      for (const device of links.keys()) this.mend(device);
      for (const link of [...links, ...links]) await link.flush();
      const fresh = await look(server);
      for (const { workbook } of links) assert.deepEqual(workbook.toJSON(), fresh.workbook.toJSON());
      const made = ledgers.flatMap(({ entries }) => entries);
      assert.deepEqual(entriesIn(fresh.workbook).toSorted(), made.toSorted());
      const acknowledged = ledgers.reduce((sum, ledger) => sum + ledger.acknowledged, 0);
      assert.ok(
        acknowledged > made.length / 4,
        `Only ${acknowledged} of ${made.length} entries were seen as synced.`,
      );
      for (const link of links) await link.close();
      for (const network of networks) network.close();
      return `${DEVICES} devices agree after ${fresh.version} commits with ${kinds.size} kinds of change; each of ${made.length} ledger entries is there once.`;
    },
  };
}
