import type { Format, FormatPatch } from '../../../src/document/index.ts';
import type { Stage } from '../../grid/stage.ts';
import type { MenuEntry } from '../../shared/menu.ts';
import type { Question } from '../../shared/prompt.ts';
import type { WorkbookView } from '../../shared/workbook-view.ts';

/** What the entries of a toolbar menu work with. It is made as the menu opens. */
export interface ToolContext {
  readonly view: WorkbookView;
  /** The source of events, and the speaker for `t`. */
  readonly host: Element;
  /** The button that opened the menu. */
  readonly anchor: Element;
  /** That of the active cell or the focused name. */
  readonly format: Format;
  /** Formats the selection, as a person's edit. */
  setFormat(patch: FormatPatch): void;
  ask(question: Question): void;
  /** `choose` gets `null` for the default colour. */
  pickColor(choose: (color: string | null) => void): void;
}

export type ToolItems = (context: ToolContext) => MenuEntry[];

/** Offers a grid's commands, as its context menu does. They are disabled while a name has the focus. */
export function onGrid(items: (stage: Stage, context: ToolContext) => MenuEntry[]): ToolItems {
  return (context) => {
    const { grid, focusedName } = context.view;
    const entries = grid?.entries((stage: Stage) => items(stage, context)) ?? [];
    if (focusedName.value === undefined) return entries;
    return entries.map((entry) => (entry === 'separator' ? entry : { ...entry, disabled: true }));
  };
}

/** The groups' entries, with a line between groups. */
export function grouped(context: ToolContext, groups: readonly ToolItems[]): MenuEntry[] {
  return groups
    .map((items) => items(context))
    .filter((entries) => entries.length > 0)
    .flatMap((entries, i) => (i > 0 ? ['separator' as const, ...entries] : entries));
}
