import type { Sheet } from '../../../engine/cells/sheet.ts';
import type { Engine } from '../../../engine/engine.ts';
import { Concern } from '../../../engine/formulas/evaluation.ts';
import { type Area, areaAt, contains, lines, ROW_COUNT } from '../../../language/cell/area.ts';
import { column, fields, is, listOf } from '../../changes/checks.ts';
import type { After, Place } from '../../changes/kind.ts';
import { shiftAlong } from '../../changes/shift.ts';
import { sameSheet } from '../../contents/refs.ts';
import { shiftArea } from '../../rewriting/follow-reference.ts';
import { attach } from '../feature.ts';
import type { Entry } from '../item-list.ts';
import { defineItems } from '../items.ts';
import { LineSet } from '../line-set.ts';
import { checkCondition, type Condition } from './condition.ts';
import { asShift, spliceWithin } from '../../changes/splice.ts';

export interface ColumnCondition {
  /** Counted from the filter's first column. */
  readonly offset: number;
  readonly condition: Condition;
}

/**
 * A filter keeps the rows that it hid when it was last applied, as Excel does. So a row does not vanish while it is
 * edited, and every tab shows the same rows whatever its clock or its live inputs say.
 */
export interface Filter {
  /** The header row and the rows under it. */
  readonly at: Place;
  readonly conditions: readonly ColumnCondition[];
  /** The edges of a `LineSet` of rows, counted from the header. */
  readonly hidden: readonly number[];
}

const edges = is(
  'an even number of rows in ascending order',
  (list) =>
    Array.isArray(list) &&
    list.length % 2 === 0 &&
    list.every((edge, i) => Number.isInteger(edge) && edge > (list[i - 1] ?? 0) && edge <= ROW_COUNT),
);

export const filters = defineItems<'filters', Filter>('filters', {
  fields: { conditions: listOf(fields({ offset: column, condition: checkCondition })), hidden: edges },
  isPlaced: true,
  follow: (filter, after) => followColumns(filter, after) ?? followRows(filter, after),
  changed(engine) {
    for (const sheet of engine.sheets) sheet.rowsFilteredOut = () => filteredRows(engine, sheet);
    engine.raise(Concern.hiding);
  },
});

export function filtersOn(engine: Engine, sheet: Sheet): Entry<Filter>[] {
  return filters.of(engine).entries.filter(({ item }) => sameSheet(item.at.sheet, sheet.name));
}

export function rowsHiddenBy({ at, hidden }: Filter): LineSet {
  return new LineSet(hidden.map((edge) => edge + at.area.top));
}

const rowsBySheet = attach<readonly Entry<Filter>[], Map<Sheet, LineSet>>(() => new Map());

/** The rows that any of a sheet's filters hides. */
export function filteredRows(engine: Engine, sheet: Sheet): LineSet {
  const sets = rowsBySheet(filters.of(engine).entries);
  if (!sets.has(sheet)) {
    const each = filtersOn(engine, sheet).map(({ item }) => rowsHiddenBy(item));
    sets.set(
      sheet,
      each.reduce((all, rows) => all.union(rows), new LineSet()),
    );
  }
  return sets.get(sheet)!;
}

/** Conditions stay with their columns. With the last of them, the hiding ends. */
function followColumns(filter: Filter, after: After): Filter | undefined {
  const { sheet, area } = filter.at;
  const isMoved = after.of('move') || shiftAlong({ sheet, axis: 'columns' }, after);
  const whole = isMoved && filter.conditions.length > 0 && after.range(filter.at);
  if (!whole) return undefined;
  const conditions = filter.conditions.flatMap(({ offset, condition }) => {
    const header = { sheet, area: areaAt(area.top, area.left + offset) };
    const to = after.range(header);
    const isKept = to && sameSheet(to.sheet, whole.sheet) && contains(whole.area, to.area);
    // A header that alone is moved or replaced leaves its column where it is.
    const kept = isKept && to.area.top === whole.area.top ? to : after.of('move') && header;
    return kept && contains(whole.area, kept.area)
      ? [{ offset: kept.area.left - whole.area.left, condition }]
      : [];
  });
  return { ...filter, conditions, hidden: conditions.length > 0 ? filter.hidden : [] };
}

/** Hidden rows stay hidden wherever they go, and inserted rows show. A filter ends with its header. */
function followRows(filter: Filter, after: After): Filter | undefined {
  const { sheet, area } = filter.at;
  const { top } = area;
  const hidden = new LineSet(filter.hidden);
  const sort = after.of('sort');
  if (sort && sameSheet(sort.sheet, sheet) && sortsWhole(sort.area, area)) {
    const from = (row: number): number =>
      sort.area.top + (sort.order[row - sort.area.top] ?? row - sort.area.top);
    const last = Math.max(area.bottom, sort.area.bottom) - top;
    return {
      ...filter,
      hidden: LineSet.where(1, last, (offset) => hidden.has(from(top + offset) - top)).edges,
    };
  }
  const splice = spliceWithin(filter.at, after);
  const shift = splice ? asShift(splice) : shiftAlong({ sheet, axis: 'rows' }, after);
  if (!shift) return filter;
  if (shift.at <= top) return shiftArea(lines('rows', top, top), shift) && filter;
  const at = shift.at - top;
  const below = hidden.spans(at - Math.min(shift.count, 0), ROW_COUNT - 1 - top - Math.max(shift.count, 0));
  const moved = below.map(({ first, last }) => ({ first: first + shift.count, last: last + shift.count }));
  return { ...filter, hidden: LineSet.of([...hidden.spans(0, at - 1), ...moved]).edges };
}

/** Whether a sort moves whole records of a filter, so that being hidden can go with them. */
export function sortsWhole(sorted: Area, filtered: Area): boolean {
  return (
    sorted.left <= filtered.left &&
    sorted.right >= filtered.right &&
    sorted.top > filtered.top &&
    sorted.top <= filtered.bottom
  );
}
