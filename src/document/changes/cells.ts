import { type Area, areaAt } from '../../language/cell/area.ts';
import { isOnSheet, printArea } from '../../language/cell/reference.ts';
import type { ChangeOf, Change, Fill, SavedContent, SizeBlock, Strip } from './core-change.ts';
import { NO_FORMAT, patchFormat } from '../features/formats/format.ts';
import { Written } from '../../engine/formulas/shape.ts';
import type { Model } from '../../engine/model.ts';
import { sheetNamed } from '../contents/refs.ts';
import { loadContent } from '../contents/saved-content.ts';
import type { Place } from '../../engine/cells/cell-store.ts';
import { contentAt, type Stored } from '../../engine/cells/cells.ts';
import type { Sheet } from '../../engine/cells/sheet.ts';
import { offsetFormula } from '../rewriting/respell.ts';
import { sourceAt } from '../rewriting/rewrites.ts';
import { heightOfStrip, isFill, StripWriter } from '../contents/strip-writer.ts';

export function writeCells(model: Model, change: ChangeOf<'cells'>): Change[] {
  const store = sheetNamed(model, change.sheet);
  for (const strip of change.strips)
    requireOnSheet(areaAt(strip.row, strip.column, Math.max(heightOfStrip(strip), 1)));
  const undone = change.strips.map((strip) => writeStrip(model, store, strip));
  // Strips may overlap, so they are taken back last first.
  return [
    { type: 'cells', sheet: store.name, strips: undone.length === 1 ? undone[0] : undone.reverse().flat() },
  ];
}

/** Returns the strips that restore what was there. */
function writeStrip(model: Model, store: Sheet, { row: first, column, cells }: Strip): Strip[] {
  const before = new StripWriter();
  let row = first;
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i];
    const copy = isFill(cell) && copiesOf(model, cell, { store, row, column });
    for (const end = row + (isFill(cell) ? cell.count : 1); row < end; row++) {
      const place = { store, row, column };
      before.add(row, column, contentAt(place));
      model.cells.put(place, copy ? copy(place) : loadContent(model, cell as SavedContent, place));
    }
  }
  return before.strips;
}

function copiesOf(model: Model, { fill }: Fill, first: Place): (place: Place) => Stored {
  const content = loadContent(model, fill, first);
  return (place) => {
    const text = content instanceof Written && textIfUnshareable(model, content, first, place);
    return text ? model.shapes.of(text, place) : content;
  };
}

/** The text of a formula copied to another cell, where its shape cannot simply stand there too. */
export function textIfUnshareable(model: Model, shape: Written, from: Place, to: Place): string | undefined {
  if (!shape.template.hasPinned && shape.template.fitsAt(to.row, to.column)) return undefined;
  return offsetFormula(
    sourceAt(model, shape, from),
    model.vocabulary,
    to.row - from.row,
    to.column - from.column,
  );
}

export function requireOnSheet(area: Area): void {
  if (isOnSheet(area)) return;
  const start = printArea(areaAt(Math.max(area.top, 0), Math.max(area.left, 0)));
  throw new RangeError(`The cells from ${start} on do not fit on a sheet, which ends at XFD1048576.`);
}

export function writeFormats(model: Model, { sheet: name, blocks }: ChangeOf<'formats'>): Change[] {
  const sheet = sheetNamed(model, name);
  blocks.forEach(requireOnSheet);
  const formats = blocks.map(({ format }) => patchFormat(NO_FORMAT, format));
  const before = blocks.flatMap((block) => sheet.formats.blocks(block));
  for (const [i, block] of blocks.entries()) sheet.formats.set(block, formats[i]);
  return [{ type: 'formats', sheet: sheet.name, blocks: before }];
}

export function sizeBlocks(
  sheet: Sheet,
  axis: ChangeOf<'sizes'>['axis'],
  first?: number,
  last?: number,
): SizeBlock[] {
  return sheet.sizes[axis]
    .bands(first, last)
    .map((band) => ({ first: band.first, last: band.last, size: band.value }));
}

export function writeSizes(model: Model, { sheet: name, axis, blocks }: ChangeOf<'sizes'>): Change[] {
  const sheet = sheetNamed(model, name);
  const before = blocks.flatMap(({ first, last }) => sizeBlocks(sheet, axis, first, last));
  for (const { first, last, size } of blocks) sheet.sizes[axis].update(first, last, () => size);
  return [{ type: 'sizes', sheet: sheet.name, axis, blocks: before }];
}

export function freeze(model: Model, { sheet: name, rows, columns }: ChangeOf<'freeze'>): Change[] {
  const sheet = sheetNamed(model, name);
  const before = sheet.frozen;
  sheet.frozen = Object.freeze({ rows, columns });
  return [{ type: 'freeze', sheet: sheet.name, ...before }];
}
