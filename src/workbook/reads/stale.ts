import { placeOf, targetOf } from '../../document/contents/refs.ts';
import type { Region } from '../../engine/cells/cell-store.ts';
import { PENDING } from '../../engine/cells/chunk.ts';
import type { Engine } from '../../engine/engine.ts';
import { areaAt } from '../../language/cell/area.ts';
import { PARTS } from '../parts.ts';
import type { Workbook } from '../workbook.ts';

/** Whether a glance finds a recalculation unfinished. A running derivation then follows every change. */
export function isBehind(book: Workbook): boolean {
  return !book[PARTS].reactivity.slices.take();
}

/** Whether an unfinished recalculation has yet to reach a name, a cell or any of a range. Observable. */
export function isStale(book: Workbook, ref: string): boolean {
  const { engine, reactivity } = book[PARTS];
  const read = (): boolean => {
    if (!engine.graph.isTouched) return false;
    const target = targetOf(engine, ref);
    if ('store' in target) return holdsStale(engine, target);
    const place = placeOf(engine, target);
    return !!place && holdsStale(engine, { store: place.store, area: areaAt(place.row, place.column) });
  };
  return reactivity.observe({ key: `isStale ${ref}`, needsValues: true, read, equals: Object.is });
}

export function holdsStale(engine: Engine, { store, area }: Region): boolean {
  return engine.isUnsure
    ? store.someCell(area, (row, column) => store.producerAt(row, column) !== undefined)
    : store.hasFlag(area, PENDING);
}

/** Sets what is called when a glance leaves a recalculation unfinished. It may be called inside a MobX derivation. */
export function onFallingBehind(book: Workbook, listener: () => void): void {
  book[PARTS].reactivity.slices.onPause = listener;
}
