import type { Declaration } from '../../functions/runtime/declaration.ts';
import type { Input } from '../formulas/input.ts';
import type { Run } from '../calculation/run.ts';
import { CHUNK_BITS, CHUNK_SIZE } from '../cells/chunk.ts';

// Each step fills its register for a block of rows. NaN stands for "not a plain number": text, a blank, an error, a cell
// that is still pending. It spreads through every step, and a row that ends in it is left to the general path.

export const Op = {
  constant: 0,
  load: 1,
  add: 2,
  subtract: 3,
  multiply: 4,
  divide: 5,
  power: 6,
  compare: 7,
  choose: 8,
  round: 9,
  call: 10,
  total: 11,
  gather: 12,
  min: 13,
  max: 14,
  lastAdd: 15,
  lastSubtract: 16,
} as const;

export const MOST_STEPS = 64;

export interface Step {
  readonly op: number;
  readonly register: number;
  readonly operands: readonly Step[];
  /** A constant's value, or the outcomes that make a comparison true. */
  readonly detail: number;
  /** For what may differ from row to row, its index among each formula's numbers or inputs; else -1. */
  readonly variable: number;
  readonly input: Input | undefined;
  readonly declaration: Declaration | undefined;
  /** Whether its result is the same in every row. */
  readonly isUniform: boolean;
  /** 0 while one value serves all rows, so that `row & mask` finds a row's value either way. */
  mask: number;
}

/** The cells that a kernel runs for: a run, or neighbouring named cells whose formulas have one form. */
export type Cells = Pick<Run, 'chunk' | 'from' | 'to' | 'hasVariants'>;

export const registers = new Float64Array(MOST_STEPS * CHUNK_SIZE);

export function offsetOf({ register }: Step): number {
  return register << CHUNK_BITS;
}
