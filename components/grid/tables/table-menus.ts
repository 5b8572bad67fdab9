// What the toolbar's menus offer for tables.
import type { MenuEntry } from '../../shared/menu.ts';
import { t } from '../../words/t.ts';
import type { Stage } from '../stage.ts';
import { tableItems } from './table-items.ts';
import { makeTable, tableAround, withTableTool } from './with-table-tool.ts';

/** Browsers keep Ctrl+T for themselves unless the app is installed, so the menu names Excel's other key. */
export function insertTableItems(stage: Stage): MenuEntry[] {
  const shortcut = /Mac|iP/.test(navigator.platform) ? '⌘L' : `${t(stage, 'Ctrl')}+L`;
  return [
    { label: t(stage, 'Table…'), shortcut, disabled: !!tableAround(stage), run: () => makeTable(stage) },
  ];
}

/** With the active cell outside it, a sheet's only table is still the one meant. */
export function dataTableItems(stage: Stage): MenuEntry[] {
  const { tables } = stage.reading;
  const table = tableAround(stage) ?? (tables.length === 1 ? tables[0] : undefined);
  const run = (): void =>
    table
      ? withTableTool(stage, (tool) => tool.askForSummary(stage, table))
      : stage.view.report(t(stage, 'Select a cell in a table, or make a table of these cells first.'), {
          label: t(stage, 'Make table'),
          run: () => makeTable(stage),
        });
  return [{ label: t(stage, 'Summarize…'), run }, ...tableItems(stage)];
}
