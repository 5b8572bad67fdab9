import { css, unsafeCSS } from 'lit';
import { REFERENCE_COLORS } from '../shared/theme.ts';

const markRules = Array.from(
  { length: REFERENCE_COLORS },
  (_, i) => `.mark-${i} { --_mark: var(--_ref-${i}); }`,
);

const layout = css`
  :host {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
  }

  [role='grid'] {
    /* Each row is a grid of its own, so it takes room for the longest name to keep the formulas in line. */
    --_name-width: min(var(--_longest-name) * 0.6 * var(--_font-size) + 30px, 32cqw);
    position: relative;
    overflow: hidden auto;
    overflow-anchor: none;
    scroll-padding-top: 28px;
    scrollbar-width: thin;
    cursor: default;
  }

  [role='rowgroup'] {
    display: flow-root;
  }

  .row {
    display: grid;
    grid-template-columns: minmax(max(20%, var(--_name-width)), auto) minmax(0, 1fr) minmax(16%, auto) var(
        --_unit-width,
      ) 28%;
    border-bottom: 1px solid var(--_gridline);
  }

  .with-units {
    --_unit-width: 64px;
  }

  .cell.unit {
    padding-inline: 0 2px;
  }

  .head {
    position: sticky;
    top: 0;
    z-index: 2;
    border-color: var(--_border);
    background: var(--_surface);
    color: var(--_muted);
    font-size: 0.92em;
    font-weight: 500;
  }

  .cell {
    position: relative;
    min-width: 0;
    min-height: 30px;
    padding: 6px 8px;
    line-height: 18px;
  }

  .head .cell {
    min-height: 0;
    padding-block: 3px;
  }

  .cell.name {
    --_editor-padding: 6px 8px 7px 22px;
    padding-left: 22px;
  }

  .cell.value {
    padding-right: 12px;
    font-variant-numeric: tabular-nums;
    text-align: end;
  }

  /* A long name or value takes room from its formula. A number takes all it needs, so it is never cut or broken. */
  .row:not(.new, .passage) .name .shown,
  .shown.string {
    max-width: 32cqw;
  }

  .cell.editing,
  .cell.note,
  .new .cell,
  .passage .cell,
  .below {
    contain: inline-size;
  }

  .new .cell,
  .passage .cell,
  .below {
    grid-column: 1 / -1;
  }

  .below {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px 6px;
    padding: 0 12px 7px 22px;
    overflow: hidden;
    font-size: 0.92em;
    overflow-wrap: anywhere;
  }

  /* With no room for a column of notes, each goes under its name. */
  @container (width < 680px) {
    .row {
      grid-template-columns: minmax(max(104px, 24%, var(--_name-width)), auto) minmax(0, 1fr) minmax(
          max(var(--_value-width, 104px), 22%),
          auto
        ) var(--_unit-width,);
    }

    .with-units {
      --_value-width: 84px;
    }

    .cell.note {
      --_editor-padding: 1px 12px 4px 22px;
      grid-column: 1 / -1;
      min-height: 0;
      margin-top: -4px;
      padding: 1px 12px 4px 22px;
      font-size: 0.92em;
    }

    .head .cell.note,
    .cell.note.empty:not(.current) {
      position: absolute;
      height: 0;
      padding: 0;
      overflow: hidden;
    }

    .note.empty .shown::after {
      content: 'Type a note' / '';
    }
  }
`;

const contents = css`
  .shown {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    overflow: hidden;
    overflow-wrap: anywhere;
  }

  code {
    font: 0.93em / 18px var(--_formula-font);
    font-variant-ligatures: none;
  }

  /* A formula breaks after an operator sooner than inside a number. */
  .operator::after {
    content: '\\200b' / '';
  }

  .name .shown,
  .value.dropdown .shown {
    padding-right: 20px;
  }

  .value .control,
  .value .control[role] {
    inset: 0 6px 0 auto;
    z-index: 1;
  }

  .editing .control {
    display: none;
  }

  .value .shown {
    font-weight: 500;
  }

  .passed {
    color: var(--_success);
  }

  .title,
  .heading,
  .subheading {
    font-weight: 600;
  }

  .title {
    font-size: 1.15em;
  }

  .heading {
    background: var(--_surface);
  }

  .passage .shown {
    -webkit-line-clamp: none;
  }

  input.slider[type='range'] {
    position: relative;
    z-index: 1;
    display: block;
    width: min(100%, 200px);
    height: 24px;
    margin: -3px 0;
    padding: 0;
    accent-color: var(--_accent);
  }

  .editing input.slider[type='range'] {
    display: none;
  }

  .note,
  .new {
    color: var(--_muted);
  }

  .new .shown {
    font-weight: 400;
  }

  .value .shown {
    min-height: 22px;
    margin: -2px -6px;
    padding: 2px 6px;
    border-radius: 4px;
  }

  .input .shown {
    background: var(--_input);
    box-shadow: inset 0 0 0 1px color-mix(in srgb, var(--_ref-5) 14%, transparent);
  }

  .handle,
  .new .icon {
    position: absolute;
    top: 0;
    left: 0;
    display: grid;
    place-items: center;
    width: 22px;
    height: 30px;
    color: var(--_muted);
  }

  .new .icon {
    padding: 0 4px;
  }

  .handle {
    z-index: 1;
    opacity: 0;
    cursor: grab;
  }

  .row:hover .handle,
  .leading .active .handle {
    opacity: 1;
    touch-action: none;
  }

  table {
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }

  th,
  td {
    max-width: 160px;
    padding: 1px 7px;
    overflow: hidden;
    border: 1px solid var(--_gridline);
    font-weight: 400;
    text-align: start;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  th {
    background: var(--_surface);
    color: var(--_muted);
  }

  td.number {
    text-align: end;
  }

  .compound {
    flex-direction: column;
    align-items: start;
    mask: linear-gradient(to left, transparent, black 12px);
  }
`;

const states = css`
  .leading .active {
    background: color-mix(in srgb, var(--_accent) 4%, transparent);
  }

  .current:focus-within,
  .leading .current {
    z-index: 1;
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
    border-radius: 3px;
  }

  .selected {
    background: var(--_accent-soft);
  }

  .selected .shown {
    background: none;
  }

  .cell.editing {
    display: grid;
    padding: 0;
    background: var(--_background);
    color: var(--_text);
  }

  .editing .shown {
    display: none;
  }

  .current:not(.editing) cellwise-editor {
    position: absolute;
    inset: 0;
    opacity: 0;
    pointer-events: none;
  }

  .row {
    --_editor-padding: 6px 8px;
  }

  cellwise-editor {
    font: inherit;
  }

  .formula cellwise-editor {
    font-size: 0.93em;
  }

  .traced {
    --_mark: var(--_ref-2);
  }

  ${unsafeCSS(markRules.join(''))}

  .marked {
    background: color-mix(in srgb, var(--_mark) 6%, transparent);
    box-shadow: inset 3px 0 var(--_mark);
  }

  .marked .name {
    color: var(--_mark);
  }

  .drop-above {
    box-shadow: inset 0 2px var(--_accent);
  }

  .drop-below {
    box-shadow: inset 0 -2px var(--_accent);
  }

  @media (forced-colors: active) {
    .selected,
    .marked,
    .drop-above,
    .drop-below {
      outline: 1px dashed;
      outline-offset: -2px;
    }
  }
`;

export const tableStyles = [layout, contents, states];
