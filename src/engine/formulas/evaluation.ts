import type { Context } from '../../functions/runtime/context.ts';
import type { Operand, Range, Value } from '../../functions/runtime/value.ts';
import type { Area } from '../../language/cell/area.ts';
import type { CellStore, Place } from '../cells/cell-store.ts';
import type { Chunk } from '../cells/chunk.ts';
import type { Reads } from './reads.ts';
import type { SharedResults } from './shared-results.ts';
import type { Work } from './work.ts';

/** What a result can depend on besides cells; as flags. `names` covers those of sheets too. */
export const Concern = { volatile: 1, names: 2, formulas: 4, hiding: 8 } as const;

/** What a formula's code may ask of the calculation that runs it. */
export interface Evaluation extends Context {
  readonly budget: Work;
  /** Differs for each evaluation. */
  readonly id: number;
  /** While it stays the same, no cell comes or goes. */
  readonly wave: number;
  /** Whether it has read a pending cell, so that its result does not count. */
  readonly isVoid: boolean;
  /** Goes up with whatever makes a result depend on more than its inputs, or makes it void. */
  readonly effects: number;
  readonly sharedResults: SharedResults;
  /** Where to note how ranges are read, if that is wanted. */
  readonly reads: Reads | undefined;
  /** A pending cell gives its old value, and the evaluation goes on to find what else it is missing. */
  read(chunk: Chunk, index: number): Value;
  /** Like `read` for a named cell, but a reference stays one, and an array keeps its unused rows. */
  readName(chunk: Chunk, index: number): Operand;
  /** Notes that the formula has read an area with pending cells, so that it is tried again after them. */
  miss(store: CellStore, area: Area): void;
  concern(concern: number): void;
  /** A range that no input covers, which gets an edge of its own. */
  dynamicRange(store: CellStore, area: Area): Range;
  formulaText(place: Place): string | undefined;
  /** The cells that the array of this anchor fills, if it has spilled. */
  spillOf(anchor: Place): Area | undefined;
}
