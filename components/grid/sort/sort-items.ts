import type { MenuItem } from '../../shared/menu.ts';
import type { Stage } from '../stage.ts';
import { t } from '../../words/t.ts';

/** The sorting commands of the context menu and the toolbar. */
export function sortItems(stage: Stage): MenuItem[] {
  const labels = {
    ascending: t(stage, 'Sort ascending'),
    descending: t(stage, 'Sort descending'),
    custom: t(stage, 'Sort by several columns…'),
  };
  return (['ascending', 'descending', 'custom'] as const).map((order) => ({
    label: labels[order],
    run: () =>
      stage.withTool(import('./sort-selection.ts'), ({ sortSelection }) => sortSelection(stage, order)),
  }));
}
