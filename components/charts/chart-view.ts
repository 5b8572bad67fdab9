import { css, html, nothing, type TemplateResult, unsafeCSS } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { REFERENCE_COLORS } from '../shared/theme.ts';
import { type ChartData, isRound } from './chart-data.ts';
import { xText, yText } from './point-text.ts';

/** The theme as a canvas needs it. */
export interface Palette {
  readonly font: string;
  readonly text: string;
  readonly gridline: string;
  readonly background: string;
  readonly colors: readonly string[];
}

/** Empty elements in the theme's colours. `onChange` runs when one of those changes. */
export function renderPalette(onChange: () => void): TemplateResult {
  const colors = Array.from({ length: REFERENCE_COLORS }, (_, i) => html`<i class="series-${i}"></i>`);
  return html`<div class="palette" @transitionend=${onChange}>
    <b class="text"></b><b class="gridline"></b><b class="background"></b>${colors}
  </div>`;
}

export function readPalette(root: ParentNode): Palette {
  const [text, gridline, background, ...colors] = Array.from(root.querySelectorAll('.palette > *'), (each) =>
    getComputedStyle(each),
  );
  return {
    font: `${Math.round(parseFloat(text.fontSize))}px ${text.fontFamily}`,
    text: text.color,
    gridline: gridline.color,
    background: background.color,
    colors: colors.map(({ color }) => color),
  };
}

/** Once the colours have run out, they come again more faintly. */
export function strengthAt(index: number): number {
  return [1, 0.55, 0.3][Math.floor(index / REFERENCE_COLORS) % 3];
}

export function renderLegend(data: ChartData): TemplateResult | typeof nothing {
  const { type, labels, series } = data;
  const names = isRound(type) ? labels.map((label) => xText(data, label)) : series.map(({ name }) => name);
  if (names.length < 2) return nothing;
  return html`<div part="legend">
    ${names.map((name, i) => html`<span class="key">${swatch(data, i)}${name}</span>`)}
  </div>`;
}

/** The values at one position, on the side of the chart that the pointer is not on. */
export function renderTooltip(data: ChartData, index: number): TemplateResult {
  const { type, positions, labels, series } = data;
  const side = positions[index] > (positions[0] + positions.at(-1)!) / 2 ? 'left' : 'right';
  const lines = series.map(({ name, values, format = data.format, color, colors }, i) => {
    const key = isRound(type) ? swatch(data, index, colors?.[index]) : swatch(data, i, color);
    return html`<div class="key">${key}${name}<b>${yText({ ...data, format }, values[index])}</b></div>`;
  });
  return html`<div part="tooltip" class=${side} aria-hidden="true">
    <div class="muted">${xText(data, labels[index])}</div>
    ${lines}
  </div>`;
}

function swatch({ type, frame }: ChartData, index: number, color?: string): TemplateResult {
  const opacity = !color && (frame || isRound(type)) ? strengthAt(index) : 1;
  const paint = (element?: Element): void =>
    void (element && Object.assign((element as HTMLElement).style, { color: color ?? '', opacity }));
  return html`<span class="swatch series-${index % REFERENCE_COLORS}" ${ref(paint)}></span>`;
}

const seriesColors = Array.from(
  { length: REFERENCE_COLORS },
  (_, i) => `.series-${i} { color: var(--cellwise-series-${i + 1}, var(--_ref-${i})); }`,
).join('');

/** For the palette, the keys and the tooltip. */
export const paletteStyles = css`
  .key {
    display: flex;
    align-items: center;
    gap: 6px;
    white-space: nowrap;
  }

  .swatch {
    width: 9px;
    height: 9px;
    border-radius: 2px;
    background: currentColor;
    forced-color-adjust: none;
  }

  [part='tooltip'] {
    position: absolute;
    top: var(--_tooltip-top, 8px);
    padding: 6px 10px;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_background);
    box-shadow: var(--_shadow);
    pointer-events: none;
  }

  [part='tooltip'].left {
    left: 56px;
  }

  [part='tooltip'].right {
    right: 8px;
  }

  [part='tooltip'] b {
    margin-left: auto;
    padding-left: 8px;
  }

  /* A canvas cannot follow CSS. These hold its colours, and the end of a transition tells when one has changed. */
  .palette > * {
    position: absolute;
    transition: color 1ms;
    forced-color-adjust: none;
  }

  .palette > .text {
    color: var(--_muted);
    font-size: 0.92em;
  }

  .palette > .gridline {
    color: var(--_gridline);
  }

  .palette > .background {
    color: var(--_background);
  }

  ${unsafeCSS(seriesColors)}
`;
