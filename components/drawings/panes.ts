// Where a box of the sheet lies among the frozen and the scrolled parts of a grid.
import type { Track } from '../grid/layout/track.ts';
import type { Box, Viewport } from '../grid/layout/viewport.ts';

/** Drawings this near the view are made ready. */
const MARGIN = 300;
const GAP = 8;
/** The grid's own layers: its marks, its frozen columns and its frozen rows. A drawing comes after them. */
const Z = { scrolled: 2, columns: 4, rows: 5 };

function sidesOf({ columns, rows }: Viewport, { x, y, width, height }: Box): [Side, Side] {
  return [sideOf(columns, x, width), sideOf(rows, y, height)];
}

interface Side {
  readonly track: Track;
  /** Whether it lies wholly in frozen lines. */
  readonly isFrozen: boolean;
  /** One that only starts in them scrolls, and so lies over them just until it does. */
  readonly isOverFrozen: boolean;
  /** Where it starts and ends in the view. */
  readonly start: number;
  readonly end: number;
}

function sideOf(track: Track, from: number, size: number): Side {
  const frozen = track.pinned - track.header;
  const isFrozen = frozen > 0 && from + size <= frozen + GAP;
  const start = track.header + from - (isFrozen ? 0 : track.offset);
  return {
    track,
    isFrozen,
    isOverFrozen: isFrozen || (from < frozen && track.offset === 0),
    start,
    end: start + size,
  };
}

export function isNearView(viewport: Viewport, box: Box): boolean {
  return sidesOf(viewport, box).every(
    ({ track, start, end }) => end > -MARGIN && start < track.size + MARGIN,
  );
}

/** The styles of a drawing and of the pane around it. The browser scrolls it, or holds it where its lines are frozen. */
export function paneOf(viewport: Viewport, box: Box): Record<'pane' | 'own', Partial<CSSStyleDeclaration>> {
  const [x, y] = sidesOf(viewport, box);
  const [left, top] = [x, y].map(
    ({ track, start, isFrozen }) => `${start + (isFrozen ? 0 : track.native)}px`,
  );
  // Over the frozen rows, nothing covers what has scrolled under the frozen columns.
  const covered = y.isOverFrozen && !x.isOverFrozen ? x.track.pinned - x.start : 0;
  return {
    pane: { left, top, zIndex: String(y.isOverFrozen ? Z.rows : x.isOverFrozen ? Z.columns : Z.scrolled) },
    own: {
      left: x.isFrozen ? left : '',
      top: y.isFrozen ? top : '',
      width: `${box.width}px`,
      height: `${box.height}px`,
      clipPath: covered > 0 ? `inset(-50px -50px -50px ${covered}px)` : '',
    },
  };
}

/** Scrolls as little as shows the whole box, or its start if it cannot fit. */
export function reveal(viewport: Viewport, box: Box): void {
  const [right, down] = sidesOf(viewport, box).map(({ track, isFrozen, start, end }) =>
    isFrozen ? 0 : Math.min(Math.max(0, end + GAP - track.size), start - track.pinned - GAP),
  );
  if (down || right) viewport.scrollBy(down, right);
}
