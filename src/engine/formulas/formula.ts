import type { Operand, Value } from '../../functions/runtime/value.ts';
import type { Run } from '../calculation/run.ts';
import type { Input } from './input.ts';

/** The position of the cell being evaluated, and what its formula's code works with. */
export interface Frame {
  row: number;
  column: number;
  /** `undefined` is an omitted argument. */
  locals: (Operand | undefined)[];
  /** Formulas that share code differ in these two. */
  inputs: readonly Input[];
  numbers: readonly number[];
}

export const NO_INPUTS: readonly Input[] = [];

const NO_RUNS: Run[] = [];

/** Whatever gives a cell its value by being evaluated. One formula may serve many cells. */
export abstract class Formula {
  /** The formula that holds its inputs, runs and blank: itself, unless it is a variant of another. */
  readonly base: Formula = this;
  /** Everything that it may read, but for references made at run time. Valid after `link`. */
  inputs: readonly Input[] = NO_INPUTS;
  /** Where it stood at the last recalculation. */
  runs = NO_RUNS;
  /** What a blank in its result is shown as. */
  blank: 0 | null = null;

  abstract evaluate(frame: Frame): Operand;

  /** Brings `inputs` up to date. */
  link(): void {}

  /** Called when cells start and stop holding it. */
  retain(_cells?: number): void {}
  release(_cells?: number): void {}
}

/** A constant that needs the treatment of a result: an array, which may spill, or an error, which needs an origin. */
export class Held extends Formula {
  readonly value: Value;

  constructor(value: Value) {
    super();
    this.value = value;
  }

  evaluate(): Value {
    return this.value;
  }
}
