import { CellError } from './cell-error.ts';
import { sum } from './decimal.ts';
import { Grid, type Operand, type Range, type Value } from './value.ts';

/**
 * Several ranges as one reference: `(A1, C3)` or `Jan:Mar!A1`. Whatever only goes through values, as SUM does, meets
 * them all in turn. It has no rows and columns of its own, so to anything else it is one error.
 */
export class Union extends Grid {
  readonly height = 1;
  readonly width = 1;
  readonly ranges: readonly Range[];
  readonly isAcrossSheets: boolean;

  constructor(ranges: readonly Range[], isAcrossSheets: boolean) {
    super();
    this.ranges = ranges;
    this.isAcrossSheets = isAcrossSheets;
  }

  override get isSingle(): boolean {
    return true;
  }

  at(): Value {
    const kind = this.isAcrossSheets ? 'A range across sheets' : 'A union of ranges';
    return new CellError(
      '#VALUE!',
      `${kind} cannot be used here. Give it to SUM, COUNT, VSTACK or the like.`,
    );
  }

  slice(): Grid {
    return this;
  }

  override forEach(visit: Parameters<Grid['forEach']>[0]): void {
    for (const range of this.ranges) range.forEach(visit);
  }

  /** Range by range, as if each were an argument of SUM. */
  override total(): number {
    return sum(this.ranges.map((range) => range.total()));
  }
}

/** The ranges of a union; anything else by itself. */
export function partsOf(operand: Operand): readonly Operand[] {
  return operand instanceof Union ? operand.ranges : [operand];
}
