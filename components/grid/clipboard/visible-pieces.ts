import { type Area, enclosing, heightOf, ROW_COUNT } from '../../../src/language/cell/index.ts';
import type { BookSheet } from '../../shared/data-edges.ts';
import type { Place } from '../../shared/locate.ts';
import { hasHiddenRows, visibleParts } from '../../shared/visible.ts';
import type { Clip } from './clip.ts';

/**
 * Lays a clip over the rows that show, from the top of `area`, repeating it where it fills the `selected` ones exactly.
 * Returns a part of the clip for each run of rows. If they run out, the last part passes the sheet's end.
 */
export function visiblePieces(
  place: BookSheet,
  clip: Clip,
  area: Area,
  selected: Area,
): (Place & { clip: Clip })[] {
  const { sheet } = place;
  if (!hasHiddenRows(place, enclosing(area, selected))) return [{ sheet, area, clip }];
  const { rows, origin } = clip;
  const available = visibleParts(place, [selected]).reduce((count, part) => count + heightOf(part), 0);
  const height =
    available > 0 && available % rows.length === 0 && heightOf(selected) < ROW_COUNT
      ? available
      : rows.length;
  const pieces = [];
  let done = 0;
  for (const run of visibleParts(place, [{ ...area, bottom: ROW_COUNT + height }])) {
    for (let { top } = run; top <= run.bottom && done < height;) {
      const y = done % rows.length;
      const count = Math.min(run.bottom - top + 1, height - done, y === 0 ? Infinity : rows.length - y);
      const part = {
        ...clip,
        rows: rows.slice(y, y + count),
        origin: origin && { ...origin, row: origin.row + y },
      };
      pieces.push({ sheet, clip: part, area: { ...area, top, bottom: top + count - 1 } });
      top += count;
      done += count;
    }
  }
  return pieces;
}
