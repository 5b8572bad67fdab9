import type { MenuItem } from '../shared/menu.ts';
import type { WorkbookView } from '../shared/workbook-view.ts';
import { t } from '../words/t.ts';
import type { ContextMenuItem, MenuContext } from './extensions.ts';

/** The host's items for the present selection. A fault in them goes to the console, and the menu opens without. */
export function hostItems(view: WorkbookView): MenuItem[] {
  const { menuItems } = view.extensions.value;
  const context = { workbook: view.book, ref: view.ref, range: view.range, ranges: view.ranges };
  try {
    const items = (typeof menuItems === 'function' ? menuItems(context) : menuItems) ?? [];
    return items.map((item) => {
      if (typeof item?.label !== 'string' || typeof item.run !== 'function')
        throw new TypeError('Each of menuItems needs a label and a run function.');
      const { label, disabled, checked } = item;
      return { label, disabled, checked, run: () => void run(view, item, context) };
    });
  } catch (error) {
    reportError(error);
    return [];
  }
}

async function run(view: WorkbookView, item: ContextMenuItem, context: MenuContext): Promise<void> {
  let outcome: unknown;
  try {
    view.book.batch(() => void (outcome = item.run(context)));
    await outcome;
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    view.report(t(view, '“{command}” failed: {reason}', { command: item.label, reason }));
  }
}
