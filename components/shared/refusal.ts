import type { Edit, WorkbookView } from './workbook-view.ts';

/** Makes an edit for a form that shows its own problems. Returns why it was refused, in place of a notice. */
export function refusalOf(
  view: WorkbookView,
  source: Element,
  detail: Edit,
  change: () => void,
): string | undefined {
  if (view.edit(source, detail, change)) return undefined;
  const reason = view.notice.value?.message;
  view.notice.value = undefined;
  return reason;
}
