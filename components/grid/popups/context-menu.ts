import { html, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { columnName, isSingleCell } from '../../../src/language/cell/index.ts';
import type { Axis } from '../../../src/document/index.ts';
import { hostItems } from '../../extend/menu-items.ts';
import { countOf, isWhole, linesOf } from '../../shared/areas.ts';
import '../../shared/menu.ts';
import type { Menu, MenuEntry, MenuItem } from '../../shared/menu.ts';
import type { Anchor } from '../../shared/popup.ts';
import { areaOf, selectedAreas } from '../../shared/selection.ts';
import type { Clipboard } from '../clipboard/clipboard.ts';
import type { Commands } from '../commands.ts';
import type { Stage } from '../stage.ts';
import { phrase, t } from '../../words/t.ts';
import { cellCommands } from './cell-commands.ts';
import type { CellNote } from './cell-note.ts';
import type { NamePrompt } from './name-prompt.ts';

interface Parts {
  readonly stage: Stage;
  readonly commands: Commands;
  readonly clipboard: Clipboard;
  readonly note: CellNote;
  readonly prompt: NamePrompt;
}

const LINE_COMMANDS = {
  rows: [
    phrase('Insert row above|Insert {count} rows above'),
    phrase('Insert row below|Insert {count} rows below'),
    phrase('Delete row|Delete {count} rows'),
  ],
  columns: [
    phrase('Insert column left|Insert {count} columns left'),
    phrase('Insert column right|Insert {count} columns right'),
    phrase('Delete column|Delete {count} columns'),
  ],
};

/** The commands for the selection. What a lock rules out altogether is left out. */
export class ContextMenu {
  readonly #parts: Parts;
  readonly #menu = createRef<Menu>();

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  render(): TemplateResult {
    return html`<cellwise-menu exportparts="menu" ${ref(this.#menu)}></cellwise-menu>`;
  }

  /** Opens at a point, or else at the active cell. */
  open(anchor?: Anchor): void {
    const { stage, note } = this.#parts;
    const { view, viewport } = stage;
    const groups = [
      note.actionsAt().map(({ label, menuLabel, run }, i) => ({
        label: menuLabel ?? label,
        shortcut: i === 0 ? 'F8' : undefined,
        run,
      })),
      [...this.#clipboardItems(), ...this.#fillItems()],
      hostItems(view),
      ...(view.canFormat ? this.#structureGroups() : [cellCommands(stage)]),
    ];
    const entries = groups.flatMap((group): MenuEntry[] => (group.length > 0 ? ['separator', ...group] : []));
    note.dismiss();
    const place = anchor ?? viewport.windowBoxOf(areaOf(view.selection.active));
    this.#menu.value!.open(entries.slice(1), place, t(stage, 'Commands for {range}', { range: view.range }));
  }

  #fillItems(): MenuItem[] {
    const { stage, commands } = this.#parts;
    const { view } = stage;
    return (['rows', 'columns'] as const).flatMap((axis) => {
      const from = view.canEdit(view.range) && commands.seriesStart(axis);
      const label = t(stage, axis === 'rows' ? 'Fill down' : 'Fill right');
      return from ? [{ label, run: () => commands.fill(view.selection.area, from) }] : [];
    });
  }

  #clipboardItems(): MenuItem[] {
    const { stage, clipboard, commands } = this.#parts;
    const { view } = stage;
    const mod = /Mac|iP/.test(navigator.platform) ? '⌘' : `${t(stage, 'Ctrl')}+`;
    const disabled = !view.ranges.every((range) => view.canEdit(range));
    const copy = { label: t(stage, 'Copy'), shortcut: `${mod}C`, run: () => clipboard.copyToSystem('copy') };
    if (view.readonly.value) return [copy];
    return [
      { label: t(stage, 'Cut'), shortcut: `${mod}X`, disabled, run: () => clipboard.copyToSystem('cut') },
      copy,
      {
        label: t(stage, 'Paste'),
        shortcut: `${mod}V`,
        disabled,
        run: () => clipboard.pasteFromSystem(false),
      },
      {
        label: t(stage, 'Paste values only'),
        shortcut: `${mod}${t(stage, 'Shift')}+V`,
        disabled,
        run: () => clipboard.pasteFromSystem(true),
      },
      {
        label: t(stage, 'Clear contents'),
        shortcut: t(stage, 'Del'),
        disabled,
        run: () => commands.clear('contents'),
      },
    ];
  }

  #structureGroups(): MenuEntry[][] {
    const { stage, commands, prompt } = this.#parts;
    const { area } = stage.view.selection;
    const areas = selectedAreas(stage.view.selection);
    const hasRows = !areas.some((each) => isWhole(each, 'columns'));
    const hasColumns = !areas.some((each) => isWhole(each, 'rows'));
    const naming = stage.reading.nameOf(area)
      ? t(stage, isSingleCell(area) ? 'Rename this cell…' : 'Rename this range…')
      : t(stage, isSingleCell(area) ? 'Name this cell…' : 'Name this range…');
    return [
      hasRows ? this.#lineItems('rows') : [],
      hasColumns ? this.#lineItems('columns') : [],
      cellCommands(stage),
      [
        { label: naming, disabled: areas.length > 1, run: () => prompt.open() },
        ...(hasColumns ? [{ label: t(stage, 'Fit column width'), run: () => commands.fitColumns() }] : []),
        ...this.#freezeItems(hasRows, hasColumns),
        { label: t(stage, 'Clear formats'), run: () => commands.clear('formats') },
      ],
    ];
  }

  #lineItems(axis: Axis): MenuItem[] {
    const { stage, commands } = this.#parts;
    const count = countOf(commands.lines(axis));
    const selected = countOf(linesOf(selectedAreas(stage.view.selection), axis));
    const [before, after, remove] = LINE_COMMANDS[axis].map((label, i) =>
      t(stage, label, { count: i < 2 ? selected : count }),
    );
    return [
      { label: before, run: () => commands.insert(axis, 'before') },
      { label: after, run: () => commands.insert(axis, 'after') },
      { label: remove, run: () => commands.delete(axis) },
    ];
  }

  /** Whole rows or columns freeze up to and including themselves; a cell freezes what is above and left of it. */
  #freezeItems(hasRows: boolean, hasColumns: boolean): MenuItem[] {
    const { stage, commands } = this.#parts;
    const { top, left, bottom, right } = stage.view.selection.area;
    const { frozen } = stage.reading;
    const item = (label: string, counts: Partial<typeof frozen>): MenuItem => ({
      label,
      run: () => commands.freeze(counts),
    });
    const items =
      frozen.rows + frozen.columns > 0 ? [item(t(stage, 'Unfreeze panes'), { rows: 0, columns: 0 })] : [];
    if (hasRows && !hasColumns)
      items.unshift(item(t(stage, 'Freeze up to row {row}', { row: bottom + 1 }), { rows: bottom + 1 }));
    else if (hasColumns && !hasRows)
      items.unshift(
        item(t(stage, 'Freeze up to column {column}', { column: columnName(right) }), { columns: right + 1 }),
      );
    else if (top + left > 0) items.unshift(item(t(stage, 'Freeze panes here'), { rows: top, columns: left }));
    return items;
  }
}
