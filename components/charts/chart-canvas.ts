import {
  ArcElement,
  BarController,
  BarElement,
  BasicPlatform,
  CategoryScale,
  Chart,
  type ChartArea,
  type ChartConfiguration,
  Decimation,
  DoughnutController,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  Title,
} from 'chart.js';
import type { BarLabels } from './bar-labels.ts';
import { type ChartData, isRound } from './chart-data.ts';
import { hasBars, type PlotSetting } from './plot-axes.ts';
import { configOf } from './plot-options.ts';
import { drawPointLabels } from './point-labels.ts';

Chart.register(
  ArcElement,
  BarElement,
  LineElement,
  PointElement,
  BarController,
  DoughnutController,
  LineController,
);
Chart.register(CategoryScale, LinearScale, LogarithmicScale, Decimation, Filler, Legend, Title);

export interface Surface {
  readonly width: number;
  readonly height: number;
  /** The canvas's pixels for each of these. */
  readonly density: number;
}

/** A chart on a canvas, which need not be on the page. Only this module brings in the chart library. */
export class ChartCanvas {
  readonly element = document.createElement('canvas');
  #chart: Chart | undefined;
  #drawn: { data: ChartData; setting: PlotSetting } | undefined;
  #pointed: number | undefined;
  /** All that the library takes only when a chart is made. */
  #build = '';

  /** Where the points are drawn. */
  get area(): ChartArea | undefined {
    return this.#chart?.chartArea;
  }

  /** Draws at once. */
  draw(data: ChartData, setting: PlotSetting, { width, height, density }: Surface, labels?: BarLabels): void {
    if (width < 1 || height < 1) return;
    const config = configOf(data, setting, width, labels);
    const options = { ...config.options, devicePixelRatio: density };
    const kinds = [config.type, config.data.datasets.map(({ type }) => type), data.isCategorical];
    const build = JSON.stringify([kinds, options.indexAxis, width, height, density]);
    this.#drawn = { data, setting };
    if (this.#chart && build === this.#build) {
      const { datasets } = this.#chart.data;
      // The library keeps its elements for a dataset that stays the same object. It has its own hold on thinned data.
      const kept = config.data.datasets.map((each, i) =>
        '_data' in datasets[i] ? each : Object.assign(datasets[i], each),
      );
      Object.assign(this.#chart, { options, data: { ...config.data, datasets: kept } });
      return this.#chart.update();
    }
    this.destroy();
    this.#build = build;
    Object.assign(this.element, { width, height });
    Object.assign(this.element.style, { display: 'block', width: `${width}px`, height: `${height}px` });
    const plugins = [{ id: 'marks', afterDatasetsDraw: (chart: Chart) => this.#drawMarks(chart) }];
    // The basic platform leaves sizes and events to us.
    this.#chart = new Chart(this.element, {
      ...config,
      options,
      plugins,
      platform: BasicPlatform,
    } as ChartConfiguration);
  }

  /** Marks the position that the pointer is nearest to, and returns its index. With no event, marks none. */
  point(event?: MouseEvent): number | undefined {
    const index = event && this.#chart ? this.#indexAt(this.#chart, event) : undefined;
    if (index !== this.#pointed) {
      this.#pointed = index;
      this.#chart?.draw();
    }
    return index;
  }

  destroy(): void {
    this.#chart?.destroy();
    this.#chart = undefined;
  }

  #indexAt(chart: Chart, { clientX, clientY }: MouseEvent): number | undefined {
    const { type, positions, series } = this.#drawn!.data;
    const box = this.element.getBoundingClientRect();
    const [x, y] = [clientX - box.x, clientY - box.y].map((pixel) => (pixel * chart.width) / box.width);
    if (type === 'sparkline' || !chart.isPointInArea({ x, y })) return undefined;
    if (isRound(type)) {
      const arcs = chart.data.datasets.map((_, i) => chart.getDatasetMeta(i).data as ArcElement[]);
      return arcs.map((ring) => ring.findIndex((arc) => arc.inRange(x, y, true))).find((index) => index >= 0);
    }
    const { base, value, second } = chart.scales;
    const distances = positions.map((position, i) => {
      const along = base.getPixelForValue(position) - (base.isHorizontal() ? x : y);
      if (type !== 'scatter') return Math.abs(along);
      const across = series.map(({ values, secondary }) =>
        values[i] === null
          ? Infinity
          : Math.abs((secondary ? second : value).getPixelForValue(values[i]) - y),
      );
      return Math.hypot(along, Math.min(...across));
    });
    return distances.reduce((best, distance, i) => (distance < distances[best] ? i : best), 0);
  }

  #drawMarks(chart: Chart): void {
    const { data, setting } = this.#drawn!;
    drawPointLabels(chart, data, setting);
    const position = data.positions[this.#pointed ?? -1];
    // A line through a bar would look like two bars.
    if (position === undefined || isRound(data.type) || hasBars(data)) return;
    const { ctx, chartArea, scales } = chart;
    ctx.save();
    Object.assign(ctx, { fillStyle: setting.text, globalAlpha: 0.4 });
    ctx.fillRect(Math.round(scales.base.getPixelForValue(position)), chartArea.top, 1, chartArea.height);
    ctx.restore();
  }
}
