import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Workbook } from '../../src/index.ts';
import { inverseOf } from '../../src/sync/applier.ts';
import { Replica } from '../../src/sync/replica.ts';
import { applyChanges } from '../../src/workbook/internals.ts';
import { attempt, EDITS, MORE_EDITS } from './edits.ts';

const ALL = [...EDITS, ...MORE_EDITS];
const ignore = (): void => {};

// A replica takes its own edits back to take in those of others. Whatever that leaves behind, it alone has.
it('leaves no trace of any edit that is taken back', () => {
  const step = fc.noBias(fc.tuple(fc.nat(ALL.length - 1), fc.nat(99), fc.nat(99)));
  fc.assert(
    fc.property(fc.array(step, { minLength: 20, maxLength: 40 }), (steps) => {
      const book = new Workbook();
      const replica = new Replica(book, ignore, ignore, ignore);
      for (const [kind, x, y] of steps) {
        const before = book.toJSON();
        attempt(() => ALL[kind](book, x, y));
        const again = applyChanges(book, inverseOf(replica.steps()));
        expect(book.toJSON()).toEqual(before);
        applyChanges(book, again);
        replica.confirm(Infinity);
      }
    }),
    { seed: 17, numRuns: 60 },
  );
});
