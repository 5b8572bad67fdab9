import type { TableDefinition } from '../../../src/document/index.ts';
import { contains } from '../../../src/language/cell/index.ts';
import type { MenuEntry } from '../../shared/menu.ts';
import { areaOf, type Position } from '../../shared/selection.ts';
import { t } from '../../words/t.ts';
import type { Stage } from '../stage.ts';

type Tool = typeof import('./table-tool.ts');

export function withTableTool(stage: Stage, use: (tool: Tool) => void): void {
  stage.withTool(import('./table-tool.ts'), use);
}

export function tableAround(
  { reading, view }: Stage,
  cell: Position = view.selection.active,
): TableDefinition | undefined {
  return reading.tables.find(({ area }) => contains(area, areaOf(cell)));
}

export function makeTable(stage: Stage): void {
  withTableTool(stage, (tool) => tool.askForTable(stage));
}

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
