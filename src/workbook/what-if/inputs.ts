import { cellTargetOf, nameCalled } from '../../document/contents/refs.ts';
import { formulaTextAt } from '../../engine/calculation/contents.ts';
import type { CellStore, Place, Region } from '../../engine/cells/cell-store.ts';
import type { Engine } from '../../engine/engine.ts';
import { Held, Producer } from '../../engine/formulas/producer.ts';
import { Binding } from '../../engine/host/binding.ts';
import { identical } from '../../functions/runtime/compare.ts';
import { isAmount } from '../../functions/runtime/quantity-operators.ts';
import { areaAt, isSingleCell } from '../../language/cell/area.ts';
import { PARTS } from '../parts.ts';
import { regionsReadBy, Searched } from '../reads/reach.ts';
import { requireKnown } from '../reads/typed-reads.ts';
import { cellOf } from '../rules/breaches.ts';
import type { Workbook } from '../workbook.ts';

/**
 * The inputs that a result depends on, however indirectly and through every branch: names in their order, then cells that
 * a formula mentions, then the numbers inside ranges.
 */
export function inputsOf(book: Workbook, result: string): string[] {
  const engine = upToDate(book);
  const start = requireCell(engine, result);
  const [mentioned, inRanges] = [new Set<string>(), new Set<string>()];
  const open: Region[] = [{ store: start.store, area: areaAt(start.row, start.column) }];
  const searched = new Map<CellStore, Searched>();
  for (const { store, area } of open) {
    const { top, left } = area;
    if (isSingleCell(area) && isInputAt({ store, row: top, column: left }))
      mentioned.add(store.refOf(top, left));
    if (!searched.has(store)) searched.set(store, new Searched(true));
    searched.get(store)!.visit(store, area, (row, column) => {
      const place = { store, row, column };
      if (!isInputAt(place)) open.push(...regionsReadBy(engine, place));
      else if (isAmount(store.valueAt(row, column))) inRanges.add(store.refOf(row, column));
    });
  }
  const found = new Set([...mentioned, ...inRanges]);
  found.delete(start.store.refOf(start.row, start.column));
  const named = engine.names.list.filter(({ name, range, table }) =>
    found.delete(range && !table ? range.store.rangeOf(range.area) : name),
  );
  return [...named.map(({ name }) => name), ...found];
}

/** Whether a cell holds a value, a live input, or a formula that only spells a number, such as `=6 m` or `=1/3`. */
function isInputAt(place: Place): boolean {
  const { store, row, column } = place;
  const producer = store.producerAt(row, column);
  if (!(producer instanceof Producer) || producer instanceof Held || producer instanceof Binding) return true;
  const text = formulaTextAt(place);
  return (
    !!text &&
    producer.base.inputs.length === 0 &&
    !/\w\s*\(/.test(text) &&
    isAmount(store.valueAt(row, column))
  );
}

export function isInputCell(book: Workbook, ref: string): boolean {
  return isInputAt(requireCell(upToDate(book), ref));
}

/** False for a name of several cells, or of cells that are gone. */
export function isOneCell(book: Workbook, name: string): boolean {
  const { range, table } = nameCalled(upToDate(book), name);
  return !table && (range === undefined || (range !== null && isSingleCell(range.area)));
}

/** Whether writing this value to a cell would change nothing. */
export function holds(book: Workbook, ref: string, value: unknown): boolean {
  const { host } = book[PARTS].engine;
  return !book.isBound(ref) && identical(host.adopt(value), host.adopt(book.get(ref)));
}

/** A running MobX derivation then follows every change. */
export function upToDate(book: Workbook): Engine {
  if (!book?.[PARTS]) throw new TypeError('Expected a Workbook as the first argument.');
  book[PARTS].reactivity.complete();
  return book[PARTS].engine;
}

/** Throws unless the ref is one cell that exists. */
export function requireCell(engine: Engine, ref: string): Place {
  requireKnown(engine, ref);
  cellTargetOf(engine, ref);
  const cell = cellOf(engine, ref);
  if (!cell) throw new RangeError(`The cells of \`${ref}\` are gone.`);
  return cell;
}
