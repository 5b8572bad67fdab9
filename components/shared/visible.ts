import type { Axis } from '../../src/document/index.ts';
import type { Area } from '../../src/language/cell/index.ts';
import { hiddenLines } from '../../src/workbook/internals.ts';
import { phrase } from '../words/t.ts';
import { areaOfLines, EDGES } from './areas.ts';
import type { BookSheet } from './data-edges.ts';

export const NOT_OVER_HIDDEN = phrase(
  'Cells cannot be moved from or onto hidden rows. Show the rows first, or copy and paste.',
);

/** The parts of these areas that lie in rows, or in columns, that show. Observable. */
export function visibleParts(
  { book, sheet }: BookSheet,
  areas: readonly Area[],
  axis: Axis = 'rows',
): Area[] {
  const hidden = hiddenLines(book, sheet, axis);
  const [start, end] = EDGES[axis];
  return areas.flatMap((area) =>
    hidden.spans(area[start], area[end], false).map((span) => areaOfLines(axis, span, area)),
  );
}

export function hasHiddenRows({ book, sheet }: BookSheet, { top, bottom }: Area): boolean {
  const hidden = hiddenLines(book, sheet, 'rows');
  return hidden.has(top) || hidden.nextEdge(top) <= bottom;
}
