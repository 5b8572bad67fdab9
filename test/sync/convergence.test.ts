import fc from 'fast-check';
import { expect, it } from 'vitest';
import { attempt, EDITS, pick, RESHAPES } from './edits.ts';
import { Tabs } from './tabs.ts';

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
