import type { Filter } from '../../../src/document/index.ts';
import { areaAt, contains } from '../../../src/language/cell/index.ts';
import type { Position } from '../../shared/selection.ts';
import { t } from '../../words/t.ts';
import type { SheetReading } from '../paint/sheet-reading.ts';
import type { Slot } from '../paint/slot.ts';

const cells = new WeakMap<Element, Position>();

/** The filter that has this cell in its header. */
export function filterHeadedAt({ lines }: SheetReading, row: number, column: number): Filter | undefined {
  for (const filter of lines.filters) {
    const { top, left, right } = filter.at.area;
    if (top === row && left <= column && column <= right) return filter;
  }
  return undefined;
}

/** What a button takes from its cell's room for text. */
export function filterButtonWidth(reading: SheetReading, row: number, column: number): number {
  return filterHeadedAt(reading, row, column) ? 18 : 0;
}

/** The filter that a cell is in. */
export function filterAround(
  { lines: { filters } }: SheetReading,
  { row, column }: Position,
): SheetReading['lines']['filters'][number] | undefined {
  return filters.find(({ at }) => contains(at.area, areaAt(row, column)));
}

/** Keeps a button in a cell while that is in a filter's header. Takes the slot that the last call returned. */
export function drawFilterButton(
  cell: Slot,
  slot: Slot | undefined,
  reading: SheetReading,
  row: number,
  column: number,
): Slot | undefined {
  const filter = filterHeadedAt(reading, row, column);
  const button = cell.child(slot, !!filter, '');
  if (!filter || !button) return undefined;
  const isOn = filter.conditions.some(({ offset }) => filter.at.area.left + offset === column);
  button.attribute('class', isOn ? 'sign filter on' : 'sign filter');
  button.attribute('part', 'filter-button');
  button.attribute('role', 'button');
  button.attribute('aria-haspopup', 'dialog');
  button.attribute('title', t(cell.element, isOn ? 'Filtered. Change the filter' : 'Sort and filter'));
  cells.set(button.element, { row, column });
  return button;
}

export function cellOfFilterButton(button: Element): Position {
  return cells.get(button)!;
}
