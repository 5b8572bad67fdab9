import { finite } from '../../functions/runtime/coerce.ts';
import { type Area, areaAt, contains, enclosing } from '../../language/cell/area.ts';
import type { Change } from '../change.ts';
import { formatsOf } from '../features/formats/formats.ts';
import { mergesOf } from '../features/merges/merges.ts';
import type { Sheet } from '../../engine/cells/sheet.ts';
import { hiddenOf } from '../features/hidden/hiding.ts';
import { LineSet } from '../features/line-set.ts';
import type { Place } from '../../engine/cells/cell-store.ts';
import { kindOfFormat } from '../../text/index.ts';
import type { Engine } from '../../engine/engine.ts';
import { requireManageable } from '../contents/regions.ts';
import type { SheetRegion } from '../contents/refs.ts';
import { saveValue } from '../contents/saved-content.ts';
import { contentAt } from '../../engine/calculation/contents.ts';
import { copyCell, copyingFormats } from './copy.ts';
import { seriesOf } from './series.ts';
import { modulo, type Series } from './text-series.ts';
import { StripWriter } from '../contents/strip-writer.ts';

export interface FillOptions {
  /** Treats hidden rows as if they were not there. */
  visibleOnly?: boolean;
}

/** Each column of `from` goes on up and down, and each row sideways. `over` may include `from`. Each step is to be applied before the next is asked for. */
export function* filling(
  engine: Engine,
  from: SheetRegion,
  over: SheetRegion,
  { visibleOnly }: FillOptions,
): Generator<Change[]> {
  const { store, area } = from;
  if (over.store !== store) throw new TypeError('fill works within one sheet.');
  requireManageable(engine, over.area);
  const hidden = visibleOnly ? hiddenOf(engine, store, 'rows') : new LineSet();
  const rowsOf = ({ top, bottom }: Area): number[] => range(top, bottom).filter((row) => !hidden.has(row));
  const [sources, targets, columns] = [rowsOf(area), rowsOf(over.area), range(area.left, area.right)];
  if (sources.length === 0 || targets.length === 0) return;
  // How many rows that show lie between the first source and the first target.
  const lead = targets[0] - hidden.count(0, targets[0]) - (sources[0] - hidden.count(0, sources[0]));
  const sourceOf = (position: number): number => sources[modulo(position, sources.length)];
  const downward = memoize((column) =>
    seriesAlong(
      engine,
      sources.map((row) => ({ store, row, column })),
    ),
  );
  const sideways = memoize((row) =>
    seriesAlong(
      engine,
      columns.map((column) => ({ store, row, column })),
    ),
  );

  const writer = new StripWriter();
  for (let column = over.area.left; column <= over.area.right; column++) {
    for (const [i, row] of targets.entries()) {
      if (contains(area, areaAt(row, column))) continue;
      const source = {
        store,
        row: sourceOf(lead + i),
        column: columns[modulo(column - area.left, columns.length)],
      };
      const next =
        source.column === column
          ? downward(column)(lead + i)
          : source.row === row && sideways(row)(column - area.left);
      if (next === undefined || next === false) copyCell(engine, writer, source, { store, row, column });
      else writer.addSaved(row, column, saveValue(typeof next === 'number' ? finite(next) : next));
    }
  }
  yield writer.changes(store.name);
  const spanned = enclosing(area, over.area);
  if (hidden.count(spanned.top, spanned.bottom) === 0) return yield copyingFormats(engine, from, over, area);
  const rowIn = (whole: Area, row: number): SheetRegion => ({
    store,
    area: { ...whole, top: row, bottom: row },
  });
  for (const [i, row] of targets.entries()) {
    const [source, target] = [rowIn(area, sourceOf(lead + i)), rowIn(over.area, row)];
    if (!contains(area, target.area)) yield copyingFormats(engine, source, target, rowIn(area, row).area);
  }
}

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

/** The series of one line of cells. If it has none as a whole, each cell may still have its own, a step per repeat. */
function seriesAlong(
  engine: Engine,
  places: readonly (Place & { store: Sheet })[],
): (position: number) => ReturnType<Series> | undefined {
  // A merge counts as one cell of the series.
  const seen = places.filter(({ store, row, column }) => !mergesOf(store).covering(row, column));
  const ranks = new Map(seen.map((place, rank) => [place, rank]));
  const cells = seen.map((place) => ({
    content: contentAt(place),
    kind: kindOfFormat(formatsOf(place.store).get(place.row, place.column).number),
  }));
  if (cells.length === 0) return () => undefined;
  const whole = seriesOf(
    cells.map(({ content }) => content),
    cells.every(({ kind }) => kind === cells[0].kind) ? cells[0].kind : 'general',
    engine.settings,
  );
  const each = whole ? [] : cells.map(({ content, kind }) => seriesOf([content], kind, engine.settings));
  return (position) => {
    const [rank, repeat] = [
      ranks.get(places[modulo(position, places.length)]),
      Math.floor(position / places.length),
    ];
    if (rank === undefined) return undefined;
    return whole ? whole(repeat * cells.length + rank) : each[rank]?.(repeat);
  };
}

function memoize<T>(make: (key: number) => T): (key: number) => T {
  const made = new Map<number, T>();
  return (key) => {
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key)!;
  };
}
