import type { Declaration } from '../../functions/runtime/declaration.ts';
import type { Producer } from '../formulas/producer.ts';
import type { Input } from '../formulas/input.ts';
import { type Chunk, CHUNK_BITS, CHUNK_SIZE } from '../cells/chunk.ts';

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
  min: 12,
  max: 13,
  lastAdd: 14,
  lastSubtract: 15,
} as const;

export const MOST_STEPS = 64;

export interface Step {
  readonly op: number;
  readonly register: number;
  readonly operands: readonly Step[];
  /** A constant's value, or the outcomes that make a comparison true. */
  readonly detail: number;
  /** For a constant that may differ from row to row, its index among each formula's numbers; else -1. */
  readonly variable: number;
  readonly input: Input | undefined;
  readonly declaration: Declaration | undefined;
  /** Whether its result is the same in every row. */
  readonly isUniform: boolean;
  /** 0 while one value serves all rows, so that `row & mask` finds a row's value either way. */
  mask: number;
}

/** The cells that a kernel runs for: neighbours down a chunk whose formulas have one shape. */
export interface Cells {
  readonly chunk: Chunk;
  readonly from: number;
  readonly to: number;
  readonly producer: Producer;
  /** Whether any has other numbers than the first. */
  readonly numbersDiffer: boolean;
}

export const registers = new Float64Array(MOST_STEPS * CHUNK_SIZE);

export function offsetOf({ register }: Step): number {
  return register << CHUNK_BITS;
}
