import { html, type TemplateResult } from 'lit';
import { Observed } from '../shared/observed.ts';
import { type Speaker, t } from '../words/t.ts';

const LEAST = 20;
const USUAL = 44;
const MOST = 80;
const KEY_STEPS: Readonly<Record<string, number>> = { ArrowLeft: -2, ArrowRight: 2 };

/** The movable line between the names and the grid. */
export class Splitter {
  /** Whether there has been no name to show yet. The pane is then as narrow as it can be, until a person moves the line. */
  isEmpty = true;
  readonly #chosen = new Observed<number | undefined>(undefined);

  /** The names' share of the width, in percent. */
  get share(): number {
    return this.#chosen.value ?? (this.isEmpty ? LEAST : USUAL);
  }

  render(speaker: Speaker): TemplateResult {
    return html`<div
      class="splitter"
      role="separator"
      tabindex="0"
      aria-label=${t(speaker, 'Width of the names')}
      aria-orientation="vertical"
      aria-valuemin=${LEAST}
      aria-valuemax=${MOST}
      aria-valuenow=${Math.round(this.share)}
      @mousedown=${(event: Event) => event.preventDefault()}
      @pointerdown=${(event: PointerEvent) => (event.target as Element).setPointerCapture(event.pointerId)}
      @pointermove=${(event: PointerEvent) => this.#drag(event)}
      @keydown=${({ key }: KeyboardEvent) => this.#moveTo(this.share + (KEY_STEPS[key] ?? 0))}
    ></div>`;
  }

  #drag({ target, pointerId, clientX }: PointerEvent): void {
    const line = target as Element;
    if (!line.hasPointerCapture(pointerId)) return;
    const { left, width } = line.parentElement!.getBoundingClientRect();
    this.#moveTo(((clientX - left) / width) * 100);
  }

  #moveTo(share: number): void {
    this.#chosen.value = Math.max(LEAST, Math.min(share, MOST));
  }
}
