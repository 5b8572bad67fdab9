import { css } from 'lit';

export const toolbarStyles = css`
  :host {
    display: block;
    min-width: 0;
  }

  [role='toolbar'] {
    display: flex;
    align-items: center;
    gap: 2px;
    overflow-x: auto;
    scrollbar-width: none;
  }

  button {
    position: relative;
    font-weight: 500;
  }

  .face {
    display: flex;
    align-items: center;
  }

  .icon-down {
    width: 14px;
    margin-right: -2px;
    color: var(--_muted);
  }

  .divider {
    flex: none;
    height: 16px;
    margin: 0 3px;
    border-left: 1px solid var(--_border);
  }

  .wide {
    padding: 0 7px;
  }

  .narrow {
    display: none;
  }

  @container (width < 1200px) {
    .wide {
      display: none;
    }

    .narrow {
      display: inline-flex;
    }
  }

  /* These are in the Format menu too. */
  @container (width < 900px) {
    .spare {
      display: none;
    }
  }

  /* A finger scrolls the tools sideways, which a mouse cannot. */
  @media (pointer: fine) {
    [role='toolbar'] {
      flex-wrap: wrap;
    }
  }

  @container (width < 720px) {
    [role='toolbar'] {
      gap: 0;
    }

    @media (pointer: coarse) {
      [role='toolbar']:has(.divider)::after {
        content: '›' / '';
        position: sticky;
        right: -1px;
        padding: 0 4px 3px 10px;
        background: linear-gradient(to right, transparent, var(--_surface) 8px);
        color: var(--_muted);
        font-size: 20px;
        pointer-events: none;
      }
    }
  }

  @container (width < 480px) {
    .divider,
    .roomy {
      display: none;
    }
  }

  .ink {
    position: absolute;
    inset: calc(50% + 6px) calc(50% - 8px) auto;
    height: 3px;
    border-radius: 2px;
    box-shadow: inset 0 0 0 1px rgb(128 128 128 / 35%);
  }
`;
