import { contentAt } from '../../../engine/calculation/contents.ts';
import type { Engine } from '../../../engine/engine.ts';
import { isFormula } from '../../../engine/formulas/source.ts';
import { isList, Lambda, type Value } from '../../../functions/runtime/value.ts';
import { readText } from '../../../text/read.ts';
import { isObject, show } from '../../changes/checks.ts';
import type { Strip } from '../../changes/core-change.ts';
import { sheetNamed } from '../../contents/refs.ts';
import { saveValue } from '../../contents/saved-content.ts';
import { StripWriter } from '../../contents/strip-writer.ts';
import { breachOf } from '../rules/breach.ts';
import type { Rule } from '../rules/rule.ts';
import type { ColumnDefinition, TableDefinition } from './definition.ts';

const ISO_DATE = /^\d{4}-\d\d-\d\d(?:[ T]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(Z|[+-]\d\d:?\d\d)?)?$/;

/** The record at `index` breaks a rule of its table. */
export function recordError(
  table: TableDefinition,
  index: number,
  record: object,
  column: string,
  reason: string,
): TypeError {
  const key = table.key === undefined ? undefined : fieldOf(record, table.key);
  const which = key === undefined || key === null ? '' : ` (${table.key} ${show(key)})`;
  return new TypeError(`${table.name}, row ${index}${which}, column \`${column}\`: ${reason}`);
}

export function fieldOf(record: object, name: string): unknown {
  const value = (record as Record<string, unknown>)[name];
  // What every object inherits, such as `constructor`, is no field.
  return typeof value === 'object' || typeof value === 'function'
    ? name in Object.prototype && !Object.hasOwn(record, name)
      ? undefined
      : value
    : value;
}

/** What a cell of this column holds for a field. */
export function valueOfField(engine: Engine, column: ColumnDefinition, given: unknown): Value {
  if (typeof given !== 'string') return engine.host.adopt(given);
  const iso = column.rule?.type === 'date' && ISO_DATE.exec(given);
  if (!iso) return given;
  return iso[1] ? engine.host.adopt(new Date(given)) : (readText(given, engine.settings)?.value ?? given);
}

/** Whether a rule can only be checked once the record stands in its cells. */
export function readsCells(rule: Rule | undefined): boolean {
  return (
    isEnforced(rule) && Object.values(rule).some((field) => typeof field === 'string' && isFormula(field))
  );
}

/**
 * The cells that differ from what these records would put there, from the record at `first` on. Throws if a value
 * breaks a rule that reads no cells. A column with a formula takes no value; nor, with `isPatch`, does a missing field.
 */
export function recordStrips(
  engine: Engine,
  table: TableDefinition,
  first: number,
  records: readonly object[],
  isPatch = false,
): Strip[] {
  const stray = records.findIndex((record) => !isObject(record));
  if (stray >= 0)
    throw new TypeError(
      `${table.name}, row ${first + stray}: a record is an object, not ${show(records[stray])}.`,
    );
  const store = sheetNamed(engine, table.sheet);
  const writer = new StripWriter();
  for (const [offset, definition] of table.columns.entries()) {
    const { name, formula, rule } = definition;
    if (formula) continue;
    const faultIn = checkerOf(engine, readsCells(rule) ? undefined : rule);
    const column = table.area.left + offset;
    for (let i = 0, row = table.area.top + 1 + first; i < records.length; i++, row++) {
      const given = fieldOf(records[i], name);
      if (isPatch && !(name in records[i])) continue;
      const value = valueOfField(engine, definition, given);
      const fault = faultIn(value);
      if (fault) throw recordError(table, first + i, records[i], name, `${fault} It has ${show(given)}.`);
      if (contentAt({ store, row, column }) !== value) writer.addSaved(row, column, saveValue(value));
    }
  }
  return writer.strips;
}

function isEnforced(rule: Rule | undefined): rule is Rule {
  return rule !== undefined && (rule.style ?? 'stop') === 'stop';
}

/** Says what is wrong with a value. Most values need no look at the rule, since like ones have passed it already. */
function checkerOf(engine: Engine, rule: Rule | undefined): (value: Value) => string | undefined {
  const passed = new Set<Value>();
  const isInterval =
    rule && !rule.options && !rule.not && [undefined, 'number', 'date', 'time'].includes(rule.type);
  const isAnyText = rule?.type === 'text' && Object.keys(rule).length === 1;
  let [least, most] = [Infinity, -Infinity];
  return (value) => {
    if (typeof value === 'object' && (isList(value) || value instanceof Lambda))
      return 'A field holds one value, and no list or function.';
    if (!isEnforced(rule) || (isAnyText && typeof value === 'string')) return undefined;
    if (isInterval && typeof value === 'number' ? value >= least && value <= most : passed.has(value))
      return undefined;
    const breach = breachOf(rule, value, engine.settings);
    if (breach) return breach;
    if (isInterval && typeof value === 'number')
      [least, most] = [Math.min(least, value), Math.max(most, value)];
    else passed.add(value);
    return undefined;
  };
}
