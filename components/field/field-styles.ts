import { css } from 'lit';

/** What a formula needs beyond the looks of `<formula-input>`. */
export const fieldStyles = css`
  .caption:not(.shown) {
    display: none;
  }

  .box {
    align-items: start;
    gap: 0;
    height: auto;
    margin-top: 0;
    padding: 0;
    cursor: text;
  }

  .shown + .box {
    margin-top: 4px;
  }

  cellwise-editor {
    --_editor-padding: calc(0.55em - 1px) 9px;
    flex: 1;
    min-width: 0;
    max-height: 12lh;
    font: inherit;
    text-align: left;
    direction: ltr;
  }

  [part='result'] {
    max-width: 40%;
    overflow: hidden;
    padding: calc(0.55em - 1px) 9px;
    color: var(--_muted);
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  [part='result']:empty {
    padding: 0;
  }

  [part='result'] b {
    color: var(--_text);
    font-weight: 600;
  }

  .box.invalid {
    border-color: var(--_error);
    outline-color: var(--_error);
  }

  .box.readonly {
    background: var(--_surface);
  }

  .box.disabled {
    opacity: 0.55;
    cursor: default;
  }

  [part='message'] {
    overflow-wrap: anywhere;
  }

  [part='message'].remark {
    color: var(--_muted);
  }

  code {
    font: 0.95em var(--_formula-font);
  }
`;
