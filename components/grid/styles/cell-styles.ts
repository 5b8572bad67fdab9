import { css } from 'lit';

export const cellStyles = css`
  .cell,
  .header {
    position: absolute;
    top: 0;
    height: 100%;
    align-content: center;
    overflow: clip;
    border: solid var(--_gridline);
    border-width: 0 1px 1px 0;
    white-space: pre;
  }

  .cell {
    padding-inline: var(--_padding) calc(var(--_padding) - 1px);
  }

  /* Frozen cells hide what scrolls under them. Their row cannot, as it would hide a merge from above too. */
  :where(.pinned) > .cell {
    background: var(--_background);
  }

  :where([data-gridless]) .cell {
    border-color: transparent;
  }

  :where([data-align='top']) .cell,
  .cell.top {
    align-content: start;
    padding-block: calc(var(--_padding) - 3px) 0;
  }

  :where([data-align='bottom']) .cell,
  .cell.bottom {
    align-content: end;
    padding-block: 0 calc(var(--_padding) - 3px);
  }

  .cell.middle {
    align-content: center;
    padding-block: 0;
  }

  .header {
    background: var(--_surface);
    color: var(--_muted);
    font: 500 calc(var(--_font-size) * 0.88) / 1 var(--_font);
    font-variant-numeric: inherit;
    text-align: center;
    cursor: default;
  }

  .header:is(.corner, [role='rowheader']) {
    border-right-color: var(--_border);
  }

  .letters .header {
    border-bottom-color: var(--_border);
  }

  .header.current {
    background: color-mix(in srgb, var(--_accent) 10%, var(--_surface));
    color: var(--_accent);
  }

  .header.whole {
    background: var(--_accent);
    color: var(--_on-accent);
    touch-action: none;
    forced-color-adjust: none;
  }

  .header[data-resizes] {
    cursor: row-resize;
  }

  .letters .header[data-resizes] {
    cursor: col-resize;
  }

  .corner::after,
  .named::before,
  [data-flag]::after {
    content: '';
    position: absolute;
    width: 6px;
    height: 6px;
    forced-color-adjust: none;
  }

  .corner::after {
    right: 4px;
    bottom: 4px;
    width: 9px;
    height: 9px;
    background: var(--_border);
    clip-path: polygon(100% 0, 100% 100%, 0 100%);
  }

  .named::before {
    top: 0;
    left: 0;
    background: var(--_accent);
    clip-path: polygon(0 0, 100% 0, 0 100%);
  }

  [data-flag='invalid'],
  [data-tone='invalid'],
  [data-flag='error'],
  [data-tone='error'] {
    --_flag: var(--_error);
  }

  [data-flag='warning'],
  [data-tone='warning'] {
    --_flag: var(--_warning);
  }

  [data-flag='remark'] {
    --_flag: var(--_ref-2);
  }

  [data-flag]::after {
    top: 0;
    right: 0;
    width: 8px;
    height: 8px;
    background: var(--_flag, var(--_muted));
    clip-path: polygon(0 0, 100% 0, 100% 100%);
  }

  .center {
    text-align: center;
  }

  .right {
    text-align: right;
  }

  .justify {
    text-align: justify;
  }

  .bold {
    font-weight: 600;
  }

  .italic {
    font-style: italic;
  }

  .wrapped {
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }

  .text,
  .other {
    text-overflow: ellipsis;
  }

  .error {
    color: var(--_error);
  }

  .tinted {
    background: var(--_fill);
  }

  .spilled {
    background: color-mix(in srgb, var(--_muted) 6%, var(--_background));
  }

  .input {
    background: var(--_input);
  }

  /* A colour chosen on white is lightened for a dark theme; on a fill, plain text is black or white. */
  .inked {
    color: light-dark(var(--_ink), oklch(from var(--_ink) max(l, 0.76, 1 - l * 0.4) c h));
  }

  .filled {
    border-color: transparent;
    background: var(--_fill);
    color: var(--_ink, lch(from var(--_fill) clamp(10, (52 - l) * 1000, 100) 0 0));
  }

  .match {
    background: color-mix(in srgb, #ffc83d 32%, var(--_background));
    color: var(--_text);
  }

  .open {
    border-right-color: transparent;
  }

  .overflowing {
    overflow: visible;
  }

  .cell[data-bar] {
    background-repeat: no-repeat;
  }

  .gauge {
    position: absolute;
    inset: 0 auto 0 2px;
    width: 16px;
    align-content: inherit;
    padding-block: inherit;
    font: 700 13px / 18px var(--_font);
    text-align: center;
  }

  .gauge::before {
    content: attr(data-glyph);
  }

  .box,
  .lines {
    position: absolute;
    inset: 0 -1px -1px 0;
    pointer-events: none;
  }

  .box {
    border: solid transparent;
    border-width: 0 1px 1px 0;
    padding: inherit;
    align-content: inherit;
    overflow: clip;
    text-decoration: inherit;
    text-overflow: inherit;
  }

  .lines,
  .overflow {
    z-index: 1;
  }

  .overflow {
    padding-right: 0;
    text-align: left;
  }

  .box:has(.turned) {
    line-height: 1.2;
    text-overflow: clip;
  }

  .turned {
    display: inline-block;
    vertical-align: top;
    text-decoration: inherit;
  }

  @media (forced-colors: active) {
    .cell {
      border-color: GrayText;
    }

    .open {
      border-right-color: Canvas;
    }

    .input,
    .match,
    .header.current {
      text-decoration: underline;
    }
  }
`;
