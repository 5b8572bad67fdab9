// What a `WorkbookView` and the parts that share it tell each other.
import type { BeforeEditDetail, EditDetail } from './events.ts';
import type { MenuEntry } from './menu.ts';

/** What the other parts of a view can ask of its grid. */
export interface GridHandle {
  focus(): void;
  /** Moves the active cell as Enter (`1, 0`) or Tab (`0, 1`) does. */
  advance(rows: number, columns: number): void;
  /** The entries that `items` gives for this grid, so that the toolbar can offer a grid's commands. */
  entries(items: (stage: never) => MenuEntry[]): MenuEntry[];
}

/** A line shown over the grid for a few seconds. */
export interface Notice {
  readonly message: string;
  /** A button beside it. */
  readonly action?: { readonly label: string; readonly run: () => void };
}

/** A person's edit. One that concerns several ranges fires an event for each. */
export interface Edit {
  readonly kind: EditDetail['kind'];
  readonly ref: string | readonly string[];
  /** Further ranges that it changes, such as the source of a move. The host is asked about them too. */
  readonly also?: readonly string[];
  /** What is entered, if that is not the draft. */
  readonly value?: BeforeEditDetail['value'];
}

export type DraftPlace = 'cell' | 'bar' | 'names';
