import type { Engine } from '../../../engine/engine.ts';
import { type Area, areaAt, heightOf, ordered, overlaps } from '../../../language/cell/area.ts';
import { printSelector } from '../../../language/cell/table-reference.ts';
import type { Change } from '../../change.ts';
import { isObject, show } from '../../changes/checks.ts';
import { sameSheet, sheetNamed } from '../../contents/refs.ts';
import { escapeText } from '../../contents/saved-content.ts';
import { clearing, formatting } from '../../edits/content-edits.ts';
import { shiftArea } from '../../rewriting/follow-reference.ts';
import { redirect } from '../../rewriting/respell.ts';
import { formatsOf } from '../formats/formats.ts';
import type { Entry } from '../item-list.ts';
import { checkRule, type Rule } from '../rules/rule.ts';
import {
  checkColumn,
  type ColumnDefinition,
  dataOf,
  formatOfColumn,
  ownTable,
  type TableDefinition,
  TOTALS,
} from './definition.ts';
import { withFormulas } from './follow-table.ts';
import { keepingNames, losingColumns, withColumnFormulas, withNamesKept } from './formula-edits.ts';
import { layoutNamed } from './rename-column.ts';
import { parseIn, withColumnsSpelledOut } from './respell-columns.ts';
import { requireBlank, rowsUnder, writingStrips } from './row-edits.ts';
import { defining } from './tables.ts';
import { fillingColumn } from './fill-table.ts';

/** A column, with the fields of its rule beside its own. */
export interface Column extends Omit<Rule, 'formula'> {
  readonly name: string;
  /** Gives every record its value. In it, a column's name means that column's cell in the same row. */
  readonly formula?: string;
  /** A number format, such as `$0.00`. */
  readonly format?: string;
  /** What the totals row shows: a summary of the rows that no filter hides, or any formula. */
  readonly total?: keyof typeof TOTALS | `=${string}`;
  /** People cannot edit it in `<formula-table>`. Programs can. */
  readonly readOnly?: boolean;
  /** The rule's formula, which must give TRUE, such as `=qty <= stock`. */
  readonly check?: string;
}

export function definitionOfColumn(given: Column | string): ColumnDefinition {
  if (typeof given !== 'string' && !isObject(given))
    throw new TypeError(`A column is a name or an object such as { name: 'qty' }, not ${show(given)}.`);
  const { name, formula, format, total, readOnly, check, ...rest }: Column =
    typeof given === 'string' ? { name: given } : given;
  const rule = withoutGaps({ ...rest, formula: check });
  const column = withoutGaps({ name, formula, format, total, readOnly });
  const fault = checkColumn(column) ?? checkRule(rule);
  if (fault) throw new TypeError(`The column ${show(name)}${fault.replace(/^\./, ': ')}.`);
  return Object.keys(rule).length > 0 ? { ...column, rule } : column;
}

export function describeColumn({
  rule: { formula: check, ...rule } = {},
  ...column
}: ColumnDefinition): Column {
  return withoutGaps({ ...column, ...rule, check }) as Column;
}

function withoutGaps<T extends object>(object: T): T {
  return Object.fromEntries(
    Object.entries(object).filter(([, value]) => value !== undefined && value !== null),
  ) as T;
}

/** The column as it is stored. Throws if its formula cannot be read in this table. */
export function readable(engine: Engine, table: TableDefinition, column: ColumnDefinition): ColumnDefinition {
  const { vocabulary } = engine;
  const words = {
    ...vocabulary,
    isTable: (word: string) => word === table.name || vocabulary.isTable!(word),
  };
  return withFormulas(column, (text) => {
    const source = parseIn(ownTable(table.columns), text, words);
    if ('error' in source)
      throw new TypeError(
        `The column ${show(column.name)}: ${text} cannot be read. ${source.error.message}.`,
      );
    return withColumnsSpelledOut(
      source,
      table.columns.map(({ name }) => name),
    );
  });
}

export function columnArea(area: Area, offset: number): Area {
  return { ...area, left: area.left + offset, right: area.left + offset };
}

export function writingHeaders(table: TableDefinition, offsets: readonly number[]): Change[] {
  const { area, columns } = table;
  return writingStrips(
    table,
    offsets.map((i) => ({ column: area.left + i, row: area.top, cells: [escapeText(columns[i].name)] })),
  );
}

/** Brings a column's cells in line with what has changed in its definition. */
export function dressingColumn(
  engine: Engine,
  table: TableDefinition,
  offset: number,
  before: Partial<ColumnDefinition> = {},
): Change[] {
  const column = table.columns[offset];
  const store = sheetNamed(engine, table.sheet);
  const area = columnArea(dataOf(table), offset);
  const number = formatOfColumn(column);
  const isReformatted = number !== formatOfColumn({ name: '', ...before });
  const hasRecords = heightOf(area) > 0;
  return [
    ...(hasRecords && isReformatted ? formatting({ store, area }, { number: number ?? null }) : []),
    ...(column.formula && column.formula !== before.formula ? [fillingColumn(table, offset)] : []),
    ...(table.hasTotals && (column.total !== before.total || (column.total && isReformatted))
      ? totalling(engine, table, offset)
      : []),
  ];
}

function totalling(engine: Engine, table: TableDefinition, offset: number): Change[] {
  const column = table.columns[offset];
  const { name, total = null } = column;
  const store = sheetNamed(engine, table.sheet);
  const area = areaAt(table.area.bottom, table.area.left + offset);
  const code = TOTALS[total as keyof typeof TOTALS];
  const content = code
    ? `=SUBTOTAL(${code},${printSelector({ table: '', parts: [], columns: [name] })})`
    : total;
  const number =
    column.format ?? formatsOf(store).get(area.top - 1, area.left).number ?? formatOfColumn(column);
  const keepsFormat = total && !total.startsWith('count') && number && number !== '@';
  return [
    ...writingStrips(table, [{ column: area.left, row: area.top, cells: [content] }]),
    ...(keepsFormat ? formatting({ store, area }, { number }) : []),
  ];
}

export function showingTotals(
  engine: Engine,
  { id, item }: Entry<TableDefinition>,
  hasTotals: boolean,
): Change[] {
  if (hasTotals === (item.hasTotals ?? false)) return [];
  const { area, columns } = item;
  const table = { ...item, hasTotals, area: { ...area, bottom: area.bottom + (hasTotals ? 1 : -1) } };
  if (!hasTotals)
    return [
      ...clearing(engine, { store: sheetNamed(engine, item.sheet), area: rowsUnder(table, 1) }, 'all'),
      defining(id, table),
    ];
  requireBlank(engine, item, rowsUnder(item, 1));
  return [
    defining(id, table),
    ...writingStrips(table, [{ column: area.left, row: table.area.bottom, cells: ['Total'] }]),
    ...columns.flatMap(({ total }, i) => (total ? totalling(engine, table, i) : [])),
  ];
}

export function columnsBeside({ area }: TableDefinition, count: number): Area {
  return { ...area, left: area.right + 1, right: area.right + count };
}

export function addingColumns(
  engine: Engine,
  { id, item }: Entry<TableDefinition>,
  added: readonly ColumnDefinition[],
): Change[] {
  const beside = columnsBeside(item, added.length);
  requireBlank(engine, item, beside);
  const hiding = ownTable(added);
  const kept = withColumnFormulas(engine, item, (source) => withNamesKept(engine, source, hiding));
  const wider = {
    ...kept,
    area: { ...item.area, right: beside.right },
    columns: [...kept.columns, ...added],
  };
  const table = {
    ...wider,
    columns: [...kept.columns, ...added.map((column) => readable(engine, wider, column))],
  };
  const offsets = added.map((_, i) => item.columns.length + i);
  return [
    ...keepingNames(engine, { store: sheetNamed(engine, item.sheet), area: item.area }, hiding),
    { type: 'widen', sheet: item.sheet, area: item.area, count: added.length },
    defining(id, table),
    ...writingHeaders(table, offsets),
    ...offsets.flatMap((i) => dressingColumn(engine, table, i)),
  ];
}

export function redefiningColumn(
  engine: Engine,
  { id, item }: Entry<TableDefinition>,
  offset: number,
  column: ColumnDefinition,
): Change[] {
  const before = item.columns[offset];
  const table = { ...item, columns: item.columns.with(offset, readable(engine, item, column)) };
  return [defining(id, table), ...dressingColumn(engine, table, offset, before)];
}

/** The columns to its right move up. */
export function removingColumn(
  engine: Engine,
  { id, item }: Entry<TableDefinition>,
  offset: number,
): Change[] {
  const { name, sheet, area, columns, key } = item;
  if (columns.length === 1)
    throw new Error(`Cannot remove \`${columns[0].name}\`: a table needs at least one column.`);
  const { writes, table } = losingColumns(
    engine,
    layoutNamed(engine, name),
    item,
    ownTable([columns[offset]]),
  );
  const lost = columnArea(area, offset);
  const to = { sheet, row: area.top, column: lost.left };
  const moves: Change[] =
    lost.left < area.right ? [{ type: 'move', sheet, area: { ...area, left: lost.left + 1 }, to }] : [];
  const kept = withColumnFormulas(engine, table, (source) =>
    redirect(source, engine.vocabulary, (reference) => {
      const isInside =
        sameSheet(reference.sheet ?? sheet, sheet) &&
        overlaps(ordered(reference), { ...area, bottom: area.bottom + 1 });
      const moved = isInside
        ? shiftArea(reference, { axis: 'columns', at: lost.left, count: -1 })
        : reference;
      return moved && { sheet: reference.sheet, area: moved };
    }),
  );
  return [
    ...writes,
    ...clearing(engine, { store: sheetNamed(engine, sheet), area: lost }, 'all'),
    ...moves,
    defining(id, {
      ...kept,
      area: { ...area, right: area.right - 1 },
      columns: kept.columns.toSpliced(offset, 1),
      key: key === columns[offset].name ? undefined : key,
    }),
  ];
}
