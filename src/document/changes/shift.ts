import { type Area, areaAt, heightOf, translate, WHOLE_SHEET, widthOf } from '../../language/cell/area.ts';
import type { Axis, Change, ChangeOf } from './core-change.ts';
import { NO_FORMAT } from '../features/formats/format.ts';
import type { Model } from '../../engine/model.ts';
import { sheetNamed } from '../contents/refs.ts';
import { contentAt } from '../../engine/cells/cells.ts';
import { AXIS_LENGTH, type Sheet } from '../../engine/cells/sheet.ts';
import { requireOnSheet, sizeBlocks } from './cells.ts';
import { type Located, moveArea, type Shift, shiftArea } from '../rewriting/follow-reference.ts';
import { relocate, type Relocation } from '../rewriting/relocation.ts';

/** Whole rows or columns. */
export function lines(axis: Axis, first: number, last: number): Area {
  return axis === 'rows'
    ? { ...WHOLE_SHEET, top: first, bottom: last }
    : { ...WHOLE_SHEET, left: first, right: last };
}

export function shift(model: Model, change: ChangeOf<'shift'>): Change[] {
  const { axis, at, count } = change;
  const sheet = sheetNamed(model, change.sheet);
  const end = AXIS_LENGTH[axis] - 1;
  const size = Math.abs(count);
  if (at + size - 1 > end) throw new RangeError(`A sheet has only ${end + 1} ${axis}.`);
  const [first, last] = count > 0 ? [end - size + 1, end] : [at, at + size - 1];
  const lost = lines(axis, first, last);
  if (count > 0) refuseToPushOff(sheet, lost, axis);

  const [upper, lower] = [lines(axis, at, end - size), lines(axis, at + size, end)].map((area) => ({
    sheet,
    area,
  }));
  const restore = relocate(model, {
    moved: at + size > end ? undefined : { from: count > 0 ? upper : lower, to: count > 0 ? lower : upper },
    destroyed: { sheet, area: lost },
    keepsOrder: true,
    follow: following(sheet, change),
    followBack: following(sheet, { axis, at, count: -count }),
  });
  return [{ ...change, count: -count }, ...restore, ...shiftLayout(sheet, change, first, last)];
}

function refuseToPushOff(store: Sheet, lost: Area, axis: Axis): void {
  store.someCell(lost, (row, column) => {
    if (contentAt({ store, row, column }) === null) return;
    throw new RangeError(
      `Inserting ${axis} would push ${store.refOf(row, column)} off the sheet. Clear it first.`,
    );
  });
}

function following(shifted: Sheet, change: Shift): Relocation['follow'] {
  return (target) => {
    if (target.sheet !== shifted) return target;
    const area = shiftArea(target.area, change);
    return area && { sheet: shifted, area };
  };
}

/** Shifts formats, sizes and frozen panes, and returns the changes that restore those of the lost lines. */
function shiftLayout(sheet: Sheet, { axis, at, count }: Shift, first: number, last: number): Change[] {
  const { name, formats, frozen } = sheet;
  const restore: Change[] = [
    { type: 'formats', sheet: name, blocks: formats.blocks(lines(axis, first, last)) },
    { type: 'sizes', sheet: name, axis, blocks: sizeBlocks(sheet, axis, first, last) },
  ];
  formats.shift(axis, at, count);
  sheet.sizes[axis].shift(at, count);
  if (at < frozen[axis]) {
    const moved = Math.min(Math.max(at, frozen[axis] + count), AXIS_LENGTH[axis]);
    sheet.frozen = Object.freeze({ ...frozen, [axis]: moved });
    restore.push({ type: 'freeze', sheet: name, ...frozen });
  }
  return restore;
}

export function move(model: Model, change: ChangeOf<'move'>): Change[] {
  const { area } = change;
  const { row, column } = change.to;
  const from: Located<Sheet> = { sheet: sheetNamed(model, change.sheet), area };
  const to = {
    sheet: sheetNamed(model, change.to.sheet),
    area: areaAt(row, column, heightOf(area), widthOf(area)),
  };
  requireOnSheet(to.area);
  const restore = relocate(model, {
    moved: { from, to },
    destroyed: to,
    follow: (target) => moveArea(target, from, to),
    followBack: (target) => moveArea(target, to, from),
  });

  const covered = to.sheet.formats.blocks(to.area);
  const carried = from.sheet.formats.blocks(area);
  from.sheet.formats.set(area, NO_FORMAT);
  for (const block of carried)
    to.sheet.formats.set(translate(block, row - area.top, column - area.left), block.format);

  const back = { sheet: from.sheet.name, row: area.top, column: area.left };
  return [
    { type: 'move', sheet: to.sheet.name, area: to.area, to: back },
    ...restore,
    { type: 'formats', sheet: to.sheet.name, blocks: covered },
  ];
}
