import { show } from '../../document/changes/checks.ts';
import { sheetNamed } from '../../document/contents/refs.ts';
import { dataOf, type TableDefinition } from '../../document/features/tables/definition.ts';
import {
  fieldOf,
  readsCells,
  recordError,
  recordStrips,
  valueOfField,
} from '../../document/features/tables/record-edits.ts';
import { deletingRows, insertingRows, writingStrips } from '../../document/features/tables/row-edits.ts';
import type { Engine } from '../../engine/engine.ts';
import type { Value } from '../../functions/runtime/value.ts';
import { heightOf } from '../../language/cell/area.ts';
import type { Parts } from '../parts.ts';
import { breachAt } from '../rules/breaches.ts';
import { fillingRows, refillingColumns } from '../../document/features/tables/fill-table.ts';

// Each of these runs inside a batch, so that one that throws has changed nothing.

/** Puts new records before the one at `index`. */
export function insertRecords(
  parts: Parts,
  table: TableDefinition,
  index: number,
  records: readonly object[],
): void {
  const { engine, journal } = parts;
  if (records.length === 0) return;
  const data = dataOf(table);
  const rows = { ...data, top: data.top + index, bottom: data.top + index + records.length - 1 };
  const refills = rows.top <= data.bottom ? refillingColumns(engine, table) : [];
  journal.apply(insertingRows(engine, table, rows.top, records.length));
  writeRecords(parts, table, index, records);
  journal.apply([...fillingRows(table, rows), ...refills]);
}

export function replaceRecords(parts: Parts, table: TableDefinition, records: readonly object[]): void {
  const data = dataOf(table);
  const size = heightOf(data);
  writeRecords(parts, table, 0, records.slice(0, size));
  if (records.length > size) insertRecords(parts, table, size, records.slice(size));
  else
    parts.journal.apply(
      deletingRows(
        parts.engine,
        table,
        Array.from({ length: size - records.length }, (_, i) => data.bottom - i),
      ),
    );
}

export function writeRecords(
  { engine, journal }: Parts,
  table: TableDefinition,
  first: number,
  records: readonly object[],
  isPatch = false,
): void {
  journal.apply(writingStrips(table, recordStrips(engine, table, first, records, isPatch)));
}

/** Throws if the records, which now stand in their cells from `first` on, break a rule that reads cells. */
export function requireRules(
  { engine, reactivity }: Parts,
  table: TableDefinition,
  first: number,
  records: readonly object[],
): void {
  const store = sheetNamed(engine, table.sheet);
  const { top, left } = dataOf(table);
  for (const [offset, { name, rule, formula }] of table.columns.entries()) {
    if (formula || !readsCells(rule)) continue;
    reactivity.refresh();
    for (const [i, record] of records.entries()) {
      const breach = breachAt(engine, { store, row: top + first + i, column: left + offset });
      if (breach) throw recordError(table, first + i, record, name, breach.message);
    }
  }
}

/** Throws unless each record has a key that no other has, among them or by `isTaken`. */
export function requireKeys(
  engine: Engine,
  table: TableDefinition,
  first: number,
  records: readonly object[],
  isTaken?: (key: Value) => boolean,
): void {
  const column = table.columns.find(({ name }) => name === table.key);
  if (!column || column.formula) return;
  const keys = new Set<Value>();
  for (let i = 0; i < records.length; i++) {
    if (typeof records[i] !== 'object' || records[i] === null) continue;
    const given = fieldOf(records[i], column.name);
    const key = valueOfField(engine, column, given);
    const isMissing = typeof key === 'object' || key === '';
    if (isMissing || keys.size === keys.add(key).size || isTaken?.(key))
      throw recordError(
        table,
        first + i,
        records[i],
        column.name,
        isMissing ? 'A record needs a key: text or a number.' : `Another record has the key ${show(given)}.`,
      );
  }
}
