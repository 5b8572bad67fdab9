import type { MenuItem } from '../shared/menu.ts';
import { reportNotLoaded } from '../shared/on-demand.ts';
import type { WorkbookView } from '../shared/workbook-view.ts';
import { t } from '../words/t.ts';

interface Opener {
  readonly view: WorkbookView;
  readonly host: Element;
}

function item({ view }: Opener, label: string, open: () => Promise<void>): MenuItem[] {
  return [{ label, run: () => void open().catch(() => reportNotLoaded(view)) }];
}

export function validationItems(opener: Opener): MenuItem[] {
  return item(opener, t(opener.host, 'Validation…'), async () =>
    (await import('./validation-dialog.ts')).askForRule(opener.view, opener.host),
  );
}

export function conditionalItems(opener: Opener): MenuItem[] {
  const items = item(opener, t(opener.host, 'Conditional formats…'), async () =>
    (await import('./conditional-dialog.ts')).showConditionalFormats(opener.view, opener.host),
  );
  return items.map((each) => ({ ...each, disabled: opener.view.focusedName.value !== undefined }));
}
