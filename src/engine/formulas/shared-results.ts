import { Grid, isList, type Operand } from '../../functions/runtime/value.ts';

/** More elements than this are not kept at once. */
const MOST_ELEMENTS = 5_000_000;

/** The results of shared parts, for one wave of the graph. */
export class SharedResults {
  private readonly results = new Map<object, Operand>();
  private wave = -1;
  private elements = 0;

  get(part: object, wave: number): Operand | undefined {
    return wave === this.wave ? this.results.get(part) : undefined;
  }

  set(part: object, wave: number, result: Operand): void {
    if (wave !== this.wave || this.elements > MOST_ELEMENTS) this.clear();
    this.wave = wave;
    if (isList(result)) this.elements += result.length * (isList(result[0]) ? result[0].length : 1);
    else if (result instanceof Grid) this.elements += result.headLength(true) * result.headLength(false);
    this.results.set(part, result);
  }

  clear(): void {
    if (this.results.size > 0) this.results.clear();
    this.elements = 0;
  }
}
