import type { Axis } from '../../../src/document/index.ts';
import type { Stage } from '../stage.ts';

import type { Point } from './hit-test.ts';

/** What a pressed pointer does as it moves. Points are in the view. */
export interface Drag {
  /** The directions in which the sheet scrolls when the pointer leaves the view. */
  readonly scrolls: readonly Axis[];
  move(point: Point): void;
  /** `release` is missing if the drag was cancelled. */
  end?(release: MouseEvent | undefined): void;
}

/** Pixels scrolled in a frame for each pixel that the pointer is outside, and at the least. */
const SCROLL_GAIN = 0.4;
const LEAST_SCROLL = 4;
/** Scrolling starts this far inside the view's far edges, which on a phone are the screen's. */
const EDGE = 6;

/** Runs one drag at a time, scrolling for as long as the pointer stays outside the view. */
export class DragRunner {
  readonly #stage: Stage;
  #drag: Drag | undefined;
  #from: Point = { x: 0, y: 0 };
  #point: Point = this.#from;
  #frame = 0;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  get isDragging(): boolean {
    return this.#drag !== undefined;
  }

  start(drag: Drag, from: Point): void {
    this.end();
    this.#drag = drag;
    this.#from = this.#point = from;
    drag.move(from);
  }

  move(point: Point): void {
    this.#point = point;
    this.#follow();
    this.#frame ||= requestAnimationFrame(() => this.#scroll());
  }

  /** With no `release`, the drag is cancelled. */
  end(release?: MouseEvent): void {
    const drag = this.#drag;
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    this.#drag = undefined;
    drag?.end?.(release);
  }

  /** While the sheet scrolls, the drag reaches only to the edge of the view. */
  #follow(): void {
    const { x, y } = this.#point;
    this.#drag?.move({ x: x - this.#excess('columns'), y: y - this.#excess('rows') });
  }

  #scroll(): void {
    const [down, right] = [this.#excess('rows'), this.#excess('columns')].map(
      (excess) => Math.round(excess * SCROLL_GAIN) + Math.sign(excess) * LEAST_SCROLL,
    );
    this.#frame = 0;
    if (down === 0 && right === 0) return;
    this.#stage.viewport.scrollBy(down, right);
    this.#stage.host.requestUpdate();
    this.move(this.#point);
  }

  /** How far the pointer is past the scrolling part of the view, in a direction that it can scroll. */
  #excess(axis: Axis): number {
    if (!this.#drag?.scrolls.includes(axis)) return 0;
    const { size, pinned, offset } = this.#stage.viewport[axis];
    const key = axis === 'rows' ? 'y' : 'x';
    const pixel = this.#point[key];
    if (pixel > size - EDGE) return pixel - (size - EDGE);
    return pixel < pinned && offset > 0 && this.#from[key] >= pinned ? pixel - pinned : 0;
  }
}
