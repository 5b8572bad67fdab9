import { CellError } from '../runtime/cell-error.ts';
import { packed } from '../runtime/packed.ts';
import { Quantity } from '../runtime/quantity.ts';
import type { Grid } from '../runtime/value.ts';

/** How many values pass a test that holds for the first ones and then no more. */
export function countLeading(sorted: ArrayLike<number>, passes: (value: number) => boolean): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (passes(sorted[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The numbers of a range in ascending order, for all the criteria such as `">5"` that ask about it. */
export class SortedView {
  /** By place, which counts row by row; NaN for what is no number. */
  readonly numbers: Float64Array;
  readonly width: number;
  readonly sorted: Float64Array;
  /** The place of each sorted number. */
  private places: Int32Array | undefined = undefined;
  private bits: Int32Array | undefined = undefined;

  constructor(numbers: Float64Array, width: number) {
    this.width = width;
    this.numbers = numbers;
    const sorted = numbers.toSorted();
    this.sorted = sorted.subarray(
      0,
      countLeading(sorted, (value) => !Number.isNaN(value)),
    );
  }

  /** The places of the sorted numbers from `low` up to `high`, in reading order. */
  placesOf(low: number, high: number): number[] {
    const places = (this.places ??= this.findPlaces());
    // A bit for each place puts them in order sooner than a sort would.
    const bits = (this.bits ??= new Int32Array((this.numbers.length >> 5) + 1));
    for (let i = low; i < high; i++) bits[places[i] >> 5] |= 1 << places[i];
    const found: number[] = [];
    for (let word = 0; found.length < high - low; word++) {
      for (let left = bits[word]; left !== 0; left &= left - 1)
        found.push((word << 5) + 31 - Math.clz32(left & -left));
      bits[word] = 0;
    }
    return found;
  }

  private findPlaces(): Int32Array {
    const { numbers, sorted } = this;
    const [places, taken] = [new Int32Array(sorted.length), new Int32Array(sorted.length)];
    numbers.forEach((number, place) => {
      if (Number.isNaN(number)) return;
      const first = countLeading(sorted, (value) => value < number);
      places[first + taken[first]++] = place;
    });
    return places;
  }
}

/** A single search is quicker without the view, so it is made for the second. */
const newState = (): { searches: number; view?: SortedView } => ({ searches: 0 });

/** Undefined at first, and for values of which a criterion must meet each: those still to come, and quantities. */
export function sortedViewOf(cells: Grid): SortedView | undefined {
  const state = cells.derived(SortedView, newState);
  if (state.searches++ === 1 && cells.isFlat) {
    const { table, others, codes, width } = packed(cells, cells.headLength(true));
    const isOdd = others?.some(
      (value) => value instanceof Quantity || (value instanceof CellError && value.code === '#BUSY!'),
    );
    if (!isOdd && !codes) state.view = new SortedView(table, width);
  }
  return state.view;
}
