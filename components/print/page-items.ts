import type { PageSetupPatch } from '../../src/index.ts';
import { COLUMN_COUNT, columnName, heightOf, ROW_COUNT, widthOf } from '../../src/language/cell/index.ts';
import type { ToolItems } from '../sheet/menus/tool-context.ts';
import { t } from '../words/t.ts';

/** Starts a page at the selection: at its column if whole columns are selected, and else at its row. */
export const pageBreakItems: ToolItems = ({ view, host }) => {
  const { book, sheet } = view;
  const { area } = view.selection;
  const at =
    heightOf(area) === ROW_COUNT && widthOf(area) < COLUMN_COUNT ? columnName(area.left) : area.top + 1;
  const { breaks = [] } = book.pageSetup(sheet);
  const checked = breaks.includes(at);
  const next = checked ? breaks.filter((each) => each !== at) : [...breaks, at];
  const patch: PageSetupPatch = { breaks: next.length > 0 ? next : null };
  const run = (): void => {
    if (view.edit(host, { kind: 'sheet', ref: sheet }, () => book.setPageSetup(patch, sheet)) && !checked)
      view.report(t(host, 'A printed page now starts at {line}.', { line: at }));
  };
  const disabled = at === 1 || at === 'A' || view.focusedName.value !== undefined;
  return [{ label: t(host, 'Page break'), checked, disabled, run }];
};
