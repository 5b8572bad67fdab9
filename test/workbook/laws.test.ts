import fc from 'fast-check';
import { autorun, computed, runInAction } from 'mobx';
import { describe, expect, it } from 'vitest';
import { CellError, Workbook } from '../../src/index.ts';
import { applyChanges, onChanges } from '../../src/workbook/internals.ts';
import { attempt, crowdedSet, editsFrom } from './random-edits.ts';

const settings = { seed: Number(process.env.SEED ?? 20_261_220), numRuns: Number(process.env.RUNS ?? 60) };
const listOf = (edit) => fc.array(edit, { minLength: 1, maxLength: 40, size: 'max' });
const throughJson = (data) => JSON.parse(JSON.stringify(data));

function newBook() {
  const book = new Workbook({ undoLimit: Infinity });
  book.addSheet('Two');
  book.clearHistory();
  return book;
}

function comparable(value, ofError) {
  if (Array.isArray(value)) return value.map((item) => comparable(item, ofError));
  if (value instanceof CellError) return ofError(value);
  return typeof value === 'function' ? 'function' : value;
}

/** Every value, with errors in full unless `ofError` says otherwise. */
function valuesOf(book, ofError = (error) => ({ ...error })) {
  const used = book.sheets().map((sheet) => book.usedRange(sheet));
  const values = [
    book.names().map((name) => book.get(name)),
    used.map((range) => range && book.getRange(range)),
  ];
  return comparable(values, ofError);
}

describe('in a small, crowded sheet', () => {
  const lookAfterEach = (steps, look) => {
    const book = new Workbook();
    for (const batch of steps) {
      book.batch(() => batch.forEach(([ref, content]) => book.set(ref, content)));
      look(book);
    }
  };
  const batchesOf = (set) => listOf(fc.array(set, { minLength: 1, maxLength: 3 }));

  it('cycles and spilled arrays give what a fresh workbook gives', () => {
    const look = (book) => expect(valuesOf(book)).toEqual(valuesOf(Workbook.fromJSON(book.toJSON())));
    fc.assert(
      fc.property(batchesOf(crowdedSet(true)), (steps) => lookAfterEach(steps, look)),
      settings,
    );
  });

  it('no formula is evaluated twice in a batch', () => {
    const counted = crowdedSet(false).map(([ref, content]) => [
      ref,
      typeof content === 'string' ? `=tick("${ref}") + ${content.slice(1)}` : content,
    ]);
    const law = (steps) => {
      const ticks = [];
      lookAfterEach([[], ...steps], (book) => {
        if (!book.canUndo) book.defineFunction('tick', (ref) => (ticks.push(ref), 0));
        book.get('A1');
        expect(ticks).toEqual([...new Set(ticks)]);
        ticks.length = 0;
      });
    };
    fc.assert(fc.property(batchesOf(counted), law), settings);
  });
});

// Rows 253 to 258 straddle two chunks.
describe.each([1, 253])('after random edits from row %i', (firstRow) => {
  const edits = editsFrom(firstRow);

  it('every value equals that of a workbook built afresh', () => {
    const step = fc.tuple(
      fc.oneof(
        { weight: 9, arbitrary: edits.any },
        { weight: 1, arbitrary: fc.constantFrom(['undo'], ['redo']) },
      ),
      fc.boolean(),
    );
    const law = (steps) => {
      const book = newBook();
      for (const [edit, looks] of [...steps, [['names'], true]]) {
        attempt(book, edit);
        if (looks) expect(valuesOf(book)).toEqual(valuesOf(Workbook.fromJSON(throughJson(book))));
      }
    };
    fc.assert(fc.property(listOf(step), law), settings);
  });

  it('undoing everything restores each earlier state exactly, and redoing the last', () => {
    const law = (steps) => {
      const book = newBook();
      const states = [];
      const stop = onChanges(book, () => states.push(book.toJSON()));
      states.push(book.toJSON());
      for (const edit of steps) attempt(book, edit);
      stop();
      for (const state of states.slice(0, -1).reverse()) expect((book.undo(), book.toJSON())).toEqual(state);
      expect(book.canUndo).toBe(false);
      for (const state of states.slice(1)) expect((book.redo(), book.toJSON())).toEqual(state);
    };
    fc.assert(fc.property(listOf(edits.any), law), settings);
  });

  it('JSON round-trips, and the changes alone rebuild the workbook', () => {
    const law = (steps) => {
      const [book, replica] = [newBook(), newBook()];
      onChanges(book, (changes) => applyChanges(replica, throughJson(changes)));
      for (const edit of steps) attempt(book, edit);
      book.undo();
      expect(replica.toJSON()).toEqual(book.toJSON());
      expect(Workbook.fromJSON(JSON.stringify(book)).toJSON()).toEqual(book.toJSON());
    };
    fc.assert(fc.property(listOf(edits.any), law), settings);
  });

  it('a batch that throws changes nothing, and neither does a refused edit', () => {
    const law = (setup, doomed) => {
      const book = newBook();
      for (const edit of setup) {
        const before = book.toJSON();
        if (!attempt(book, edit)) expect(book.toJSON()).toEqual(before);
      }
      const before = [book.toJSON(), valuesOf(book)];
      const batch = () => {
        for (const edit of doomed) if (attempt(book, edit)) book.get('a');
        throw new Error('Stop');
      };
      expect(() => book.batch(batch)).toThrow('Stop');
      expect([book.toJSON(), valuesOf(book)]).toEqual(before);
    };
    fc.assert(fc.property(listOf(edits.any), listOf(edits.any), law), settings);
  });

  it('an observer sees each change once, and nothing else', () => {
    const law = (steps) => {
      const book = newBook();
      const seen = [];
      const stop = autorun(() => seen.push(book.text('a')));
      for (const edit of steps) {
        const [count, before] = [seen.length, seen.at(-1)];
        attempt(book, edit);
        const now = Workbook.fromJSON(book.toJSON()).text('a');
        expect(seen.slice(count)).toEqual(now === before ? [] : [now]);
      }
      stop();
    };
    fc.assert(fc.property(listOf(edits.any), law), settings);
  });

  it('among hundreds of observed cells, each is current at once, also inside an action', () => {
    const refs = [
      'a',
      'b',
      'rate',
      ...[...'ABCDE'].flatMap((column) => Array.from({ length: 60 }, (_, i) => column + (firstRow + i))),
    ];
    const law = (actions) => {
      const book = newBook();
      const cells = refs.map((ref) => computed(() => book.text(ref)));
      const stop = autorun(() => cells.forEach((cell) => cell.get()));
      const look = () => {
        const fresh = Workbook.fromJSON(book.toJSON());
        expect(cells.map((cell) => cell.get())).toEqual(refs.map((ref) => fresh.text(ref)));
      };
      for (const [steps, looksInside] of actions) {
        runInAction(() => steps.forEach((edit) => (attempt(book, edit), looksInside && look())));
        look();
      }
      stop();
    };
    const action = fc.tuple(fc.array(edits.any, { minLength: 1, maxLength: 2 }), fc.boolean());
    fc.assert(fc.property(listOf(action), law), { ...settings, numRuns: settings.numRuns / 6 });
  });

  it('an insert or a rename changes no value', () => {
    const values = (book) =>
      valuesOf(book, ({ code }) => code)
        .flat(4)
        .filter((value) => value !== null)
        .map((value) => JSON.stringify(value))
        .sort();
    const law = (setup, edit) => {
      const book = newBook();
      book.addSheet('Q1 plan');
      for (const name of ['a', 'b', 'c', 'A', 'rate', 'two words']) book.set(name, 2);
      // An insert through a spilled array moves what its neighbours read, in Excel too.
      for (const set of setup) if (!/^=[{[]|^1,2$/.test(String(set[2]))) attempt(book, set);
      const before = values(book);
      attempt(book, edit);
      expect(values(book)).toEqual(before);
    };
    fc.assert(fc.property(listOf(edits.plainSet), edits.rearranging, law), settings);
  });
});
