import { placeOf, sheetNamed, targetOf } from '../../document/contents/refs.ts';
import { clearing } from '../../document/edits/content-edits.ts';
import { attach } from '../../document/features/feature.ts';
import { filtering } from '../../document/features/filters/filtering.ts';
import { addressing, losingTables } from '../../document/features/tables/ending.ts';
import { layoutNamed } from '../../document/features/tables/rename-column.ts';
import { addingTable, type TableOptions } from '../../document/features/tables/table-edits.ts';
import { defining, tablesOf } from '../../document/features/tables/tables.ts';
import { tableAt } from '../../engine/cells/table-layout.ts';
import type { Parts } from '../parts.ts';
import { Table } from './table.ts';
import { withFoundFormulas } from '../../document/features/tables/fill-table.ts';

const handles = attach<Parts, Map<string, Table>>(() => new Map());

function tableWith(parts: Parts, id: string): Table {
  const known = handles(parts);
  if (!known.has(id)) known.set(id, new Table(parts, id));
  return known.get(id)!;
}

export function tableNamed(parts: Parts, name: string): Table {
  parts.reactivity.observeEdits();
  return tableWith(parts, layoutNamed(parts.engine, name).id);
}

export function tableAround(parts: Parts, ref: string): Table | null {
  const { engine, reactivity } = parts;
  reactivity.observeEdits();
  const place = placeOf(engine, targetOf(engine, ref));
  const layout = place && tableAt(place);
  return layout ? tableWith(parts, layout.id) : null;
}

export function addTable(parts: Parts, name: string, options: TableOptions): Table {
  const { engine, journal, reactivity } = parts;
  const id = tablesOf(engine).newId();
  return journal.batch(() => {
    reactivity.refresh();
    journal.applyChecked(addingTable(engine, id, name, options));
    if (options.range) journal.apply([defining(id, withFoundFormulas(engine, tablesOf(engine).get(id)!))]);
    const table = tableWith(parts, id);
    if (options.records) table.load(options.records);
    table.showTotals(
      options.totals ??
        tablesOf(engine)
          .get(id)!
          .columns.some(({ total }) => total),
    );
    return table;
  });
}

export function removeTable({ engine, journal }: Parts, name: string, clears: boolean): void {
  const layout = layoutNamed(engine, name);
  const region = { store: sheetNamed(engine, layout.store.name), area: layout.area };
  journal.apply([
    ...filtering(engine, region, null),
    ...(clears
      ? [...losingTables(engine, [layout]), ...clearing(engine, region, 'all')]
      : addressing(engine, layout)),
    defining(layout.id, null),
  ]);
}
