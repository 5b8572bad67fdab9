import { conditionalItems } from '../../rules/rule-items.ts';
import { clearItems, layoutItems, textItems } from './format-items.ts';
import type { ToolItems } from './tool-context.ts';

export const FORMAT_MENU: readonly ToolItems[] = [textItems, layoutItems, conditionalItems, clearItems];
