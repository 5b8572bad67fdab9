import type { CellStore } from '../../engine/cells/cell-store.ts';
import type { Engine } from '../../engine/engine.ts';
import type { Value } from '../../functions/runtime/value.ts';
import type { Area } from '../../language/cell/area.ts';
import { remembered } from './rule-formulas.ts';

/** What conditions ask of all the values in their range. Each answer is worked out when it is first needed. */
export class Survey {
  readonly values: readonly Value[];
  #sorted: Float64Array | undefined;
  #moments: { min: number; max: number; mean: number; deviation: number } | undefined;
  #counts: Map<Value, number> | undefined;

  constructor(values: readonly Value[]) {
    this.values = values;
  }

  /** The numbers, ascending. */
  get sorted(): Float64Array {
    return (this.#sorted ??= new Float64Array(
      this.values.filter((value) => typeof value === 'number'),
    ).sort());
  }

  get moments(): { min: number; max: number; mean: number; deviation: number } {
    if (this.#moments) return this.#moments;
    let [min, max, sum, squares, count] = [Infinity, -Infinity, 0, 0, 0];
    for (const value of this.values) {
      if (typeof value !== 'number') continue;
      min = Math.min(min, value);
      max = Math.max(max, value);
      sum += value;
      count++;
    }
    const mean = sum / count;
    for (const value of this.values) if (typeof value === 'number') squares += (value - mean) ** 2;
    return (this.#moments = { min, max, mean, deviation: Math.sqrt(squares / count) });
  }

  /** As PERCENTILE gives it, for a share from 0 to 1. */
  percentile(share: number): number {
    const { sorted } = this;
    const at = Math.min(1, Math.max(0, share)) * (sorted.length - 1);
    const below = sorted[Math.floor(at)];
    return below + (sorted[Math.ceil(at)] - below) * (at % 1);
  }

  countOf(value: Value): number {
    if (!this.#counts) {
      const counts = (this.#counts = new Map());
      for (const key of this.values.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
    }
    return this.#counts.get(keyOf(value)) ?? 0;
  }
}

/** As in Excel, case does not count, and the text "1" repeats the number 1. */
function keyOf(value: Value): Value {
  if (typeof value === 'object') return String(value);
  if (typeof value !== 'string') return value;
  return String(Number(value)) === value ? Number(value) : value.toLowerCase();
}

const lastSurveys = new WeakMap<object, Survey>();

/** Conditions on the same cells share one, and it outlives an edit that leaves those cells as they were. */
export function surveyOf(engine: Engine, store: CellStore, areas: readonly Area[]): Survey {
  const survey = remembered(engine, store, JSON.stringify(areas), () => {
    const last = lastSurveys.get(areas);
    const values: Value[] = [];
    for (const area of areas)
      store.someChunk(area, (chunk, from, to) => {
        for (let i = from; i <= to; i++) if (chunk.isUsed(i)) values.push(chunk.get(i));
      });
    const isSame =
      last?.values.length === values.length && values.every((each, i) => each === last.values[i]);
    return isSame ? last : new Survey(values);
  });
  lastSurveys.set(areas, survey);
  return survey;
}
