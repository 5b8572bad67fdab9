import uPlot from 'uplot';
import type { BarLabels } from './bar-labels.ts';
import type { ChartData } from './chart-data.ts';
import type { Palette } from './chart-view.ts';
import { rightPadding, xAxis, yAxis } from './plot-axes.ts';

/** The theme, and the bounds that markup gives the y axis. */
export interface PlotSetting extends Palette {
  readonly min: number | undefined;
  readonly max: number | undefined;
}

/** The share of a category's width that its bars take. */
const BARS_WIDTH = 0.72;
/** Lines take these in turn once the colours have run out, which in forced colours is at once. */
const DASHES = [[], [6, 4], [2, 3]];

/** The options outlive the data that they were made for, so they ask for the current one. */
export function plotOptions(
  data: () => ChartData,
  setting: PlotSetting,
  labels: BarLabels | undefined,
): Omit<uPlot.Options, 'width' | 'height'> {
  const { type, series } = data();
  const isBare = type === 'sparkline';
  const isTurned = labels?.kind === 'turned';
  return {
    legend: { show: false },
    select: { show: false, left: 0, top: 0, width: 0, height: 0 },
    cursor: {
      show: !isBare,
      // A line through a bar would look like two bars.
      x: type !== 'bar',
      y: false,
      drag: { x: false, y: false },
      points: type === 'bar' ? { show: false } : { size: 7 },
    },
    padding: isBare ? [2, 2, 2, 2] : [isTurned ? 0 : 10, () => rightPadding(data(), setting, isTurned), 0, 0],
    scales: {
      x: { time: false, range: () => xRange(data()), ...(isTurned && { ori: 1, dir: -1 }) },
      y: { range: (_, low, high) => yRange(data(), setting, low, high), ...(isTurned && { ori: 0 }) },
    },
    axes: isBare
      ? [{ show: false }, { show: false }]
      : [xAxis(data, setting, labels), yAxis(data, setting, isTurned)],
    series: [{}, ...series.map((_, index) => seriesOptions(data, setting, index))],
  };
}

function seriesOptions(data: () => ChartData, { colors }: PlotSetting, index: number): uPlot.Series {
  const { type, series } = data();
  const color = colors[index % colors.length];
  if (type === 'bar') return { fill: color, width: 0, points: { show: false }, paths: bars(data, index) };
  const dots = { fill: color, stroke: color, width: 0, size: 6 };
  if (type === 'scatter') return { stroke: color, paths: () => null, points: { ...dots, show: true } };
  const isShaded = series.length === 1;
  return {
    stroke: color,
    width: type === 'sparkline' ? 1.5 : 2,
    pxAlign: 0,
    dash: DASHES[Math.floor(index / new Set(colors).size) % DASHES.length],
    fill: isShaded ? `color-mix(in srgb, ${color} 9%, transparent)` : undefined,
    points: { ...dots, size: 4, show: false, filter: () => lonePoints(data().series[index].values) },
  };
}

/** The points between gaps, which no line would show. */
function lonePoints(values: readonly (number | null)[]): number[] | null {
  const isGap = (i: number): boolean => typeof values[i] !== 'number';
  const lone = [...values.keys()].filter((i) => !isGap(i) && isGap(i - 1) && isGap(i + 1));
  return lone.length > 0 ? lone : null;
}

/** The series stand side by side in each category. */
function bars(data: () => ChartData, index: number): uPlot.Series.PathBuilder {
  const width = BARS_WIDTH / data().series.length;
  const lefts = (): number[] => data().positions.map((x) => x - BARS_WIDTH / 2 + index * width);
  return uPlot.paths.bars!({
    disp: { x0: { unit: 1, values: lefts }, size: { unit: 1, values: () => [width] } },
  });
}

function xRange({ type, positions }: ChartData): uPlot.Range.MinMax {
  const [first = 0, last = 0] = [positions[0], positions.at(-1)];
  const margin = type === 'bar' || first === last ? 0.5 : type === 'scatter' ? (last - first) * 0.03 : 0;
  return [first - margin, last + margin];
}

function yRange(
  { type }: ChartData,
  { min, max }: PlotSetting,
  low: number | null,
  high: number | null,
): uPlot.Range.MinMax {
  if (low === null || high === null) return [0, 1];
  const isTight = type === 'sparkline' && low < high;
  const [bottom, top] = type === 'bar' ? [Math.min(low, 0), Math.max(high, 0)] : [low, high];
  const rounded = isTight ? [low, high] : uPlot.rangeNum(bottom, top, 0.1, true);
  const [from, to] = [min ?? rounded[0]!, max ?? rounded[1]!];
  // Bounds that leave no room would hide every point.
  return from < to ? [from, to] : [rounded[0], rounded[1]];
}
