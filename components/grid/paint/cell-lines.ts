import { type Border, LINES, sharedBorder, splitBorder } from '../../../src/document/index.ts';
import type { Area } from '../../../src/language/cell/index.ts';
import { borderCss, diagonalCss } from '../../shared/format-css.ts';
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
  // The cell after an edge is drawn later, over the line of the cell before it. So it draws the heavier of the two.
  const above =
    borderTop &&
    sharedBorder(borderTop, top > 0 ? reading.cell(top - 1, left).format.borderBottom : undefined);
  const before =
    borderLeft &&
    sharedBorder(borderLeft, left > 0 ? reading.cell(top, left - 1).format.borderRight : undefined);
  const ink = (color = '#000'): string =>
    background ? color : `light-dark(${color}, oklch(from ${color} max(l, 0.62 - l) c h))`;
  // A line that would lie under a header or a frozen pane moves inside.
  const reach = (border: Border | undefined, line: number, frozen: number): number =>
    line === 0 || line === frozen ? 0 : border ? -LINES[splitBorder(border)[0]][0] : -1;
  return {
    top: reach(above, top, rows.frozen),
    left: reach(before, left, columns.frozen),
    'border-top': borderCss(above, ink),
    'border-left': borderCss(before, ink),
    'border-right': borderCss(borderRight, ink),
    'border-bottom': borderCss(borderBottom, ink),
    'background-image': diagonalCss(format),
  };
}
