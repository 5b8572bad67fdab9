import { html, nothing, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { CellError } from '../../../src/index.ts';
import { printArea } from '../../../src/language/cell/index.ts';
import { renderMessage } from '../../editor/syntax-colors.ts';
import { locate } from '../../shared/locate.ts';
import { hidePopup, showPopup } from '../../shared/popup.ts';
import { areaOf, type Position, type Selection } from '../../shared/selection.ts';
import type { CellEditor } from '../input/cell-editor.ts';
import type { Selector } from '../input/selector.ts';
import { CELL_PADDING } from '../paint/cell-room.ts';
import { RowLooks } from '../paint/row-looks.ts';
import type { Stage } from '../stage.ts';

/** Long enough to cross a neighbouring cell on the way to the note's button. */
const HOVER_DELAY_MS = 350;

/** The note beside a cell: its error when it is active or hovered; its names and uncut value when hovered. */
export class CellNote {
  readonly #stage: Stage;
  readonly #selector: Selector;
  readonly #editor: CellEditor;
  readonly #popup = createRef<HTMLElement>();
  #hovered: Position | undefined;
  #pending: Position | undefined;
  #timer: number | undefined;
  #dismissed: Selection | undefined;
  #shownAt: Position | undefined;

  constructor(stage: Stage, selector: Selector, editor: CellEditor) {
    this.#stage = stage;
    this.#selector = selector;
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

  /** Where the error in a cell arose, if that is another cell, or a name that a names table can show. */
  originOf(cell: Position): string | undefined {
    const { book, sheet, names } = this.#stage.view;
    const origin = this.#errorAt(cell)?.origin;
    const place = origin ? locate(book, origin) : undefined;
    const isHere = place && printArea(place.area, place.sheet) === printArea(areaOf(cell), sheet);
    return origin && !isHere && (place || names) ? origin : undefined;
  }

  goToOrigin(cell = this.#stage.view.selection.active): void {
    const origin = this.originOf(cell);
    if (origin === undefined) return;
    this.#hovered = undefined;
    this.#selector.goTo(origin);
  }

  /** What a screen reader says of the selection. */
  get announcement(): string {
    const { view, reading } = this.#stage;
    const { area, active } = view.selection;
    const address = printArea(areaOf(active));
    const error = this.#errorAt(active);
    const origin = this.originOf(active);
    const parts = [
      printArea(area) !== address && `${printArea(area)} selected`,
      address,
      ...reading.namesAt(active.row, active.column).map(({ name }) => `named ${name}`),
      reading.cell(active.row, active.column).text || 'blank',
      error?.message,
      origin && `It comes from ${origin}; F8 goes there.`,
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
    void showPopup(this.#popup.value!, viewport.windowBoxOf(areaOf(cell)), 'right-start', [
      'bottom-end',
      'top-end',
    ]);
  }

  #describe(position: Position): TemplateResult[] {
    const { reading, viewport, ruler } = this.#stage;
    const { row, column } = position;
    const names = reading.startsName(row, column) ? reading.namesAt(row, column) : [];
    const drawn = new RowLooks(reading, viewport.columns, ruler, row);
    drawn.add([column]);
    const { cell, overflow, isWrapped } = drawn.looks.get(column)!;
    const { kind, text, format } = cell;
    const room = (overflow?.width ?? viewport.columns.axis.size(column)) - 2 * CELL_PADDING;
    const isCut = kind !== 'error' && !isWrapped && ruler.width(text, format.bold) > room;
    return [
      ...names.map(({ name, area }) => html`<p><code>${name}</code> <span>${printArea(area)}</span></p>`),
      ...(isCut ? [html`<p class="whole">${text}</p>`] : []),
      ...this.#explain(position),
    ];
  }

  #explain(cell: Position): TemplateResult[] {
    const error = this.#errorAt(cell);
    if (!error) return [];
    const origin = this.originOf(cell);
    const button = html`<button tabindex="-1" @click=${() => this.goToOrigin(cell)}>
      Go to ${origin} <kbd aria-hidden="true">F8</kbd>
    </button>`;
    return [
      html`<strong>${error.code}</strong>
        <p>${renderMessage(error.message)}</p>
        ${origin === undefined ? nothing : button}`,
    ];
  }

  #errorAt({ row, column }: Position): CellError | undefined {
    const { value } = this.#stage.reading.cell(row, column);
    return value instanceof CellError ? value : undefined;
  }
}
