import { type Area, intersection, translate, WHOLE_SHEET } from '../../language/cell/area.ts';
import type { Change } from '../change.ts';
import type { SheetRegion } from '../contents/refs.ts';
import type { Border } from '../features/formats/border.ts';
import type { FormatPatch } from '../features/formats/format.ts';
import { formatting, requireChoice } from './content-edits.ts';

const EDGES = ['all', 'outer', 'inner', 'horizontal', 'vertical', 'top', 'right', 'bottom', 'left'] as const;

/** `horizontal` and `vertical` are the inner lines of one direction. */
export type Edges = (typeof EDGES)[number];

/** Each side's field, the neighbour's field for the same line, and the step to that neighbour. */
const SIDES = {
  top: ['borderTop', 'borderBottom', -1, 0],
  bottom: ['borderBottom', 'borderTop', 1, 0],
  left: ['borderLeft', 'borderRight', 0, -1],
  right: ['borderRight', 'borderLeft', 0, 1],
} as const;

/**
 * Draws or removes lines. A neighbour's line on the same edge is taken away, so that the last one drawn shows.
 * Each list of changes builds on the one before, and must be applied before the next is asked for.
 */
export function* bordering(
  { store, area }: SheetRegion,
  edges: Edges,
  border: Border | null,
): Generator<Change[]> {
  requireChoice(edges, EDGES);
  const setting = (cells: Area | undefined, patch: FormatPatch): Change[] =>
    cells ? formatting({ store, area: cells }, patch) : [];
  for (const [side, [own, facing, down, across]] of Object.entries(SIDES)) {
    if (['all', 'inner', down ? 'horizontal' : 'vertical'].includes(edges))
      yield setting(intersection(area, translate(area, -down, -across)), { [own]: border });
    if (!['all', 'outer', side].includes(edges)) continue;
    const at = area[side as keyof Area];
    const rim = down ? { ...area, top: at, bottom: at } : { ...area, left: at, right: at };
    yield setting(rim, { [own]: border });
    yield setting(intersection(WHOLE_SHEET, translate(rim, down, across)), { [facing]: null });
  }
}
