import type { Stage } from '../grid/stage.ts';
import type { MenuItem } from '../shared/menu.ts';
import { t } from '../words/t.ts';

export function askFor(stage: Stage, dialog: 'askForNote' | 'askForLink'): void {
  stage.withTool(import('./note-dialogs.ts'), (dialogs) => dialogs[dialog](stage));
}

export function noteItems(stage: Stage): MenuItem[] {
  return [
    { label: t(stage, 'Note…'), run: () => askFor(stage, 'askForNote') },
    { label: t(stage, 'Link…'), run: () => askFor(stage, 'askForLink') },
  ];
}
