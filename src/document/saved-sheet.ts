import type { Sheet } from '../engine/cells/sheet.ts';
import { WHOLE_SHEET } from '../language/cell/area.ts';
import type { Strip } from './changes/core-change.ts';
import { contentsOf } from './contents/strip-writer.ts';
import { type FeatureChange, FEATURES, type SavedLayout } from './features/index.ts';

export interface SavedSheet extends SavedLayout {
  name: string;
  strips: Strip[];
}

export function saveLayout(sheet: Sheet): SavedLayout {
  return Object.assign({}, ...FEATURES.map(({ inSheet }) => inSheet?.save(sheet)));
}

export function saveSheet(sheet: Sheet): SavedSheet {
  return { name: sheet.name, strips: contentsOf(sheet, WHOLE_SHEET).strips, ...saveLayout(sheet) };
}

/** The changes that give an empty sheet this layout. */
export function layoutChanges(sheet: string, layout: SavedLayout): FeatureChange[] {
  return FEATURES.flatMap(({ inSheet }) => inSheet?.load(sheet, layout) ?? []);
}
