import type { Position } from '../../shared/selection.ts';
import type { WorkbookView } from '../../shared/workbook-view.ts';
import type { SheetReading } from '../paint/sheet-reading.ts';

/**
 * Something to know about a cell. It gives the cell a coloured corner and a note, is read out with the cell, and
 * its actions are buttons in the note and items of the context menu. F8 runs the first.
 */
export interface Flag {
  /** A `remark` is a person's note. A `hint` marks no corner. */
  readonly tone: 'error' | 'invalid' | 'warning' | 'note' | 'remark' | 'hint';
  readonly title?: string;
  /** Text between backticks is shown as code. */
  readonly message: string;
  /** For a person's text, which is shown as it is. */
  readonly isPlain?: boolean;
  /** Asked for when they are shown, since they may depend on the selection and on locks. */
  readonly actions?: () => FlagAction[];
}

export interface FlagAction {
  readonly label: string;
  /** The label in a menu, where no explanation stands beside it. */
  readonly menuLabel?: string;
  readonly run: () => void;
}

/** The sheet that is being drawn, and what an action needs to change it. */
export interface FlagContext {
  readonly reading: SheetReading;
  readonly view: WorkbookView;
  /** The source of edits. */
  readonly host: Element;
  /** Selects an address, a range or a name. */
  goTo(ref: string): void;
}

/** Finds one kind of flag. It is asked of every cell on show after each change, so it has to say no quickly. */
export type FlagSource = (context: FlagContext, cell: Position) => Flag | undefined;
