import { MergeMap } from '../../../document/features/merges/merge-map.ts';
import { isSingleCell } from '../../../language/cell/area.ts';
import { listTag, tag } from '../../container/write-xml.ts';
import { readAreas } from '../sheet-input.ts';
import { printCells } from '../sheet-output.ts';
import type { XlsxFeature } from './xlsx-feature.ts';

export const merges: XlsxFeature = {
  name: 'merged cells',
  read(sheet) {
    const taken = new MergeMap();
    for (const element of sheet.root.all('mergeCells', 'mergeCell')) {
      const [area] = readAreas(element.get('ref'));
      if (!area) sheet.warn('A merged cell has no range that can be read, and is skipped.');
      else if (taken.within(area).length > 0)
        sheet.warn('A merged cell overlaps another, and is split.', area);
      else if (!isSingleCell(area)) {
        taken.add(area);
        (sheet.saved.merges ??= []).push(area);
      }
    }
  },
  write(sheet) {
    const cells = (sheet.cells.layout.merges ?? []).map((area) =>
      tag('mergeCell', { ref: printCells(area) }),
    );
    sheet.add('mergeCells', listTag('mergeCells', cells));
  },
};
