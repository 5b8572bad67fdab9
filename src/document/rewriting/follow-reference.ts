import {
  type Area,
  type Axis,
  AXIS_LENGTH,
  contains,
  heightOf,
  lines,
  ordered,
  spanOf,
  translate,
  widthOf,
} from '../../language/cell/area.ts';

export interface Shift {
  readonly axis: Axis;
  readonly at: number;
  readonly count: number;
}

/** What a reference covers after a shift; undefined if nothing is left. Its corners keep their order. */
export function shiftArea(area: Area, { axis, at, count }: Shift): Area | undefined {
  const isRows = axis === 'rows';
  const a = isRows ? area.top : area.left;
  const b = isRows ? area.bottom : area.right;
  const limit = AXIS_LENGTH[axis] - 1;
  let low = Math.min(a, b);
  let high = Math.max(a, b);
  if (high < at || (low === 0 && high === limit)) return area;
  if (low >= at) low = Math.max(at, low + count);
  high = Math.min(Math.max(at - 1, high + count), limit);
  if (low > high) return undefined;
  const first = a <= b ? low : high;
  const last = a <= b ? high : low;
  if (isRows) return { top: first, left: area.left, bottom: last, right: area.right };
  return { top: area.top, left: first, bottom: area.bottom, right: last };
}

/** Like `shiftArea`, but lines that are inserted at an edge join the area: they extend the records that it holds. */
export function shiftAlongside(area: Area, shift: Shift): Area | undefined {
  const { axis, at, count } = shift;
  const { first, last } = spanOf(axis, area);
  if (count < 0 || at < first || at > last + 1) return shiftArea(area, shift);
  return { ...area, [axis === 'rows' ? 'bottom' : 'right']: Math.min(last + count, AXIS_LENGTH[axis] - 1) };
}

/**
 * What a reference that is not wholly inside `moved` covers once those cells have moved on its sheet. If all of one
 * edge goes straight outward or inward, the reference stretches with it.
 */
function stretchArea(written: Area, moved: Area, rows: number, columns: number): Area {
  const area = ordered(written);
  const edge = (side: keyof Area, line: Partial<Area>, distance: number): Partial<Area> =>
    contains(moved, { ...area, ...line }) ? { [side]: area[side] + distance } : {};
  const stretched = {
    ...area,
    ...(columns === 0 && heightOf(area) < AXIS_LENGTH.rows
      ? { ...edge('top', { bottom: area.top }, rows), ...edge('bottom', { top: area.bottom }, rows) }
      : {}),
    ...(rows === 0 && widthOf(area) < AXIS_LENGTH.columns
      ? { ...edge('left', { right: area.left }, columns), ...edge('right', { left: area.right }, columns) }
      : {}),
  };
  const isSame = heightOf(stretched) === heightOf(area) && widthOf(stretched) === widthOf(area);
  return isSame || heightOf(stretched) < 1 || widthOf(stretched) < 1 ? written : stretched;
}

export interface Located<Sheet> {
  readonly sheet: Sheet;
  readonly area: Area;
}

/** Where a reference points after a move; undefined if the moved cells have replaced all of it. */
export function moveArea<Sheet>(
  reference: Located<Sheet>,
  from: Located<Sheet>,
  to: Located<Sheet>,
): Located<Sheet> | undefined {
  const { sheet, area } = reference;
  const rows = to.area.top - from.area.top;
  const columns = to.area.left - from.area.left;
  if (sheet === from.sheet && contains(from.area, ordered(area))) {
    return { sheet: to.sheet, area: translate(area, rows, columns) };
  }
  if (sheet === to.sheet && contains(to.area, ordered(area))) return undefined;
  if (sheet !== from.sheet || sheet !== to.sheet) return reference;
  return { sheet, area: stretchArea(area, from.area, rows, columns) };
}

/** A shift as it applies after another along the same axis. */
export function followShift<S extends Shift>(change: S, over: Shift, isLater: boolean): S[] {
  const { axis, at, count } = change;
  if (count > 0) {
    const stays = at < over.at || (at === over.at && !isLater);
    return [stays ? change : { ...change, at: Math.max(over.at, at + over.count) }];
  }
  const end = at - count;
  if (over.count > 0 && at < over.at && over.at < end) {
    // Lines that were inserted among the deleted ones stay.
    return [
      { ...change, at: over.at + over.count, count: over.at - end },
      { ...change, count: at - over.at },
    ];
  }
  const left = shiftArea(lines(axis, at, end - 1), over);
  if (!left) return [];
  const { first, last } = spanOf(axis, left);
  return [{ ...change, at: first, count: first - last - 1 }];
}
