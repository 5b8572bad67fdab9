import { dataOf, kindOfFormat, type TableDefinition, isAmount } from '../../../src/document/index.ts';
import type { Workbook } from '../../../src/index.ts';
import {
  areaAt,
  COLUMN_COUNT,
  columnName,
  parseReference,
  printArea,
  printSelector,
  sheetPrefix,
} from '../../../src/language/cell/index.ts';
import { cellReader } from '../../../src/workbook/internals.ts';
import { columnWidths } from './column-widths.ts';

/** A table's column, and what its first records tell of it. */
export interface Field {
  readonly name: string;
  readonly kind: 'number' | 'date' | 'text';
  readonly format: string | undefined;
  readonly hasFractions: boolean;
  readonly distinct: number;
}

/** What records are grouped by: a column, or its dates' months, quarters or years. */
export interface Grouping {
  readonly field: Field;
  readonly period?: 'month' | 'quarter' | 'year';
}

export interface Summary {
  readonly rows: readonly Grouping[];
  readonly columns: Grouping | undefined;
  readonly values: Field;
  readonly aggregate: 'SUM' | 'AVERAGE' | 'COUNTA' | 'MIN' | 'MAX';
}

const SAMPLE = 500;
/** The row of the formula, under the title. */
const TOP = 2;
/** A pivot gains columns as the records change, and so many more than it has are formatted. */
const SPARE_COLUMNS = 50;

export function fieldsOf(book: Workbook, table: TableDefinition): Field[] {
  const read = cellReader(book, table.sheet);
  const { top, left, bottom } = dataOf(table);
  return table.columns.map(({ name }, x) => {
    const cells = Array.from({ length: Math.min(SAMPLE, bottom - top + 1) }, (_, y) =>
      read(top + y, left + x),
    );
    const filled = cells.filter(({ value }) => value !== null && value !== '');
    const numbers = filled.filter(({ value }) => isAmount(value));
    const format = numbers[0]?.format.number;
    return {
      name,
      kind:
        numbers.length * 2 <= filled.length ? 'text' : kindOfFormat(format) === 'date' ? 'date' : 'number',
      format,
      hasFractions: numbers.some(({ value }) => !Number.isInteger(value)),
      distinct: new Set(filled.map(({ value }) => value)).size,
    };
  });
}

/** Writes a summary of a table on a blank sheet, as one formula under a title. */
export function writeSummary(
  book: Workbook,
  sheet: string,
  table: string,
  title: string,
  summary: Summary,
): void {
  const { rows, columns } = summary;
  const at = (range: string): string => sheetPrefix(sheet) + range;
  const corner = printArea(areaAt(TOP, 0), sheet);
  book.setValue(at('A1'), title);
  book.set(corner, summaryFormula(table, summary));
  const spill = parseReference(book.spillRange(corner) ?? corner)!;

  const last = columns ? Math.min(spill.right + SPARE_COLUMNS, COLUMN_COUNT - 1) : rows.length;
  const numbers = `${columnName(rows.length)}:${columnName(last)}`;
  const header = printArea({ top: TOP, bottom: TOP, left: rows.length, right: last }, sheet);
  for (const [x, grouping] of rows.entries())
    book.setFormat(at(`${columnName(x)}:${columnName(x)}`), { number: labelFormat(grouping), align: 'left' });
  book.setFormat(at(numbers), { number: valueFormat(summary) ?? null });
  book.setFormat(header, { number: columns ? labelFormat(columns) : null, align: 'right' });
  book.setFormat(at('A1'), { bold: true, fontSize: 12 });
  book.setFormat(at(`${TOP + 1}:${TOP + 1}`), { bold: true });
  book.addConditionalFormat(at(`A:${columnName(last)}`), {
    type: 'formula',
    formula: '=OR($A1 = "Total", $A1 = "Grand Total")',
    format: { bold: true },
  });
  book.freeze({ rows: TOP + 1 }, sheet);
  for (const [x, width] of columnWidths(cellReader(book, sheet), spill).entries())
    book.setColumnWidth(columnName(x), Math.max(width, 104), sheet);
}

function summaryFormula(table: string, { rows, columns, values, aggregate }: Summary): string {
  const cells = ({ name }: Field, ...parts: ('#Headers' | '#Data')[]): string =>
    printSelector({ table, parts, columns: [name] });
  // A PIVOTBY that shows headers takes three rows for them, so it is given none.
  const headed = (field: Field): string => (columns ? cells(field) : cells(field, '#Headers', '#Data'));
  const labels = ({ field, period }: Grouping): string => {
    if (!period) return headed(field);
    const dates = cells(field);
    const label = {
      month: `TEXT(${dates}, "yyyy-mm")`,
      quarter: `YEAR(${dates}) & "-Q" & ROUNDUP(MONTH(${dates}) / 3, 0)`,
      year: `YEAR(${dates})`,
    }[period];
    const periods = `IF(ISNUMBER(${dates}), ${label}, ${dates} & "")`;
    return columns ? periods : `VSTACK(${cells(field, '#Headers')}, ${periods})`;
  };
  const down = rows.length > 1 ? `HSTACK(${rows.map(labels).join(', ')})` : labels(rows[0]);
  return columns
    ? `=PIVOTBY(${down}, ${labels(columns)}, ${headed(values)}, ${aggregate}, 0)`
    : `=GROUPBY(${down}, ${headed(values)}, ${aggregate}, 3)`;
}

function labelFormat({ field, period }: Grouping): string | null {
  return (!period && field.format) || null;
}

function valueFormat({ values, aggregate }: Summary): string | undefined {
  if (aggregate === 'COUNTA') return '#,##0';
  return values.format ?? (values.hasFractions || aggregate === 'AVERAGE' ? '#,##0.00' : '#,##0');
}
