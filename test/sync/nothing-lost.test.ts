import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Tabs } from './tabs.ts';

const ROWS = 60;
const recordOf = (tag) => [`tag ${tag}`, (tag * 7) % 11, `note ${(tag * 5) % 7} of ${tag}`];
const isBlank = (row) => row.every((value) => value === null);
const rowsOf = (book) => book.getRange(`A1:L${ROWS}`);
const tagsIn = (rows) => rows.flat().filter((value) => String(value).startsWith('tag '));
const recordsIn = (book) =>
  rowsOf(book).flatMap((row) => (isBlank(row) ? [] : [row.filter((v) => v !== null)]));

/** Each is an edit as a person would make it, seeing only their own tab. */
const EDITS = [
  function sort(book, x, y) {
    const column =
      rowsOf(book)
        .find((row) => !isBlank(row))
        ?.findLastIndex((value) => value !== null) ?? 0;
    book.sort(`A${1 + (x % 3)}:L${6 + (y % 9)}`, {
      by: 'ABCDEFGHIJKL'[x % 2 ? column : 0],
      descending: y % 2 === 0,
    });
  },
  function move(book, x, y) {
    const [from, count, to] = [x % 10, 1 + (y % 3), y % 14];
    const covered = rowsOf(book).filter(
      (_, i) => i >= to && i < to + count && (i < from || i >= from + count),
    );
    if (covered.every(isBlank)) book.move(`A${from + 1}:L${from + count}`, `A${to + 1}`);
  },
  function insertRows(book, x, y) {
    book.insertRows(1 + (x % 10), 1 + (y % 2));
  },
  function deleteRows(book, x, y, deleted) {
    const [first, count] = [x % 12, 1 + (y % 2)];
    for (const tag of tagsIn(rowsOf(book).slice(first, first + count))) deleted.add(tag);
    book.deleteRows(first + 1, count);
  },
  function moveByInserting(book, x, y) {
    const [from, to] = [2 + (x % 10), 1 + (y % 10)];
    if (from <= to) return;
    book.batch(() => {
      book.insertRows(to);
      book.move(`A${from + 1}:L${from + 1}`, `A${to}`);
      book.deleteRows(from + 1);
    });
  },
  (book) => book.undo(),
  (book) => book.undo(),
  (book) => book.redo(),
];

it('never tears, doubles or drops a record, whatever three tabs sort, move, insert, delete and undo', () => {
  const step = fc.tuple(fc.nat(2), fc.nat(EDITS.length + 2), fc.nat(99), fc.nat(99));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 24, size: 'max' }), (steps) => {
      const records = [1, 2, 3, 4, 5, 6, 7].map(recordOf);
      const tabs = new Tabs((book) => book.setRange('A1', records), 3);
      const deleted = new Set();
      for (const [tab, kind, x, y] of steps) {
        if (kind < EDITS.length) EDITS[kind](tabs.books[tab], x, y, deleted);
        else tabs.save(tab);
      }
      const left = recordsIn(tabs.settle());
      const tags = tagsIn(left);
      const expected = records.filter(([tag]) => tags.includes(tag) || !deleted.has(tag));
      expect(left.sort()).toEqual(expected);
      expect(tabs.refusals).toEqual([]);
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 250) },
  );
});

const animals = () =>
  new Tabs((book) =>
    book.setRange('A1', [
      ['cat', 3],
      ['ant', 1],
      ['bee', 2],
    ]),
  );
const shown = (book) => recordsIn(book).map((record) => record.join(' '));

describe.each([
  ['the first is saved first', [0, 1]],
  ['the second is saved first', [1, 0]],
])('two tabs edit at once, and %s', (_, order) => {
  function merged(first, second) {
    const tabs = animals();
    first(tabs.books[0]);
    second(tabs.books[1]);
    return { book: tabs.settle(order), tabs };
  }

  it('takes an edit and its format along with a sorted row', () => {
    const { book } = merged(
      (a) => a.sort('A1:C3'),
      (b) => (b.set('C2', '=B2*100'), b.setFormat('A2:B2', { bold: true })),
    );
    expect([shown(book), book.content('C1'), book.format('A1')]).toEqual([
      ['ant 1 100', 'bee 2', 'cat 3'],
      '=B1*100',
      { bold: true },
    ]);
  });

  it('gives the order of the later of two sorts', () => {
    const { book } = merged(
      (a) => a.sort('A1:B3'),
      (b) => b.sort('A1:B3', { by: 'B', descending: true }),
    );
    expect(shown(book)).toEqual(['cat 3', 'bee 2', 'ant 1']);
  });

  it('deletes the record that was meant, and sorts the rest', () => {
    const { book } = merged(
      (a) => a.sort('A1:B3'),
      (b) => b.deleteRows(2),
    );
    expect(shown(book)).toEqual(['bee 2', 'cat 3']);
  });

  it('deletes both records when one tab has sorted first', () => {
    const { book } = merged(
      (a) => (a.sort('A1:B3'), a.deleteRows(2)),
      (b) => b.deleteRows(1),
    );
    expect(shown(book)).toEqual(['ant 1']);
  });

  it('sorts a column that is inserted beside the others with them', () => {
    const { book } = merged(
      (a) => a.sort('A1:B3'),
      (b) => (b.insertColumns('C'), b.set('C1', 'purrs')),
    );
    expect(shown(book)).toEqual(['ant 1', 'bee 2', 'cat 3 purrs']);
  });

  it('keeps cells that are moved to a deleted row, and says what it left out', () => {
    const { book, tabs } = merged(
      (a) => a.move('A1:B1', 'A6'),
      (b) => b.deleteRows(6),
    );
    expect(shown(book).sort()).toEqual(['ant 1', 'bee 2', 'cat 3']);
    expect(tabs.losses).toEqual([
      expect.stringMatching(/^(Moving Sheet1!A1:B1|Deleting Sheet1!6:6).* left out/),
    ]);
  });

  it('keeps both a moved record and what is typed where it lands', () => {
    const { book, tabs } = merged(
      (a) => a.move('A1:B1', 'A6'),
      (b) => b.set('A6', 'dog'),
    );
    expect(shown(book)).toEqual(['cat 3', 'ant 1', 'bee 2', 'dog']);
    expect(tabs.losses).toHaveLength(1);
  });

  it('quotes an entry that goes with a deleted row', () => {
    const { tabs } = merged(
      (a) => a.deleteRows(2),
      (b) => b.set('C2', 'six legs'),
    );
    expect(tabs.losses).toEqual([
      'Deleting Sheet1!2:2 removed what was entered at the same time: "six legs" in Sheet1!C2.',
    ]);
  });

  it('brings a row back once when both delete it and both undo', () => {
    const { tabs } = merged(
      (a) => a.deleteRows(2),
      (b) => b.deleteRows(2),
    );
    for (const book of tabs.books) book.undo();
    expect(shown(tabs.settle(order))).toEqual(['cat 3', 'ant 1', 'bee 2']);
  });
});

describe.each([
  ['has seen that', undefined],
  ['has not seen that, and saves first', [0, 1]],
  ['has not seen that, and saves last', [1, 0]],
])('one tab edits, the other edits, and the first, which %s, undoes', (_, order) => {
  it.each([
    [
      'text where cells were',
      (a) => a.move('A1', 'C1'),
      (b) => b.set('A1', 'dog'),
      ['dog 3 cat', 'ant 1', 'bee 2'],
    ],
    [
      'text in its new row',
      (a) => a.insertRows(1),
      (b) => b.set('A1', 'dog'),
      ['dog', 'cat 3', 'ant 1', 'bee 2'],
    ],
    [
      'an edit to a sorted row',
      (a) => a.sort('A1:B3'),
      (b) => b.set('B1', 100),
      ['cat 3', 'ant 100', 'bee 2'],
    ],
    ['a newer value', (a) => a.set('B1', 4), (b) => b.set('B1', 5), ['cat 5', 'ant 1', 'bee 2']],
    [
      'cells moved to its new row',
      (a) => a.insertRows(1),
      (b) => b.move('A4:B4', 'A1'),
      ['bee 2', 'cat 3', 'ant 1'],
    ],
  ])('keeps %s', (_, mine, theirs, expected) => {
    const tabs = animals();
    const [a, b] = tabs.books;
    mine(a);
    tabs.settle();
    theirs(b);
    if (!order) tabs.settle();
    a.undo();
    expect(shown(tabs.settle(order))).toEqual(expected);
  });
});
