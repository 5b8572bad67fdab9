import { clearItems, layoutItems, textItems } from './format-items.ts';
import type { ToolItems } from './tool-context.ts';

export const FORMAT_MENU: readonly ToolItems[] = [textItems, layoutItems, clearItems];
