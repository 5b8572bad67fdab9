import { compare } from '../../functions/runtime/compare.ts';
import type { Value } from '../../functions/runtime/value.ts';
import type { Change } from '../change.ts';
import type { Engine } from '../../engine/engine.ts';
import { trimmed } from '../contents/regions.ts';
import type { SheetRegion } from '../contents/refs.ts';
import { unlessIdle } from '../changes/sort.ts';
import { rowsKeptInPlace } from '../features/hidden/hiding.ts';
import { lineSpan } from './layout-edits.ts';
import { requireWholeMerges } from './merge-edits.ts';
import { tablesOn } from '../../engine/cells/table-layout.ts';
import type { Sheet } from '../../engine/cells/sheet.ts';
import { type Area, overlaps } from '../../language/cell/area.ts';
import { Quantity } from '../../functions/runtime/quantity.ts';
import { compareQuantities } from '../../functions/runtime/quantity-operators.ts';

export interface SortKey {
  /** A column letter. */
  by: string;
  descending?: boolean;
}

export interface SortOptions {
  /** A column letter, or several keys in order of importance. The default is the range's first column. */
  by?: string | readonly (string | SortKey)[];
  descending?: boolean;
  /** Leaves the first row in place. */
  header?: boolean;
}

/** Values must be up to date. */
export function sorting(engine: Engine, region: SheetRegion, options: SortOptions): Change[] {
  const { store } = region;
  const used = trimmed(region);
  const { top, left, bottom, right } = withinRecords(store, {
    ...used,
    top: used.top + (options.header ? 1 : 0),
  });
  const keys = keysOf(region, options);
  store.someCell({ top, left, bottom, right }, (row, column) => {
    const spill = engine.traces.spillAt({ store, row, column });
    if (spill && spill.bottom > spill.top)
      throw new Error(`Cannot sort part of the array at ${store.rangeOf(spill)}. Use SORT in its formula.`);
  });

  const last = Math.min(bottom, store.usedHeight(left, right) - 1);
  const area = { top, left, bottom: last, right };
  const rows = Array.from({ length: Math.max(last - top + 1, 0) }, (_, i) => top + i);
  const fixed = rowsKeptInPlace(engine, store, area);
  const sorted = rows
    .filter((row) => !fixed.has(row))
    .sort((a, b) => {
      for (const { column, sign } of keys) {
        const order = compareCells(store.valueAt(a, column), store.valueAt(b, column), sign);
        if (order !== 0) return order;
      }
      return 0;
    });

  let next = 0;
  if (rows.length > 1) requireWholeMerges({ store, area }, 'sort');
  return unlessIdle({
    type: 'sort',
    sheet: store.name,
    area,
    order: rows.map((row) => (fixed.has(row) ? row : sorted[next++]) - top),
  });
}

/** A table's header and totals stay where they are. */
function withinRecords(store: Sheet, area: Area): Area {
  const tables = tablesOn(store).filter((table) => overlaps(table.area, area));
  const torn = tables.find(
    (table) =>
      area.top < table.area.top ||
      (area.bottom > table.area.bottom &&
        store.usedHeight(area.left, area.right, area.bottom) > table.area.bottom + 1),
  );
  if (torn) throw new Error(`Cannot sort the table ${torn.name} together with rows outside it.`);
  return tables.reduce(
    (rows, { data }) => ({
      ...rows,
      top: Math.max(rows.top, data.top),
      bottom: Math.min(rows.bottom, data.bottom),
    }),
    area,
  );
}

function keysOf(
  { store, area }: SheetRegion,
  { by, descending }: SortOptions,
): { column: number; sign: number }[] {
  if (by === undefined) return [{ column: area.left, sign: descending ? -1 : 1 }];
  return [by].flat().map((given) => {
    const key = typeof given === 'object' ? given : { by: given, descending };
    const column = lineSpan('columns', key.by).first;
    if (column < area.left || column > area.right)
      throw new RangeError(`Column ${key.by} is not in ${store.rangeOf(area)}.`);
    return { column, sign: (key.descending ?? descending) ? -1 : 1 };
  });
}

/** Errors count as larger than any other value, and blanks come last in either direction. */
function compareCells(a: Value, b: Value, sign: number): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  if (a instanceof Quantity && b instanceof Quantity) return sign * compareQuantities(a, b);
  // Quantities come between numbers and text.
  if (a instanceof Quantity) return typeof b === 'number' ? sign : -sign;
  if (b instanceof Quantity) return typeof a === 'number' ? -sign : sign;
  if (typeof a === 'object' || typeof b === 'object')
    return sign * (Number(typeof a === 'object') - Number(typeof b === 'object'));
  return sign * compare(a, b);
}
