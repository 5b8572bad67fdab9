import { COLUMN_COUNT, contains, heightOf, ROW_COUNT, widthOf } from '../../../src/language/cell/index.ts';
import { areaOf } from '../../shared/selection.ts';
import { separatorOf } from '../../editor/notation.ts';
import { DragRunner } from './drag-runner.ts';
import { type Drag, fillDrag, resizeDrag, selectDrag } from './drags.ts';
import { type Hit, hitTest, type Point } from './hit-test.ts';
import type { Controls } from './controls.ts';

const LONG_PRESS_MS = 550;

/**
 * Mouse, pen and touch on the cells and headers. A mouse selects as it is pressed. A finger scrolls, so it
 * selects with a tap, edits with a second tap, and extends the selection by its handle or a selected header.
 */
export class Pointer {
  readonly #controls: Controls;
  readonly #drags: DragRunner;
  /** The press that is under way, or was last. */
  #press: { hit: Hit; point: Point; isTouch: boolean; isOnHandle: boolean } | undefined;
  /** Runs while a finger is down that may yet become a tap or a long press. */
  #tapTimer: number | undefined;

  constructor(controls: Controls) {
    this.#controls = controls;
    this.#drags = new DragRunner(controls.stage);
    const { element } = controls.stage.painter;
    element.addEventListener('pointerdown', (event) => this.#onDown(event));
    element.addEventListener('pointermove', (event) => this.#onMove(event));
    element.addEventListener('pointerup', (event) => this.#onUp(event));
    element.addEventListener('pointercancel', () => this.cancel());
    element.addEventListener('pointerleave', () => controls.note.hover(undefined));
    element.addEventListener('dblclick', () => this.#onDoubleClick());
    element.addEventListener('contextmenu', (event) => this.#onContextMenu(event));
  }

  /** Ends a drag without its edit. Tells whether there was one. */
  cancel(): boolean {
    const { isDragging } = this.#drags;
    this.#stopTap();
    this.#drags.end(true);
    return isDragging;
  }

  #onDown(event: PointerEvent): void {
    if (event.button !== 0 || !event.isPrimary) return;
    const { stage } = this.#controls;
    const target = event.target as Element;
    const hit = hitTest(stage.viewport, event);
    const draft = stage.view.draft.value;
    if (draft?.isPointing && (event.ctrlKey || event.metaKey))
      draft.replace(draft, `${separatorOf(draft.book)} `);
    // On a Mac this is how the context menu is asked for.
    else if (event.ctrlKey && this.#isSelected(hit)) return;
    const isTouch = event.pointerType === 'touch';
    const isOnHandle = target.matches('.fill-handle');
    this.#press = { hit, point: stage.viewport.pointOf(event), isTouch, isOnHandle };
    if (isTouch && !isOnHandle) this.#tapTimer = setTimeout(() => this.#onContextMenu(event), LONG_PRESS_MS);
    else if (this.#takeFocus(isTouch)) this.#startDrag(event);
  }

  #startDrag(event: PointerEvent): void {
    const { stage } = this.#controls;
    stage.painter.element.setPointerCapture(event.pointerId);
    this.#drags.start(this.#dragFor(event), stage.viewport.pointOf(event));
  }

  #dragFor(event: PointerEvent): Drag {
    const controls = this.#controls;
    const { view } = controls.stage;
    const { hit, point, isTouch, isOnHandle } = this.#press!;
    const { area, active } = controls.selector.current;
    if (isOnHandle && !isTouch && !view.readonly.value) return fillDrag(controls);
    if (isOnHandle) return handleDrag(selectDrag(controls, 'cell', { row: area.top, column: area.left }));
    if (hit.edge && view.isUnlocked) return resizeDrag(controls, hit.edge.axis, hit.edge.index, point);
    return selectDrag(controls, hit.zone, event.shiftKey ? active : hit.cell);
  }

  #onMove(event: PointerEvent): void {
    const { stage, note } = this.#controls;
    if (this.#drags.isDragging) return this.#drags.move(stage.viewport.pointOf(event));
    if (event.pointerType === 'touch') return this.#onTouchMove(event);
    const hit = hitTest(stage.viewport, event);
    const target = event.target as HTMLElement;
    if (target.matches('.header'))
      target.toggleAttribute('data-resizes', !!hit.edge && stage.view.isUnlocked);
    note.hover(hit.zone === 'cell' ? hit.cell : undefined);
  }

  /** The browser scrolls under a moving finger, except on a selected header. */
  #onTouchMove(event: PointerEvent): void {
    const hit = this.#press?.hit;
    if (this.#tapTimer === undefined || !hit || !(event.target as Element).matches('.whole')) return;
    this.#stopTap();
    this.#startDrag(event);
  }

  #onUp(event: PointerEvent): void {
    if (this.#tapTimer !== undefined) this.#onTap(event);
    this.#drags.end(false);
  }

  #onTap(event: PointerEvent): void {
    this.#stopTap();
    const { stage, editor } = this.#controls;
    const { view } = stage;
    const { zone, cell } = this.#press!.hit;
    const isAgain = editor.hasFocus && !view.draft.value && view.range === view.refOf(areaOf(cell));
    if (!this.#takeFocus(true)) return;
    if (isAgain && zone === 'cell') editor.begin();
    else selectDrag(this.#controls, zone, cell).move(stage.viewport.pointOf(event));
  }

  #onDoubleClick(): void {
    const { stage, commands, editor } = this.#controls;
    if (!this.#press || this.#press.isTouch || stage.view.draft.value) return;
    const { hit, isOnHandle } = this.#press;
    if (isOnHandle) commands.fillToEnd();
    else if (hit.edge?.axis === 'columns') commands.fitColumns(hit.edge.index);
    else if (hit.edge) commands.resize('rows', hit.edge.index, null);
    else if (hit.zone === 'cell') editor.begin();
  }

  #onContextMenu(event: MouseEvent): void {
    const { stage, menu } = this.#controls;
    event.preventDefault();
    this.cancel();
    if (!this.#leaveDraft((event as PointerEvent).pointerType === 'touch')) return;
    const hit = hitTest(stage.viewport, event);
    if (!this.#isSelected(hit))
      selectDrag(this.#controls, hit.zone, hit.cell).move(stage.viewport.pointOf(event));
    menu.open({ x: event.clientX, y: event.clientY });
  }

  #isSelected({ zone, cell }: Hit): boolean {
    const { area } = this.#controls.stage.view.selection;
    if ((zone === 'rows' || zone === 'corner') && widthOf(area) < COLUMN_COUNT) return false;
    if ((zone === 'columns' || zone === 'corner') && heightOf(area) < ROW_COUNT) return false;
    return contains(area, areaOf(cell));
  }

  /** Enters any draft and focuses the grid, unless the press is to put a reference in the draft. */
  #takeFocus(isTouch: boolean): boolean {
    return this.#controls.stage.view.draft.value?.canPoint || this.#leaveDraft(isTouch);
  }

  /** The sheet that was pressed on stays on show, also if the draft belongs to another. */
  #leaveDraft(isTouch: boolean): boolean {
    const { stage, editor } = this.#controls;
    const { sheet } = stage.view;
    if (!editor.commit()) return false;
    if (stage.view.sheet !== sheet) stage.view.sheet = sheet;
    editor.focus(isTouch);
    return true;
  }

  #stopTap(): void {
    clearTimeout(this.#tapTimer);
    this.#tapTimer = undefined;
  }
}

/** The handle sits on the selection's corner, so the cell meant is the one up and to the left of the pointer. */
function handleDrag(drag: Drag): Drag {
  return { ...drag, move: ({ x, y }) => drag.move({ x: x - 14, y: y - 14 }) };
}
