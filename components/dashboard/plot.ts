import uPlot from 'uplot';
import { type BarLabels, renderLabels } from './bar-labels.ts';
import type { ChartData } from './chart-data.ts';
import { barLabelsOf } from './plot-axes.ts';
import { plotOptions, type PlotSetting } from './plot-options.ts';

export interface PlotListener {
  /** Hears of the position that the pointer is nearest to. */
  onPoint(index: number | undefined): void;
  /** Is answered by drawing again, since the labels may need another layout. */
  onResize(): void;
  /** Hears of the height that a chart on its side needs; 0 if it stands upright. */
  onTurn(height: number): void;
}

const VALUE_AXIS_HEIGHT = 24;
const TOOLTIP_ROOM = 90;

/** A chart on a canvas. This module brings in the chart library, and is loaded when the first chart is shown. */
export class Plot {
  readonly #container: HTMLElement;
  readonly #listener: PlotListener;
  readonly #resizes = new ResizeObserver(() => this.#onResize());
  #chart: uPlot | undefined;
  #data: ChartData | undefined;
  #labels: BarLabels | undefined;
  #frame = 0;
  /** Everything that the library takes only when a chart is made. */
  #build = '';

  constructor(container: HTMLElement, listener: PlotListener) {
    this.#container = container;
    this.#listener = listener;
    this.#resizes.observe(container);
  }

  draw(data: ChartData, setting: PlotSetting): void {
    const { type, isCategorical, series, positions } = data;
    const labels = (this.#labels = barLabelsOf(data, setting, this.#container.offsetWidth));
    const build = JSON.stringify([type, isCategorical, series.length, data.xFormat, setting, labels]);
    if (data === this.#data && build === this.#build) return;
    this.#data = data;
    const columns = [positions, ...series.map(({ values }) => values)] as uPlot.AlignedData;
    if (this.#chart && build === this.#build) return this.#chart.setData(columns);
    this.#build = build;
    this.#chart?.destroy();
    this.#listener.onTurn(this.#leastHeight);
    const hooks = { setCursor: [(chart: uPlot) => this.#onCursor(chart)] };
    const options = { ...plotOptions(() => this.#data!, setting, labels), ...this.#size, hooks };
    this.#chart = new uPlot(options, columns, this.#container);
    if (labels) this.#chart.over.append(renderLabels(labels));
    this.#letScroll();
  }

  destroy(): void {
    this.#resizes.disconnect();
    cancelAnimationFrame(this.#frame);
    this.#chart?.destroy();
  }

  #onCursor({ cursor }: uPlot): void {
    const { scrollTop, clientHeight, parentElement } = this.#container;
    const y = (cursor.top ?? 0) + VALUE_AXIS_HEIGHT - scrollTop;
    const top = y > clientHeight - TOOLTIP_ROOM ? Math.max(0, y - TOOLTIP_ROOM) : y + 16;
    parentElement!.style.setProperty('--_tooltip-top', this.#leastHeight ? `${top}px` : null);
    this.#listener.onPoint(cursor.idx ?? undefined);
  }

  /** Bars may turn and so change the height, which browsers report as a fault if it happens while they tell of sizes. */
  #onResize(): void {
    cancelAnimationFrame(this.#frame);
    if (this.#labels) this.#frame = requestAnimationFrame(() => this.#fit());
    else this.#fit();
  }

  #fit(): void {
    this.#listener.onResize();
    const [chart, size] = [this.#chart, this.#size];
    if (chart && (size.width !== chart.width || size.height !== chart.height)) chart.setSize(size);
    this.#letScroll();
  }

  /** What scrolls must be within reach of the keyboard. */
  #letScroll(): void {
    if (this.#leastHeight > this.#container.clientHeight) this.#container.tabIndex = 0;
    else this.#container.removeAttribute('tabindex');
  }

  get #leastHeight(): number {
    return this.#labels?.kind === 'turned' ? this.#labels.length + VALUE_AXIS_HEIGHT : 0;
  }

  get #size(): { width: number; height: number } {
    const { clientWidth, clientHeight } = this.#container;
    return { width: clientWidth, height: Math.max(clientHeight, this.#leastHeight) };
  }
}
