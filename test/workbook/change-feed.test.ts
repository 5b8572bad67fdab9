import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { Workbook } from '../../src/index.ts';
import { Tabs } from '../sync/tabs.ts';
import { bookOf } from './books.ts';
import { attempt, editsFrom } from './random-edits.ts';

function heard(book) {
  const changes = [];
  book.onChange((change) => changes.push(change));
  return changes;
}

const short = ({ cause, cells }) => [cause, ...cells.map(({ ref, before, after }) => [ref, before, after])];

/** The recipe of docs/applications.md. Gives the function that opens what is saved. */
function saving(book) {
  const saved = [JSON.stringify(book.toJSON())];
  book.onChange(({ changes }) => saved.push(JSON.stringify(changes)));
  return () => {
    const opened = Workbook.fromJSON(saved[0]);
    for (const changes of saved.slice(1)) opened.replay(JSON.parse(changes));
    return opened;
  };
}

describe('onChange', () => {
  it('gives the contents before and after an edit, an undo and a redo', () => {
    const book = bookOf({ qty: 1 });
    const changes = heard(book);
    book.batch(() => {
      for (const qty of [2, 3]) book.set('qty', qty);
      book.set('A1', '=qty');
      book.setValue('B1', '=text');
    });
    book.undo();
    book.redo();
    book.set('list', [1, 2]);
    book.delete('qty');
    book.setFormat('A1', { bold: true });
    const made = [
      ['qty', 1, 3],
      ['A1', null, '=qty'],
      ['B1', null, "'=text"],
    ];
    expect(changes.map(short)).toEqual([
      ['edit', ...made],
      ['undo', ['A1', '=qty', null], ['B1', "'=text", null], ['qty', 3, 1]],
      ['redo', made[0], made[2], made[1]],
      ['edit', ['list', null, [1, 2]]],
      ['edit', ['qty', 3, null]],
      ['edit'],
    ]);
  });

  it('is silent for a batch that throws or changes nothing, and once stopped', () => {
    const book = bookOf({ x: 1 });
    const listener = vi.fn();
    const stop = book.onChange(listener);
    book.set('x', 1);
    expect(() => book.batch(() => [book.set('x', 2), book.set('', 1)])).toThrow('cannot be a name');
    stop();
    book.set('x', 3);
    expect(listener).not.toHaveBeenCalled();
  });

  it('lists the cells that a change of structure moves or rewrites, even inside a later batch', () => {
    const book = bookOf({ A1: 5, total: '=A1' });
    const changes = heard(book);
    book.insertRows(1);
    book.batch(() => {
      book.deleteRows(1, 2);
      expect(short(changes[0])).toEqual(['edit', ['total', '=A1', '=A2'], ['A2', null, 5], ['A1', 5, null]]);
    });
  });

  it("lists what a table's records move", () => {
    const book = bookOf({ C1: '=SUM(A2:A3)', C2: '=A3' });
    const table = book.addTable('Orders', { at: 'A1', columns: ['n'], records: [{ n: 1 }, { n: 2 }] });
    const [changes, open] = [heard(book), saving(book)];
    table.add({ n: 3 });
    table.remove(0);
    expect(changes.map((change) => short(change).slice(1).sort())).toEqual([
      [
        ['A4', null, 3],
        ['C1', '=SUM(A2:A3)', '=SUM(A2:A4)'],
      ],
      [
        ['A2', 1, 2],
        ['A3', 2, 3],
        ['A4', 3, null],
        ['C1', '=SUM(A2:A4)', '=SUM(A2:A3)'],
        ['C2', '=A3', '=A2'],
      ],
    ]);
    expect(open().toJSON()).toEqual(book.toJSON());
  });

  it('keeps the order when a listener edits, and outlives one that throws', () => {
    const book = new Workbook();
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    book.onChange(() => book.set('stamp', 1));
    book.onChange(() => book.set('', 1));
    const changes = heard(book);
    book.set('x', 1);
    expect(changes.map(short)).toEqual([
      ['edit', ['x', null, 1]],
      ['edit', ['stamp', null, 1]],
    ]);
    expect(logged).toHaveBeenCalledTimes(2);
    logged.mockRestore();
  });

  it('reports what arrives, and not the own edits that it is merged with', () => {
    const tabs = new Tabs();
    const [mine, theirs] = tabs.books;
    const [changes, open] = [heard(mine), saving(mine)];
    mine.set('A1', 1);
    theirs.set('B1', 2);
    tabs.settle([1, 0]);
    expect(changes.map(short)).toEqual([
      ['edit', ['A1', null, 1]],
      ['remote', ['B1', null, 2]],
    ]);
    mine.set('A2', '=A1');
    theirs.insertRows(1);
    tabs.settle([1, 0]);
    expect(open().toJSON()).toEqual(mine.toJSON());
  });
});

describe('over random edits', () => {
  const edits = fc.array(
    fc.oneof({ weight: 5, arbitrary: editsFrom(1).any }, fc.constantFrom(['undo'], ['redo'])),
    {
      maxLength: 25,
      size: 'max',
    },
  );
  const settings = { seed: 14, numRuns: Number(process.env.RUNS ?? 20) };

  function contentsOf(book, first) {
    const contents = new Map(book.names().map((name) => [name, null]));
    for (const { name, range } of book.toJSON().names)
      if (range === undefined) contents.set(name, book.content(name));
    for (const sheet of book.sheets()) {
      const prefix = sheet.includes(' ') ? `'${sheet}'!` : `${sheet}!`;
      for (const column of 'ABCDEFGHIJKL') {
        for (let row = 1; row <= 16; row++)
          contents.set(
            `${sheet === first ? '' : prefix}${column}${row}`,
            book.content(`${prefix}${column}${row}`),
          );
      }
    }
    return contents;
  }

  it('the cells are those that differ, however late they are read, and the log replays', () => {
    const law = (steps, isPrompt) => {
      const book = new Workbook();
      book.addSheet('Two');
      const [changes, open, expected] = [heard(book), saving(book), []];
      if (isPrompt) book.onChange(({ cells }) => cells);
      for (const step of steps) {
        const earlier = Workbook.fromJSON(book.toJSON());
        attempt(book, step);
        if (changes.length === expected.length) continue;
        const [before, after] = [earlier, book].map((each) => contentsOf(each, book.sheets()[0]));
        const refs = [...new Set([...before.keys(), ...after.keys()])];
        const all = refs.map((ref) => ({
          ref,
          before: before.get(ref) ?? null,
          after: after.get(ref) ?? null,
        }));
        expected.push(
          new Set(all.filter((cell) => JSON.stringify(cell.before) !== JSON.stringify(cell.after))),
        );
      }
      expect(changes.map(({ cells }) => new Set(cells))).toEqual(expected);
      expect(open().toJSON()).toEqual(book.toJSON());
    };
    fc.assert(fc.property(edits, fc.boolean(), law), settings);
  });
});

describe('replay', () => {
  it('rebuilds every feature, as it is set, moved, undone and redone', () => {
    const [book, mirror] = [new Workbook(), new Workbook()];
    book.onChange(({ changes }) => mirror.replay(JSON.parse(JSON.stringify(changes))));
    const steps = [
      [
        'setRange',
        'A1',
        [
          ['key', 'n'],
          ['b', 2],
          ['a', 1],
          ['c', '=B2 + B3'],
        ],
      ],
      ['setValue', 'data', { day: new Date(2026, 0, 1), list: [NaN, '=1'] }],
      ['configure', { locale: 'de-DE', iteration: true }],
      ['setBorders', 'A1:B1', 'bottom'],
      ['setDefaultFormat', { fontSize: 14 }],
      ['setSheetLook', { gridlines: false }],
      ['merge', 'D8:E9'],
      ['setRule', 'B2:B4', { type: 'whole', above: 0 }],
      ['setRule', 'data', { type: 'whole', above: 0 }],
      ['addConditionalFormat', 'A2:A4', { type: 'unique', format: { bold: true } }],
      ['sort', 'A2:B3'],
      ['filter', 'A1:B4', { A: ['a', 'c'] }],
      ['hideColumns', 'G'],
      ['groupRows', '6:7'],
      ['addSheet', 'Two'],
      ['hideSheet', 'Two'],
      [
        'addTable',
        'Orders',
        { at: 'J11', columns: ['n', { name: 'twice', formula: '=n * 2' }], records: [{ n: 2 }] },
      ],
      ['enter', 'J13', '1'],
      ['set', 'J11', 'units'],
      ['set', 'K12', '=units * 3'],
      ['insertColumns', 'K'],
      ['insertRows', 2],
      ['renameSheet', 'Sheet1', 'One'],
      ['removeSheet', 'Two'],
      ['removeTable', 'Orders'],
    ];
    for (const [method, ...args] of [...steps, ...steps.map(() => ['undo']), ...steps.map(() => ['redo'])]) {
      const before = book.toJSON();
      book[method](...args);
      expect(book.toJSON(), method).not.toEqual(before);
      expect(mirror.toJSON(), method).toEqual(book.toJSON());
    }
  });

  it('refuses what is no list of changes, and changes nothing', () => {
    const book = new Workbook();
    expect(() => book.replay({ changes: [] })).toThrow('takes a list');
    expect(() =>
      book.replay([
        { type: 'name', name: 'x', content: 1 },
        { type: 'cells', sheet: 'Gone', strips: [] },
      ]),
    ).toThrow('Gone');
    expect(() => book.replay([{ type: 'magic' }])).toThrow('Unknown kind of change');
    expect(book.names()).toEqual([]);
  });
});
