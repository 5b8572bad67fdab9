import type { Sheet } from '../../../engine/cells/sheet.ts';
import { type Area, type Axis, AXIS_LENGTH, lines, spanOf } from '../../../language/cell/area.ts';
import { amount, axis, type Check, fields, listOf, maybe, text, whole } from '../../changes/checks.ts';
import { type ChangeKind, followSheet } from '../../changes/kind.ts';
import { linesLostBy, shiftAlong } from '../../changes/shift.ts';
import { sheetKey, sheetNamed } from '../../contents/refs.ts';
import { shiftArea } from '../../rewriting/follow-reference.ts';
import { BandList } from '../band-list.ts';
import { attach, type Feature } from '../feature.ts';

/** Widths or heights in pixels, from the `first` to the `last` column or row; `null` is the default. */
export interface SizeBlock {
  first: number;
  last: number;
  size: number | null;
}

export interface SizesChange {
  type: 'sizes';
  sheet: string;
  axis: Axis;
  blocks: SizeBlock[];
}

export const sizesOf = attach<Sheet, Record<Axis, BandList<number | null>>>(() => ({
  rows: new BandList<number | null>(AXIS_LENGTH.rows, null, { same: Object.is }),
  columns: new BandList<number | null>(AXIS_LENGTH.columns, null, { same: Object.is }),
}));

/** The widths or heights that are not the default. */
export function customSizes(sheet: Sheet, axis: Axis): SizeBlock[] {
  return blocksIn(sheet, axis).filter(({ size }) => size !== null);
}

const checkSizes: Check = (change) => {
  const line = whole(0, AXIS_LENGTH[(change as SizesChange).axis === 'rows' ? 'rows' : 'columns'] - 1);
  const block = fields({ first: line, last: line, size: maybe(amount, null) }, ({ first, last }) =>
    first <= last ? undefined : ' ends before it starts',
  );
  return fields({ sheet: text, axis, blocks: listOf(block) })(change);
};

const writeSizes: ChangeKind<SizesChange> = {
  check: checkSizes,
  apply(engine, { sheet: name, axis, blocks }) {
    const sheet = sheetNamed(engine, name);
    const before = blocks.flatMap(({ first, last }) => blocksIn(sheet, axis, first, last));
    for (const { first, last, size } of blocks) sizesOf(sheet)[axis].update(first, last, () => size);
    return [{ type: 'sizes', sheet: sheet.name, axis, blocks: before }];
  },
  follow(change, after) {
    const shift = shiftAlong(change, after);
    return shift ? withLines(change, (area) => shiftArea(area, shift) ?? []) : followSheet(change, after);
  },
  mark(change, footprint) {
    for (const { first, last } of change.blocks)
      footprint.add(keyOf(change), lines(change.axis, first, last));
  },
  rest: (change, footprint) => withLines(change, (area) => footprint.rest(keyOf(change), area)),
};

export const sizes: Feature<SizesChange, { widths: SizeBlock[]; heights: SizeBlock[] }> = {
  changes: { sizes: writeSizes },
  follow(engine, after) {
    const shift = after.of('shift');
    if (!shift) return [];
    const { axis, at, count } = shift;
    const sheet = sheetNamed(engine, shift.sheet);
    const { first, last } = spanOf(axis, linesLostBy(shift));
    const blocks = blocksIn(sheet, axis, first, last);
    sizesOf(sheet)[axis].shift(at, count);
    return [{ type: 'sizes', sheet: sheet.name, axis, blocks }];
  },
  inSheet: {
    save: (sheet) => ({ widths: customSizes(sheet, 'columns'), heights: customSizes(sheet, 'rows') }),
    load: (sheet, { widths, heights }) => [
      { type: 'sizes', sheet, axis: 'columns', blocks: widths },
      { type: 'sizes', sheet, axis: 'rows', blocks: heights },
    ],
  },
};

function blocksIn(sheet: Sheet, axis: Axis, first?: number, last?: number): SizeBlock[] {
  return sizesOf(sheet)
    [axis].bands(first, last)
    .map((band) => ({ first: band.first, last: band.last, size: band.value }));
}

/** The change with each block on the lines that `convert` gives for it. */
function withLines(change: SizesChange, convert: (area: Area) => Area | Area[]): SizesChange[] {
  const { axis } = change;
  const blocks = change.blocks.flatMap(({ first, last, size }) =>
    [convert(lines(axis, first, last))].flat().map((area) => ({ ...spanOf(axis, area), size })),
  );
  return blocks.length > 0 ? [{ ...change, blocks }] : [];
}

function keyOf(change: SizesChange): string {
  return `${change.axis} ${sheetKey(change)}`;
}
