import { CellError, type CellValue, type Settings, type Workbook } from '../../src/index.ts';
import { t } from '../words/t.ts';
import { type Doubt, doubtOf } from './invalid-fields.ts';
import { invalidIn, readResult, type Result } from './result.ts';
import type { Row } from './row.ts';
import { splitList, tableShapeOf } from './table-shape.ts';

export type ChartType = 'line' | 'bar' | 'scatter' | 'sparkline';

/** What markup says of a chart. */
export interface ChartSource {
  readonly type: ChartType | undefined;
  readonly x: string | undefined;
  readonly y: string | undefined;
  readonly series: string | undefined;
  readonly header: boolean;
  readonly format: string | undefined;
  readonly xFormat: string | undefined;
  readonly row?: Row;
}

export interface Series {
  readonly name: string;
  /** One for each position; `null` is a gap. */
  readonly values: readonly (number | null)[];
}

export interface ChartData {
  readonly type: ChartType;
  /** Where each point lies along the x axis, in ascending order. For categories, 0, 1, 2 and so on. */
  readonly positions: readonly number[];
  /** What each position stands for. */
  readonly labels: readonly CellValue[];
  readonly isCategorical: boolean;
  readonly series: readonly Series[];
  readonly format: string | undefined;
  readonly xFormat: string | undefined;
  readonly settings: Readonly<Settings>;
}

interface Column {
  readonly name: string;
  readonly cells: readonly CellValue[];
}

const TYPES: readonly string[] = ['line', 'bar', 'scatter', 'sparkline'];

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
  const isRollCall = ys.length > 1 && ys.every(({ value }) => typeof value !== 'object' || value === null);
  const columns = isRollCall
    ? [{ name: t(source, 'Value'), cells: ys.map(({ value }) => value) }]
    : ys.flatMap((y, i) => columnsOf(y, formulas[i], source));
  const labels = source.x ? columnsOf(x, '', source)[0]?.cells : isRollCall ? formulas : undefined;
  const named = columns.map((column, i) => ({ ...column, name: names[i] || column.name }));
  return {
    type,
    format: ys[0].format,
    xFormat: x.format,
    settings: x.settings,
    ...arrange(type, labels, named),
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
  return width > 1 ? columns.filter(({ cells }) => cells.some(isNumber)) : columns;
}

function arrange(
  type: ChartType,
  given: readonly CellValue[] | undefined,
  columns: readonly Column[],
): Pick<ChartData, 'positions' | 'labels' | 'isCategorical' | 'series'> {
  const count = columns.reduce((longest, { cells }) => Math.max(longest, cells.length), 0);
  const labels = Array.from({ length: count }, (_, i) => (given ? (given[i] ?? null) : i + 1));
  // The unused rest of a range takes no room.
  while (labels.length > 0 && isUnused(labels.length - 1)) labels.pop();
  const hasText = labels.some((label) => typeof label === 'string' && label !== '');
  const isCategorical = type === 'bar' || hasText;
  const order = isCategorical ? [...labels.keys()] : ascending(labels);
  return {
    isCategorical,
    labels: order.map((i) => labels[i]),
    positions: isCategorical ? order : order.map((i) => labels[i] as number),
    series: columns.map(({ name, cells }) => ({
      name,
      values: order.map((i) => (isNumber(cells[i]) ? cells[i] : null)),
    })),
  };

  function isUnused(row: number): boolean {
    return !given?.[row] && columns.every(({ cells }) => !isNumber(cells[row]));
  }
}

/** The indexes of the numbers, in the order of their values. */
function ascending(labels: readonly CellValue[]): number[] {
  const indexes = [...labels.keys()].filter((i) => isNumber(labels[i]));
  return indexes.sort((a, b) => (labels[a] as number) - (labels[b] as number));
}

function isNumber(value: CellValue | undefined): value is number {
  return typeof value === 'number';
}
