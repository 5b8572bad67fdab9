import { css } from 'lit';

export const chartStyles = css`
  :host {
    display: flex;
    position: relative;
    flex-direction: column;
    min-width: 0;
    height: 260px;
    font-variant-numeric: tabular-nums;
  }

  :host(:state(sparkline)) {
    display: inline-flex;
    width: 7em;
    height: 1.8em;
    vertical-align: middle;
  }

  .top,
  [part='legend'] {
    display: flex;
    align-items: center;
    gap: 6px;
    white-space: nowrap;
  }

  .top {
    justify-content: space-between;
    min-height: 24px;
    margin-bottom: 4px;
  }

  [part='label'] {
    overflow: hidden;
    font-weight: 600;
    text-overflow: ellipsis;
  }

  button.link {
    color: var(--_muted);
  }

  [part='legend'] {
    flex-wrap: wrap;
    gap: 0 14px;
    margin-bottom: 4px;
    color: var(--_muted);
  }

  .stage {
    position: relative;
    flex: 1;
    min-height: 0;
  }

  .stage > :is([part='plot'], [part='message'], .scroller) {
    position: absolute;
    inset: 0;
  }

  /* Bars on their side get the height that their labels need, unless the page sets one. Then they scroll. */
  :host(:state(turned)) {
    height: auto;
  }

  :host(:state(turned)) .stage {
    flex: 1 1 auto;
    height: clamp(200px, var(--_turned-height), 1200px);
  }

  :host(:state(turned)) [part='plot'] {
    overflow: hidden auto;
    scrollbar-width: thin;
  }

  /* Where scroll bars are hidden, a fading edge tells that there are more bars. */
  [part='plot'][tabindex]:not(:focus-visible) {
    padding-bottom: 24px;
    mask-image: linear-gradient(to top, transparent, #000 24px);
  }

  .categories {
    display: flex;
    position: absolute;
    inset: calc(100% + 6px) 0 auto;
    color: var(--_muted);
    font-size: round(0.92em, 1px);
    font-variant-numeric: normal;
    line-height: 1.2;
    letter-spacing: normal;
    text-align: center;
    text-transform: none;
    white-space: pre;
    direction: ltr;
  }

  .categories > div {
    position: relative;
    flex: 1;
    min-width: 0;
    min-height: 0;
  }

  :is(.slanted, .upright) span {
    position: absolute;
    top: -0.4em;
    right: 50%;
    transform-origin: right center;
    rotate: -45deg;
  }

  .upright span {
    rotate: -90deg;
  }

  .categories.turned {
    inset: 0 calc(100% + 8px) 0 auto;
    flex-direction: column;
    text-align: right;
  }

  .turned > div {
    align-content: center;
  }

  :host([data-invalid]) [part='plot'] {
    opacity: 0.18;
    filter: grayscale(1);
  }

  :host([data-invalid]) .categories {
    visibility: hidden;
  }

  .stage > .doubt {
    display: grid;
    position: absolute;
    inset: 0;
    place-content: center;
    margin: 0;
    overflow: hidden;
    text-align: center;
  }

  .stage [part='invalid'] {
    overflow: hidden;
    padding: 4px 10px;
    border-radius: var(--_radius);
    background: var(--_background);
    text-overflow: ellipsis;
  }

  :host(:state(sparkline)) [part='invalid'] {
    padding: 0;
    background: none;
    font-size: 0.85em;
    white-space: nowrap;
  }

  .stage > .doubt:empty {
    pointer-events: none;
  }

  .covered {
    visibility: hidden;
  }

  [part='message'] {
    display: grid;
    place-content: center;
    overflow: hidden;
    color: var(--_muted);
    text-align: center;
  }

  :host(:state(turned)) [part='tooltip'] {
    right: 8px;
    left: auto;
  }
`;
