import type { ChartConfiguration, ChartDataset } from 'chart.js';
import type { BarLabels } from './bar-labels.ts';
import { type ChartData, isRound, type Series } from './chart-data.ts';
import { type Palette, strengthAt } from './chart-view.ts';
import { cutToFit, fontOf, linesOf, type PlotSetting, scalesOf, widest } from './plot-axes.ts';
import { xText } from './point-text.ts';

/** The share of a category's width that its bars take. */
const BARS_WIDTH = 0.72;
/** Lines take these in turn once the colours have run out, which in forced colours is at once. */
const DASHES = [[], [6, 4], [2, 3]];
/** More marks than this on a line hide it. */
const MOST_MARKED = 200;

/** A chart in the library's terms. `labels` are those that the caller draws itself. */
export function configOf(
  data: ChartData,
  setting: PlotSetting,
  width: number,
  labels?: BarLabels,
): ChartConfiguration {
  const { type, series, frame } = data;
  const isTurned = !!frame?.isTurned || labels?.kind === 'turned';
  const options = {
    responsive: false,
    maintainAspectRatio: false,
    animation: false,
    events: [],
    layout: { padding: frame ? 10 : type === 'sparkline' ? 2 : { top: isTurned ? 0 : 4 } },
    plugins: {
      ...frameOf(data, setting, width),
      decimation: { enabled: type !== 'scatter' && !data.stacked },
    },
  };
  if (isRound(type)) {
    const rings = (type === 'pie' ? series.slice(0, 1) : series).map((each) => ringOf(each, setting));
    const names = data.labels.map((label) => cutToFit(xText(data, label), width * 0.36, setting));
    return {
      type: 'doughnut',
      // The library starts at the outside, and spreadsheets in the middle.
      data: { labels: names, datasets: rings.toReversed() },
      options: { ...options, cutout: type === 'pie' ? 0 : '55%' },
    } as ChartConfiguration;
  }
  return {
    type: 'line',
    data: { datasets: series.map((_, i) => datasetOf(data, i, setting, isTurned)) },
    options: {
      ...options,
      parsing: false,
      indexAxis: isTurned ? 'y' : 'x',
      scales: scalesOf(data, setting, isTurned, labels),
    },
  } as ChartConfiguration;
}

function frameOf({ type, series, frame }: ChartData, palette: Palette, width: number): object {
  const font = fontOf(palette);
  const wanted = frame?.legend ?? (isRound(type) ? 'right' : series.length > 1 ? 'bottom' : 'none');
  const isCramped =
    /left|right/.test(wanted) &&
    !isRound(type) &&
    widest(
      series.map(({ name }) => name),
      palette,
    ) +
      40 >
      width / 4;
  const position = isCramped ? 'bottom' : wanted;
  const size = font.size + 2;
  // The title's letters are larger and bolder than those that are measured.
  const room = ((width - 24) * font.size) / size / 1.14;
  const lines = (frame?.title ?? '').split('\n').flatMap((line) => linesOf(line, room, palette));
  return {
    title: {
      display: !!frame?.title,
      text: lines.slice(0, 5),
      color: palette.text,
      font: { ...font, size, weight: 600 },
      padding: { top: 0, bottom: 12 },
    },
    legend: {
      display: !!frame && position !== 'none',
      position: position === 'none' ? 'top' : position,
      labels: {
        color: palette.text,
        font,
        boxWidth: 9,
        boxHeight: 9,
        padding: 8,
        sort: (a: { datasetIndex?: number }, b: typeof a) => (a.datasetIndex ?? 0) - (b.datasetIndex ?? 0),
      },
    },
  };
}

function ringOf({ values, colors }: Series, palette: Palette): object {
  return {
    data: values.map((value) => Math.abs(value ?? 0)),
    backgroundColor: values.map(
      (_, i) => colors?.[i] || faded(palette.colors[i % palette.colors.length], strengthAt(i)),
    ),
    borderColor: palette.background,
    borderWidth: 1,
  };
}

function datasetOf(data: ChartData, index: number, { colors }: Palette, isTurned: boolean): ChartDataset {
  const { stacked, frame } = data;
  const series = data.series[index];
  const kind = kindOf(data, series);
  const color = series.color ?? faded(colors[index % colors.length], frame ? strengthAt(index) : 1);
  const isStacked = !!stacked && !series.secondary && kind === kindOf(data, { ...series, type: undefined });
  const values = isStacked && stacked === 'percent' ? sharesOf(data, series) : series.values;
  const common = {
    label: series.name,
    data: data.positions.map((at, i) => {
      const value = values[i] ?? (isStacked && kind !== 'bar' ? 0 : null);
      return isTurned ? { x: value, y: at } : { x: at, y: value };
    }),
    [isTurned ? 'yAxisID' : 'xAxisID']: 'base',
    [isTurned ? 'xAxisID' : 'yAxisID']: series.secondary ? 'second' : 'value',
    stack: isStacked ? 'stack' : `own ${index}`,
    // Lines lie over bars, and bars over areas.
    order: kind === 'area' ? 2 : kind === 'bar' ? 1 : 0,
    borderColor: color,
    backgroundColor: color,
  };
  if (kind === 'bar') {
    const backgroundColor = series.colors ? values.map((_, i) => series.colors![i] || color) : color;
    return {
      ...common,
      type: 'bar',
      backgroundColor,
      categoryPercentage: BARS_WIDTH,
      barPercentage: 1,
    } as ChartDataset;
  }
  const isJoined = series.line ?? kind !== 'scatter';
  const isMarked = !isJoined || ((series.markers ?? kind === 'scatter') && values.length <= MOST_MARKED);
  const isShaded = !frame && data.series.length === 1 && isJoined;
  const isGap = (i: number): boolean => typeof values[i] !== 'number';
  // No line would show a point between gaps.
  const isLone = (i: number): boolean => !isGap(i) && isGap(i - 1) && isGap(i + 1);
  const shade = faded(color, kind !== 'area' ? 0.09 : isStacked ? 0.85 : 0.45);
  const below = data.series.findLastIndex(
    (each, i) => i < index && !each.secondary && kindOf(data, each) === kind,
  );
  return {
    ...common,
    type: 'line',
    showLine: isJoined,
    borderWidth: kind === 'sparkline' || kind === 'area' ? 1.5 : 2,
    borderJoinStyle: 'round',
    borderDash: frame ? [] : DASHES[Math.floor(index / new Set(colors).size) % DASHES.length],
    tension: series.smooth ? 0.3 : 0,
    fill: (kind === 'area' || isShaded) && {
      target: isStacked && below >= 0 ? below : 'origin',
      above: shade,
      below: shade,
    },
    pointRadius: isMarked
      ? 3
      : values.some((_, i) => isLone(i))
        ? values.map((_, i) => (isLone(i) ? 2 : 0))
        : 0,
    pointBorderWidth: 0,
  } as ChartDataset;
}

function kindOf({ type }: ChartData, series: Series): ChartData['type'] {
  return type === 'scatter' ? type : series.type === 'column' ? 'bar' : (series.type ?? type);
}

/** Each value as a share of all that is stacked at its position. */
export function sharesOf(data: ChartData, series: Series): (number | null)[] {
  const stack = data.series.filter((each) => !each.secondary && kindOf(data, each) === kindOf(data, series));
  return series.values.map(
    (value, i) => value && value / stack.reduce((sum, { values }) => sum + Math.abs(values[i] ?? 0), 0),
  );
}

function faded(color: string, strength: number): string {
  return strength === 1 ? color : `color-mix(in srgb, ${color} ${strength * 100}%, transparent)`;
}
