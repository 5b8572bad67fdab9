import { css, html, type TemplateResult } from 'lit';
import { controls } from '../shared/controls.ts';
import { defineElement } from '../shared/define-element.ts';
import { showDialog } from '../shared/dialog.ts';
import { ObserverElement } from '../shared/observer-element.ts';
import { roveFocus } from '../shared/roving-focus.ts';
import { theme } from '../shared/theme.ts';
import { phrase, t } from '../words/t.ts';

const HUES = [
  phrase('grey'),
  phrase('red'),
  phrase('orange'),
  phrase('yellow'),
  phrase('green'),
  phrase('teal'),
  phrase('blue'),
  phrase('purple'),
];
const SHADES = {
  [phrase('Light {colour}')]: '#eef0f4 #fde3e3 #fee8d3 #fdf3c4 #dcf3e2 #d5f2f2 #dfeafe #ece2fc',
  [phrase('Bright {colour}')]: '#8a93a3 #e5484d #ee7d22 #e2b100 #2f9e5b #14a0a0 #3b78e7 #8e5ce0',
  [phrase('Dark {colour}')]: '#1c2230 #a51d29 #a84a08 #7d6100 #15703f #0b6868 #1f4bb3 #5f34a8',
};

/** A popup of colours to choose one from. */
export class Palette extends ObserverElement {
  static override styles = [
    theme,
    controls,
    css`
      :host {
        display: contents;
      }
      .popup:popover-open {
        display: grid;
        grid-template-columns: repeat(8, auto);
        gap: 4px;
        padding: 8px;
      }
      .outlined {
        grid-column: 1 / -1;
      }
      .swatch {
        min-width: 24px;
        height: 24px;
        box-shadow: inset 0 0 0 1px rgb(128 128 128 / 25%);
        forced-color-adjust: none;
      }
      .swatch:hover,
      .swatch:focus-visible {
        outline: 2px solid var(--_accent);
        outline-offset: 1px;
      }
    `,
  ];

  #choose: ((color: string | null) => void) | undefined;

  /** `choose` gets `null` for the default colour. */
  open(anchor: Element, choose: (color: string | null) => void): void {
    const close = showDialog(this.renderRoot.querySelector<HTMLElement>('.popup')!, anchor);
    this.#choose = (color) => {
      close();
      choose(color);
    };
  }

  protected override render(): TemplateResult {
    const pick = (color: string | null) => (): void => this.#choose?.(color);
    const swatches = Object.entries(SHADES).flatMap(([shade, colors]) =>
      colors.split(' ').map((color, i) => {
        const label = t(this, shade, { colour: t(this, HUES[i]) });
        return html`<button
          class="swatch"
          aria-label=${label}
          title=${label}
          .style=${`background: ${color}`}
          @click=${pick(color)}
        ></button>`;
      }),
    );
    return html`
      <div
        class="popup"
        popover
        role="dialog"
        aria-label=${t(this, 'Colours')}
        @keydown=${(event: KeyboardEvent) => roveFocus(event, 'button')}
      >
        <button class="outlined" @click=${pick(null)}>${t(this, 'Default')}</button>${swatches}
      </div>
    `;
  }
}

defineElement('cellwise-palette', Palette);

declare global {
  interface HTMLElementTagNameMap {
    'cellwise-palette': Palette;
  }
}
