import type { CellStore } from '../../engine/cells/cell-store.ts';
import type { Chunk } from '../../engine/cells/chunk.ts';
import type { Engine } from '../../engine/engine.ts';
import type { Value } from '../../functions/runtime/value.ts';
import type { Area } from '../../language/cell/area.ts';
import { remembered } from './rule-formulas.ts';
import { commonScale, keyOf as keyOfQuantity } from '../../functions/runtime/quantity-operators.ts';
import { Quantity } from '../../functions/runtime/quantity.ts';

/** The cells of a range that lie in one chunk, and that chunk's version when they were surveyed. */
interface Part {
  readonly chunk: Chunk;
  readonly version: number;
  readonly from: number;
  readonly to: number;
}

/** What conditions ask of all the values in their range. Each answer is worked out when it is first needed. */
export class Survey {
  readonly parts: readonly Part[];
  /** A value as the answers count it, which for a quantity is in the unit of the first. */
  readonly numberOf = commonScale();
  #numbers: Float64Array | undefined;
  /** What `ranked` has found, by index. */
  readonly #ranks = new Map<number, number>();
  #ends: { min: number; max: number } | undefined;
  #moments: { mean: number; deviation: number } | undefined;
  #counts: Map<Value, number> | undefined;

  constructor(parts: readonly Part[]) {
    this.parts = parts;
  }

  /** How many numbers there are. */
  get count(): number {
    return this.#all.length;
  }

  /** The number at this index in ascending order. Quickselect finds it in a few passes, where a sort takes many. */
  ranked(index: number): number {
    if (this.#ranks.has(index)) return this.#ranks.get(index)!;
    const numbers = this.#all;
    for (let low = 0, high = numbers.length - 1; low < high;) {
      const pivot = numbers[low + Math.floor(Math.random() * (high - low))];
      let [i, j] = [low, high];
      while (i <= j) {
        while (numbers[i] < pivot) i++;
        while (numbers[j] > pivot) j--;
        if (i > j) break;
        const swapped = numbers[i];
        numbers[i++] = numbers[j];
        numbers[j--] = swapped;
      }
      if (index <= j) high = j;
      else if (index >= i) low = i;
      else break;
    }
    this.#ranks.set(index, numbers[index]);
    return numbers[index];
  }

  get ends(): { min: number; max: number } {
    if (this.#ends) return this.#ends;
    const numbers = this.#all;
    let [min, max] = [Infinity, -Infinity];
    for (let i = 0; i < numbers.length; i++) {
      if (numbers[i] < min) min = numbers[i];
      if (numbers[i] > max) max = numbers[i];
    }
    return (this.#ends = { min, max });
  }

  get moments(): { mean: number; deviation: number } {
    if (this.#moments) return this.#moments;
    const numbers = this.#all;
    const mean = numbers.reduce((sum, number) => sum + number, 0) / numbers.length;
    const squares = numbers.reduce((sum, number) => sum + (number - mean) ** 2, 0);
    return (this.#moments = { mean, deviation: Math.sqrt(squares / numbers.length) });
  }

  countOf(value: Value): number {
    if (!this.#counts) {
      const counts = (this.#counts = new Map());
      for (const { chunk, from, to } of this.parts)
        for (let i = from; i <= to; i++) {
          const key = keyOf(chunk.get(i));
          counts.set(key, (counts.get(key) ?? 0) + 1);
        }
    }
    return this.#counts.get(keyOf(value)) ?? 0;
  }

  get #all(): Float64Array {
    if (this.#numbers) return this.#numbers;
    const all = new Float64Array(this.parts.reduce((size, { from, to }) => size + to - from + 1, 0));
    let count = 0;
    for (const { chunk, from, to } of this.parts)
      for (let i = from; i <= to; i++) {
        const number = chunk.line.hasHeldQuantity ? (this.numberOf(chunk.get(i)) ?? NaN) : chunk.numbers[i];
        if (!Number.isNaN(number)) all[count++] = number;
      }
    return (this.#numbers = all.subarray(0, count));
  }
}

/** As in Excel, case does not count, and the text "1" repeats the number 1. */
function keyOf(value: Value): Value {
  if (value instanceof Quantity) return keyOfQuantity(value);
  if (typeof value === 'object') return value && String(value);
  if (typeof value !== 'string') return value;
  return String(Number(value)) === value ? Number(value) : value.toLowerCase();
}

const lastSurveys = new WeakMap<object, Survey>();

/** Conditions on the same cells share one, and it outlives an edit that leaves those cells as they were. */
export function surveyOf(engine: Engine, store: CellStore, areas: readonly Area[]): Survey {
  const survey = remembered(engine, store, JSON.stringify(areas), () => {
    const last = lastSurveys.get(areas);
    const parts: Part[] = [];
    for (const area of areas)
      store.someChunk(
        area,
        (chunk, from, to) => void parts.push({ chunk, version: chunk.version, from, to }),
      );
    const isSame =
      last?.parts.length === parts.length &&
      last.parts.every(({ chunk, version }, i) => chunk === parts[i].chunk && version === parts[i].version);
    return isSame ? last : new Survey(parts);
  });
  lastSurveys.set(areas, survey);
  return survey;
}
