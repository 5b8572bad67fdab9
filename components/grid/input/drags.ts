import { type Area, COLUMN_COUNT, ordered, ROW_COUNT, sameArea } from '../../../src/language/cell/index.ts';
import type { Axis } from '../../../src/document/index.ts';
import { type Position, selectionOf } from '../../shared/selection.ts';
import { cellAt, type Hit, type Point } from './hit-test.ts';
import type { Controls } from './controls.ts';

/** What a pressed pointer does as it moves. Points are in the view. */
export interface Drag {
  /** The directions in which the sheet scrolls when the pointer leaves the view. */
  readonly scrolls: readonly Axis[];
  move(point: Point): void;
  end?(isCancelled: boolean): void;
}

const SMALLEST_LINE = 12;

/** Selects from `anchor` to the pointer: cells, or from a header whole rows or columns. */
export function selectDrag({ stage, selector }: Controls, zone: Hit['zone'], anchor: Position): Drag {
  const hasAllRows = zone === 'columns' || zone === 'corner';
  const hasAllColumns = zone === 'rows' || zone === 'corner';
  let last: Area | undefined;
  return {
    scrolls: zone === 'cell' ? ['rows', 'columns'] : zone === 'corner' ? [] : [zone],
    move(point) {
      const to = cellAt(stage.viewport, point);
      const area = ordered({
        top: hasAllRows ? 0 : anchor.row,
        bottom: hasAllRows ? ROW_COUNT - 1 : to.row,
        left: hasAllColumns ? 0 : anchor.column,
        right: hasAllColumns ? COLUMN_COUNT - 1 : to.column,
      });
      if (!last || !sameArea(area, last)) selector.select(selectionOf(area, anchor), {});
      last = area;
    },
  };
}

/** Stretches the selection in the one direction that the pointer has gone farthest, and fills on release. */
export function fillDrag({ stage, commands }: Controls): Drag {
  const { area } = stage.view.selection;
  const { rows, columns } = stage.viewport;
  let over = area;
  return {
    scrolls: ['rows', 'columns'],
    move(point) {
      // The handle reaches a little into the next cells, which a press alone must not fill.
      const { row, column } = cellAt(stage.viewport, { x: point.x - 6, y: point.y - 6 });
      const tall = { ...area, top: Math.min(area.top, row), bottom: Math.max(area.bottom, row) };
      const wide = { ...area, left: Math.min(area.left, column), right: Math.max(area.right, column) };
      const beyondY = Math.max(rows.viewStart(area.top) - point.y, point.y - rows.viewStart(area.bottom + 1));
      const beyondX = Math.max(
        columns.viewStart(area.left) - point.x,
        point.x - columns.viewStart(area.right + 1),
      );
      over = beyondY >= beyondX ? tall : wide;
      stage.filling.value = { kind: 'filling', area: over };
    },
    end(isCancelled) {
      stage.filling.value = undefined;
      if (!isCancelled && !sameArea(over, area)) commands.fill(over);
    },
  };
}

/** Shows a row or column at the size that it is dragged to, and sets that on release. */
export function resizeDrag({ stage, commands }: Controls, axis: Axis, index: number, from: Point): Drag {
  const { viewport } = stage;
  const track = viewport[axis];
  const before = track.axis.size(index);
  let size = before;
  return {
    scrolls: [],
    move({ x, y }) {
      size = Math.max(SMALLEST_LINE, Math.round(before + (axis === 'rows' ? y - from.y : x - from.x)));
      viewport.previewSize(track, index, size);
      stage.host.requestUpdate();
    },
    end(isCancelled) {
      viewport.previewSize();
      stage.host.requestUpdate();
      if (!isCancelled && size !== before) commands.resize(axis, index, size);
    },
  };
}
