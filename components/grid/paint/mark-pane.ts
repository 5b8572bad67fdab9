import type { Track } from '../layout/track.ts';
import { Recycler } from './recycler.ts';
import type { Mark } from './scene.ts';
import { Slot } from './slot.ts';

/** Marks are cut off this far outside the view, so that one over a million rows is a small box. */
const MARGIN = 400;

/** One direction of a pane: the frozen lines of a track, or the scrolled ones. */
interface Side {
  readonly track: Track;
  readonly isFrozen: boolean;
}

/** Draws the marks over one of the four panes that frozen rows and columns make. */
export class MarkPane extends Slot {
  readonly #rows: Side;
  readonly #columns: Side;
  readonly #slots = new Recycler(this.element, () => new Slot());

  constructor(rows: Side, columns: Side) {
    super({ class: columns.isFrozen ? 'marks pinned-marks' : 'marks', 'aria-hidden': 'true' });
    this.#rows = rows;
    this.#columns = columns;
  }

  draw(marks: readonly Mark[]): void {
    const { track, isFrozen } = this.#columns;
    this.style('width', isFrozen ? track.pinned : undefined);
    const shown = marks.flatMap((mark) => {
      const x = spanOf(this.#columns, mark.area.left, mark.area.right);
      const y = x && spanOf(this.#rows, mark.area.top, mark.area.bottom);
      return x && y ? [{ mark, x, y }] : [];
    });
    for (const [i, slot] of this.#slots.show([...shown.keys()])) {
      const { mark, x, y } = shown[i];
      const isHandle = mark.kind === 'fill-handle';
      slot.attribute('class', `mark ${mark.kind}`);
      slot.attribute('part', mark.kind);
      slot.style('--_mark', mark.color === undefined ? undefined : `var(--_ref-${mark.color})`);
      slot.attribute('data-label', mark.label);
      // Above the first scrolled row, a label would be under the header or the frozen rows.
      slot.attribute('data-below', mark.area.top === this.#rows.track.frozen ? '' : undefined);
      if (isHandle) slot.box(x.end - 5, y.end - 5, 8, 8);
      else slot.box(x.start, y.start, x.end - x.start, y.end - y.start);
    }
  }
}

/** Where lines lie in a pane. It includes the grid line before them, unless that is under a header or pane. */
function spanOf(
  { track, isFrozen }: Side,
  first: number,
  last: number,
): { start: number; end: number } | undefined {
  const { axis, frozen, header } = track;
  if (isFrozen ? first >= frozen : last < frozen) return undefined;
  const origin = header - (isFrozen ? 0 : track.shift);
  const viewStart = isFrozen ? 0 : track.native;
  const lead = first === 0 || first === frozen ? 0 : 1;
  const start = Math.max(origin + axis.start(first) - lead, viewStart - MARGIN);
  const end = Math.min(origin + axis.end(last), viewStart + track.size + MARGIN);
  return start < end ? { start, end } : undefined;
}
