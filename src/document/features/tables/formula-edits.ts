import type { Place } from '../../../engine/cells/cell-store.ts';
import { type TableLayout, tableAt } from '../../../engine/cells/table-layout.ts';
import type { Engine } from '../../../engine/engine.ts';
import type { Shape } from '../../../engine/formulas/shape.ts';
import type { Source } from '../../../engine/formulas/source.ts';
import { type OwnTable, tableRead } from '../../../engine/formulas/table-words.ts';
import {
  type Area,
  areaAt,
  contains,
  heightOf,
  intersection,
  isSingleCell,
} from '../../../language/cell/area.ts';
import { Fixed, printReference } from '../../../language/cell/reference.ts';
import type { Change } from '../../change.ts';
import type { SheetRegion } from '../../contents/refs.ts';
import { respell } from '../../rewriting/respell.ts';
import { forEachFormula, sourceAt } from '../../rewriting/rewrites.ts';
import { ownTable, type TableDefinition } from './definition.ts';
import { withFormulas } from './follow-table.ts';
import { isOwnColumn, parseIn, thisRow, unhidden } from './respell-columns.ts';
import { printSelector } from '../../../language/cell/table-reference.ts';

// When columns come or go, the formulas that would silently mean something else are written anew first.

/** Keeps the names that formulas in a region use from being hidden by new columns. */
export function keepingNames(engine: Engine, region: SheetRegion, added: OwnTable): Change[] {
  return rewriting(
    engine,
    (shape) => shape.words.some((word) => added.indexOf(word) >= 0),
    (source) => withNamesKept(engine, source, added),
    region,
  );
}

export function withNamesKept(engine: Engine, source: Source, added: OwnTable): string {
  return respell(source, (variable, written) =>
    unhidden(source, variable, written, added, engine.vocabulary),
  );
}

/** Has the table's own formulas say which column they miss, where a name of its spelling could step in. */
export function losingColumns(
  engine: Engine,
  layout: TableLayout,
  table: TableDefinition,
  lost: OwnTable,
): { writes: Change[]; table: TableDefinition } {
  const rewrite = (source: Source): string =>
    respell(source, (variable, written) => {
      if (variable.kind !== 'name' || source.prefix === ':=') return written;
      if (isOwnColumn(variable, lost, engine.vocabulary)) return thisRow(variable.name, layout.name);
      const { selector } = variable;
      return selector?.table === '' && selector.columns.some((name) => lost.indexOf(name) >= 0)
        ? layout.name + written
        : written;
    });
  return {
    writes: rewriting(engine, (shape) => shape.table === layout, rewrite),
    table: withColumnFormulas(engine, table, rewrite),
  };
}

export function withColumnFormulas(
  engine: Engine,
  table: TableDefinition,
  rewrite: (source: Source) => string,
): TableDefinition {
  const own = ownTable(table.columns);
  return {
    ...table,
    columns: table.columns.map((column) =>
      withFormulas(column, (text) => rewrite(parseIn(own, text, engine.vocabulary))),
    ),
  };
}

/**
 * A formula with addresses for what it reads of one table. With `isLoose`, they have no `$`. One that has no `place`,
 * such as a rule's, may stand for any row.
 */
export function withAddresses(
  engine: Engine,
  source: Source,
  layout: TableLayout,
  place?: Place,
  isLoose = false,
): string {
  return respell(source, (variable, written) => {
    const read = tableRead(variable, place && tableAt(place), engine.names);
    if (read?.table !== layout) return written;
    const area = layout.select(read.selector, place?.row ?? layout.data.top);
    if (typeof area === 'string' || heightOf(area) < 1) return '#REF!';
    const sheet = place?.store === layout.store ? undefined : layout.store.name;
    const isOwnRow = read.selector.parts[0] === '#This Row';
    if (isOwnRow && !place)
      return `INDEX(${printReference({ ...area, sheet, form: 'columns', fixed: Fixed.all })}, ROW(), 0)`;
    return printReference({
      ...area,
      sheet,
      form: isSingleCell(area) ? 'cell' : 'range',
      fixed: isLoose ? 0 : isOwnRow ? Fixed.left | Fixed.right : Fixed.all,
    });
  });
}

/**
 * The formula of a table's cell as it must read once it is taken out of the table, with the rest of `taken`. It names
 * the table; or if the header goes with it, it reads the cells that go too.
 */
export function withoutOwnWords(engine: Engine, source: Source, place: Place, taken?: Area): string {
  const layout = tableAt(place)!;
  if (taken && contains(taken, { ...layout.data, top: layout.area.top }))
    return withAddresses(engine, source, layout, place, true);
  return respell(source, (variable, written) => {
    const read = source.prefix === '=' ? tableRead(variable, layout, engine.names) : undefined;
    return read?.selector.table === '' ? printSelector({ ...read.selector, table: layout.name }) : written;
  });
}

/** The same for all formulas of a table that lie in a region. */
export function leavingTable(engine: Engine, layout: TableLayout, region: SheetRegion): Change[] {
  return rewriting(
    engine,
    (shape) => shape.table === layout,
    (source, place) => withoutOwnWords(engine, source, place),
    region,
  );
}

/** Writes anew the formulas of cells and names. */
export function rewriting(
  engine: Engine,
  isCandidate: (shape: Shape) => boolean,
  rewrite: (source: Source, place: Place) => string,
  region?: SheetRegion,
): Change[] {
  const candidates = new Set(engine.shapes.where(isCandidate));
  const changes: Change[] = [];
  if (candidates.size === 0) return changes;
  forEachFormula(engine, (formula, { store, row, column }, count) => {
    if (!candidates.has(formula.base) || (region && region.store !== store)) return;
    const all = areaAt(row, column, count);
    const cells = region ? intersection(all, region.area) : all;
    // An address that stays as it is written does not move in a fill.
    const step = cells && !formula.template.hasPinned ? heightOf(cells) : 1;
    for (let top = cells?.top ?? 0; cells && top <= cells.bottom; top += step) {
      const place = { store, row: top, column };
      const source = sourceAt(engine, formula, place);
      const fill = rewrite(source, place);
      if (fill === source.text) continue;
      if (store === engine.names) changes.push({ type: 'name', name: store.refOf(top, 0), content: fill });
      else
        changes.push({
          type: 'cells',
          sheet: store.name,
          strips: [{ column, row: top, cells: [{ fill, count: step }] }],
        });
    }
  });
  return changes;
}
