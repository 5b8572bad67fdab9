import type { Change } from '../document/change.ts';
import type { ChangeOf } from '../document/changes/core-change.ts';
import { linesLostBy } from '../document/changes/shift.ts';
import { type Sort, unlessIdle, unsorting } from '../document/changes/sort.ts';
import { type Area, enclosing, heightOf } from '../language/cell/area.ts';
import { meet } from './clashes.ts';

/** Whether two sorts reorder some of the same rows in just the same columns, so that one can replace the other. */
export function areRivals(a: Sort, b: Sort): boolean {
  return meet(a, b) && a.area.left === b.area.left && a.area.right === b.area.right;
}

/** The one sort that takes `loser` back and then does `winner`. */
export function replacing(loser: Sort, winner: Sort): Sort[] {
  const area = enclosing(loser.area, winner.area);
  const back = unsorting(loser);
  const order = Array.from({ length: heightOf(area) }, (_, i) =>
    sourceIn(area, back, sourceIn(area, winner, i)),
  );
  return unlessIdle({ ...winner, area, order });
}

/** Where the row that a sort puts at `offset` comes from. Both count from the top of `area`, which holds the sort's. */
export function sourceIn(area: Area, sort: Sort, offset: number): number {
  const above = sort.area.top - area.top;
  return (sort.order[offset - above] ?? offset - above) + above;
}

export function deletesRows(change: Change): change is ChangeOf<'shift'> {
  return change.type === 'shift' && change.count < 0 && change.axis === 'rows';
}

export function deletesSortedRows(change: Change, sort: Change): change is ChangeOf<'shift'> {
  if (!deletesRows(change) || sort.type !== 'sort') return false;
  return meet({ sheet: change.sheet, area: linesLostBy(change) }, sort);
}

/**
 * What lets rows be deleted after a sort has scattered them: a sort that brings them back to their places, beside the
 * cells of other columns that are deleted with them. The rest keep their sorted order.
 */
export function gathering(deletion: ChangeOf<'shift'>, sort: Sort): Sort[] {
  const { top, bottom } = linesLostBy(deletion);
  const isDeleted = (offset: number): boolean =>
    sort.area.top + offset >= top && sort.area.top + offset <= bottom;
  const kept = sort.order.flatMap((from, now) => (isDeleted(from) ? [] : [now])).reverse();
  const order = unsorting(sort).order.map((now, slot) => (isDeleted(slot) ? now : kept.pop()!));
  return unlessIdle({ ...sort, order, isAside: true });
}
