import { WHOLE_SHEET } from '../language/cell/area.ts';
import type { Axis, Change, FormatBlock, SizeBlock, Strip } from './changes/core-change.ts';
import { sizeBlocks } from './changes/cells.ts';
import { contentsOf } from './contents/strip-writer.ts';
import { NO_FORMAT } from './features/formats/format.ts';
import type { Sheet } from '../engine/cells/sheet.ts';

/** All of a sheet but its contents. Defaults are left out. */
export interface SavedLayout {
  formats: FormatBlock[];
  widths: SizeBlock[];
  heights: SizeBlock[];
  frozen: { rows: number; columns: number };
}

export interface SavedSheet extends SavedLayout {
  name: string;
  strips: Strip[];
}

export function customSizes(sheet: Sheet, axis: Axis): SizeBlock[] {
  return sizeBlocks(sheet, axis).filter(({ size }) => size !== null);
}

export function saveLayout(sheet: Sheet): SavedLayout {
  return {
    formats: sheet.formats.blocks(WHOLE_SHEET).filter(({ format }) => format !== NO_FORMAT),
    widths: customSizes(sheet, 'columns'),
    heights: customSizes(sheet, 'rows'),
    frozen: { ...sheet.frozen },
  };
}

export function saveSheet(sheet: Sheet): SavedSheet {
  return { name: sheet.name, strips: contentsOf(sheet, WHOLE_SHEET).strips, ...saveLayout(sheet) };
}

/** The changes that give an empty sheet this layout. */
export function layoutChanges(sheet: string, { formats, widths, heights, frozen }: SavedLayout): Change[] {
  return [
    { type: 'formats', sheet, blocks: formats },
    { type: 'sizes', sheet, axis: 'columns', blocks: widths },
    { type: 'sizes', sheet, axis: 'rows', blocks: heights },
    { type: 'freeze', sheet, rows: frozen?.rows, columns: frozen?.columns },
  ];
}
