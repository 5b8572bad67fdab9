import { areaAt, ordered, overlaps } from '../../language/cell/area.ts';
import type { Variable } from '../../language/cell/cell-expression.ts';
import { printArea } from '../../language/cell/reference.ts';
import { referenceOf } from '../../document/rewriting/respell.ts';
import { sourceAt } from '../../document/rewriting/rewrites.ts';
import { constantOf } from '../../engine/formulas/linker.ts';
import { Written } from '../../engine/formulas/shape.ts';
import { isDeleted } from '../../engine/formulas/source.ts';
import type { Run } from '../../engine/calculation/run.ts';
import type { Model } from '../../engine/model.ts';
import { placeOf, targetOf } from '../../document/contents/refs.ts';
import type { Place, Region } from '../../engine/cells/cell-store.ts';
import { Sheet } from '../../engine/cells/sheet.ts';
import { Formula } from '../../engine/formulas/formula.ts';

/** What a cell reads, in the order that its formula mentions them, then what it reached at run time. */
export function precedentsOf(model: Model, ref: string): string[] {
  const place = placeOf(model, targetOf(model, ref));
  const formula = place?.store.formulaAt(place.row, place.column);
  if (!place || !(formula instanceof Formula)) return [];
  const source = formula instanceof Written ? sourceAt(model, formula, place) : undefined;
  const written = source?.occurrences.flatMap((variable) =>
    isDeleted(source, variable) ? [] : refsOf(model, variable, place),
  );
  const dynamic = model.traces.at(place)?.run?.inputs ?? [];
  const unwritten = [...(source ? [] : formula.inputs), ...dynamic].map((input) =>
    input.store instanceof Sheet ? input.store.rangeOf(input) : input.store.refOf(input.top, 0),
  );
  return [...new Set([...(written ?? []), ...unwritten])];
}

function refsOf(model: Model, variable: Variable, { store }: Place): string[] {
  const reference = referenceOf(variable, model.vocabulary);
  if (reference) {
    const area = ordered(reference);
    return [model.sheetFor(reference.sheet, store)?.rangeOf(area) ?? printArea(area, reference.sheet)];
  }
  if (variable.kind !== 'name') return [];
  const entry = model.names.find(variable.name);
  return !entry && constantOf(variable) !== undefined ? [] : [entry?.name ?? variable.name];
}

/** The cells that read any cell of a range: named cells in their order, then each sheet row by row. */
export function dependentsOf(model: Model, range: string): string[] {
  const target = targetOf(model, range);
  const place = placeOf(model, target);
  const { edges } = model.graph;
  const found: Place[] = [];
  const add = ({ chunk, from, to }: Run, reads: (row: number, column: number) => boolean): void => {
    const { store, top, column } = chunk;
    for (let row = top + from; row <= top + to; row++)
      if (reads(row, column)) found.push({ store, row, column });
  };

  if (place) {
    const { store, area }: Region =
      'store' in target ? target : { store: place.store, area: areaAt(place.row, 0) };
    if (store === model.names)
      edges.links.search(area.top, area.bottom, (row) => found.push({ store, row, column: 0 }));
    for (let column = area.left; column <= area.right; column++) {
      edges
        .readersOf(store)
        .search(column, area.top, area.bottom, ({ run, input }) =>
          add(run, (row, from) => overlaps(input.at(row, from), area)),
        );
    }
  } else if ('name' in target) {
    for (const shape of model.shapes.mentions(target.name))
      for (const run of edges.runsOf(shape)) add(run, () => true);
  }

  const { stores, names } = model;
  const order = new Map(
    found.some(({ store }) => store === names) ? names.list.map(({ row }, i) => [row, i]) : [],
  );
  const rank = ({ store, row }: Place): number => (store === names ? order.get(row)! : row);
  found.sort(
    (a, b) => stores.indexOf(a.store) - stores.indexOf(b.store) || rank(a) - rank(b) || a.column - b.column,
  );
  return [...new Set(found.map(({ store, row, column }) => store.refOf(row, column)))];
}
