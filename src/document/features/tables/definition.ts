import { columnKey, findColumn } from '../../../engine/cells/table-layout.ts';
import type { OwnTable } from '../../../engine/formulas/table-words.ts';
import { type Area, heightOf, widthOf } from '../../../language/cell/area.ts';
import { type Check, fields, flag, is, listOf, maybe, text } from '../../changes/checks.ts';
import type { Place } from '../../changes/kind.ts';
import type { Item } from '../item-list.ts';
import { checkRule, formula, type Rule } from '../rules/rule.ts';

/** What a totals row can show, each with the number that SUBTOTAL knows it by. */
export const TOTALS = {
  average: 101,
  countNumbers: 102,
  count: 103,
  max: 104,
  min: 105,
  stdev: 107,
  sum: 109,
  var: 110,
};

export interface ColumnDefinition {
  readonly name: string;
  /** As it reads in the first row of records. New rows get it. */
  readonly formula?: string;
  /** The number format that new rows get. */
  readonly format?: string;
  /** A key of `TOTALS`, or a formula. */
  readonly total?: string;
  readonly readOnly?: boolean;
  readonly rule?: Rule;
}

/** How a table looks, in the terms of an xlsx file. */
export interface TableStyle {
  /** Such as `TableStyleMedium2`. */
  readonly name?: string;
  /** Such as `#4472c4`, in place of the one that the Office theme gives that style. */
  readonly color?: string;
  readonly rowStripes?: boolean;
  readonly columnStripes?: boolean;
  readonly firstColumn?: boolean;
  readonly lastColumn?: boolean;
}

/** A table as it is saved. Its area has the header row, the records, of which there may be none, and the totals row. */
export interface TableDefinition extends Item, Place {
  readonly name: string;
  readonly columns: readonly ColumnDefinition[];
  /** The name of the column that tells records apart. */
  readonly key?: string;
  readonly hasTotals?: boolean;
  readonly style?: TableStyle;
}

export const columnName = is(
  'text of 1 to 255 characters, and not only spaces',
  (name) => typeof name === 'string' && name.length <= 255 && name.trim() !== '',
);

export const checkColumn: Check = fields({
  name: columnName,
  formula: maybe(formula),
  format: maybe(text),
  total: maybe(
    is(
      `${Object.keys(TOTALS).join(', ')} or a formula`,
      (total) => Object.hasOwn(TOTALS, `${total}`) || !formula(total),
    ),
  ),
  readOnly: maybe(flag),
  rule: maybe(checkRule),
});

export const checkStyle: Check = fields({
  name: maybe(text),
  color: maybe(is('a colour such as #4472c4', (color) => /^#[\da-f]{6}$/i.test(`${color}`))),
  ...Object.fromEntries(
    ['rowStripes', 'columnStripes', 'firstColumn', 'lastColumn'].map((key) => [key, maybe(flag)]),
  ),
});

export const checkColumns: Check = listOf(checkColumn);

/** What is wrong with a table whose fields are each well formed. */
export function faultOf({ area, columns, key, hasTotals }: TableDefinition): string | undefined {
  const seen = new Set<string>();
  const twice = columns.find(({ name }) => seen.size === seen.add(columnKey(name)).size);
  if (twice) return `already has a column \`${twice.name}\``;
  if (key !== undefined && !columns.some(({ name }) => name === key))
    return `has no column \`${key}\` to be its key`;
  const fits = widthOf(area) === columns.length && heightOf(area) > Number(hasTotals ?? 0);
  return fits ? undefined : 'does not fit its cells';
}

/** The cells of the records. With none, its bottom is above its top. */
export function dataOf({ area, hasTotals }: TableDefinition): Area {
  return { ...area, top: area.top + 1, bottom: area.bottom - (hasTotals ? 1 : 0) };
}

export function ownTable(columns: readonly ColumnDefinition[]): OwnTable {
  const names = columns.map(({ name }) => name);
  return { indexOf: (name) => findColumn(names, name) };
}

/** `wanted` or `Column3`, with a higher number if one of these has it already. */
export function freeColumnName(taken: readonly string[], wanted = ''): string {
  const stem = wanted.trim() ? wanted.slice(0, 250) : '';
  let name = stem ? wanted.slice(0, 255) : 'Column1';
  for (let number = 2; findColumn(taken, name) >= 0; number++) name = `${stem || 'Column'}${number}`;
  return name;
}

/** The number format that a column's cells get. Text stays text when it is typed, however much it looks like a number. */
export function formatOfColumn({ format, rule, formula }: ColumnDefinition): string | undefined {
  if (rule?.type === 'text' && !formula) return format ?? '@';
  return format ?? (rule?.type === 'date' ? 'yyyy-mm-dd' : undefined);
}
