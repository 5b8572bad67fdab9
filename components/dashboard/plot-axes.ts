import uPlot from 'uplot';
import { kindOfFormat } from '../../src/document/index.ts';
import { type BarLabels, layOutLabels } from './bar-labels.ts';
import type { ChartData } from './chart-data.ts';
import { xText, yText } from './point-text.ts';
import type { Palette } from './chart-view.ts';
import { dateTicks, numberTicks } from './ticks.ts';

const LABEL_GAP = 12;
const LEAST_TICK_WIDTH = 56;
const LEAST_TICK_HEIGHT = 28;
/** A category's label is cut down to this, before any is left out. */
const LEAST_LABEL_WIDTH = 48;
const CATEGORIES_MEASURED = 40;

let ruler: CanvasRenderingContext2D | undefined;

/** Where the labels of a bar chart of this width go. */
export function barLabelsOf(data: ChartData, palette: Palette, width: number): BarLabels | undefined {
  if (data.type !== 'bar') return undefined;
  return layOutLabels(data, {
    width,
    barsWidth: width - widestValue(data, palette) - 2 * LABEL_GAP,
    lineHeight: Math.ceil(parseFloat(palette.font) * 1.2),
    measure: (text) => widest([text], palette),
  });
}

export function xAxis(data: () => ChartData, palette: Palette, labels: BarLabels | undefined): uPlot.Axis {
  const axis = { ...plainAxis(palette, data().type === 'scatter'), size: 26 };
  if (labels)
    return { ...axis, side: labels.kind === 'turned' ? 3 : 2, size: labels.depth, splits: () => [] };
  if (data().isCategorical) return { ...axis, ...categoryLabels(data, palette) };
  const splits = (chart: uPlot, _: number, low: number, high: number): number[] => {
    const { positions, xFormat, settings } = data();
    const width = Math.max(LEAST_TICK_WIDTH, widestLabel(data(), palette) + 2 * LABEL_GAP);
    const stretch = { low, high, most: chart.bbox.width / uPlot.pxRatio / width };
    const finest = positions.every(Number.isInteger) ? 1 : 0;
    const isDate = ['date', 'time'].includes(kindOfFormat(xFormat));
    return isDate ? dateTicks(stretch, finest, settings.dateSystem) : numberTicks(stretch, finest);
  };
  return { ...axis, splits, values: (_, ticks) => ticks.map((tick) => xText(data(), tick)) };
}

export function yAxis(data: () => ChartData, palette: Palette, isTurned: boolean): uPlot.Axis {
  const values = (_: uPlot, ticks: number[]): string[] => ticks.map((tick) => yText(data(), tick));
  /** Fewer, where the format would round two of them to the same text. */
  const ticksIn = (low: number, high: number, most: number): number[] => {
    const ticks = numberTicks({ low, high, most });
    const isDistinct = new Set(ticks.map((tick) => yText(data(), tick))).size === ticks.length;
    return isDistinct || most < 3 ? ticks : ticksIn(low, high, most / 1.5);
  };
  if (isTurned) {
    const splits = (chart: uPlot, _: number, low: number, high: number): number[] => {
      const width = widestValue(data(), palette) + LABEL_GAP;
      return ticksIn(low, high, chart.bbox.width / uPlot.pxRatio / Math.max(width, 36));
    };
    // On top, where it is seen before a long chart is scrolled.
    return { ...plainAxis(palette, true), side: 0, size: 22, splits, values };
  }
  return {
    ...plainAxis(palette, true),
    splits: (chart, _, low, high) =>
      ticksIn(low, high, chart.bbox.height / uPlot.pxRatio / LEAST_TICK_HEIGHT),
    values,
    // In steps, so that a live chart does not shiver as its labels change.
    size: (_, labels) => Math.ceil(widest(labels ?? [], palette) / 8) * 8 + LABEL_GAP,
  };
}

/** Room for half of a label that is centred on the right edge. */
export function rightPadding(data: ChartData, palette: Palette, isTurned: boolean): number {
  if (isTurned) return Math.ceil(widestValue(data, palette) / 16) * 8 + 4;
  return data.type === 'bar' ? 0 : Math.min(48, Math.ceil(widestLabel(data, palette) / 16) * 8);
}

function categoryLabels(data: () => ChartData, palette: Palette): uPlot.Axis {
  const roomIn = (chart: uPlot): number => chart.bbox.width / uPlot.pxRatio / data().positions.length;
  const strideIn = (chart: uPlot): number =>
    Math.ceil((Math.min(widestLabel(data(), palette), LEAST_LABEL_WIDTH) + LABEL_GAP) / roomIn(chart));
  return {
    splits: (chart) => {
      const stride = strideIn(chart);
      return data().positions.filter((position) => position % stride === 0);
    },
    values: (chart, ticks) => {
      const width = roomIn(chart) * strideIn(chart) - LABEL_GAP;
      return ticks.map((tick) => cutToFit(xText(data(), data().labels[tick]), width, palette));
    },
  };
}

/** The ticks are ours. The library leaves out an axis unless one of its increments fits, so it is given one that does. */
function plainAxis({ font, text, gridline }: Palette, hasGrid: boolean): uPlot.Axis {
  const grid = { show: hasGrid, stroke: gridline, width: 1 };
  return { font, stroke: text, gap: 6, ticks: { show: false }, grid, incrs: [Number.MAX_VALUE] };
}

function cutToFit(text: string, width: number, palette: Palette): string {
  if (widest([text], palette) <= width) return text;
  const letters = Array.from(text).slice(0, Math.max(1, width / 3));
  while (letters.length > 1 && widest([`${letters.join('')}…`], palette) > width) letters.pop();
  return `${letters.join('').trimEnd()}…`;
}

/** Numbers are widest at the ends of the axis, and a tick has fewer digits than a point may. */
function widestLabel(data: ChartData, palette: Palette): number {
  const { labels, positions, isCategorical } = data;
  const sample = isCategorical
    ? labels.slice(0, CATEGORIES_MEASURED)
    : [positions[0], positions.at(-1)!].map((position) => Number(position.toPrecision(6)));
  return widest(
    sample.map((label) => xText(data, label)),
    palette,
  );
}

/** About the widest tick of the value axis, which is a round number a little past the values. */
function widestValue(data: ChartData, palette: Palette): number {
  const values = data.series.flatMap((each) => each.values).map((value) => value ?? 0);
  const ends = [values.reduce((a, b) => Math.min(a, b), 0), values.reduce((a, b) => Math.max(a, b), 0)];
  return widest(
    ends.map((end) => yText(data, Number((end * 1.2).toPrecision(2)))),
    palette,
  );
}

function widest(texts: readonly string[], { font }: Palette): number {
  ruler ??= document.createElement('canvas').getContext('2d')!;
  ruler.font = font;
  return Math.max(0, ...texts.map((text) => ruler!.measureText(text).width));
}
