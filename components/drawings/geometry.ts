import type { DrawingContent } from '../../src/index.ts';
import { type Area, parseReference } from '../../src/language/cell/index.ts';
import type { Axis as AxisName } from '../../src/document/index.ts';
import type { Axis } from '../grid/layout/axis.ts';
import type { Box } from '../grid/layout/viewport.ts';

/** Where each row and column starts, in pixels. A hidden one ends where it starts. */
export type Lines = Record<AxisName, Pick<Axis, 'start'>>;

/** The fields that say where a drawing lies in its cells. */
export type Placement = Pick<DrawingContent, 'offset' | 'size' | 'end'>;

/** Where a drawing lies on its sheet; undefined if all its rows, or all its columns, are hidden. */
export function boxOf(
  drawing: Placement & ({ range: string } | { at: { area: Area } }),
  lines: Lines,
): Box | undefined {
  const { top, left, bottom, right } = 'at' in drawing ? drawing.at.area : parseReference(drawing.range)!;
  const { offset, size, end } = drawing;
  const span = (
    axis: Lines[AxisName],
    first: number,
    last: number,
    i: 0 | 1,
  ): [number, number] | undefined => {
    if (axis.start(last + 1) === axis.start(first)) return undefined;
    const inside = (line: number, pixels: number): number =>
      Math.min(axis.start(line) + pixels, axis.start(line + 1));
    if (size) return [axis.start(first) + (offset?.[i] ?? 0), size[i]];
    const start = inside(first, offset?.[i] ?? 0);
    return [start, Math.max(0, inside(last, end?.[i] ?? Infinity) - start)];
  };
  const [across, down] = [span(lines.columns, left, right, 0), span(lines.rows, top, bottom, 1)];
  return across && down && { x: across[0], y: down[0], width: across[1], height: down[1] };
}

/** The cells under a box, and its place in them. */
export function anchorOf(
  box: Box,
  { rows, columns }: Record<AxisName, Axis>,
  stretches: boolean,
): Placement & { area: Area } {
  const [x, y, width, height] = [box.x, box.y, box.width, box.height].map((pixels) =>
    Math.max(0, Math.round(pixels)),
  );
  const [top, left] = [rows.indexAt(y), columns.indexAt(x)];
  const [bottom, right] = [
    rows.indexAt(y + Math.max(0, height - 1)),
    columns.indexAt(x + Math.max(0, width - 1)),
  ];
  return {
    area: { top, left, bottom, right },
    offset: [x - columns.start(left), y - rows.start(top)],
    size: stretches ? undefined : [width, height],
    end: stretches ? [x + width - columns.start(right), y + height - rows.start(bottom)] : undefined,
  };
}
