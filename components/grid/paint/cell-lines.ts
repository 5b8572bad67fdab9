import { type Border, type Format, LINES, sharedBorder, splitBorder } from '../../../src/document/index.ts';
import type { Area } from '../../../src/language/cell/index.ts';
import { borderCss, diagonalCss } from '../../shared/format-css.ts';
import type { Track } from '../layout/track.ts';
import type { Viewport } from '../layout/viewport.ts';
import type { SheetReading } from './sheet-reading.ts';
import type { Slot } from './slot.ts';

/** The CSS for the borders of a cell or a merge, if it has any. A line ends on the grid line, and grows up or left. */
export function cellLines(
  reading: SheetReading,
  { rows, columns }: Viewport,
  { top, left, bottom, right }: Area,
): Parameters<Slot['styles']>[0] | undefined {
  const { format } = reading.cell(top, left);
  const { borderTop, borderLeft, background } = format;
  const { borderRight } = right === left ? format : reading.cell(top, right).format;
  const { borderBottom } = bottom === top ? format : reading.cell(bottom, left).format;
  if (!(borderTop ?? borderLeft ?? borderRight ?? borderBottom ?? format.diagonalUp ?? format.diagonalDown))
    return undefined;
  // An edge that two cells share is drawn once: by the one before it, unless the one after has the heavier line.
  const heavier = (
    own: Border | undefined,
    before: Format | undefined,
    side: 'borderBottom' | 'borderRight',
  ): Border | undefined => (sharedBorder(before?.[side], own) === before?.[side] ? undefined : own);
  // A merge draws only what some of its cells have, and its neighbours cannot rely on it.
  const formatAt = (row: number, column: number): Format | undefined =>
    top === bottom && left === right && !reading.merges.at(row, column)
      ? reading.cell(row, column).format
      : undefined;
  const isShown = ({ axis, first }: Track, line: number): boolean => line >= first && axis.size(line) > 0;
  const above =
    borderTop &&
    heavier(borderTop, isShown(rows, top - 1) ? formatAt(top - 1, left) : undefined, 'borderBottom');
  const before =
    borderLeft &&
    heavier(borderLeft, isShown(columns, left - 1) ? formatAt(top, left - 1) : undefined, 'borderRight');
  const ink = (color = '#000'): string =>
    background ? color : `light-dark(${color}, oklch(from ${color} max(l, 0.62 - l) c h))`;
  // A line that would lie under a header or a frozen pane moves inside.
  const reach = (border: Border | undefined, line: number, { first, frozen }: Track): number =>
    line === first || line === frozen ? 0 : border ? -LINES[splitBorder(border)[0]][0] : -1;
  const [x, y] = [reach(before, left, columns), reach(above, top, rows)];
  return {
    top: y,
    left: x,
    width: columns.axis.end(right) - columns.axis.start(left) - x,
    height: rows.axis.end(bottom) - rows.axis.start(top) - y,
    'border-top': borderCss(above, ink),
    'border-left': borderCss(before, ink),
    'border-right': borderCss(borderRight, ink),
    'border-bottom': borderCss(borderBottom, ink),
    'background-image': diagonalCss(format),
  };
}
