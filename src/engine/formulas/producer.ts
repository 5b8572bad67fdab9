import type { Operand, Value } from '../../functions/runtime/value.ts';
import type { Closure } from '../../language/compile.ts';
import type { Chunk } from '../cells/chunk.ts';
import type { Input } from './input.ts';
import type { Reads } from './reads.ts';

/** The position of the cell being evaluated, and what its formula's code works with. */
export interface Frame {
  row: number;
  column: number;
  /** `undefined` is an omitted argument. */
  locals: (Operand | undefined)[];
  inputs: readonly Input[];
  /** The formulas of one shape differ only in these. */
  numbers: readonly number[];
}

export type Compiled = Closure<Frame, Operand>;

export const NO_INPUTS: readonly Input[] = [];

/** Whatever gives a cell its value by being evaluated. One formula may serve many cells. */
export abstract class Producer {
  /** What holds its inputs and its blank: itself, or a written formula's shape. */
  readonly base: Producer = this;
  /** Everything that it may read, but for references made at run time. Valid after `link`. */
  inputs: readonly Input[] = NO_INPUTS;
  /** What a blank in its result is shown as. */
  blank: 0 | null = null;
  /** The steps that its operators and references take, which nothing counts as it runs. */
  cost = 0;
  /** How its cells have read their ranges, if it has any that they share. */
  reads: Reads | undefined = undefined;

  abstract evaluate(frame: Frame): Operand;

  /** Brings `inputs` up to date. */
  link(): void {}

  /** Called when cells start and stop holding it. */
  retain(_cells?: number): void {}
  release(_cells?: number): void {}
}

/** What gives a cell its value, unless it is a plain constant. A store is given nothing else to keep. */
export function producerIn(chunk: Chunk, index: number): Producer | undefined {
  return chunk.producers?.[index] as Producer | undefined;
}

/** A constant that needs the treatment of a result: an array, which may spill, or an error, which needs an origin. */
export class Held extends Producer {
  readonly value: Value;

  constructor(value: Value) {
    super();
    this.value = value;
  }

  evaluate(): Value {
    return this.value;
  }
}
