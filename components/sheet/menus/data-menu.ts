import { filterItems } from '../../grid/filter/filter-items.ts';
import { groupMenu } from '../../grid/lines/line-items.ts';
import { sortItems } from '../../grid/sort/sort-items.ts';
import { dataTableItems } from '../../grid/tables/table-menus.ts';
import { validationItems } from '../../rules/rule-items.ts';
import { t } from '../../words/t.ts';
import { onGrid, type ToolItems } from './tool-context.ts';
import { protectionItems } from './protection-items.ts';

const unitItems: ToolItems = ({ view, host }) => {
  const { units = false } = view.book.settings;
  const toggle = (): void => view.book.configure({ units: !units });
  return [
    {
      label: t(host, 'Read typed units, as in 6 m'),
      checked: units,
      run: () => view.edit(host, { kind: 'format', ref: '' }, toggle),
    },
  ];
};

export const DATA_MENU: readonly ToolItems[] = [
  onGrid(sortItems),
  onGrid((stage) => [...filterItems(stage), ...groupMenu(stage)]),
  onGrid(dataTableItems),
  validationItems,
  unitItems,
  protectionItems,
];
