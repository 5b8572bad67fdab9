import { CellError } from '../runtime/cell-error.ts';
import { significant } from '../runtime/decimal.ts';
import { textSettings, textToNumber } from '../runtime/text-to-number.ts';
import type { Grid, Value } from '../runtime/value.ts';
import { Quantity } from '../runtime/quantity.ts';

/** Where each key is, as pairs of a row and a column in reading order. */
interface Index {
  /** A single search is quicker without it, so it is built for the second. */
  searches: number;
  /** Null if a value is still to come, which every search must then meet. */
  places?: Map<string | number, number[]> | null;
}

const NOWHERE: readonly number[] = [];
const newIndex = (): Index => ({ searches: 0 });

function textKey(value: Value): string | undefined {
  return typeof value === 'string' ? value.toLowerCase() : undefined;
}

function numberKey(value: Value): number | undefined {
  if (value instanceof Quantity && value.value === 0) return 0;
  const number = typeof value === 'string' ? textToNumber(value) : value;
  if (typeof number !== 'number') return undefined;
  return Number.isInteger(number) && Math.abs(number) < 1e15 ? number : significant(number);
}

/**
 * The only places where `cells` can equal `wanted`, or undefined if all must be looked at. Many SUMIFS over one
 * column then cost their matches, and not the column's length each.
 */
export function candidatesFor(cells: Grid, wanted: string | number): readonly number[] | undefined {
  const keyOf = typeof wanted === 'string' ? textKey : numberKey;
  // Which texts are numbers depends on the locale, so their index lasts only as long as the settings.
  const index = cells.derived(keyOf === textKey ? textKey : textSettings(), newIndex);
  if (index.searches++ === 1) index.places = build(cells, keyOf);
  return index.places ? (index.places.get(keyOf(wanted)!) ?? NOWHERE) : undefined;
}

function build(cells: Grid, keyOf: (value: Value) => string | number | undefined): Index['places'] {
  const places: Index['places'] = new Map();
  let isBusy = false;
  cells.forEach((value, row, column) => {
    isBusy ||= value instanceof CellError && value.code === '#BUSY!';
    const key = keyOf(value);
    if (key === undefined) return;
    if (places.has(key)) places.get(key)!.push(row, column);
    else places.set(key, [row, column]);
  });
  return isBusy ? null : places;
}
