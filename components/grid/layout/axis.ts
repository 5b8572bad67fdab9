import type { SizeBlock } from '../../../src/document/index.ts';

/** Lines of one size that follow each other, from line `first` at pixel `start`. */
interface Run {
  readonly first: number;
  readonly start: number;
  readonly size: number;
}

/** Where each row, or each column, of a sheet lies. Its cost follows the number of sizes set, not of lines. */
export class Axis {
  readonly count: number;
  readonly #runs: Run[] = [];

  /** `blocks` do not overlap. A size of 0 hides its lines. */
  constructor(count: number, defaultSize: number, blocks: readonly SizeBlock[] = []) {
    this.count = count;
    let next = 0;
    let start = 0;
    const extend = (end: number, size: number): void => {
      if (end <= next) return;
      this.#runs.push({ first: next, start, size });
      start += (end - next) * size;
      next = end;
    };
    for (const { first, last, size } of blocks.toSorted((a, b) => a.first - b.first)) {
      extend(first, defaultSize);
      extend(last + 1, Math.round(size ?? defaultSize));
    }
    extend(count, defaultSize);
  }

  /** The pixel where a line starts; for `count`, where the last one ends. */
  start(index: number): number {
    const run = this.#lastRun('first', index);
    return run.start + (index - run.first) * run.size;
  }

  size(index: number): number {
    return this.#lastRun('first', index).size;
  }

  end(index: number): number {
    return this.start(index + 1);
  }

  /** The line at a pixel, or the nearest one that is not hidden. */
  indexAt(pixel: number): number {
    const inside = Math.max(0, Math.min(pixel, this.start(this.count) - 1));
    const run = this.#lastRun('start', inside);
    return run.size === 0 ? run.first : run.first + Math.floor((inside - run.start) / run.size);
  }

  /** The next line that is not hidden, forwards or backwards; at the sheet's edge, the line itself. */
  step(index: number, direction: number): number {
    if (direction === 0) return index;
    return this.indexAt(direction > 0 ? this.end(index) : this.start(index) - 1);
  }

  /** The lines that show between two pixels. */
  between(from: number, to: number): number[] {
    const lines: number[] = [];
    const end = Math.min(to, this.start(this.count));
    for (let pixel = from; pixel < end; pixel = this.end(lines.at(-1)!)) lines.push(this.indexAt(pixel));
    return lines;
  }

  #lastRun(key: 'first' | 'start', atMost: number): Run {
    const runs = this.#runs;
    let low = 0;
    for (let high = runs.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (runs[middle][key] <= atMost) low = middle;
      else high = middle - 1;
    }
    return runs[low];
  }
}
