import { insertDrawingItems } from '../../drawings/drawing-menus.ts';
import { insertTableItems } from '../../grid/tables/table-menus.ts';
import { t } from '../../words/t.ts';
import { onGrid, type ToolItems } from './tool-context.ts';
import { noteItems } from '../../notes/note-items.ts';
import { pageBreakItems } from '../../print/page-items.ts';

const sheetItems: ToolItems = ({ view, host }) => [
  {
    label: t(host, 'Sheet'),
    run: () => view.edit(host, { kind: 'sheet', ref: '' }, () => (view.sheet = view.book.addSheet())),
  },
];

export const INSERT_MENU: readonly ToolItems[] = [
  onGrid(insertDrawingItems),
  onGrid(insertTableItems),
  onGrid(noteItems),
  pageBreakItems,
  sheetItems,
];
