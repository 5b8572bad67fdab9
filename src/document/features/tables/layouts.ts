import type { Sheet } from '../../../engine/cells/sheet.ts';
import { TableLayout, tableAt, tablesOn } from '../../../engine/cells/table-layout.ts';
import type { Engine } from '../../../engine/engine.ts';
import { Concern } from '../../../engine/formulas/evaluation.ts';
import { areaAt, contains, heightOf, overlaps, sameArea } from '../../../language/cell/area.ts';
import { nameChanged } from '../../changes/names.ts';
import { sheetNamed } from '../../contents/refs.ts';
import { forEachFormula } from '../../rewriting/rewrites.ts';
import { attach } from '../feature.ts';
import type { Entry } from '../item-list.ts';
import type { TableDefinition } from './definition.ts';

const layoutsOf = attach<Engine, Map<string, TableLayout>>(() => new Map());

/** Tells the engine where the tables are now, and has the formulas that this concerns linked again. */
export function layOut(
  engine: Engine,
  entries: readonly Entry<TableDefinition>[],
  mayCrossEdges: boolean,
): void {
  const layouts = layoutsOf(engine);
  if (layouts.size + entries.length === 0) return;
  const { names, shapes } = engine;
  for (const [id, layout] of layouts) {
    if (entries.find((entry) => entry.id === id)?.item.name === layout.name) continue;
    names.remove(names.exact(layout.name)!);
    layouts.delete(id);
    nameChanged(engine, layout.name);
  }
  for (const { id, item } of entries) {
    const { name, area, hasTotals = false } = item;
    const layout = layouts.get(id) ?? new TableLayout(id);
    const [store, columns] = [sheetNamed(engine, item.sheet), item.columns.map((column) => column.name)];
    const hasSameColumns =
      layout.store === store &&
      layout.area.left === area.left &&
      layout.columns.length === columns.length &&
      layout.columns.every((column, i) => column === columns[i]);
    if (hasSameColumns && sameArea(layout.area, area) && layout.hasTotals === hasTotals) continue;
    layouts.set(id, Object.assign(layout, { name, store, area, hasTotals, columns }));
    const entry = names.exact(name) ?? names.add(name, undefined, layout);
    entry.range = heightOf(layout.data) > 0 ? { store: store as Sheet, area: layout.data } : null;
    engine.raise(Concern.names);
    // A formula that reads only its own row does not care how many rows there are.
    shapes.relinkWhere(
      (shape) => (!hasSameColumns && shape.table === layout) || !!shape.measured?.includes(layout),
    );
    if (!hasSameColumns) nameChanged(engine, name);
  }
  for (const sheet of engine.sheets)
    sheet.tables = [...layouts.values()].filter(({ store }) => store === sheet);
  if (mayCrossEdges) rereadStrays(engine);
}

/** A formula that has come into a table or left one is read anew, since the table's columns are words of it. */
function rereadStrays(engine: Engine): void {
  forEachFormula(engine, ({ base, template }, { store, row: first, column }, count) => {
    const cells = areaAt(first, column, count);
    const table = tablesOn(store).find(({ area }) => overlaps(area, cells));
    if (table === base.table && (!table || contains(table.area, cells))) return;
    for (let row = first; row < first + count; row++) {
      const place = { store, row, column };
      if (tableAt(place) !== base.table)
        engine.cells.put(place, engine.shapes.of(template.textAt(row, column), place));
    }
  });
  engine.keepCalls();
}
