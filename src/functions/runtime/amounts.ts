import type { Unit } from '../../language/units/unit.ts';
import { withoutResidue } from './decimal.ts';
import { makeGrid } from './grid.ts';
import { Grid, type Value } from './value.ts';

/** The quantities of a range as a column of plain numbers in one unit, so that a sum need not make an object of each. */
export class Amounts extends Grid {
  readonly height: number;
  readonly width = 1;
  readonly values: Float64Array;
  readonly unit: Unit;

  constructor(values: Float64Array, unit: Unit) {
    super();
    this.height = values.length;
    this.values = values;
    this.unit = unit;
  }

  at(row: number): Value {
    return this.values[row];
  }

  slice(top: number, left: number, height: number, width: number): Grid {
    return makeGrid(this.height, 1, (row) => this.values[row]).slice(top, left, height, width);
  }

  override numbers(): number[] {
    return Array.from(this.values);
  }

  override total(): number {
    const { values } = this;
    let total = 0;
    for (let i = 0; i < values.length; i++) total += values[i];
    return withoutResidue(total, values.findLast(Boolean) ?? 0);
  }
}
