import { type Area, areaAt } from '../language/cell/area.ts';
import type { Change, ChangeOf, SizeBlock } from '../document/changes/core-change.ts';
import { shiftArea } from '../document/rewriting/follow-reference.ts';
import { StripWriter } from '../document/contents/strip-writer.ts';
import { lines } from '../document/changes/shift.ts';
import type { Formulas } from '../document/followers.ts';
import { type Place, placeAfter, referenceAfter, sameSheet } from '../document/places.ts';

/** A change of structure that another change has to get past. */
export interface Obstacle {
  over: Change;
  /** Whether the change that follows it was made after it, and so wins where both want the same. */
  isLater: boolean;
  formulas: Formulas;
}

/** A change as it applies after the obstacle: none if its target is gone, several if its target is split. */
export function follow(change: Change, obstacle: Obstacle): Change[] {
  const { over } = obstacle;
  switch (change.type) {
    case 'cells':
      return followCells(change, obstacle);
    case 'formats':
      return followFormats(change, obstacle);
    case 'move':
      return followMove(change, obstacle);
    case 'name':
      return followName(change, obstacle);
    case 'delete-name':
    case 'move-name':
      return nameAfter(change.name, over).map((name) => ({ ...change, name }));
    case 'rename':
    case 'rename-sheet':
      return followRename(change, obstacle);
    case 'add-sheet':
      return givesSheet(over, change.sheet) ? [] : [change];
    case 'settings':
      return [change];
    default:
      if (over.type !== 'shift' || !sameSheet(change.sheet, over.sheet)) {
        return sheetAfter(change.sheet, over).map((sheet) => ({ ...change, sheet }));
      }
      if (!('axis' in change) || change.axis !== over.axis) return [change];
      if (change.type === 'shift') return followShift(change, over, obstacle.isLater);
      return [{ ...change, blocks: change.blocks.flatMap((block) => sizesAfter(block, over)) }];
  }
}

function nameAfter(name: string, over: Change): string[] {
  if (over.type === 'delete-name' && over.name === name) return [];
  return [over.type === 'rename' && over.from === name ? over.to : name];
}

function sheetAfter(sheet: string, over: Change): string[] {
  if (over.type === 'remove-sheet' && sameSheet(over.sheet, sheet)) return [];
  return [over.type === 'rename-sheet' && sameSheet(over.from, sheet) ? over.to : sheet];
}

function givesSheet(over: Change, sheet: string): boolean {
  if (over.type === 'add-sheet') return sameSheet(over.sheet, sheet);
  return over.type === 'rename-sheet' && sameSheet(over.to, sheet);
}

function movesNothing({ type }: Change): boolean {
  return type === 'add-sheet' || type === 'delete-name';
}

function followCells(change: ChangeOf<'cells'>, { over, isLater, formulas }: Obstacle): Change[] {
  if (movesNothing(over)) return [change];
  const writers = new Map<string, StripWriter>();
  for (const strip of change.strips) {
    for (const [i, content] of formulas.contentsOf(strip).entries()) {
      const to = placeAfter(
        { sheet: change.sheet, area: areaAt(strip.row + i, strip.column) },
        over,
        isLater,
      );
      if (!to) continue;
      const writer = writers.get(to.sheet) ?? new StripWriter();
      writers.set(to.sheet, writer);
      writer.addSaved(to.area.top, to.area.left, formulas.after(content, over, change.sheet, to.sheet));
    }
  }
  return [...writers].flatMap(([sheet, writer]) => writer.changes(sheet));
}

function followFormats(change: ChangeOf<'formats'>, { over, isLater }: Obstacle): Change[] {
  return change.blocks.flatMap(({ format, ...area }): Change[] => {
    const to = placeAfter({ sheet: change.sheet, area }, over, isLater);
    return to ? [{ type: 'formats', sheet: to.sheet, blocks: [{ ...to.area, format }] }] : [];
  });
}

function followMove(change: ChangeOf<'move'>, { over, isLater }: Obstacle): Change[] {
  const from = placeAfter(change, over, isLater);
  const corner: Place = { sheet: change.to.sheet, area: areaAt(change.to.row, change.to.column) };
  // The cells go to a place, and not after whatever has been moved away from it.
  const to = over.type === 'move' ? corner : referenceAfter(corner, over);
  if (!from || !to) return [];
  const { top: row, left: column } = to.area;
  return [{ type: 'move', sheet: from.sheet, area: from.area, to: { sheet: to.sheet, row, column } }];
}

function followName(change: ChangeOf<'name'>, { over, isLater, formulas }: Obstacle): Change[] {
  const name = nameAfter(change.name, over).at(0);
  if (name === undefined) return isLater ? [change] : [];
  const result = { ...change, name };
  if (change.content !== undefined) result.content = formulas.after(change.content, over);
  if (change.range) {
    const { sheet, ...area } = change.range;
    const to = referenceAfter({ sheet, area }, over);
    result.range = to ? { sheet: to.sheet, ...to.area } : null;
  }
  return [result];
}

function followRename(change: ChangeOf<'rename' | 'rename-sheet'>, { over, isLater }: Obstacle): Change[] {
  const from = (change.type === 'rename' ? nameAfter : sheetAfter)(change.from, over).at(0);
  if (from === undefined || from === change.to) return [];
  return from === change.from || isLater ? [{ ...change, from }] : [];
}

function spanOf(area: Area | undefined, axis: ChangeOf<'shift'>['axis']): { first: number; last: number }[] {
  if (!area) return [];
  return [axis === 'rows' ? { first: area.top, last: area.bottom } : { first: area.left, last: area.right }];
}

function sizesAfter({ first, last, size }: SizeBlock, over: ChangeOf<'shift'>): SizeBlock[] {
  return spanOf(shiftArea(lines(over.axis, first, last), over), over.axis).map((span) => ({ ...span, size }));
}

function followShift(change: ChangeOf<'shift'>, over: ChangeOf<'shift'>, isLater: boolean): Change[] {
  const { axis, at, count } = change;
  if (count > 0) {
    const stays = at < over.at || (at === over.at && !isLater);
    return [stays ? change : { ...change, at: Math.max(over.at, at + over.count) }];
  }
  const end = at - count;
  if (over.count > 0 && at < over.at && over.at < end) {
    // Lines that were inserted among the deleted ones stay.
    return [
      { ...change, at: over.at + over.count, count: over.at - end },
      { ...change, count: at - over.at },
    ];
  }
  const spans = spanOf(shiftArea(lines(axis, at, end - 1), over), axis);
  return spans.map(({ first, last }) => ({ ...change, at: first, count: first - last - 1 }));
}
