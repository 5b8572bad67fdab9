import { css } from 'lit';

/** The layer makes no stacking context, so that each drawing can lie between the grid's own layers. */
export const layerStyles = css`
  :host {
    position: absolute;
    top: 0;
    left: 0;
    overflow: clip;
    pointer-events: none;
    -webkit-user-select: none;
    user-select: none;
  }

  cellwise-menu {
    pointer-events: auto;
  }

  .pane {
    position: absolute;
    inset: 0;
  }

  .drawing {
    position: sticky;
    outline: none;
    pointer-events: auto;
    touch-action: manipulation;
    -webkit-touch-callout: none;
  }

  /* A bare shape is taken by its label, and leaves the cells under it within reach. */
  .hollow:not(:focus-within) {
    pointer-events: none;
  }

  .hollow::before {
    content: '';
    position: absolute;
    width: min(100%, 40px);
    height: 14px;
    pointer-events: auto;
  }

  .drawing:focus-within,
  .drawing.held,
  .pane:has(~ cellwise-menu:focus-within) > .current {
    outline: 2px solid var(--_accent);
  }

  .movable:focus-within {
    cursor: move;
    touch-action: none;
  }

  .drawing:not(:focus-within, .held) > :is(.handle, button) {
    display: none;
  }

  .handle {
    position: absolute;
    top: calc(50% + var(--_down) * 50%);
    left: calc(50% + var(--_across) * 50%);
    width: 10px;
    height: 10px;
    margin: -5px;
    border: 2px solid var(--_accent);
    border-radius: 50%;
    background: var(--_background);
  }

  .handle::after {
    content: '';
    position: absolute;
    inset: -5px;
  }

  .drawing > button {
    position: absolute;
    top: 6px;
    right: 6px;
    border: 1px solid var(--_border);
    background: var(--_background);
    cursor: default;
  }

  .small > button {
    top: 0;
    right: -38px;
  }

  @media (pointer: coarse) {
    .handle::after {
      inset: -14px;
    }
  }
`;
