import { css } from 'lit';

/** The arrow of a dropdown and the box of a checkbox, in a cell or a name's row. */
export const controlStyles = css`
  .control {
    position: absolute;
    inset: 0 0 0 auto;
    display: grid;
    place-content: center;
    width: 20px;
    cursor: pointer;
  }

  .control::before {
    content: '';
    width: 8px;
    height: 5px;
    background: currentColor;
    clip-path: polygon(0 0, 100% 0, 50% 100%);
    opacity: 0.5;
    forced-color-adjust: none;
  }

  .control:hover::before {
    opacity: 1;
  }

  .control[role='checkbox'] {
    inset: 0 calc(50% - 14px);
    width: 28px;
  }

  .control[role='checkbox']::before {
    width: 14px;
    height: 14px;
    border: 1.5px solid;
    border-radius: 3px;
    background: none;
    clip-path: none;
    opacity: 0.6;
  }

  .control[role='checkbox'][aria-checked='true']::before {
    content: '✓' / '';
    border: 0;
    background: var(--_accent);
    color: var(--_on-accent);
    font: 700 11px / 14px var(--_font);
    text-align: center;
    opacity: 1;
  }
`;
