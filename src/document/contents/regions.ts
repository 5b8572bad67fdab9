import { usedHeight, usedWidth } from '../../engine/formulas/cell-range.ts';
import type { Engine } from '../../engine/engine.ts';
import { type Area, areaAt, COLUMN_COUNT, heightOf, ROW_COUNT, widthOf } from '../../language/cell/area.ts';
import type { SheetRegion } from './refs.ts';

/** Whole columns and rows, as far as they are used. */
export function trimmed(region: SheetRegion): Area {
  const { area } = region;
  const height = heightOf(area) === ROW_COUNT ? usedHeight([region]) : heightOf(area);
  return areaAt(
    area.top,
    area.left,
    height,
    widthOf(area) === COLUMN_COUNT ? usedWidth([region]) : widthOf(area),
  );
}

export function requireManageable({ limits }: Engine, area: Area, share = 1): void {
  const cells = heightOf(area) * widthOf(area) * share;
  if (cells > limits.size * 4)
    throw new RangeError(`${Math.round(cells)} cells are too many at once (four times limits.size).`);
}
