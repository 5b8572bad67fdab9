import { css } from 'lit';

/** Laid over the grid's styles for cells. Paper is white whatever the page's theme is. */
export const pageStyles = css`
  :host {
    all: initial;
    --_background: #fff;
    --_text: #000;
    --_muted: #555;
    --_gridline: #c9cdd4;
    --_accent: #2458d3;
    --_on-accent: #fff;
    --_error: #bb2532;
    display: block;
    color: var(--_text);
    color-scheme: only light;
    direction: ltr;
    font: var(--_font-size) / 1.4 var(--_font);
    font-variant-numeric: tabular-nums;
    print-color-adjust: exact;
  }

  * {
    box-sizing: border-box;
  }

  .sample {
    position: fixed;
    top: 0;
    visibility: hidden;
    white-space: pre;
  }

  .page {
    position: relative;
    contain: strict;
  }

  .page + .page {
    break-before: page;
  }

  .cells,
  .pane,
  .row,
  .drawing,
  .texts,
  a {
    position: absolute;
  }

  .cells {
    transform-origin: 0 0;
  }

  .cells:not([data-gridless]) {
    outline: 1px solid var(--_gridline);
    outline-offset: -1px;
  }

  .pane {
    overflow: clip;
  }

  .drawing {
    z-index: 2;
  }

  a {
    inset: 0;
  }

  .texts {
    display: grid;
    grid-template-columns: 1fr auto 1fr;
    gap: 12px;
    color: #333;
    font-size: 11px;
    white-space: pre-wrap;
  }

  .texts > :nth-child(2) {
    text-align: center;
  }

  .texts > :nth-child(3) {
    text-align: right;
  }

  .spilled:not(.filled, .tinted) {
    background-color: transparent;
  }

  .named::before,
  [part~='filter-button'],
  [part~='dropdown'] {
    display: none;
  }

  @media screen {
    .page,
    p {
      display: none;
    }
  }

  @media print {
    .sample {
      display: none;
    }
  }
`;
