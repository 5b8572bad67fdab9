import type { SheetLookPatch } from '../../../src/index.ts';
import { selectDrawingItems } from '../../drawings/drawing-menus.ts';
import { hideMenu } from '../../grid/lines/line-items.ts';
import { t } from '../../words/t.ts';
import { onGrid, type ToolItems } from './tool-context.ts';

const ZOOMS = [0.5, 0.75, 0.9, 1, 1.1, 1.25, 1.5, 2];

const lookItems: ToolItems = ({ view, host, pickColor }) => {
  const { book, sheet } = view;
  const { gridlines = true, zoom = 1 } = book.sheetLook(sheet);
  const set = (patch: SheetLookPatch): boolean =>
    view.edit(host, { kind: 'sheet', ref: sheet }, () => book.setSheetLook(patch, sheet));
  const zooms = [...new Set([...ZOOMS, zoom])].sort((a, b) => a - b);
  return [
    { label: t(host, 'Gridlines'), checked: gridlines, run: () => set({ gridlines: !gridlines }) },
    {
      label: t(host, 'Zoom'),
      items: zooms.map((each) => ({
        label: each.toLocaleString(book.settings.locale, { style: 'percent' }),
        checked: each === zoom,
        run: () => set({ zoom: each }),
      })),
    },
    { label: t(host, 'Tab colour…'), run: () => pickColor((tabColor) => set({ tabColor })) },
  ];
};

export const VIEW_MENU: readonly ToolItems[] = [lookItems, onGrid(hideMenu), onGrid(selectDrawingItems)];
