import { CellError, type Workbook } from '../../src/index.ts';
import { arrange, type ChartData, type ChartType, type Column } from '../charts/chart-data.ts';
import { t } from '../words/t.ts';
import { type Doubt, doubtOf } from './invalid-fields.ts';
import { invalidIn, readResult, type Result } from './result.ts';
import type { Row } from './row.ts';
import { splitList, tableShapeOf } from './table-shape.ts';
import { type ValueTable, valueTable } from './value-table.ts';
import { onOneScale } from '../charts/one-scale.ts';
import { isAmount } from '../../src/document/index.ts';

/** What markup says of a chart. */
export interface ChartSource {
  readonly type: ChartType | undefined;
  readonly x: string | undefined;
  readonly y: string | undefined;
  readonly series: string | undefined;
  readonly header: boolean;
  readonly stacked: boolean;
  readonly format: string | undefined;
  readonly xFormat: string | undefined;
  readonly row?: Row;
}

const TYPES: readonly string[] = ['line', 'bar', 'scatter', 'sparkline', 'area', 'pie', 'doughnut'];

export function doubtOfChart(book: Workbook, { x, y, row }: ChartSource): Doubt | undefined {
  return doubtOf([x, ...splitList(y, ',')].flatMap((formula) => invalidIn(book, { formula, row })));
}

/** The points to draw, or why there are none. A blank, a text or an error among the values is a gap. */
export function readChart(book: Workbook, source: ChartSource & Element): ChartData | CellError {
  const type = source.type || 'line';
  if (!TYPES.includes(type))
    return new CellError(
      '#VALUE!',
      t(source, '"{type}" is no type of chart. Use one of {types}.', { type, types: TYPES.join(', ') }),
    );
  const formulas = splitList(source.y, ',');
  const ys = formulas.map((formula) => readResult(book, { formula, format: source.format, row: source.row }));
  if (ys.length === 0)
    return new CellError('#N/A', t(source, 'The chart needs a formula in its `y` attribute.'));
  const x = readResult(book, { formula: source.x, format: source.xFormat, row: source.row });
  const error = [x, ...ys].map(({ value }) => value).find((value) => value instanceof CellError);
  if (error) return error;
  const names = splitList(source.series, ',');
  // Several single values are one series, with a point for each.
  const isRollCall =
    ys.length > 1 && ys.every(({ value }) => typeof value !== 'object' || value === null || isAmount(value));
  const columns = isRollCall
    ? [{ name: t(source, 'Value'), cells: ys.map(({ value }) => value) }]
    : ys.flatMap((y, i) => columnsOf(y, formulas[i], source));
  const labels = source.x ? columnsOf(x, '', source)[0]?.cells : isRollCall ? formulas : undefined;
  const named = columns.map((column, i) => ({ ...column, name: names[i] || column.name }));
  const series = onOneScale(
    named.map((column) => ({ ...column, format: ys[0].format })),
    source,
  );
  const along = onOneScale([{ cells: labels ?? [], format: x.format }], source);
  if (typeof series === 'string') return new CellError('#VALUE!', series);
  if (typeof along === 'string') return new CellError('#VALUE!', along);
  return {
    type,
    stacked: source.stacked,
    format: series[0]?.format,
    xFormat: along[0].format,
    settings: x.settings,
    ...arrange(type, labels && along[0].cells, series),
  };
}

/** A list or one row is a series, and so is each column of a table. */
function columnsOf({ value }: Result, formula: string, source: ChartSource & Element): Column[] {
  const isOneRow = Array.isArray(value) && value.length === 1 && Array.isArray(value[0]);
  const { head, rows, width } =
    tableShapeOf(isOneRow ? value[0] : value, source.header) ?? tableShapeOf([value])!;
  const columns = Array.from({ length: width }, (_, i) => ({
    name:
      head[i] || (width > 1 ? t(source, 'Series {number}', { number: i + 1 }) : formula.replace(/^=/, '')),
    cells: rows.map((row) => row[i] ?? null),
  }));
  return width > 1 ? columns.filter(({ cells }) => cells.some(isAmount)) : columns;
}

export function chartTable({ labels, series, format, xFormat, settings }: ChartData): ValueTable {
  const rows = labels.map((label, i) => [label, ...series.map(({ values }) => values[i])]);
  const shape = { head: ['', ...series.map(({ name }) => name)], rows, width: series.length + 1 };
  return valueTable(shape, (_, column) => (column === 0 ? xFormat : format), settings);
}
