import { areaAt, intersection } from '../../../src/language/cell/index.ts';
import { controlAt, controlForKey, toggle } from '../../rules/rule-controls.ts';
import { areaOf, selectionOf } from '../../shared/selection.ts';
import type { Controls } from './controls.ts';
import { hitTest } from './hit-test.ts';

/** Space on a selection of whole columns ticks no more than this many cells beyond the used ones. */
const MOST_ROWS_BEYOND = 1000;

/** Alt+Down opens the active cell's dropdown, and Space switches the selected checkboxes. Tells whether the key was used. */
export function pressControl(controls: Controls, event: KeyboardEvent): boolean {
  const { view } = controls.stage;
  const wanted = controlForKey(event);
  if (!wanted || view.draft.value || controlAt(view, view.ref) !== wanted) return false;
  operate(controls);
  return true;
}

/** Takes presses on the cells' arrows and boxes, before they select or start a drag. */
export function listenToControls(controls: Controls): void {
  const { stage, editor, selector } = controls;
  const listener = (event: MouseEvent): void => {
    const { view } = stage;
    const isPlain = event.button === 0 && !event.shiftKey && !event.ctrlKey && !event.metaKey;
    if (!(event.target as Element).matches('.control') || !isPlain || view.draft.value?.canPoint) return;
    event.stopPropagation();
    if (event.type !== 'click' || !editor.commit()) return;
    selector.select(selectionOf(areaOf(hitTest(stage.viewport, event).cell)), {});
    editor.focus((event as PointerEvent).pointerType === 'touch');
    operate(controls);
  };
  for (const type of ['pointerdown', 'click', 'dblclick'] as const)
    stage.painter.element.addEventListener(type, listener, true);
}

function operate({ stage, editor }: Controls): void {
  const { view, reading, host } = stage;
  if (controlAt(view, view.ref) === 'dropdown') return editor.begin(undefined, true);
  const { active } = view.selection;
  const { bottom = 0, right = 0 } = reading.used ?? {};
  const reach = areaAt(
    0,
    0,
    Math.max(bottom, active.row) + MOST_ROWS_BEYOND,
    Math.max(right, active.column) + 27,
  );
  const refs: string[] = [];
  for (const area of view.targets().flatMap((each) => intersection(each, reach) ?? []))
    for (let row = area.top; row <= area.bottom; row++)
      for (let column = area.left; column <= area.right; column++)
        if (reading.cell(row, column).control) refs.push(reading.ref(row, column));
  toggle(view, host, refs);
}
