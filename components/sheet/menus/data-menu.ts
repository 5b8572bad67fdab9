import { filterItems } from '../../grid/filter/filter-items.ts';
import { groupMenu } from '../../grid/lines/line-items.ts';
import { sortItems } from '../../grid/sort/sort-items.ts';
import { dataTableItems } from '../../grid/tables/table-menus.ts';
import { validationItems } from '../../rules/rule-items.ts';
import { onGrid, type ToolItems } from './tool-context.ts';
import { protectionItems } from './protection-items.ts';

export const DATA_MENU: readonly ToolItems[] = [
  onGrid(sortItems),
  onGrid((stage) => [...filterItems(stage), ...groupMenu(stage)]),
  onGrid(dataTableItems),
  validationItems,
  protectionItems,
];
