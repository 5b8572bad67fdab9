import type { Font } from './font.ts';

export type Side = 'left' | 'center' | 'right';

/** The space on each side of a cell's text. On the right, it includes the grid line. */
export interface Padding {
  readonly left: number;
  readonly right: number;
  /** How much closer together the characters stand, in pixels. */
  readonly tightening?: number;
}

/** A column narrower than this, as in a calendar, gives up all of its padding. */
const NARROW = 44;

/** Excel rounds the width of a digit to whole pixels, so what just fits there may need this share less room here. */
const MOST_TIGHTENING = 0.07;

/** The room for text in one cell. */
export class CellRoom {
  readonly size: number;
  readonly font: Font;
  readonly padding: Padding;
  readonly #align: Side;

  constructor(size: number, font: Font, align: Side, padding: Padding) {
    this.size = size;
    this.font = font;
    this.padding = padding;
    this.#align = align;
  }

  get width(): number {
    return this.size - this.padding.left - this.padding.right;
  }

  get isNarrow(): boolean {
    return this.size < NARROW;
  }

  excess(text: string): number {
    return this.font.width(text) - this.width;
  }

  fits(text: string): boolean {
    return this.excess(text) <= 0;
  }

  /** The room with no padding but on the side that text is aligned to. */
  get widened(): CellRoom {
    const left = this.#align === 'left' ? this.padding.left : 0;
    const right = this.#align === 'right' ? this.padding.right : 1;
    return new CellRoom(this.size, this.font, this.#align, { left, right });
  }

  lineCount(text: string): number {
    return this.font.lineCount(text, Math.max(1, this.width));
  }

  /** A smaller padding with which the text fits, if there is one. The side that it is aligned to gives way last. */
  squeeze(text: string): Padding | undefined {
    const least = this.isNarrow ? 0 : 1;
    const width = this.font.width(text);
    const spare = this.size - 1 - width - 2 * least;
    if (spare < -MOST_TIGHTENING * width) return undefined;
    if (spare < 0) return { left: least, right: 1 + least, tightening: (0.5 - spare) / text.length };
    const kept = (side: 'left' | 'right'): number =>
      this.#align === side ? Math.min(this.padding[side] - 1 - least, Math.floor(spare)) : 0;
    return { left: least + kept('left'), right: 1 + least + kept('right') };
  }
}
