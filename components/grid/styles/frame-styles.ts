import { css } from 'lit';

/** The scrolled sheet, its layers from the cells up to the editor, and the marks over the cells. */
export const frameStyles = css`
  :host {
    position: relative;
    display: block;
    height: 400px;
    overflow: hidden;
    isolation: isolate;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_background);
    font-variant-numeric: tabular-nums;
    line-height: 18px;
    -webkit-tap-highlight-color: transparent;
  }

  .scroller {
    position: absolute;
    inset: 0 0 var(--_covered, 0);
    zoom: var(--_zoom);
    overflow: scroll;
    overflow-anchor: none;
    overscroll-behavior-x: contain;
    contain: strict;
    background: var(--_background);
    scrollbar-width: thin;
    scrollbar-color: color-mix(in srgb, var(--_muted) 45%, transparent) var(--_surface);
  }

  .sample {
    position: absolute;
    top: 0;
    visibility: hidden;
    white-space: pre;
  }

  .sheet {
    position: relative;
    overflow: clip;
    cursor: cell;
    touch-action: manipulation;
    -webkit-user-select: none;
    user-select: none;
    -webkit-touch-callout: none;
  }

  .pointing .number {
    touch-action: pinch-zoom;
  }

  .head {
    position: sticky;
    top: 0;
    z-index: 5;
    overflow: clip;
    background: var(--_background);
  }

  .frozen-rows .head {
    box-shadow: 0 1px 0 var(--_border);
  }

  .body,
  .marks:not(.pinned-marks) {
    position: absolute;
    inset: 0;
  }

  .row {
    position: absolute;
    top: 0;
    left: 0;
    width: 100%;
  }

  .pinned {
    position: sticky;
    left: 0;
    z-index: 3;
    height: 100%;
  }

  .frozen-columns .pinned {
    box-shadow: 1px 0 0 var(--_border);
  }

  .marks {
    z-index: 2;
    pointer-events: none;
  }

  .pinned-marks {
    position: sticky;
    left: 0;
    z-index: 4;
    height: 100%;
    overflow: clip;
  }

  .mark {
    --_mark: var(--_accent);
    position: absolute;
    border: 1px solid var(--_mark);
    forced-color-adjust: none;
  }

  .selection,
  .reference,
  .trace {
    background: color-mix(in srgb, var(--_mark) 9%, transparent);
  }

  .active-cell,
  .reference {
    border-width: 2px;
    border-radius: 2px;
  }

  /* The inner line keeps it visible on a fill of the accent's colour. */
  .active-cell {
    box-shadow: inset 0 0 0 1px var(--_background);
  }

  :host(:not(:focus-within)) :is(.active-cell, .selection, .fill-handle) {
    --_mark: color-mix(in srgb, var(--_accent) 45%, var(--_muted));
  }

  .trace {
    --_mark: var(--_ref-2);
  }

  .spill {
    opacity: 0.6;
  }

  /* The dashes alternate with the background, so that they show over the selection's solid border. */
  .copied,
  .filling {
    border: 2px solid var(--_background);
    outline: 2px dashed var(--_mark);
    outline-offset: -2px;
  }

  .clearing {
    border: 0;
    background: color-mix(in srgb, var(--_background) 70%, transparent);
  }

  .sheet[data-grabs] {
    cursor: move;
  }

  .fill-handle {
    border: 0;
    border-radius: 50%;
    background: var(--_mark);
    box-shadow: 0 0 0 1px var(--_background);
    cursor: crosshair;
    pointer-events: auto;
    touch-action: none;
  }

  .fill-handle::after {
    content: '';
    position: absolute;
    inset: -2px;
  }

  .editor-layer {
    position: sticky;
    top: 0;
    left: 0;
    z-index: 6;
    width: 0;
    height: 0;
  }

  .editor-frame {
    position: absolute;
    width: 8px;
    opacity: 0;
    pointer-events: none;
  }

  .editor-frame.editing {
    width: max-content;
    opacity: 1;
    pointer-events: auto;
  }

  cellwise-editor {
    --_editor-padding: 2.5px 6px;
    max-height: 24px;
    line-height: 18px;
  }

  .editing cellwise-editor {
    min-width: var(--_width);
    max-width: var(--_room-x);
    min-height: var(--_height);
    max-height: var(--_room-y);
    border: 2px solid var(--_accent);
    border-radius: 2px;
    background: var(--_background);
    box-shadow: 0 0 0 3px var(--_accent-soft);
  }

  .editor-address {
    position: absolute;
    bottom: 100%;
    display: none;
    padding: 0 6px;
    border-radius: 4px 4px 0 0;
    background: var(--_accent);
    color: var(--_on-accent);
    font-size: 11px;
    font-weight: 600;
    white-space: nowrap;
  }

  [data-away] .editor-address {
    display: block;
  }

  @media (pointer: coarse) {
    .fill-handle {
      scale: 1.6;
    }

    .fill-handle::after {
      inset: -4px -7px -7px -4px;
    }

    /* Safari on a phone zooms in on any smaller field. */
    cellwise-editor {
      font-size: 16px;
    }
  }
`;
