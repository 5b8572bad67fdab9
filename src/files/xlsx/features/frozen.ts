import { areaAt, COLUMN_COUNT, ROW_COUNT } from '../../../language/cell/area.ts';
import { tag } from '../../container/write-xml.ts';
import { printCells } from '../sheet-output.ts';
import type { XlsxFeature } from './xlsx-feature.ts';

export const frozen: XlsxFeature = {
  name: 'frozen panes',
  read({ root, saved }) {
    const [pane] = root.all('sheetViews', 'sheetView', 'pane');
    if (!pane?.get('state')?.startsWith('frozen')) return;
    const count = (split: string, length: number): number =>
      Math.min(length - 1, Math.max(0, Math.trunc(pane.number(split) ?? 0)));
    saved.frozen = { rows: count('ySplit', ROW_COUNT), columns: count('xSplit', COLUMN_COUNT) };
  },
  write(sheet) {
    const wanted = sheet.cells.layout.frozen;
    // The pane that scrolls needs a cell to start at.
    const [rows, columns] = [
      Math.min(wanted.rows, ROW_COUNT - 1),
      Math.min(wanted.columns, COLUMN_COUNT - 1),
    ];
    if (rows + columns === 0) return;
    const pane = tag('pane', {
      xSplit: columns || undefined,
      ySplit: rows || undefined,
      topLeftCell: printCells(areaAt(rows, columns)),
      activePane: `${rows > 0 ? 'bottom' : 'top'}${columns > 0 ? 'Right' : 'Left'}`,
      state: 'frozen',
    });
    sheet.add('pane', pane);
  },
};
