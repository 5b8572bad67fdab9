import type { Stage } from '../grid/stage.ts';
import type { MenuItem } from '../shared/menu.ts';
import { t } from '../words/t.ts';
import type * as Tools from './drawing-tools.ts';

/** Marks the HTML of a copied drawing, and holds its data. */
export const CLIP_MARK = 'data-cellwise-drawing';

/** All that draws or changes charts and pictures is loaded when a sheet first has one. */
export function withDrawingTools(stage: Stage, use: (tools: typeof Tools) => unknown): void {
  if (!stage.framing) stage.withTool(import('./drawing-tools.ts'), use);
}

export function chartItems(stage: Stage): MenuItem[] {
  return [
    { label: t(stage, 'Chart'), run: () => withDrawingTools(stage, (tools) => tools.insertChart(stage)) },
  ];
}

/** Pastes a copied drawing or a picture, and tells whether there is one. Copied cells may come with a picture of them. */
export function pasteDrawing(stage: Stage, html: string, file: Blob | undefined): boolean {
  if (html.includes(`${CLIP_MARK}="`)) withDrawingTools(stage, (tools) => tools.pasteCopy(stage, html));
  else if (file?.type.startsWith('image/') && !/<table/i.test(html))
    withDrawingTools(stage, (tools) => tools.insertPicture(stage, file));
  else return false;
  return true;
}
