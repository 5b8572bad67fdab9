import { css } from 'lit';

/** The buttons of filters, the outline's gutter, and the signs of hidden lines. The letters' header is the rows' turned on its side. */
export const signStyles = css`
  .header[role='rowheader'] {
    padding-left: var(--_row-gutter);
  }

  .letters .header {
    padding-top: var(--_column-gutter);
  }

  .header.filtered:not(.whole) {
    color: var(--_accent);
  }

  .header[data-signs] {
    overflow: visible;
  }

  .sign {
    position: absolute;
    z-index: 1;
    color: var(--_muted);
    writing-mode: horizontal-tb;
    forced-color-adjust: none;
  }

  .letters .sign {
    writing-mode: vertical-lr;
  }

  .sign[role] {
    cursor: pointer;
  }

  .sign[role]:hover,
  .gap {
    color: var(--_accent);
  }

  .sign::after {
    position: absolute;
    background: currentColor;
  }

  .filter {
    inset: auto 2px 2px auto;
    width: 20px;
    height: min(21px, 100% - 3px);
    border-radius: 4px;
  }

  .filter:hover {
    background: var(--_accent-soft);
  }

  .filter::after {
    content: '';
    inset: 0;
    width: 8px;
    height: 5px;
    margin: auto;
    clip-path: polygon(0 0, 100% 0, 50% 100%);
  }

  .filled > .filter {
    color: inherit;
  }

  .sign.filter.on {
    background: var(--_accent);
    color: var(--_on-accent);
  }

  .filter.on::after {
    width: 10px;
    height: 10px;
    clip-path: polygon(0 0, 100% 0, 62% 48%, 62% 100%, 38% 84%, 38% 48%);
  }

  .bracket {
    inset-block: 0 -1px;
    inset-inline-start: calc(var(--_at) + 9px);
    inline-size: 6px;
    border: 0 solid;
    border-inline-start-width: 1px;
    opacity: 0.6;
    pointer-events: none;
  }

  .bracket.starts {
    inset-block-start: 4px;
    border-block-start-width: 1px;
  }

  .bracket.ends {
    inset-block-end: 4px;
    border-block-end-width: 1px;
  }

  .whole > .bracket,
  .whole > .gap {
    color: inherit;
  }

  .fold {
    --_stroke: linear-gradient(currentColor 0 0) center no-repeat;
    inset-block: 0;
    inset-inline-start: calc(var(--_at) + 3px);
    width: 13px;
    height: 13px;
    margin-block: auto;
    border: 1px solid;
    border-radius: 3px;
    background: var(--_stroke), var(--_stroke), var(--_background);
    background-size: 7px 1px;
  }

  .fold.closed {
    background-size:
      7px 1px,
      1px 7px;
  }

  .fold::before {
    content: '';
    position: absolute;
    inset: -6px -3px;
  }

  /* It keeps to the outer part of the edge, whose rest resizes. */
  .gap {
    inset-block-start: -7px;
    inset-inline-start: var(--_row-gutter);
    inline-size: 12px;
    block-size: 13px;
  }

  .letters .gap {
    inset-inline-start: calc(var(--_column-gutter) + 6px);
  }

  .gap.after {
    inset-block: auto -7px;
  }

  .gap::after {
    content: '';
    inset: 1px 2px;
    clip-path: polygon(50% 0, 100% 38%, 0 38%, 0 62%, 100% 62%, 50% 100%, 0 62%, 0 38%);
  }

  .letters .gap::after {
    inset: 2px 1px;
    clip-path: polygon(0 50%, 38% 0, 38% 100%, 62% 100%, 62% 0, 100% 50%, 62% 100%, 38% 100%);
  }

  @media (pointer: coarse) {
    :is(.gap, .filter)::before {
      content: '';
      position: absolute;
      inset: -6px;
    }
  }
`;
