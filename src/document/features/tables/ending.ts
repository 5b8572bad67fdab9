import type { TableLayout } from '../../../engine/cells/table-layout.ts';
import type { Engine } from '../../../engine/engine.ts';
import type { Source } from '../../../engine/formulas/source.ts';
import { tableRead } from '../../../engine/formulas/table-words.ts';
import type { Change } from '../../change.ts';
import { respell } from '../../rewriting/respell.ts';
import { rewritingHeld } from '../held-formulas.ts';
import { rewriting, withAddresses } from './formula-edits.ts';

// What must be written before a table ends, so that no formula goes on naming it.

/** For a table whose cells stay: every reference to it becomes addresses. */
export function addressing(engine: Engine, layout: TableLayout): Change[] {
  const mentions = engine.shapes.mentions(layout.name);
  return [
    ...rewriting(
      engine,
      (shape) => shape.table === layout || mentions.has(shape),
      (source, place) => withAddresses(engine, source, layout, place),
    ),
    ...rewritingHeld(engine, (source) => withAddresses(engine, source, layout)),
  ];
}

/** For tables that go with their cells: every reference to them becomes `#REF!`. */
export function losingTables(engine: Engine, layouts: readonly TableLayout[]): Change[] {
  if (layouts.length === 0) return [];
  const mentions = layouts.map(({ name }) => engine.shapes.mentions(name));
  const isLost = (table?: TableLayout): boolean => layouts.includes(table!);
  const rewrite = (source: Source): string =>
    respell(source, (variable, written) =>
      source.prefix === '=' && isLost(tableRead(variable, undefined, engine.names)?.table)
        ? '#REF!'
        : written,
    );
  return [
    ...rewriting(engine, (shape) => !isLost(shape.table) && mentions.some((all) => all.has(shape)), rewrite),
    ...rewritingHeld(engine, rewrite),
  ];
}
