import type { Sheet } from '../../../engine/cells/sheet.ts';
import { type Axis, lines } from '../../../language/cell/area.ts';
import { printArea } from '../../../language/cell/reference.ts';
import { whole } from '../../changes/checks.ts';
import type { Feature } from '../feature.ts';
import { hiddenByHand } from '../hidden/hidden.ts';
import type { Span } from '../line-set.ts';
import { defineLines, type Lines, type LinesChange, savedLines } from '../lines.ts';
import { defineSheetFlag } from '../sheet-flag.ts';

/** As in Excel. */
export const DEEPEST_LEVEL = 7;

/** Lines that lie in `level` groups, one inside the other. */
export type LevelBlock = Span & { level: number };
export type OutlineChange = LinesChange<'outline', LevelBlock>;

/** Neighbouring lines of at least one level. It is collapsed when all of them are hidden. */
export interface Group extends LevelBlock {
  collapsed: boolean;
}

export const levels = defineLines('outline', {
  field: 'level',
  check: whole(0, DEEPEST_LEVEL),
  initial: 0 as number,
});

export const outline: Feature<OutlineChange, { rowLevels?: LevelBlock[]; columnLevels?: LevelBlock[] }> = {
  ...levels,
  inSheet: savedLines('outline', levels, { rows: 'rowLevels', columns: 'columnLevels' }),
};

/** Whether a group's summary line, which has its button, comes before it and not after. */
export const summaryBefore = {
  rows: defineSheetFlag('summaryAbove'),
  columns: defineSheetFlag('summaryLeft'),
};

/** In the order of their first lines, outer ones first. */
export function groupsOf(sheet: Sheet, axis: Axis): Group[] {
  const groups: LevelBlock[] = [];
  const open: LevelBlock[] = [];
  for (const { first, last, value } of levels.of(sheet)[axis].bands()) {
    open.splice(value);
    while (open.length < value) groups.push((open[open.length] = { first, last, level: open.length + 1 }));
    for (const group of open) group.last = last;
  }
  const hidden = hiddenByHand(sheet, axis);
  return groups.map((group) => ({
    ...group,
    collapsed: hidden.spans(group.first, group.last, false).length === 0,
  }));
}

/** A group as `Workbook.groups` tells of it. */
export interface OutlineGroup {
  readonly axis: Axis;
  /** Such as `2:9` or `C:E`. */
  readonly lines: string;
  readonly level: number;
  readonly collapsed: boolean;
}

export function describeGroups(sheet: Sheet): OutlineGroup[] {
  return (['rows', 'columns'] as const).flatMap((axis) =>
    groupsOf(sheet, axis).map(({ first, last, level, collapsed }) => ({
      axis,
      lines: printArea(lines(axis, first, last)),
      level,
      collapsed,
    })),
  );
}

/** Puts lines one level deeper, or with a `step` of -1 one level less deep. Those that leave a collapsed group show again. */
export function grouping(
  { sheet, axis, ...span }: Lines,
  step: 1 | -1,
): (OutlineChange | LinesChange<'hide', Span & { hidden: boolean }>)[] {
  const blocks = levels
    .of(sheet)
    [axis].bands(span.first, span.last)
    .map(({ first, last, value }) => ({ first, last, level: value + step }))
    .filter(({ level }) => level >= 0);
  if (blocks.some(({ level }) => level > DEEPEST_LEVEL))
    throw new RangeError(`Groups go at most ${DEEPEST_LEVEL} levels deep.`);
  if (blocks.length === 0) return [];
  const freed = blocks.flatMap(({ first, last, level }) =>
    level === 0 ? [{ first, last, hidden: false }] : [],
  );
  const where = { sheet: sheet.name, axis };
  return [
    { type: 'outline', ...where, blocks },
    ...(freed.length > 0 ? [{ type: 'hide' as const, ...where, blocks: freed }] : []),
  ];
}
