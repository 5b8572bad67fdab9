import type { Change } from '../document/change.ts';
import type { ChangeOf } from '../document/changes/core-change.ts';
import { heightOfStrip } from '../document/contents/strip-writer.ts';
import { sameSheet } from '../document/contents/refs.ts';
import type { Merging } from './merging.ts';

/** How my changes stand to theirs in time. An undo step gives way as an earlier edit does. */
export type Standing = 'later' | 'earlier' | 'undo';

/**
 * If `mine` has to be dropped because of `theirs`, the change that takes it back. That is so when it wants a name
 * that they have taken, deletes a name that they set later, or is an undo step that would delete cells they wrote.
 */
export function cancellation(mine: Change, theirs: Change[], standing: Standing): Change | undefined {
  const clashes = theirs.some((other) => takesName(other, mine) || destroys(mine, other, standing));
  return clashes ? opposite(mine) : undefined;
}

/**
 * If `mine` create a name or sheet that `other` renames something else to, the rename that gets mine a free
 * name, so that neither is written over.
 */
export function sidestep(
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

function takesName(other: Change, mine: Change): boolean {
  if (mine.type === 'rename') {
    if (other.type === 'rename') return other.to === mine.to && other.from !== mine.from;
    return other.type === 'name' && other.name === mine.to;
  }
  if (mine.type !== 'rename-sheet') return false;
  if (other.type === 'rename-sheet') return sameSheet(other.to, mine.to) && !sameSheet(other.from, mine.from);
  return other.type === 'add-sheet' && sameSheet(other.sheet, mine.to);
}

function destroys(mine: Change, other: Change, standing: Standing): boolean {
  if (mine.type === 'delete-name')
    return standing !== 'later' && other.type === 'name' && other.name === mine.name;
  if (standing !== 'undo') return false;
  if (other.type !== 'cells' || !('sheet' in mine) || !sameSheet(mine.sheet, other.sheet)) return false;
  if (mine.type === 'remove-sheet') return true;
  if (mine.type !== 'shift' || mine.count > 0) return false;
  return other.strips.some((strip) => {
    const [first, count] = mine.axis === 'rows' ? [strip.row, heightOfStrip(strip)] : [strip.column, 1];
    return first < mine.at - mine.count && first + count > mine.at;
  });
}

function opposite(change: Change): Change | undefined {
  switch (change.type) {
    case 'rename':
    case 'rename-sheet':
      return { ...change, from: change.to, to: change.from };
    case 'shift':
      return { ...change, count: -change.count };
    case 'remove-sheet':
      return { type: 'add-sheet', sheet: change.sheet, index: 0 };
    case 'delete-name':
      return { type: 'name', name: change.name };
    default:
      return undefined;
  }
}
