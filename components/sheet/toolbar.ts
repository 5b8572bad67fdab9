import { css, html, nothing, type TemplateResult } from 'lit';
import type { Format, FormatPatch } from '../../src/document/index.ts';
import { controls, keepFocus } from '../shared/controls.ts';
import { defineElement } from '../shared/define-element.ts';
import { icon } from '../shared/icons.ts';
import '../shared/menu.ts';
import { currencyFormat, numberFormatMenu, stepDecimals } from '../shared/number-formats.ts';
import { Observed } from '../shared/observed.ts';
import '../shared/prompt.ts';
import { roveFocus } from '../shared/roving-focus.ts';
import { theme } from '../shared/theme.ts';
import { WorkbookElement } from '../shared/workbook-element.ts';
import type { WorkbookView } from '../shared/workbook-view.ts';
import './palette.ts';

interface Tool {
  readonly label: string;
  readonly face: TemplateResult | string;
  readonly run: (button: HTMLElement) => void;
  readonly pressed?: boolean;
  readonly disabled?: boolean;
  readonly popup?: 'menu' | 'dialog';
}

const styles = css`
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
    margin: 0 5px;
    border-left: 1px solid var(--_border);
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
    .divider {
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

/** Undo and redo, the formats of the selection or the focused name, and sorting. */
export class Toolbar extends WorkbookElement {
  static override styles = [theme, controls, styles];

  /** The label of the one tool that Tab stops at. */
  readonly #stop = new Observed('Undo');

  protected override render(): TemplateResult | typeof nothing {
    const { view } = this;
    if (!view || view.readonly.value) return nothing;
    const groups = [
      this.#history(view),
      ...(view.isUnlocked ? [this.#data(view), ...this.#formats(view)] : []),
    ];
    const stop = groups.flat().find(({ label }) => label === this.#stop.value) ?? groups[0][0];
    return html`
      <div
        role="toolbar"
        aria-label="Edit and format"
        @keydown=${(event: KeyboardEvent) => roveFocus(event, 'button')}
      >
        ${groups.map((tools, i) => [
          i > 0 ? html`<span class="divider"></span>` : nothing,
          tools.map((tool) => this.#renderTool(view, tool, tool === stop)),
        ])}
      </div>
      <cellwise-menu exportparts="menu"></cellwise-menu>
      <cellwise-prompt></cellwise-prompt>
      <cellwise-palette></cellwise-palette>
    `;
  }

  #renderTool(
    view: WorkbookView,
    { label, face, run, pressed, disabled, popup }: Tool,
    isStop: boolean,
  ): TemplateResult {
    const onClick = ({ currentTarget }: Event): void => {
      if (!disabled && view.commitDraft(this)) run(currentTarget as HTMLElement);
    };
    return html`<button
      title=${label}
      aria-pressed=${pressed ?? nothing}
      aria-disabled=${disabled ? 'true' : nothing}
      aria-haspopup=${popup ?? nothing}
      tabindex=${isStop ? 0 : -1}
      @mousedown=${keepFocus}
      @focus=${() => (this.#stop.value = label)}
      @click=${onClick}
    >
      <span class="visually-hidden">${label}</span><span class="face" aria-hidden="true">${face}</span>
    </button>`;
  }

  #history(view: WorkbookView): Tool[] {
    return [
      {
        label: 'Undo',
        face: icon('undo'),
        disabled: !view.book.canUndo,
        run: () => view.travel(this, 'undo'),
      },
      {
        label: 'Redo',
        face: icon('redo'),
        disabled: !view.book.canRedo,
        run: () => view.travel(this, 'redo'),
      },
    ];
  }

  #formats(view: WorkbookView): Tool[][] {
    const format = view.book.format(view.ref);
    const toggle = (label: string, field: 'bold' | 'italic' | 'wrap'): Tool => ({
      label,
      face: icon(field),
      pressed: !!format[field],
      run: () => this.#apply(view, { [field]: !format[field] }),
    });
    const align = (label: string, side: NonNullable<Format['align']>): Tool => ({
      label,
      face: icon(side),
      pressed: format.align === side,
      run: () => this.#apply(view, { align: format.align === side ? null : side }),
    });
    const color = (label: string, field: 'color' | 'background', fallback: string): Tool => ({
      label,
      face: html`${icon(field)}<span
          class="ink"
          .style=${`background: ${format[field] ?? fallback}`}
        ></span>`,
      popup: 'dialog',
      run: (button) =>
        this.renderRoot
          .querySelector('cellwise-palette')!
          .open(button, (chosen) => this.#apply(view, { [field]: chosen })),
    });
    return [
      this.#numberFormats(view, format),
      [
        toggle('Bold', 'bold'),
        toggle('Italic', 'italic'),
        color('Text colour', 'color', 'currentColor'),
        color('Fill colour', 'background', 'none'),
      ],
      [
        align('Align left', 'left'),
        align('Align centre', 'center'),
        align('Align right', 'right'),
        toggle('Wrap text', 'wrap'),
      ],
    ];
  }

  #data(view: WorkbookView): Tool[] {
    const openMenu = (button: HTMLElement): void => {
      view.focus();
      this.renderRoot.querySelector('cellwise-menu')!.open(view.grid?.sortItems() ?? [], button, 'Sort');
    };
    const disabled = view.focusedName.value !== undefined;
    return [{ label: 'Sort', face: icon('sort'), popup: 'menu', disabled, run: openMenu }];
  }

  #numberFormats(view: WorkbookView, format: Format): Tool[] {
    const { book } = view;
    const currency = currencyFormat(book.settings.locale);
    const step = (by: 1 | -1): void =>
      this.#apply(view, { number: stepDecimals(format.number, book.get(view.ref), by) });
    const openMenu = (button: HTMLElement): void => {
      const entries = numberFormatMenu(view, this, this.renderRoot.querySelector('cellwise-prompt')!, button);
      this.renderRoot.querySelector('cellwise-menu')!.open(entries, button, 'Number format');
    };
    return [
      { label: 'Number format', face: html`123${icon('down')}`, popup: 'menu', run: openMenu },
      {
        label: 'Currency',
        face: /"(.+)"/.exec(currency)?.[1] ?? '$',
        run: () => this.#apply(view, { number: currency }),
      },
      { label: 'Percent', face: '%', run: () => this.#apply(view, { number: '0%' }) },
      { label: 'Fewer decimals', face: '.0', run: () => step(-1) },
      { label: 'More decimals', face: '.00', run: () => step(1) },
    ];
  }

  #apply(view: WorkbookView, patch: FormatPatch): void {
    view.edit(this, { kind: 'format', ref: view.focusedName.value ?? view.ranges }, () =>
      view.setFormat(patch),
    );
  }
}

defineElement('cellwise-toolbar', Toolbar);
