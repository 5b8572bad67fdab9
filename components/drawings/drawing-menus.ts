import { drawingItems } from '../../src/workbook/internals.ts';
import type { Stage } from '../grid/stage.ts';
import type { MenuEntry } from '../shared/menu.ts';
import { t } from '../words/t.ts';
import { chartItems, withDrawingTools } from './drawing-items.ts';

export function insertDrawingItems(stage: Stage): MenuEntry[] {
  const choosePicture = (): void => {
    const input = Object.assign(document.createElement('input'), { type: 'file', accept: 'image/*' });
    input.onchange = () => withDrawingTools(stage, (tools) => tools.insertPicture(stage, input.files![0]));
    input.click();
  };
  return [...chartItems(stage), { label: t(stage, 'Picture…'), run: choosePicture }];
}

export function selectDrawingItems(stage: Stage): MenuEntry[] {
  const { book, sheet } = stage.view;
  if (!drawingItems(book).some(({ item }) => item.at.sheet === sheet)) return [];
  const run = (): void => withDrawingTools(stage, (tools) => tools.layerOf(stage).step(1));
  return [{ label: t(stage, 'Go to charts and pictures'), shortcut: `${t(stage, 'Ctrl')}+Alt+5`, run }];
}
