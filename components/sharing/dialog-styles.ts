import { css } from 'lit';

/** A modal `<dialog>` with a `.head`, for an element that holds nothing else. */
export const modalStyles = css`
  :host {
    display: contents;
  }

  dialog {
    max-width: calc(100vw - 16px);
    max-height: calc(100dvh - 16px);
    padding: 14px 20px 18px;
    border: 1px solid var(--_border);
    border-radius: 12px;
    background: var(--_background);
    color: inherit;
    box-shadow: var(--_shadow);
  }

  dialog[open] {
    display: grid;
    gap: 12px;
  }

  dialog::backdrop {
    background: rgb(10 15 30 / 40%);
  }

  .head {
    display: flex;
    align-items: center;
    margin-right: -6px;
  }

  h2 {
    margin: 0 auto 0 0;
    font-size: 16px;
    font-weight: 650;
    overflow-wrap: anywhere;
  }

  p {
    margin: 0;
    overflow-wrap: anywhere;
  }

  button.primary:disabled {
    background: var(--_accent);
  }

  @media (width < 600px) {
    dialog {
      padding: 10px 12px 12px;
    }
  }
`;

export const versionStyles = css`
  dialog {
    grid-template: auto minmax(0, 1fr) auto / 220px minmax(0, 1fr);
    width: 1200px;
    height: 760px;
  }

  .head,
  .foot {
    grid-column: 1 / -1;
  }

  .choices {
    overflow-y: auto;
    scrollbar-width: thin;
  }

  .choices p {
    padding: 10px 10px 0;
  }

  .choice {
    display: grid;
    justify-content: start;
    gap: 0;
    width: 100%;
    height: auto;
    padding: 6px 10px;
    font-weight: 550;
    text-align: left;
  }

  .choice small {
    overflow: hidden;
    color: var(--_muted);
    font-size: 12px;
    font-weight: 400;
    text-overflow: ellipsis;
  }

  .minor {
    padding: 4px 10px 4px 24px;
    font-weight: 400;
  }

  .preview {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    place-items: center;
  }

  .preview > * {
    grid-area: 1 / 1;
  }

  formula-sheet {
    height: 100%;
  }

  [inert] {
    opacity: 0.25;
  }

  .foot {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px 12px;
  }

  .foot p {
    flex: 1 1 240px;
  }

  @media (width < 720px) {
    dialog {
      grid-template: auto fit-content(22%) minmax(0, 1fr) auto / minmax(0, 1fr);
    }
  }
`;
