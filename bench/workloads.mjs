// Each workload gives the same cells to every engine.
//   size     how many rows or names it has by default
//   cells    for a size, { rows } from A1 on, or { names } as [name, content] pairs
//   read     reads results that depend on everything; it is timed with each step, and compared between engines
//   steps    what is timed after the build; each is repeated, with `round` counting from 1
//   targets  how many times better than HyperFormula each measure is meant to be
import { beside, seededRandom, times } from './cells.mjs';

const table = {
  size: 100_000,
  cells(size) {
    const random = seededRandom();
    const rows = times(size, (r) => [
      1 + random(50),
      1 + random(20),
      `=A${r}*B${r}`,
      `=IF(C${r}>100,C${r}*(1-$F$1),C${r})`,
      `=ROUND(D${r}*1.2,2)`,
    ]);
    return beside(rows, 0.1, `=SUM(E1:E${size})`);
  },
  read: (book) => [book.get(`G${1 + book.insertedRows}`)],
  steps: {
    edit: (book, round) => book.set('F1', (10 + round) / 100),
    'edit one row': (book, round, size) => book.set(`A${size / 2}`, 100 + round),
    'insert a row': (book) => book.insertTopRow(),
  },
  targets: { build: 10, edit: 200, 'edit one row': 50, 'insert a row': 1, memory: 10 },
};

const chain = {
  size: 100_000,
  cells: (size) => ({ rows: times(size, (r) => [r === 1 ? 0 : `=A${r - 1}+1`]) }),
  read: (book, size) => [book.get(`A${size}`)],
  steps: { edit: (book, round) => book.set('A1', round) },
  targets: { build: 4, edit: 20 },
};

const fanOut = {
  size: 100_000,
  cells: (size) =>
    beside(
      times(size, (r) => [`=$B$1*${r}`]),
      2,
      `=SUM(A1:A${size})`,
    ),
  read: (book) => [book.get('C1')],
  steps: { edit: (book, round) => book.set('B1', 2 + round) },
  targets: { build: 10, edit: 20 },
};

const namesOf = new Map();
const nameList = (size) =>
  namesOf.get(size) ??
  namesOf
    .set(
      size,
      times(size, (n) => `item_${n}`),
    )
    .get(size);

const names = {
  size: 10_000,
  cells(size) {
    const [random, all] = [seededRandom(), nameList(size)];
    const content = (i) => (i === 0 ? 1 : `=${all[random(i)]}*0.6+${all[random(i)]}*0.5`);
    return { names: all.map((name, i) => [name, content(i)]) };
  },
  read: (book, size) => nameList(size).map((name) => book.getName(name)),
  steps: { edit: (book, round) => book.setName('item_1', 1 + round) },
  targets: { edit: 10 },
};

/** Formulas over four earlier names, in some 65,000 forms, so that nearly each must be parsed. */
const unlikeNames = {
  ...names,
  cells(size) {
    const [random, all] = [seededRandom(), nameList(size)];
    const pick = (...choices) => choices[random(choices.length)];
    const term = (i) =>
      pick('_', '(_)', 'ABS(_)', '(_+1)').replace('_', all[random(i)]) + pick('*0.25', '/4', '*25%', '/8*2');
    return { names: all.map((name, i) => [name, i === 0 ? 1 : `=${times(4, () => term(i)).join('+')}`]) };
  },
  targets: {},
};

const runningTotal = {
  size: 10_000,
  cells: (size) =>
    beside(
      times(size, (r) => [r % 97, `=SUM($A$1:A${r})`]),
      `=SUM(B1:B${size})`,
    ),
  read: (book) => [book.get('C1')],
  steps: { edit: (book, round) => book.set('A1', 100 + round) },
  targets: { build: 4, edit: 10 },
};

/** No lookup asks for the first key, so the edit can make it a copy of one that is asked for. */
const lookups = {
  size: 5000,
  cells(size) {
    const random = seededRandom();
    const lookup = (r) => `=VLOOKUP(C${r},$A$1:$B$${size},2,FALSE())`;
    return beside(
      times(size, (r) => [`key${r}`, r, `key${2 + random(size - 1)}`, lookup(r)]),
      `=SUM(D1:D${size})`,
    );
  },
  read: (book) => [book.get('E1')],
  steps: { edit: (book, round) => book.set('A1', book.get(`C${round + 1}`)) },
  targets: { build: 10, edit: 10 },
};

const conditionalSums = {
  size: 50_000,
  cells(size) {
    const [random, groups] = [seededRandom(), size / 50];
    const column = (letter) => `$${letter}$1:$${letter}$${size}`;
    const sum = (r) => [`group${r}`, `=SUMIFS(${column('C')},${column('A')},D${r},${column('B')},">2")`];
    const rows = times(size, (r) => [
      `group${1 + random(groups)}`,
      3 + random(5) - (r % 3),
      random(1000),
      ...(r <= groups ? sum(r) : []),
    ]);
    return beside(rows, `=SUM(E1:E${groups})`);
  },
  read: (book) => [book.get('F1')],
  steps: { edit: (book, round) => book.set('C3', 1000 + round) },
  targets: { build: 10, edit: 20 },
};

const amortization = {
  size: 20_000,
  cells(size) {
    const rows = times(size, (r) => [
      r === 1 ? 1_000_000 : `=D${r - 1}`,
      `=A${r}*$E$1/12`,
      `=$F$1-B${r}`,
      `=A${r}-C${r}`,
    ]);
    return beside(rows, 0.001, 120);
  },
  read: (book, size) => [book.get(`D${size}`)],
  steps: { edit: (book, round) => book.set('E1', 0.001 + round / 100_000) },
  targets: { build: 5, edit: 20 },
};

const text = {
  size: 50_000,
  cells(size) {
    const rows = times(size, (r) => [
      `item${r}`,
      `=$E$1&"-"&A${r}`,
      `=LEFT(B${r},4)&MID(B${r},6,8)`,
      `=LEN(C${r})`,
    ]);
    return beside(rows, 'a', `=SUM(D1:D${size})`);
  },
  read: (book, size) => [book.get('F1'), book.get(`C${size}`)],
  steps: { edit: (book, round) => book.set('E1', 'b'.repeat(round + 1)) },
  targets: { build: 4, edit: 5 },
};

/** The dashboard's case: each step is `size` edits of one cell in a small workbook, each followed by a read. */
const small = {
  size: 10_000,
  cells: () =>
    beside(
      times(10, (r) => [r, `=A${r}*$C$1`]),
      2,
      '=SUM(B1:B10)',
    ),
  read: (book) => [book.get('D1')],
  steps: {
    edits(book, round, size) {
      for (let i = 0; i < size; i++) {
        book.set(`A${1 + (i % 10)}`, round + i);
        book.get('D1');
      }
    },
  },
  targets: {},
};

export const workloads = {
  table,
  chain,
  'fan-out': fanOut,
  names,
  'unlike-names': unlikeNames,
  'running-total': runningTotal,
  lookups,
  sumifs: conditionalSums,
  amortization,
  text,
  small,
};
