import { finite } from '../../functions/runtime/coerce.ts';
import { areaAt, contains, heightOf, widthOf } from '../../language/cell/area.ts';
import type { Change } from '../change.ts';
import { formatsOf } from '../features/formats/formats.ts';
import { mergesOf } from '../features/merges/merges.ts';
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

/** Each column of `from` goes on up and down, and each row sideways. `over` may include `from`. */
export function filling(engine: Engine, from: SheetRegion, over: SheetRegion): Change[] {
  const { store, area } = from;
  if (over.store !== store) throw new TypeError('fill works within one sheet.');
  requireManageable(engine, over.area);
  const [height, width] = [heightOf(area), widthOf(area)];
  const downward = memoize((column) =>
    seriesAlong(engine, { store, area: areaAt(area.top, column, height, 1) }),
  );
  const sideways = memoize((row) => seriesAlong(engine, { store, area: areaAt(row, area.left, 1, width) }));

  const writer = new StripWriter();
  for (let column = over.area.left; column <= over.area.right; column++) {
    for (let row = over.area.top; row <= over.area.bottom; row++) {
      if (contains(area, areaAt(row, column))) continue;
      const source = {
        store,
        row: area.top + modulo(row - area.top, height),
        column: area.left + modulo(column - area.left, width),
      };
      const next =
        source.column === column
          ? downward(column)(row - area.top)
          : source.row === row && sideways(row)(column - area.left);
      if (next === undefined || next === false) copyCell(engine, writer, source, { store, row, column });
      else writer.addSaved(row, column, saveValue(typeof next === 'number' ? finite(next) : next));
    }
  }
  return [...writer.changes(store.name), ...copyingFormats(engine, from, over, area)];
}

/** The series of one line of cells. If it has none as a whole, each cell may still have its own, a step per repeat. */
function seriesAlong(
  engine: Engine,
  { store, area }: SheetRegion,
): (position: number) => ReturnType<Series> | undefined {
  const places = Array.from({ length: heightOf(area) * widthOf(area) }, (_, i) =>
    widthOf(area) === 1
      ? { store, row: area.top + i, column: area.left }
      : { store, row: area.top, column: area.left + i },
  );
  // A merge counts as one cell of the series.
  const seen = places.filter(({ row, column }) => !mergesOf(store).covering(row, column));
  const ranks = new Map(seen.map((place, rank) => [place, rank]));
  const cells = seen.map((place) => ({
    content: contentAt(place),
    kind: kindOfFormat(formatsOf(store).get(place.row, place.column).number),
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
