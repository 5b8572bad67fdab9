import type { Format } from '../../../src/document/index.ts';

/** The space on each side of a cell's text. On the right, it includes the grid line. */
export const CELL_PADDING = 7;

const SMALLEST_SCALE = 0.6;
/** A column narrower than this, as in a calendar, gives up all of its padding. */
const NARROW = 44;

/** How a text that is a little too wide is drawn: its size against the usual, and the padding left beside it. */
export interface Squeeze {
  readonly scale: number;
  readonly left: number;
  readonly right: number;
}

/** The room for text in one cell. */
export class CellRoom {
  readonly #size: number;
  readonly #align: Format['align'];
  readonly #measure: (text: string) => number;

  constructor(size: number, align: Format['align'], measure: (text: string) => number) {
    this.#size = size;
    this.#align = align;
    this.#measure = measure;
  }

  get width(): number {
    return this.#size - 2 * CELL_PADDING;
  }

  get isNarrow(): boolean {
    return this.#size < NARROW;
  }

  excess(text: string): number {
    return this.#measure(text) - this.width;
  }

  fits(text: string): boolean {
    return this.excess(text) <= 0;
  }

  /** Undefined if the text would be too small. The side that it is aligned to stays in line with other cells. */
  squeeze(text: string, smallest = SMALLEST_SCALE): Squeeze | undefined {
    const least = this.isNarrow ? 0 : 2;
    const left = this.#align === 'left' && !this.isNarrow ? CELL_PADDING : least;
    const right = this.#align === 'right' && !this.isNarrow ? CELL_PADDING - 1 : least;
    const scale = Math.min(1, (this.#size - left - right - 2) / this.#measure(text));
    return scale >= smallest ? { scale, left, right } : undefined;
  }
}
