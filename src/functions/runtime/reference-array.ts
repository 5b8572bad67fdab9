import { firstOf, isMany, toGrid } from './grid.ts';
import { Grid, type Operand, type Tail, type Value } from './value.ts';

/**
 * What OFFSET and INDIRECT give for arrays of arguments. A function that wants a range runs once for each reference.
 * Read as values, each is its first cell.
 */
export class ReferenceArray extends Grid {
  readonly height: number;
  readonly width: number;
  /** Its elements are ranges, though no Value is, or else errors. */
  readonly references: Grid;
  private knownWide: boolean | undefined = undefined;

  constructor(references: Operand) {
    super();
    this.references = toGrid(references);
    this.height = this.references.height;
    this.width = this.references.width;
  }

  /** Whether reading it as values would leave cells out. */
  get hasWideElements(): boolean {
    if (this.knownWide !== undefined) return this.knownWide;
    let isWide = false;
    for (let i = 0; i < this.height * this.width && !isWide; i++) {
      isWide = isMany(this.references.at(Math.floor(i / this.width), i % this.width));
    }
    return (this.knownWide = isWide);
  }

  override get fullHeight(): number {
    return this.references.fullHeight;
  }

  override get fullWidth(): number {
    return this.references.fullWidth;
  }

  override headLength(isDown: boolean): number {
    return this.references.headLength(isDown);
  }

  override tailAt(place: number): Tail | undefined {
    const tail = this.references.tailAt(place);
    if (!tail) return undefined;
    const { trend, depth, at } = tail;
    return {
      trend: typeof trend === 'string' ? trend : trend.map(firstOf),
      depth,
      at: (line) => firstOf(at(line)),
    };
  }

  at(row: number, column: number): Value {
    return firstOf(this.references.at(row, column));
  }

  slice(top: number, left: number, height: number, width: number): Grid {
    return new ReferenceArray(this.references.slice(top, left, height, width));
  }
}

/** A reference as an element of `references`. */
export function asElement(reference: Operand): Value {
  return reference instanceof Grid ? (reference as unknown as Value) : firstOf(reference);
}
