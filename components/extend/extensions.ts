import type { CellValue, Workbook } from '../../src/index.ts';

/** What a host adds to a grid, through the properties of that grid or of the sheet around it. */
export interface Extensions {
  readonly menuItems?: MenuItems;
  readonly renderers?: ByRange<CellRenderer>;
  readonly editors?: ByRange<CellEditor>;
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

/** What an editor or a rendered control can store. Text is stored as text, whatever it starts with. */
export type EnteredValue = string | number | boolean | Date | null;

/** The cell that a renderer or an editor is called for. */
export interface CellContext {
  readonly workbook: Workbook;
  readonly ref: string;
  readonly value: CellValue;
  /** The value in its number format. */
  readonly text: string;
  /** Whether the person may not change it. */
  readonly readonly: boolean;
  /** Stores a value as the person's edit, and closes an editor. False if it was refused, which the person is told. */
  readonly commit: (value: EnteredValue) => boolean;
}

export interface EditorContext extends CellContext {
  /** What was typed to open the editor, if anything. A native field gets it by itself. */
  readonly typed: string | undefined;
  readonly cancel: () => void;
}

/** Gives a node, a Lit template, or a string that is shown as text. With `undefined`, the cell is drawn as usual. */
export type CellRenderer = (cell: CellContext) => unknown;

/** Gives the element that edits a cell. With `undefined`, the usual editor opens. */
export type CellEditor = (cell: EditorContext) => HTMLElement | undefined;

/** By column, range or name, such as `C:C`, `Costs!B2:B9` or `status`. Where two overlap, the later counts. */
export type ByRange<T> = Readonly<Record<string, T>>;
