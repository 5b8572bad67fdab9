import type { CellValue, Chart, ChartSeries, Settings } from '../../src/index.ts';

/** The bars of `bar` stand upright, unless the chart is turned. */
export type ChartType = 'line' | 'bar' | 'scatter' | 'sparkline' | 'area' | 'pie' | 'doughnut';

export interface Series extends Omit<ChartSeries, 'values' | 'x'> {
  readonly name: string;
  /** One for each position; `null` is a gap. */
  readonly values: readonly (number | null)[];
  /** Its own number format, if it has one. */
  readonly format?: string;
}

/** A chart with its numbers read, for `<formula-chart>` and for a sheet. */
export interface ChartData extends Pick<Chart, 'stacked' | 'xAxis' | 'yAxis' | 'secondAxis'> {
  readonly type: ChartType;
  /** Where each point lies along the x axis. For categories, 0, 1, 2 and so on. */
  readonly positions: readonly number[];
  /** What each position stands for. */
  readonly labels: readonly CellValue[];
  readonly isCategorical: boolean;
  readonly series: readonly Series[];
  readonly format: string | undefined;
  readonly xFormat: string | undefined;
  readonly settings: Readonly<Settings>;
  /** Given where the canvas has a fixed size and is all there is, so that it holds the title, legend and labels too. */
  readonly frame?: Pick<Chart, 'title' | 'legend'> & { readonly isTurned: boolean };
}

/** A series as its cells have it. */
export interface Column extends Omit<Series, 'values'> {
  readonly cells: readonly CellValue[];
}

export function isRound(type: string): boolean {
  return type === 'pie' || type === 'doughnut';
}

/** Lines the columns up as series. Numbers along the x axis are put in order, unless `keepsOrder`. */
export function arrange(
  type: ChartType,
  given: readonly CellValue[] | undefined,
  columns: readonly Column[],
  keepsOrder = false,
): Pick<ChartData, 'positions' | 'labels' | 'isCategorical' | 'series'> {
  const count = columns.reduce((longest, { cells }) => Math.max(longest, cells.length), 0);
  const labels = Array.from({ length: count }, (_, i) => (given ? (given[i] ?? null) : i + 1));
  // The unused rest of a range takes no room.
  while (labels.length > 0 && isUnused(labels.length - 1)) labels.pop();
  const hasText = labels.some((label) => typeof label === 'string' && label !== '');
  const isCategorical = type === 'bar' || isRound(type) || hasText;
  const order = [...labels.keys()].filter((i) => isCategorical || isNumber(labels[i]));
  if (!isCategorical && !keepsOrder) order.sort((a, b) => (labels[a] as number) - (labels[b] as number));
  return {
    isCategorical,
    labels: order.map((i) => labels[i]),
    positions: isCategorical ? order : order.map((i) => labels[i] as number),
    series: columns.map(({ cells, ...look }) => ({
      ...look,
      values: order.map((i) => (isNumber(cells[i]) ? cells[i] : null)),
    })),
  };

  function isUnused(row: number): boolean {
    return !given?.[row] && columns.every(({ cells }) => !isNumber(cells[row]));
  }
}

export function isNumber(value: CellValue | undefined): value is number {
  return typeof value === 'number';
}
