import { html, nothing, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { printArea } from '../../../src/language/cell/index.ts';
import { renderMessage } from '../../editor/syntax-colors.ts';
import { hidePopup, showPopup } from '../../shared/popup.ts';
import { areaOf, type Position, selectedAreas, type Selection } from '../../shared/selection.ts';
import type { FlagAction } from '../flags/flag.ts';
import type { CellEditor } from '../input/cell-editor.ts';
import { RowLooks } from '../paint/row-looks.ts';
import type { Stage } from '../stage.ts';
import { t } from '../../words/t.ts';

/** Long enough to cross a neighbouring cell on the way to the note's button. */
const HOVER_DELAY_MS = 350;

/** The note beside a cell: its flags when it is active or hovered; its names and uncut value when hovered. */
export class CellNote {
  readonly #stage: Stage;
  readonly #editor: CellEditor;
  readonly #popup = createRef<HTMLElement>();
  #hovered: Position | undefined;
  #pending: Position | undefined;
  #timer: number | undefined;
  #dismissed: Selection | undefined;
  #shownAt: Position | undefined;

  constructor(stage: Stage, editor: CellEditor) {
    this.#stage = stage;
    this.#editor = editor;
  }

  hover(cell: Position | undefined): void {
    if (cell?.row === this.#pending?.row && cell?.column === this.#pending?.column) return;
    this.#pending = cell;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#hovered = cell;
      this.#stage.host.requestUpdate();
    }, HOVER_DELAY_MS);
  }

  /** Hides the note until the selection or the pointer moves. Tells whether one was shown. */
  dismiss(): boolean {
    clearTimeout(this.#timer);
    this.#dismissed = this.#stage.view.selection;
    this.#hovered = undefined;
    this.#stage.host.requestUpdate();
    return this.#shownAt !== undefined;
  }

  /** What the flags of a cell offer to do. */
  actionsAt({ row, column }: Position = this.#stage.view.selection.active): FlagAction[] {
    return this.#stage.flags.at(row, column).flatMap((flag) => flag.actions?.() ?? []);
  }

  /** What a screen reader says of the selection. */
  get announcement(): string {
    const { view, reading, flags } = this.#stage;
    const { active } = view.selection;
    const address = printArea(areaOf(active));
    const ranges = selectedAreas(view.selection)
      .map((area) => printArea(area))
      .join(` ${t(view, 'and')} `);
    const [action] = this.actionsAt(active);
    const { control } = reading.cell(active.row, active.column);
    const parts = [
      ranges !== address && t(view, '{ranges} selected', { ranges }),
      reading.cellLabel(active.row, active.column),
      ...reading.namesAt(active.row, active.column).map(({ name }) => t(view, 'named {name}', { name })),
      reading.cell(active.row, active.column).text || t(view, 'blank'),
      control === 'dropdown' && t(view, 'Alt+Down opens the list'),
      control === 'checkbox' && t(view, 'checkbox, Space switches it'),
      // An error's title is the cell's text.
      ...flags
        .at(active.row, active.column)
        .flatMap(({ tone, title, message }) => [tone !== 'error' && title, message]),
      action && `F8: ${action.menuLabel ?? action.label}.`,
    ];
    return parts.filter(Boolean).join(', ');
  }

  render(): TemplateResult {
    const { view } = this.#stage;
    const { selection } = view;
    const isQuiet = view.draft.value !== undefined;
    const hovered = !isQuiet && this.#hovered ? this.#describe(this.#hovered) : [];
    const isActive = !isQuiet && this.#editor.hasFocus && selection !== this.#dismissed;
    const active = isActive && hovered.length === 0 ? this.#explain(selection.active) : [];
    this.#shownAt = hovered.length > 0 ? this.#hovered : active.length > 0 ? selection.active : undefined;
    return html`<div
      class="popup note"
      part="note"
      popover="manual"
      ${ref(this.#popup)}
      @pointerenter=${() => this.hover(this.#hovered)}
      @pointerleave=${() => this.hover(undefined)}
      @mousedown=${(event: Event) => event.preventDefault()}
    >
      ${hovered}${active}
    </div>`;
  }

  place(): void {
    const { viewport } = this.#stage;
    const cell = this.#shownAt;
    if (!cell || !viewport.isInView(cell)) return hidePopup(this.#popup.value);
    // Never to the left, where the cells that a formula reads tend to be.
    void showPopup(
      this.#popup.value!,
      viewport.windowBoxOf(this.#stage.reading.merges.around(areaOf(cell))),
      'right-start',
      ['bottom-end', 'top-end'],
    );
  }

  #describe(position: Position): TemplateResult[] {
    const { reading, viewport, ruler } = this.#stage;
    const { row, column } = position;
    const names = reading.startsName(row, column) ? reading.namesAt(row, column) : [];
    const drawn = new RowLooks(reading, viewport.columns, ruler, row);
    drawn.add([column]);
    const { cell, isCut } = drawn.looks.get(column)!;
    return [
      ...names.map(({ name, area }) => html`<p><code>${name}</code> <span>${printArea(area)}</span></p>`),
      ...(isCut && cell.kind !== 'error' ? [html`<p class="whole">${cell.text}</p>`] : []),
      ...this.#explain(position),
    ];
  }

  #explain({ row, column }: Position): TemplateResult[] {
    const { flags, view } = this.#stage;
    const { active } = view.selection;
    let hasKey = active.row === row && active.column === column && !view.notice.value?.action;
    const button = ({ label, run }: FlagAction): TemplateResult => {
      const key = hasKey ? html`<kbd aria-hidden="true">F8</kbd>` : nothing;
      hasKey = false;
      const onClick = (): void => {
        this.#hovered = undefined;
        run();
      };
      return html`<button tabindex="-1" @click=${onClick}>${label} ${key}</button>`;
    };
    return flags.at(row, column).map(
      ({ tone, title, message, isPlain, actions }) =>
        html`<section data-tone=${tone}>
          <strong>${title}</strong>
          ${isPlain ? html`<p class="plain" .textContent=${message}></p>` : html`<p>${renderMessage(message)}</p>`}
          ${actions?.().map(button)}
        </section>`,
    );
  }
}
