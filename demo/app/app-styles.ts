import { css } from 'lit';

const page = css`
  :host {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
  }

  header,
  nav,
  .brand {
    display: flex;
    align-items: center;
    gap: 8px;
    white-space: nowrap;
  }

  header {
    padding: 10px 16px;
  }

  .brand {
    flex: none;
    padding-right: 14px;
    border-right: 1px solid var(--_border);
    font-size: 16px;
    font-weight: 650;
    letter-spacing: -0.01em;
  }

  h1 {
    min-width: 0;
    margin: 0;
    font-size: 14px;
    font-weight: 550;
  }

  h1 button {
    max-width: 100%;
  }

  h1,
  h1 span,
  .name {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  header .status {
    justify-content: start;
  }

  nav {
    gap: 16px;
    margin-left: auto;
  }

  a {
    color: inherit;
    font-weight: 500;
    text-decoration: none;
  }

  nav a:hover {
    text-decoration: underline;
  }

  .outlined:not(:hover) {
    background: var(--_background);
  }

  main {
    display: flex;
    flex-direction: column;
    gap: 8px;
    padding: 0 16px 16px;
  }

  main .banner {
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) + 2px);
  }

  ::slotted(formula-sheet) {
    flex: 1;
    height: auto;
    min-height: 0;
    box-shadow: 0 1px 3px rgb(10 15 30 / 6%);
  }

  @media (width < 900px) {
    header {
      padding: 8px 10px;
    }

    main {
      gap: 0;
      padding: 0;
    }

    main .banner,
    ::slotted(formula-sheet) {
      border-width: 1px 0 0;
      border-radius: 0;
    }
  }

  @media (width < 600px) {
    header {
      gap: 4px;
    }

    .brand {
      padding: 0;
      border: 0;
    }

    .brand span,
    nav a {
      display: none;
    }
  }

  /* The title needs the room, most of all beside longer words than English ones. A failure is still spelled out. */
  @media (width < 480px) {
    header .status:not(.failed) {
      min-width: 22px;
      font-size: 0;
    }

    nav {
      gap: 4px;
    }

    button.share {
      gap: 0;
      padding: 0 5px;
      font-size: 0;
    }

    header .status:is(.saving, .editing)::before {
      content: '…' / '';
      font-size: 14px;
    }
  }
`;

const list = css`
  dialog {
    flex-direction: column;
    width: 680px;
    max-width: calc(100vw - 16px);
    max-height: 84dvh;
    margin-top: 8dvh;
    padding: 0;
    border: 1px solid var(--_border);
    border-radius: 12px;
    outline: none;
    background: var(--_background);
    color: inherit;
    box-shadow: var(--_shadow);
  }

  dialog[open] {
    display: flex;
  }

  dialog::backdrop {
    background: rgb(10 15 30 / 40%);
  }

  .head {
    display: flex;
    align-items: center;
    gap: 12px;
    padding: 14px 14px 0 20px;
  }

  .head a {
    padding: 4px 8px;
    border-radius: var(--_radius);
  }

  /* The header has no room for this link on a phone. */
  @media (width >= 600px) {
    .head a {
      display: none;
    }
  }

  h2 {
    margin: 0 auto 0 0;
    font-size: 16px;
    font-weight: 650;
  }

  .list {
    padding: 0 20px 14px;
    overflow-y: auto;
    scrollbar-width: thin;
  }

  h3,
  .deleted summary {
    margin: 16px 0 8px;
    color: var(--_muted);
    font-size: 12px;
    font-weight: 550;
  }

  .starts {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(116px, 1fr));
    gap: 8px;
  }

  .starts button {
    display: grid;
    justify-content: stretch;
    gap: 7px;
    height: auto;
    padding: 0 0 7px;
    overflow: hidden;
    border: 1px solid var(--_border);
    font-weight: 500;
  }

  .starts button:hover {
    border-color: var(--_accent);
  }

  .sample {
    display: grid;
    place-items: center;
    height: 48px;
    background: var(--_surface);
    color: var(--_accent);
    font: 12px var(--_formula-font);
  }

  @media (width < 600px), (height < 520px) {
    .sample {
      display: none;
    }

    .starts button {
      padding: 8px 0;
    }
  }

  .list ul {
    max-height: none;
    margin: 0 -10px;
    padding: 0;
    color: inherit;
    list-style: none;
  }

  .list li {
    display: flex;
    align-items: center;
    gap: 10px;
    padding-right: 4px;
    border-radius: var(--_radius);
    white-space: nowrap;
  }

  .list li:hover {
    background: var(--_hover);
  }

  .list li:has([aria-current]) {
    background: var(--_accent-soft);
  }

  .name {
    flex: 1;
    padding-left: 10px;
    border-radius: inherit;
    line-height: 38px;
  }

  .tag {
    padding: 1px 7px;
    border: 1px solid var(--_border);
    border-radius: 10px;
    color: var(--_muted);
    font-size: 11px;
  }

  .deleted {
    padding: 0;
  }

  .deleted summary {
    margin: 10px 0 0;
  }

  dialog .banner,
  .promises {
    padding-left: 20px;
    border-top: 1px solid var(--_border);
  }

  .promises {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
    padding: 10px 14px 10px 20px;
    background: var(--_surface);
  }

  .promises p {
    flex: 1 1 240px;
    margin: 0;
  }

  .promises button {
    color: var(--_text);
  }
`;

export const appStyles = [page, list];
