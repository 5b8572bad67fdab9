import type { Stage } from '../stage.ts';

/** With less height than this in sight, the grid needs all of it. */
const CRAMPED_HEIGHT = 600;
/** A view that grows by this much at one width has lost its keyboard. Browser bars are lower. */
const LEAST_KEYBOARD = 150;

/**
 * A phone's keyboard. No browser says whether it is up, so it counts as up from the first draft until the focus
 * leaves or the view grows back. Most browsers lay it over the page, so the grid has to end above it by itself.
 */
export class OnScreenKeyboard {
  readonly #stage: Stage;
  #isUp = false;
  #smallest = { width: 0, height: Infinity };

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  get isUp(): boolean {
    return this.#isUp;
  }

  set isUp(isUp: boolean) {
    if (isUp === this.#isUp) return;
    this.#isUp = isUp;
    this.#smallest.height = Infinity;
    for (const type of ['resize', 'scroll'])
      visualViewport?.[isUp ? 'addEventListener' : 'removeEventListener'](type, this.#fit);
    this.#fit();
  }

  readonly #fit = (): void => {
    if (!visualViewport) return;
    const { host, view } = this.#stage;
    const { offsetTop, height: seen, scale } = visualViewport;
    const [width, height] = [innerWidth, seen * scale];
    const smallest = width === this.#smallest.width ? Math.min(height, this.#smallest.height) : height;
    this.#smallest = { width, height: smallest };
    if (this.#isUp && height - smallest > LEAST_KEYBOARD) this.isUp = false;
    // A frame's height says nothing of the keyboard, so its tools would not come back when that goes.
    view.isCramped.value = this.#isUp && window.top === window && height < CRAMPED_HEIGHT;
    host.requestUpdate();
    // The room that others give up is only there once they have rendered.
    requestAnimationFrame(() => {
      const { top, bottom } = host.getBoundingClientRect();
      const covered = Math.min(bottom - offsetTop - seen, bottom - top - 80);
      host.style.setProperty('--_covered', this.#isUp && covered >= 1 ? `${covered}px` : null);
    });
  };
}
