import { Axis } from './axis.ts';

/** Browsers cap an element's size: Firefox near 17.9 million pixels, Chromium lower the more it is zoomed. */
const LONGEST_ELEMENT = 4_000_000;
/** Pixels drawn beyond each edge of the view, so that scrolling does not uncover a gap. */
const OVERSCAN = 64;
/** Frozen lines scroll like others when they would leave less room than this. */
const LEAST_SCROLLING_ROOM = 72;

/**
 * Scrolling in one direction. The browser scrolls an element that may be shorter than the sheet, so `offset`
 * (in the sheet) and `native` (in the element) can differ; lines are drawn moved back by that difference.
 */
export class Track {
  axis = new Axis(1, 1);
  /** The thickness of the headers that come before the first line. */
  header = 0;
  /** The part of that thickness that an outline takes. */
  gutter = 0;
  /** The length of the view, headers included. */
  size = 0;
  /** No line before this one is drawn, as on a printed page. */
  first = 0;
  offset = 0;
  native = 0;
  #wantedFrozen = 0;
  #used = 0;
  /** How far into the sheet the scroll bar leads. It grows as its end comes near. */
  #reach = 0;

  configure(axis: Axis, frozen: number, used: number): void {
    this.axis = axis;
    this.#wantedFrozen = frozen;
    this.#used = used;
  }

  get frozen(): number {
    const left = this.size - this.header - this.axis.start(this.#wantedFrozen);
    return left < LEAST_SCROLLING_ROOM ? 0 : this.#wantedFrozen;
  }

  /** The length of what does not scroll: headers and frozen lines. */
  get pinned(): number {
    return this.header + this.axis.start(this.frozen);
  }

  /** The length of the scrolled element. */
  get length(): number {
    return Math.min(LONGEST_ELEMENT, this.header + this.#reach);
  }

  get shift(): number {
    return this.offset - this.native;
  }

  frozenLines(): number[] {
    return this.axis.between(0, this.pinned - this.header);
  }

  scrolledLines(): number[] {
    const first = this.pinned - this.header;
    const from = Math.max(first, first + this.offset - OVERSCAN);
    return this.axis.between(from, this.offset + this.size - this.header + OVERSCAN);
  }

  /** Where a line starts in the scrolled element. */
  place(index: number): number {
    return this.header + this.axis.start(index) - (index < this.frozen ? 0 : this.shift);
  }

  /** Where a line starts in the view. */
  viewStart(index: number): number {
    return this.header + this.axis.start(index) - (index < this.frozen ? 0 : this.offset);
  }

  /** The line at a pixel of the view. Over the headers, the first one in view. */
  indexAt(pixel: number): number {
    const inside = Math.max(this.header, pixel);
    return this.axis.indexAt(inside - this.header + (inside < this.pinned ? 0 : this.offset));
  }

  isInView(index: number): boolean {
    const start = this.viewStart(index);
    return index < this.frozen || (start + this.axis.size(index) > this.pinned && start < this.size);
  }

  /** Scrolls as little as shows the whole line, or its start if it cannot fit. */
  reveal(index: number): void {
    if (index < this.frozen || this.size === 0) return;
    const start = this.viewStart(index);
    const beyond = Math.max(0, start + this.axis.size(index) - this.size);
    const distance = Math.min(beyond, start - this.pinned);
    if (distance !== 0) this.scrollTo(this.offset + distance);
  }

  scrollTo(offset: number): void {
    this.offset = Math.max(0, offset);
    this.#reach = 0;
    this.extend();
    this.align();
  }

  /** Follows the browser. A short move (wheel, finger) counts pixel for pixel, a long one in proportion. */
  follow(native: number): void {
    const distance = native - this.native;
    if (Math.abs(distance) < 0.5) return;
    const last = this.length - this.size;
    const share = Math.min(1, native / Math.max(1, last - 1));
    const isShort = Math.abs(distance) < this.size && native > 0 && share < 1;
    if (this.length < LONGEST_ELEMENT) this.offset = Math.max(0, native);
    else this.offset = isShort ? this.offset + distance : Math.max(0, Math.round(share * this.#lastOffset));
    this.native = native;
  }

  /** Puts the scroll bar where `offset` is in the sheet. */
  align(): void {
    const scale = this.length < LONGEST_ELEMENT ? 1 : (this.length - this.size) / this.#lastOffset;
    this.native = scale === 1 ? this.offset : Math.round(this.offset * scale);
  }

  /** Keeps a view's length of empty sheet to scroll to, beyond both the data and what is in view. */
  extend(): void {
    const whole = this.axis.start(this.axis.count);
    const needed = Math.max(this.axis.start(this.#used), this.offset + this.size) + this.size;
    if (this.#reach < needed - this.size / 2) this.#reach = needed;
    this.#reach = Math.min(this.#reach, whole);
    if (this.offset <= this.#lastOffset) return;
    this.offset = this.#lastOffset;
    this.align();
  }

  get #lastOffset(): number {
    return Math.max(0, this.header + this.#reach - this.size);
  }
}
