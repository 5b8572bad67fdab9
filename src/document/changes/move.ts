import type { Engine } from '../../engine/engine.ts';
import {
  areaAt,
  type Axis,
  contains,
  heightOf,
  intersection,
  lines,
  spanOf,
  widthOf,
} from '../../language/cell/area.ts';
import { sameSheet, sheetNamed } from '../contents/refs.ts';
import { moveArea, shiftAlongside } from '../rewriting/follow-reference.ts';
import { relocate } from '../rewriting/relocation.ts';
import { requireOnSheet } from './cells.ts';
import { area, column, fields, row, text } from './checks.ts';
import type { ChangeOf, CoreChange } from './core-change.ts';
import type { After, ChangeKind, Effect, Place } from './kind.ts';

type Move = ChangeOf<'move'>;

export const move: ChangeKind<Move, CoreChange> = {
  check: fields({ sheet: text, area: area(), to: fields({ sheet: text, row, column }) }),
  apply: applyMove,
  follow: followMove,
  effect: effectOfMove,
};

/** The cells that a move replaces. */
export function destinationOf({ area, to }: Move): Place {
  return { sheet: to.sheet, area: areaAt(to.row, to.column, heightOf(area), widthOf(area)) };
}

function applyMove(engine: Engine, change: Move): CoreChange[] {
  const from = { sheet: sheetNamed(engine, change.sheet), area: change.area };
  const to = { sheet: sheetNamed(engine, change.to.sheet), area: destinationOf(change).area };
  requireOnSheet(to.area);
  const restore = relocate(engine, {
    moved: { from, to },
    destroyed: to,
    follow: (target) => moveArea(target, from, to),
    followBack: (target) => moveArea(target, to, from),
  });
  const back = { sheet: from.sheet.name, row: from.area.top, column: from.area.left };
  return [{ type: 'move', sheet: to.sheet.name, area: to.area, to: back }, ...restore];
}

/** Whether a move stays in the same rows or columns that `shift` adds to or takes from, so that neither upsets the other. */
export function slidesPast(move: Move, { sheet, axis }: { sheet: string; axis: Axis }): boolean {
  const isOnSheet = sameSheet(move.sheet, sheet) && sameSheet(move.to.sheet, sheet);
  return isOnSheet && spanOf(axis, move.area).first === spanOf(axis, destinationOf(move).area).first;
}

function followMove(change: Move, after: After): Move[] {
  const shift = after.of('shift');
  if (shift && slidesPast(change, shift)) {
    const [from, to] = [change, destinationOf(change)].map(({ sheet, area }) => {
      const shifted = shiftAlongside(area, shift);
      return shifted && { sheet, area: shifted };
    });
    return moving(from, to);
  }
  // The cells go to a place, and not after whatever has been moved away from it.
  const staysPut = after.of('move') ?? after.of('sort');
  return (shift ? piecesOf(change, shift) : [change]).flatMap((piece) =>
    staysPut ? [piece] : moving(after.range(piece), after.range(destinationOf(piece))),
  );
}

function moving(from: Place | undefined, to: Place | undefined): Move[] {
  if (!from || !to) return [];
  const corner = { sheet: to.sheet, row: to.area.top, column: to.area.left };
  return [{ type: 'move', sheet: from.sheet, area: from.area, to: corner }];
}

/** A move cut wherever lines are inserted into what it takes or what it lands on, in an order that overwrites no piece. */
function piecesOf(change: Move, { sheet, axis, at }: ChangeOf<'shift'>): Move[] {
  const ends = [change, destinationOf(change)];
  const [from, to] = ends.map(({ area }) => spanOf(axis, area));
  const length = from.last - from.first + 1;
  const cuts = ends.flatMap((end) =>
    sameSheet(end.sheet, sheet) ? [at - spanOf(axis, end.area).first] : [],
  );
  const starts = [...new Set([0, ...cuts])].filter((cut) => cut >= 0 && cut < length).sort((a, b) => a - b);
  const pieces = starts.flatMap((start, i) => {
    const [source, target] = ends.map((end) => {
      const { first } = spanOf(axis, end.area);
      const band = lines(axis, first + start, first + (starts[i + 1] ?? length) - 1);
      return { sheet: end.sheet, area: intersection(end.area, band)! };
    });
    return moving(source, target);
  });
  return to.first > from.first ? pieces.reverse() : pieces;
}

function effectOfMove(change: Move): Effect {
  const range = (place: Place): Place | undefined => {
    const sheet = [change.sheet, change.to.sheet].find((name) => sameSheet(name, place.sheet)) ?? place.sheet;
    return moveArea({ sheet, area: place.area }, change, destinationOf(change));
  };
  return {
    range,
    /** A later write stays on cells that the move has replaced. */
    cells(place, isLater) {
      const after = range(place);
      if (sameSheet(place.sheet, change.sheet) && contains(change.area, place.area)) return [after!];
      return after || isLater ? [place] : [];
    },
  };
}
