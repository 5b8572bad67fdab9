import type { Place } from '../../../engine/cells/cell-store.ts';
import type { Engine } from '../../../engine/engine.ts';
import type { Area } from '../../../language/cell/area.ts';
import type { Rule } from './rule.ts';
import { cellRules, nameRules } from './validation.ts';
import { columnRuleAt } from '../tables/tables.ts';

/** A rule as it is stored. Without `areas`, its formulas are written for the cell that was asked about. */
export interface FoundRule {
  readonly rule: Rule;
  readonly areas?: readonly Area[];
}

/** The rule of a grid cell or a named cell. Where two tabs have each given it one, the later counts. */
export function ruleAt(engine: Engine, { store, row, column }: Place): FoundRule | undefined {
  if (store === engine.names) {
    const name = store.refOf(row, column);
    return nameRules.of(engine).entries.findLast(({ item }) => item.name === name)?.item;
  }
  return (
    cellRules.at(engine, store.name, row, column).at(-1)?.item ?? columnRuleAt(engine, { store, row, column })
  );
}
