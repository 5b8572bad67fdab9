import { DEEPEST_LEVEL, groupsOf, type LevelBlock } from '../../../document/features/outline/outline.ts';
import { AXIS_LENGTH } from '../../../language/cell/area.ts';
import { PARTS } from '../../../workbook/parts.ts';
import { tag } from '../../container/write-xml.ts';
import { markedLines } from '../marked-lines.ts';
import type { XlsxFeature } from './xlsx-feature.ts';

const AXES = [
  {
    axis: 'rows',
    levels: 'rowLevels',
    before: 'summaryAbove',
    after: 'summaryBelow',
    depth: 'outlineLevelRow',
  },
  {
    axis: 'columns',
    levels: 'columnLevels',
    before: 'summaryLeft',
    after: 'summaryRight',
    depth: 'outlineLevelCol',
  },
] as const;

export const outline: XlsxFeature = {
  name: 'outline groups',
  read(sheet) {
    const [properties] = sheet.root.all('sheetPr', 'outlinePr');
    for (const { axis, levels, before, after } of AXES) {
      const blocks: LevelBlock[] = [];
      for (const { first, last, element } of markedLines(sheet, axis)) {
        const level = Math.min(DEEPEST_LEVEL, Math.trunc(element.number('outlineLevel') ?? 0));
        const previous = blocks.at(-1);
        if (previous?.level === level && previous.last === first - 1) previous.last = last;
        else if (level > 0) blocks.push({ first, last, level });
      }
      if (blocks.length > 0) sheet.saved[levels] = blocks;
      if (properties?.flag(after, true) === false) sheet.saved[before] = true;
    }
  },
  write(sheet) {
    const { layout } = sheet.cells;
    const store = sheet.file.workbook[PARTS].engine.findSheet(sheet.name);
    if (layout.summaryAbove || layout.summaryLeft)
      sheet.add(
        'outlinePr',
        tag(
          'outlinePr',
          Object.fromEntries(AXES.map(({ before, after }) => [after, Number(!layout[before])])),
        ),
      );
    for (const { axis, levels, before, depth } of AXES) {
      const blocks = layout[levels];
      if (!blocks || !store) continue;
      sheet.attributes.sheetFormatPr[depth] = blocks.reduce(
        (deepest, { level }) => Math.max(deepest, level),
        0,
      );
      for (const { first, last, level } of blocks)
        sheet.markLines(axis, first, last, { outlineLevel: level });
      for (const { first, last, collapsed } of groupsOf(store, axis)) {
        const summary = layout[before] ? first - 1 : last + 1;
        if (collapsed && summary >= 0 && summary < AXIS_LENGTH[axis])
          sheet.markLines(axis, summary, summary, { collapsed });
      }
    }
  },
};
