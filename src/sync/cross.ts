import { type Change, isWrite } from '../document/change.ts';
import type { ChangeOf } from '../document/changes/core-change.ts';
import type { Sort } from '../document/changes/sort.ts';
import { sameSheet } from '../document/contents/refs.ts';
import { givesWay, makesRoom, opposite, type Standing } from './clashes.ts';
import { areRivals, deletesSortedRows, gathering, replacing } from './cross-sorts.ts';
import type { Merging } from './merging.ts';

/** Mine as they apply after theirs, and theirs as they apply after mine. */
export type Crossed = [mine: Change[], theirs: Change[]];

/** The changes that take a dropped one back. Working round one would only bring up the same clash again. */
const takeBacks = new WeakSet<Change>();

/** Each side is one change of structure, or a run of writes. */
export function cross(mine: Change[], theirs: Change[], standing: Standing, merging: Merging): Crossed {
  const [[my], [their]] = [mine, theirs];
  const isLater = standing === 'later' || standing === 'over-undo';
  if (isWrite(my) && isWrite(their)) {
    if (isLater) merging.noteReplaced(theirs, mine);
    return isLater
      ? [mine, merging.withoutOverwritten(theirs, mine)]
      : [merging.withoutOverwritten(mine, theirs), theirs];
  }
  if (my.type === 'sort' && their.type === 'sort' && areRivals(my, their)) {
    const wins = Boolean(my.isAside) === Boolean(their.isAside) ? isLater : !my.isAside;
    return wins ? [replacing(their, my), []] : [[], replacing(my, their)];
  }
  if (!takeBacks.has(their) && makesRoom(their, mine, standing)) {
    merging.noteTakenBack(their);
    return [[opposite(their), ...mine], []];
  }
  const isStuck = takeBacks.has(their) && deletesSortedRows(my, their);
  if (isStuck || (!isWrite(my) && theirs.some((other) => givesWay(my, other, standing))))
    return dropped(mine, theirs, merging);
  const aside = sidestep(mine, their, merging);
  if (aside) {
    const renamed = mine.flatMap((change) =>
      change.type === 'add-sheet'
        ? [{ ...change, sheet: aside.to }]
        : merging.follow([change], aside, isLater),
    );
    return [cross(renamed, theirs, standing, merging)[0], [aside, ...theirs]];
  }
  return [past(mine, their, isLater, merging), past(theirs, my, !isLater, merging)];
}

/** Leaves out my changes of structure. What comes after them has to see them taken back. */
export function dropped(mine: Change[], theirs: Change[], merging: Merging): Crossed {
  merging.noteDropped(mine.at(-1)!);
  const opposites = mine.map(opposite).reverse();
  for (const change of opposites) takeBacks.add(change);
  return [[], [...opposites, ...theirs]];
}

function past(changes: Change[], over: Change, isLater: boolean, merging: Merging): Change[] {
  if (isWrite(over)) return changes;
  const [first] = changes;
  if (deletesSortedRows(first, over)) return [...gathering(first, over as Sort), first];
  merging.noteOverrun(changes, over);
  // However late it is, a write never lands on cells that were moved there.
  return merging.follow(changes, over, isLater && over.type !== 'move');
}

/**
 * If `mine` create a name or sheet that `other` renames something else to, the rename that gets mine a free
 * name, so that neither is written over.
 */
function sidestep(
  mine: Change[],
  other: Change,
  merging: Merging,
): ChangeOf<'rename' | 'rename-sheet'> | undefined {
  if (other.type === 'rename' && mine.some((change) => change.type === 'name' && change.name === other.to)) {
    return { type: 'rename', from: other.to, to: merging.numbered(other.to) };
  }
  const [first] = mine;
  if (other.type !== 'rename-sheet' || first.type !== 'add-sheet' || !sameSheet(first.sheet, other.to))
    return undefined;
  return { type: 'rename-sheet', from: first.sheet, to: merging.numbered(first.sheet) };
}
