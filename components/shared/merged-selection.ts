import type { MergeMap } from '../../src/document/index.ts';
import { type Area, sameArea } from '../../src/language/cell/index.ts';
import { isWhole } from './areas.ts';
import type { Selection } from './selection.ts';

const settled = new WeakMap<Selection, { merges: MergeMap; version: number; selection: Selection }>();

/**
 * The selection with each merge that it touches taken in whole, and its active cell on a merge's corner. Whole rows
 * and columns stay as they are. The result is the same object for as long as it says the same.
 */
export function withMerges(chosen: Selection, merges: MergeMap): Selection {
  if (merges.isEmpty && !chosen.merge) return chosen;
  const known = settled.get(chosen);
  if (known?.merges === merges && known.version === merges.version) return known.selection;
  const grow = (area: Area): Area =>
    isWhole(area, 'rows') || isWhole(area, 'columns') ? area : merges.around(area);
  const merge = merges.at(chosen.active.row, chosen.active.column);
  const active = merge ? { row: merge.top, column: merge.left } : chosen.active;
  const grown = { area: grow(chosen.area), active, others: chosen.others.map(grow), ...(merge && { merge }) };
  const selection = [known?.selection ?? chosen, chosen].find((each) => isSame(each, grown)) ?? grown;
  settled.set(chosen, { merges, version: merges.version, selection });
  return selection;
}

function isSame(a: Selection, b: Selection): boolean {
  return (
    a.merge === b.merge &&
    a.active.row === b.active.row &&
    a.active.column === b.active.column &&
    sameArea(a.area, b.area) &&
    a.others.every((other, i) => sameArea(other, b.others[i]))
  );
}
