import type { MenuEntry } from '../../shared/menu.ts';
import { t } from '../../words/t.ts';
import type { Stage } from '../stage.ts';
import { tableAround, type Tool, withTableTool } from './with-table-tool.ts';

/** The context menu's entries in a table. */
export function tableItems(stage: Stage): MenuEntry[] {
  const table = tableAround(stage);
  if (!table) return [];
  const { column } = stage.view.selection.active;
  const item = (label: string, use: (tool: Tool) => unknown, checked?: boolean): MenuEntry => ({
    label,
    checked,
    run: () => withTableTool(stage, use),
  });
  const items: MenuEntry[] = [
    item(t(stage, 'Summarize…'), (tool) => tool.askForSummary(stage, table)),
    'separator',
    item(t(stage, 'Edit column…'), (tool) => tool.askForColumn(stage, table, column)),
    item(t(stage, 'Add a column…'), (tool) => tool.askForColumn(stage, table)),
    item(t(stage, 'Delete table column'), (tool) => tool.deleteColumn(stage, table, column)),
    'separator',
    item(t(stage, 'Insert table row'), (tool) => tool.insertRows(stage, table)),
    item(t(stage, 'Delete table rows'), (tool) => tool.deleteRows(stage, table)),
    item(t(stage, 'Totals row'), (tool) => tool.toggleTotals(stage, table), !!table.hasTotals),
    'separator',
    item(t(stage, 'Name and style…'), (tool) => tool.askForLook(stage, table)),
    item(t(stage, 'Convert to range'), (tool) => tool.convertToRange(stage, table)),
  ];
  return [{ label: t(stage, 'Table {name}', { name: table.name }), items }];
}
