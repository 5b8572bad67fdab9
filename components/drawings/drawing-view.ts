import { css, html, nothing, type PropertyDeclarations } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Chart, Workbook } from '../../src/index.ts';
import type { DrawingItem } from '../../src/document/index.ts';
import { pictureUrl } from '../../src/workbook/internals.ts';
import type { ChartCanvas } from '../charts/chart-canvas.ts';
import type { ChartData } from '../charts/chart-data.ts';
import {
  type Palette,
  paletteStyles,
  readPalette,
  renderPalette,
  renderTooltip,
} from '../charts/chart-view.ts';
import { describeChart } from '../charts/describe-chart.ts';
import { defineElement } from '../shared/define-element.ts';
import { Derived, Observed } from '../shared/observed.ts';
import { ObserverElement } from '../shared/observer-element.ts';
import { theme } from '../shared/theme.ts';
import { t } from '../words/t.ts';
import { messageFace, pictureFace, placeholderFace } from './faces.ts';
import { readSheetChart } from './read-sheet-chart.ts';

/** Bounds a canvas's memory. */
const LONGEST_SIDE = 4096;

/** The face of one drawing on the screen. A chart follows its cells by itself. */
export class DrawingView extends ObserverElement {
  static override styles = [
    theme,
    paletteStyles,
    css`
      :host,
      .chart {
        position: absolute;
        inset: 0;
      }
      .chart {
        overflow: hidden;
        border-radius: 4px;
        background: var(--_background);
        box-shadow: 0 0 0 1px var(--_border);
      }
      .muted {
        color: var(--_muted);
      }
      .palette > .text {
        color: color-mix(in srgb, var(--_muted), var(--_text));
      }
    `,
  ];
  static override properties: PropertyDeclarations = { item: {}, width: {}, height: {}, zoom: {} };

  declare book: Workbook;
  declare item: DrawingItem;
  declare width: number;
  declare height: number;
  declare zoom: number;

  readonly #chart = new Observed<Chart | undefined>(undefined);
  readonly #reading = new Derived(
    () => this.#chart.value && readSheetChart(this.book, this.#chart.value, this),
  );
  readonly #pointed = new Observed<number | undefined>(undefined);
  readonly #canvas = new Observed<ChartCanvas | 'failed' | undefined>(undefined);

  #data: ChartData | undefined;
  #palette: Palette | undefined;
  /** What was drawn last, as text: most edits leave a chart as it is. */
  #drawn: { data?: ChartData; points?: string; surface?: string } = {};

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (typeof this.#canvas.value === 'object') this.#canvas.value.destroy();
    this.#drawn = {};
  }

  protected override willUpdate(): void {
    this.#chart.value = this.item.chart;
  }

  protected override render(): unknown {
    const { book, item } = this;
    const { placeholder, picture, crop, alt } = item;
    const [reading, canvas] = [this.#reading.value, this.#canvas.value];
    const data = (this.#data = typeof reading === 'object' ? reading : undefined);
    if (typeof reading === 'string') return html`${messageFace(reading)}`;
    if (!data) {
      const face = (): HTMLElement =>
        placeholder
          ? placeholderFace(placeholder, this)
          : pictureFace({ crop, alt, picture: pictureUrl(book, picture!) }, this);
      return html`${guard([JSON.stringify([placeholder, picture, crop, alt]), t(this, 'Picture')], face)}`;
    }
    if (canvas === 'failed') return html`${messageFace(t(this, 'The chart could not be loaded.'))}`;
    const pointed = this.#pointed.value ?? Infinity;
    const point = (event?: PointerEvent): void =>
      void (this.#pointed.value = canvas?.point(event?.buttons ? undefined : event));
    return html`
      <div
        class="chart"
        role="img"
        aria-label=${guard([data, alt], () => [alt, describeChart(this, data, data.frame?.title)].join(' ').trim())}
        @pointermove=${point}
        @pointerleave=${() => point()}
      >
        ${canvas?.element}
      </div>
      ${pointed < data.positions.length ? renderTooltip(data, pointed) : nothing}
      ${renderPalette(() => ((this.#palette = undefined), this.requestUpdate()))}
    `;
  }

  protected override updated(): void {
    const [data, canvas, { width, height }] = [this.#data, this.#canvas.value, this];
    if (!data || !this.isConnected) return;
    if (!canvas)
      import('../charts/chart-canvas.ts').then(
        (module) => (this.#canvas.value ??= new module.ChartCanvas()),
        () => (this.#canvas.value = 'failed'),
      );
    if (typeof canvas !== 'object') return;
    this.#palette ??= readPalette(this.renderRoot);
    const density = Math.min(devicePixelRatio * this.zoom, LONGEST_SIDE / Math.max(width, height));
    const before = this.#drawn;
    const points = data === before.data ? before.points : JSON.stringify(data);
    const surface = JSON.stringify([width, height, density, this.#palette]);
    this.#drawn = { data, points, surface };
    if (points !== before.points || surface !== before.surface)
      canvas.draw(data, this.#palette, { width, height, density });
  }
}

defineElement('cellwise-drawing', DrawingView);
