import type { Sheet } from '../../../engine/cells/sheet.ts';
import { Concern } from '../../../engine/formulas/evaluation.ts';
import type { Axis } from '../../../language/cell/area.ts';
import { flag } from '../../changes/checks.ts';
import { attach, type Feature } from '../feature.ts';
import { LineSet, type Span } from '../line-set.ts';
import { defineLines, type LinesChange, savedLines } from '../lines.ts';
import { defineSheetFlag } from '../sheet-flag.ts';

export type HiddenBlock = Span & { hidden: boolean };

/** Made when they are asked for, and dropped at each change. */
const setsOf = attach<Sheet, Map<Axis, LineSet>>(() => new Map());

const flags = defineLines('hide', {
  field: 'hidden',
  check: flag,
  initial: false as boolean,
  startsAfresh: true,
  changed(engine, sheet) {
    setsOf(sheet).clear();
    sheet.rowsHiddenByHand = () => hiddenByHand(sheet, 'rows');
    engine.raise(Concern.hiding);
  },
});

/** The rows and columns that someone has hidden, or whose group is collapsed. What filters hide is kept with them. */
export const hiddenLines: Feature<
  LinesChange<'hide', HiddenBlock>,
  { hiddenRows?: HiddenBlock[]; hiddenColumns?: HiddenBlock[] }
> = { ...flags, inSheet: savedLines('hide', flags, { rows: 'hiddenRows', columns: 'hiddenColumns' }) };

export const hiddenSheets = defineSheetFlag('hidden');

export function hiddenByHand(sheet: Sheet, axis: Axis): LineSet {
  const sets = setsOf(sheet);
  if (!sets.has(axis)) sets.set(axis, LineSet.of(flags.custom(sheet, axis)));
  return sets.get(axis)!;
}
