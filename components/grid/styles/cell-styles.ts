import { css } from 'lit';
import { CELL_PADDING } from '../paint/cell-room.ts';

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
    padding: 0 ${CELL_PADDING - 1}px 0 ${CELL_PADDING}px;
  }

  .header {
    background: var(--_surface);
    color: var(--_muted);
    font-size: 0.88em;
    font-weight: 500;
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

  [data-flag='error'],
  [data-tone='error'] {
    --_flag: var(--_error);
  }

  [data-flag='warning'],
  [data-tone='warning'] {
    --_flag: var(--_warning);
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
  .other,
  .overflow {
    text-overflow: ellipsis;
  }

  .error {
    color: var(--_error);
  }

  .spilled {
    background: color-mix(in srgb, var(--_muted) 6%, transparent);
  }

  .input {
    background: var(--_input);
  }

  /* A colour chosen on white is lightened for a dark theme; on a fill, plain text is black or white. */
  .inked {
    color: light-dark(var(--_ink), oklch(from var(--_ink) max(l, 0.76, 1 - l * 0.4) c h));
  }

  .filled {
    border-color: color-mix(in srgb, var(--_fill) 94%, gray);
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

  .overflow {
    position: absolute;
    top: 0;
    z-index: 1;
    height: 100%;
    padding-left: ${CELL_PADDING}px;
    align-content: center;
    overflow: clip;
    text-align: left;
    pointer-events: none;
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
