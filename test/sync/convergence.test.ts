import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { Workbook } from '../../src/index.ts';
import { Tabs } from './tabs.ts';

type Edit = (book: Workbook, x: number, y: number) => unknown;

const pick = <T>(list: readonly T[], n: number): T => list[n % list.length];
const letter = (n: number): string => pick([...'ABCD'], n);
const address = (n: number): string => `${letter(n)}${1 + (n % 5)}`;
const sheet = (book: Workbook, n: number): string => pick(book.sheets(), n);
const cell = (book: Workbook, n: number): string => `${sheet(book, n >> 2)}!${address(n)}`;
const name = (n: number): string => pick(['p', 'q', 'r'], n);
const newSheet = (n: number): string => pick(['One', 'Two', 'Three'], n);

const RESHAPES: Edit[] = [
  (book, x, y) => book.insertRows(1 + (x % 6), 1 + (y % 2), sheet(book, y >> 1)),
  (book, x, y) => book.insertColumns(letter(x), 1, sheet(book, y)),
  (book, x, y) => book.rename(pick(book.names(), x), name(y)),
  (book, x, y) => book.renameSheet(sheet(book, x), newSheet(y)),
];

const EDITS: Edit[] = [
  ...RESHAPES,
  (book, x, y) => book.set(cell(book, x), y),
  (book, x, y) => book.set(cell(book, x), `=${address(y)} + SUM(${cell(book, x + y)}:D6) + ${name(y)}`),
  (book, x, y) => book.set(name(x), `=${address(y)} + ${name(y)}`),
  (book, x) => book.fill(`${letter(x)}1`, `${letter(x)}1:${letter(x)}5`),
  (book, x, y) => book.deleteRows(1 + (x % 5), 1 + (y % 3), sheet(book, y)),
  (book, x, y) => book.deleteColumns(letter(x), 1, sheet(book, y)),
  (book, x, y) => book.move(`${cell(book, x)}:D5`, cell(book, y)),
  (book, x, y) => book.sort(`${cell(book, x)}:D5`, { descending: y % 2 === 0 }),
  (book, x, y) => book.setFormat(`${address(x)}:${address(y)}`, { bold: x % 2 === 0, number: '0.0' }),
  (book, x, y) => book.merge(`${address(x)}:${address(y)}`, { keep: 'first', across: y % 3 === 0 }),
  (book, x, y) => book.setSheetLook({ zoom: 1 + (x % 2) }, sheet(book, y)),
  (book, x, y) => book.setRowHeight(`${1 + (x % 3)}:4`, 20 + y),
  (book, x, y) =>
    book.filter(`${cell(book, x)}:D5`, y % 4 ? { D: { not: [null] }, [letter(x)]: { '<': y } } : null),
  (book, x, y) =>
    book[pick(['hideRows', 'showRows', 'groupRows', 'ungroupRows'] as const, y)](`${1 + (x % 3)}:4`),
  (book, x) => book.hideSheet(sheet(book, x)),
  (book, x, y) => book.freeze({ rows: x % 3, columns: y % 3 }),
  (book, x, y) => book.defineName(name(x), cell(book, y)),
  (book, x) => book.delete(name(x)),
  (book, x, y) => book.moveName(name(x), y % 2),
  (book, x, y) => book.addSheet(newSheet(x), y % 2),
  (book, x) => book.removeSheet(sheet(book, x)),
  (book, x, y) => book.moveSheet(sheet(book, x), y % 2),
];

/** An edit that the workbook refuses, such as a rename to a taken name, changes nothing and so counts as none. */
function attempt(edit: () => unknown): void {
  try {
    edit();
  } catch {}
}

const steps = (kinds: number, maxLength: number): fc.Arbitrary<number[][]> =>
  fc.array(fc.tuple(fc.nat(2), fc.nat(kinds - 1), fc.nat(99), fc.nat(99)), { maxLength, size: 'max' });

it('leaves three tabs equal after any edits, undos and saves in any order', () => {
  fc.assert(
    fc.property(steps(EDITS.length + 8, 50), (sequence) => {
      const tabs = new Tabs(
        (book) =>
          book.setRange('A1', [
            [1, '=A1'],
            [2, '=A2'],
          ]),
        3,
      );
      for (const [tab, kind, x, y] of sequence) {
        const book = tabs.books[tab];
        if (kind < EDITS.length) attempt(() => EDITS[kind](book, x, y));
        else pick([() => tabs.save(tab), () => book.undo(), () => tabs.save(tab), () => book.redo()], kind)();
      }
      tabs.settle();
    }),
    { seed: 7, numRuns: 120 },
  );
});

it('lands a formula in the cell and on the inputs it was meant for, whatever is inserted or renamed', () => {
  fc.assert(
    fc.property(steps(RESHAPES.length, 10), fc.boolean(), (sequence, isSavedFirst) => {
      const tabs = new Tabs((book) => {
        book.setRange('A1', [
          [1, 2],
          [30, 40],
          [500, 'replace me'],
        ]);
        book.set(`${book.addSheet('Other')}!B2`, 6000);
        book.set('p', 70_000);
        book.defineName('target', 'B3');
        book.set('result', '=B3');
      });
      const [writer, reshaper] = tabs.books;
      writer.set('B3', '=SUM(A1:B2) + $A3 + Other!B2 + p');
      for (const [, kind, x, y] of sequence) attempt(() => RESHAPES[kind](reshaper, x, y));
      const book = tabs.settle(isSavedFirst ? [0, 1] : [1, 0]);
      const results = (): unknown[] =>
        book
          .names()
          .slice(1)
          .map((each) => writer.get(each));
      expect(results()).toEqual([76_573, 76_573]);
      writer.undo();
      expect(results()).toEqual(['replace me', 'replace me']);
    }),
    { seed: 7, numRuns: 100 },
  );
});
