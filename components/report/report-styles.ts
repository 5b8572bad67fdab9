import { css } from 'lit';

/** The document itself, on screen and on paper. */
export const pageStyles = css`
  article {
    container-type: inline-size;
    max-width: 860px;
    margin: 0 auto;
    font-size: 1.08em;
    line-height: 1.45;
    overflow-wrap: anywhere;
  }

  math {
    font-family:
      var(--cellwise-math-font, 'Cambria Math'), 'STIX Two Math', 'Latin Modern Math', 'Noto Sans Math',
      'DejaVu Math TeX Gyre', math;
    font-size: 1.14em;
  }

  /* A fraction inside a fraction keeps its size, since its numbers have to be checked too. */
  mfrac mfrac,
  mtable {
    math-style: normal;
  }

  .cases mtd {
    padding: 0.15em 0.8em 0.15em 0.1em;
    text-align: -webkit-left;
    text-align: left;
    justify-items: start;
  }

  .title {
    position: relative;
    margin: 0;
    font-size: 1.7em;
    font-weight: 650;
    line-height: 1.25;
  }

  header {
    margin-bottom: 12px;
    padding-bottom: 8px;
    border-bottom: 2px solid;
  }

  header p {
    margin: 6px 0 0;
  }

  .heading,
  .subheading {
    margin: 1.2em 0 0.3em;
    font-size: 1em;
    font-weight: 650;
    break-after: avoid;
  }

  .heading {
    padding-bottom: 2px;
    border-bottom: 1px solid var(--_border);
    font-size: 1.15em;
  }

  .paragraph {
    margin: 0.5em 0;
    white-space: pre-line;
  }

  .line {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: baseline;
    gap: 0 16px;
    padding: 0.36em 0;
    break-inside: avoid;
  }

  .note {
    color: var(--_muted);
    font-size: 0.92em;
  }

  .working {
    display: flex;
    align-items: baseline;
  }

  .symbol {
    flex: none;
    min-width: calc(var(--_symbol-ems) * 1.14em);
    text-align: end;
  }

  .steps {
    flex: 1;
    container-type: inline-size;
  }

  .steps,
  .step {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    row-gap: 0.6em;
    min-width: 0;
  }

  .steps math {
    font-size: clamp(0.5em, 100cqw / var(--_ems), 1.14em);
  }

  .symbol math {
    font-size: min(1.14em, 24cqw / var(--_ems));
  }

  .result math {
    font-weight: 700;
  }

  .answer .result {
    padding: 2px 6px 2px 0;
    border-bottom: 3px double;
  }

  .verdict {
    font-weight: 650;
    white-space: nowrap;
  }

  .steps .verdict {
    margin-left: auto;
    padding-left: 12px;
  }

  .passed {
    color: var(--_success);
  }

  .failed,
  .unknown,
  .problem {
    color: var(--_error);
  }

  .line .problem {
    grid-column: -2;
    margin: 2px 0 0;
    font-size: 0.92em;
  }

  figure {
    margin: 12px 0;
  }

  figure.drawing,
  tr {
    break-inside: avoid;
  }

  figcaption {
    margin: 4px 0;
    color: var(--_muted);
    font-size: 0.92em;
    break-after: avoid;
  }

  .still > div {
    max-width: 100%;
    height: auto !important;
    aspect-ratio: var(--_ratio);
  }

  table {
    border-collapse: collapse;
    border-block: 1px solid;
    font-size: 0.92em;
    font-variant-numeric: tabular-nums;
    overflow-wrap: break-word;
  }

  th,
  td {
    padding: 2px 10px;
    text-align: start;
  }

  th {
    border-bottom: 1px solid;
  }

  th,
  .bold {
    font-weight: 650;
  }

  .number {
    text-align: end;
  }

  td.number {
    white-space: nowrap;
  }

  .signatures {
    display: none;
    gap: 20px;
    margin-top: 44px;
    break-before: avoid;
    break-inside: avoid;
  }

  .signatures span {
    flex: 2;
    border-top: 1px solid;
    color: var(--_muted);
    font-size: 0.85em;
  }

  .signatures span:nth-child(even) {
    flex: 1;
  }

  @container (width >= 600px) {
    .noted .line {
      grid-template-columns: 27% minmax(0, 1fr);
    }
  }

  @media print {
    article {
      max-width: none;
      font-size: 9.5pt;
      text-rendering: geometricPrecision;
    }

    .signatures {
      display: flex;
    }

    .screen,
    input,
    select,
    textarea {
      display: none !important;
    }
  }
`;

/** The tools, the scrolling and the fields, none of which is on paper. */
export const screenStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    background: var(--_background);
  }

  @media screen {
    .tools {
      display: flex;
      flex: none;
      flex-wrap: wrap;
      justify-content: end;
      gap: 2px 6px;
      padding: 6px;
      border-bottom: 1px solid var(--_gridline);
    }

    .tools button {
      padding: 0 8px;
      font-weight: 500;
    }

    .notice {
      margin: 0;
      padding: 8px 20px;
    }

    .scroller {
      position: relative;
      flex: 1;
      padding: 20px 20px 32px;
      overflow: auto;
      scrollbar-width: thin;
    }

    figure {
      overflow-x: auto;
    }

    .field {
      position: relative;
      display: inline-block;
      min-width: 6.5em;
      padding: 2px 8px;
      border-radius: 4px;
      background: var(--_input);
      box-shadow: inset 0 0 0 1px var(--_border);
    }

    .field.dropdown::after {
      content: ' ▾' / '';
      float: right;
      margin-left: 6px;
    }

    .field > input:not([type]),
    .field > select,
    .title > input:not([type]) {
      position: absolute;
      inset: 0;
      width: 100%;
      height: 100%;
      opacity: 0;
      font: inherit;
    }

    .field > input:not([type]):focus,
    .field.refused > input:not([type]),
    .title > input:not([type]):focus {
      opacity: 1;
    }

    .field:has(select:focus-visible) {
      outline: 2px solid var(--_accent);
    }

    .field.refused > input:not([type]) {
      border-color: var(--_error);
    }

    .title:has(input):hover {
      background: var(--_hover);
    }

    input.slider[type='range'] {
      align-self: center;
      width: min(140px, 40cqw);
      height: 24px;
      margin: 0 0 0 12px;
      padding: 0;
      accent-color: var(--_accent);
    }

    input[type='checkbox'] {
      margin-right: 6px;
    }
  }
`;
