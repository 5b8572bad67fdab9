import { type BarLabels, renderLabels } from './bar-labels.ts';
import { ChartCanvas } from './chart-canvas.ts';
import type { ChartData } from './chart-data.ts';
import { barLabelsOf, type PlotSetting } from './plot-axes.ts';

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

/** A chart that fills a container of the page, with the labels of its bars as elements. Loaded when the first is shown. */
export class Plot {
  readonly #container: HTMLElement;
  readonly #listener: PlotListener;
  readonly #resizes = new ResizeObserver(() => this.#onResize());
  readonly #canvas = new ChartCanvas();
  /** Lies over the plotting area. */
  readonly #over = document.createElement('div');
  #data: ChartData | undefined;
  #labels: BarLabels | undefined;
  #frame = 0;
  /** All but the data that the last drawing rests on. */
  #drawn = '';

  constructor(container: HTMLElement, listener: PlotListener) {
    const { element } = this.#canvas;
    this.#container = container;
    this.#listener = listener;
    Object.assign(this.#over.style, { position: 'absolute', pointerEvents: 'none' });
    element.onpointermove = element.onpointerdown = (event) => this.#onPointer(event);
    element.onpointerleave = ({ pointerType }) => pointerType === 'touch' || this.#onPointer();
    container.append(element, this.#over);
    this.#resizes.observe(container);
  }

  draw(data: ChartData, setting: PlotSetting): void {
    const container = this.#container;
    const before = this.#leastHeight;
    const labels = (this.#labels = barLabelsOf(data, setting, container.offsetWidth));
    if (!this.#data || before !== this.#leastHeight) this.#listener.onTurn(this.#leastHeight);
    const height = Math.max(container.clientHeight, this.#leastHeight);
    const surface = { width: container.clientWidth, height, density: devicePixelRatio };
    const drawn = JSON.stringify([setting, labels, surface]);
    if (data === this.#data && drawn === this.#drawn) return;
    [this.#data, this.#drawn] = [data, drawn];
    this.#canvas.draw(data, setting, surface, labels);
    const { area } = this.#canvas;
    for (const side of ['left', 'top', 'width', 'height'] as const)
      this.#over.style[side] = `${area?.[side] ?? 0}px`;
    this.#over.replaceChildren(...(labels ? [renderLabels(labels)] : []));
    // What scrolls must be within reach of the keyboard.
    if (this.#leastHeight > container.clientHeight) container.tabIndex = 0;
    else container.removeAttribute('tabindex');
  }

  destroy(): void {
    this.#resizes.disconnect();
    cancelAnimationFrame(this.#frame);
    this.#canvas.destroy();
    this.#container.replaceChildren();
  }

  #onPointer(event?: PointerEvent): void {
    const { scrollTop, clientHeight, parentElement } = this.#container;
    const y = (event?.offsetY ?? 0) - scrollTop;
    const top = y > clientHeight - TOOLTIP_ROOM ? Math.max(0, y - TOOLTIP_ROOM) : y + 16;
    parentElement!.style.setProperty('--_tooltip-top', this.#leastHeight ? `${top}px` : null);
    this.#listener.onPoint(this.#canvas.point(event));
  }

  /** Bars may turn and so change the height, which browsers report as a fault if it happens while they tell of sizes. */
  #onResize(): void {
    cancelAnimationFrame(this.#frame);
    if (this.#labels) this.#frame = requestAnimationFrame(() => this.#listener.onResize());
    else this.#listener.onResize();
  }

  get #leastHeight(): number {
    return this.#labels?.kind === 'turned' ? this.#labels.length + VALUE_AXIS_HEIGHT : 0;
  }
}
