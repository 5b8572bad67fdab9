import type { Workbook } from '../../src/index.ts';

/** What a host adds to a grid, through the properties of that grid or of the sheet around it. */
export interface Extensions {
  readonly menuItems?: MenuItems;
}

/** What the context menu was opened on. */
export interface MenuContext {
  readonly workbook: Workbook;
  /** The active cell. */
  readonly ref: string;
  /** The selected range that holds it. */
  readonly range: string;
  /** All the selected ranges, with no cell in two of them. */
  readonly ranges: readonly string[];
}

/** A host's command in the context menu. */
export interface ContextMenuItem {
  /** Shown as text. */
  readonly label: string;
  /** What it changes before it returns is one undo step. If it throws or rejects, the person is told why. */
  readonly run: (context: MenuContext) => unknown;
  readonly disabled?: boolean;
  /** Given, true or false, for an item that is a switch. */
  readonly checked?: boolean;
}

/** A list, or a function that is asked each time the menu opens. */
export type MenuItems =
  | readonly ContextMenuItem[]
  | ((context: MenuContext) => readonly ContextMenuItem[] | undefined);
