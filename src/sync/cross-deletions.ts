// A deletion of sorted rows comes after the sorts that gather them. Two of these are crossed whole: taken a change at
// a time, each side's gathering would scatter the other's rows again, without end.
import type { Change } from '../document/change.ts';
import type { ChangeOf } from '../document/changes/core-change.ts';
import { linesLostBy } from '../document/changes/shift.ts';
import { type Sort, unlessIdle } from '../document/changes/sort.ts';
import { sameSheet } from '../document/contents/refs.ts';
import { shiftArea } from '../document/rewriting/follow-reference.ts';
import { type Area, enclosing, heightOf } from '../language/cell/area.ts';
import { type Crossed, dropped } from './cross.ts';
import { deletesRows, sourceIn } from './cross-sorts.ts';
import type { Merging } from './merging.ts';

/** What one side does to the sorted rows, each known by its offset before either side. */
interface Outcome {
  readonly deletion: ChangeOf<'shift'>;
  readonly gone: Set<number>;
  readonly kept: number[];
  deletes(slot: number): boolean;
}

export function isGathering(change: Change): change is Sort {
  return change.type === 'sort' && change.isAside === true;
}

/** Undefined unless each side deletes rows of one sheet, and at least one gathers them first. */
export function crossDeletions(mine: Change[], theirs: Change[], merging: Merging): Crossed | undefined {
  const [myLast, theirLast] = [mine.at(-1)!, theirs.at(-1)!];
  if (!deletesRows(myLast) || !deletesRows(theirLast)) return undefined;
  const sorts = [...mine.slice(0, -1), ...theirs.slice(0, -1)];
  if (sorts.length === 0 || !sorts.every(isGathering)) return undefined;
  if (![theirLast, ...sorts].every(({ sheet }) => sameSheet(sheet, myLast.sheet))) return undefined;
  const area = sorts.map((sort) => sort.area).reduce(enclosing);
  if (sorts.some((sort) => sort.area.left !== area.left || sort.area.right !== area.right))
    return dropped(mine, theirs, merging);

  const [my, their] = [outcomeOf(mine, area), outcomeOf(theirs, area)];
  const rest = their.kept.filter((row) => !my.gone.has(row));
  const after = (self: Outcome, other: Outcome): Change[] | undefined => {
    const order = orderAfter(self, other, rest);
    const left = shiftArea(area, other.deletion);
    const gathering = order && left ? unlessIdle({ ...sorts[0], area: left, order }) : [];
    return order && [...gathering, ...merging.follow([self.deletion], other.deletion, self === my)];
  };
  const [myRest, theirRest] = [after(my, their), after(their, my)];
  return myRest && theirRest ? [myRest, theirRest] : dropped(mine, theirs, merging);
}

function outcomeOf(changes: Change[], area: Area): Outcome {
  const deletion = changes.at(-1) as ChangeOf<'shift'>;
  const { top, bottom } = linesLostBy(deletion);
  const deletes = (slot: number): boolean => area.top + slot >= top && area.top + slot <= bottom;
  const sorts = changes.filter(isGathering);
  const rows = Array.from({ length: heightOf(area) }, (_, slot) =>
    sorts.reduceRight((offset, sort) => sourceIn(area, sort, offset), slot),
  );
  const gone = new Set(rows.filter((_, slot) => deletes(slot)));
  return { deletion, deletes, gone, kept: rows.filter((row) => !gone.has(row)) };
}

/** Gathers what `other` leaves for `self` to delete. Undefined if that is not as many rows as `self` still deletes. */
function orderAfter(self: Outcome, other: Outcome, rest: number[]): number[] | undefined {
  const doomed = [...self.gone].filter((row) => !other.gone.has(row));
  const slots = [...other.kept, ...other.gone].flatMap((_, slot) => (other.deletes(slot) ? [] : [slot]));
  if (slots.filter(self.deletes).length !== doomed.length) return undefined;
  const now = new Map(other.kept.map((row, offset) => [row, offset]));
  const staying = rest.toReversed();
  return slots.map((slot) => now.get((self.deletes(slot) ? doomed : staying).pop()!)!);
}
