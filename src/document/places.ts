import { areaAt, contains, heightOf, widthOf } from '../language/cell/area.ts';
import type { Change } from './changes/core-change.ts';
import { type Located, moveArea, shiftArea } from './rewriting/follow-reference.ts';
import { fold } from '../engine/cells/names.ts';

export type Place = Located<string>;

export function sameSheet(a: string, b: string): boolean {
  return fold(a) === fold(b);
}

/** Where a reference to these cells points after a change; undefined if at nothing. */
export function referenceAfter(place: Place, over: Change): Place | undefined {
  switch (over.type) {
    case 'rename-sheet':
      return sameSheet(place.sheet, over.from) ? { ...place, sheet: over.to } : place;
    case 'remove-sheet':
      return sameSheet(place.sheet, over.sheet) ? undefined : place;
    case 'shift': {
      const area = sameSheet(place.sheet, over.sheet) ? shiftArea(place.area, over) : place.area;
      return area && { sheet: place.sheet, area };
    }
    case 'move': {
      const target = areaAt(over.to.row, over.to.column, heightOf(over.area), widthOf(over.area));
      const sheet = [over.sheet, over.to.sheet].find((name) => sameSheet(name, place.sheet)) ?? place.sheet;
      return moveArea({ sheet, area: place.area }, over, { sheet: over.to.sheet, area: target });
    }
    default:
      return place;
  }
}

/** Where a write to these cells lands after a change. A later write stays on cells that a move has replaced. */
export function placeAfter(place: Place, over: Change, isLater: boolean): Place | undefined {
  const after = referenceAfter(place, over);
  if (over.type !== 'move') return after;
  const hasMoved = sameSheet(place.sheet, over.sheet) && contains(over.area, place.area);
  if (hasMoved) return after;
  return after || isLater ? place : undefined;
}
