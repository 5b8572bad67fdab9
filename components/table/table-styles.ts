import { css } from 'lit';

/** What `<formula-table>` lays over the grid's styles. */
export const tableStyles = css`
  .scroller {
    overflow: auto;
  }

  .letters .header[part] {
    padding-inline: var(--_padding) 24px;
    overflow: hidden;
    color: var(--_text);
    font: 600 var(--_font-size) / 18px var(--_font);
    text-align: left;
    text-overflow: ellipsis;
  }

  .letters .header[data-align='right'] {
    text-align: right;
  }

  .letters .header[data-align='center'] {
    text-align: center;
  }

  .letters .filter {
    writing-mode: horizontal-tb;
  }

  .cell.tinted,
  .cell.input:not(.filled) {
    background-color: transparent;
  }

  .sheet:not([aria-readonly]) .body .cell[aria-readonly]:not(.filled) {
    background-color: var(--_surface);
  }

  .foot {
    position: sticky;
    bottom: 0;
    z-index: 5;
    background: var(--_surface);
    box-shadow: 0 -1px 0 var(--_border);
    cursor: default;
  }

  .trouble {
    position: absolute;
    inset: auto 0 0;
    z-index: 7;
    margin: 0;
    padding: 8px 12px;
    border-top: 1px solid var(--_border);
    background: var(--_surface);
    color: var(--_error);
  }
`;
