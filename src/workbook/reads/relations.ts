import { areaAt, ordered, overlaps } from '../../language/cell/area.ts';
import type { Variable } from '../../language/cell/cell-expression.ts';
import { printArea } from '../../language/cell/reference.ts';
import { referenceOf } from '../../document/rewriting/respell.ts';
import { sourceAt } from '../../document/rewriting/rewrites.ts';
import { constantOf } from '../../engine/formulas/linker.ts';
import { Formula } from '../../engine/formulas/shape.ts';
import { isDeleted } from '../../engine/formulas/source.ts';
import type { Run } from '../../engine/calculation/run.ts';
import type { Engine } from '../../engine/engine.ts';
import { placeOf, targetOf } from '../../document/contents/refs.ts';
import type { Place, Region } from '../../engine/cells/cell-store.ts';
import { Sheet } from '../../engine/cells/sheet.ts';
import { Producer } from '../../engine/formulas/producer.ts';
import { tableAt } from '../../engine/cells/table-layout.ts';
import { tableRead } from '../../engine/formulas/table-words.ts';

/** What a cell reads, in the order that its formula mentions them, then what it reached at run time. */
export function precedentsOf(engine: Engine, ref: string): string[] {
  const place = placeOf(engine, targetOf(engine, ref));
  const formula = place?.store.producerAt(place.row, place.column);
  if (!place || !(formula instanceof Producer)) return [];
  const source = formula instanceof Formula ? sourceAt(engine, formula, place) : undefined;
  const written = source?.occurrences.flatMap((variable) =>
    isDeleted(source, variable) ? [] : refsOf(engine, variable, place),
  );
  const dynamic = engine.traces.at(place)?.run?.inputs ?? [];
  const unwritten = [...(source ? [] : formula.inputs), ...dynamic].map((input) =>
    input.store instanceof Sheet ? input.store.rangeOf(input) : input.store.refOf(input.top, 0),
  );
  return [...new Set([...(written ?? []), ...unwritten])];
}

function refsOf(engine: Engine, variable: Variable, place: Place): string[] {
  const { store } = place;
  const read = tableRead(variable, tableAt(place), engine.names);
  const part = read?.table.select(read.selector, place.row);
  if (part)
    return typeof part === 'object' && part.top <= part.bottom
      ? [(read!.table.store as Sheet).rangeOf(part)]
      : [];
  const reference = referenceOf(variable, engine.vocabulary);
  if (reference) {
    const area = ordered(reference);
    const span = engine.sheetsAcross(reference.sheet);
    if (span) return span.map((sheet) => sheet.rangeOf(area));
    return [engine.sheetFor(reference.sheet, store)?.rangeOf(area) ?? printArea(area, reference.sheet)];
  }
  if (variable.kind !== 'name') return [];
  const entry = engine.names.find(variable.name);
  return !entry && constantOf(variable) !== undefined ? [] : [entry?.name ?? variable.name];
}

/** The cells that read any cell of a range: named cells in their order, then each sheet row by row. */
export function dependentsOf(engine: Engine, range: string): string[] {
  const target = targetOf(engine, range);
  const place = placeOf(engine, target);
  const { edges } = engine.graph;
  const found: Place[] = [];
  const add = ({ chunk, from, to }: Run, reads: (row: number, column: number) => boolean): void => {
    const { store, top, column } = chunk;
    for (let row = top + from; row <= top + to; row++)
      if (reads(row, column)) found.push({ store, row, column });
  };

  if (place) {
    const { store, area }: Region =
      'store' in target ? target : { store: place.store, area: areaAt(place.row, 0) };
    if (store === engine.names)
      edges.links.search(area.top, area.bottom, (row) => found.push({ store, row, column: 0 }));
    for (let column = area.left; column <= area.right; column++) {
      edges.readersOf(store).search(column, area.top, area.bottom, ({ run, input }) => {
        for (const member of run.members ?? [run])
          add(member, (row, from) => overlaps(input.at(row, from), area));
      });
    }
  } else if ('name' in target) {
    for (const shape of engine.shapes.mentions(target.name))
      for (const run of edges.runsOf(shape)) add(run, () => true);
  }

  const { stores, names } = engine;
  const order = new Map(
    found.some(({ store }) => store === names) ? names.list.map(({ row }, i) => [row, i]) : [],
  );
  const rank = ({ store, row }: Place): number => (store === names ? order.get(row)! : row);
  found.sort(
    (a, b) => stores.indexOf(a.store) - stores.indexOf(b.store) || rank(a) - rank(b) || a.column - b.column,
  );
  return [...new Set(found.map(({ store, row, column }) => store.refOf(row, column)))];
}
