import { Grid, isList, type Operand } from '../../functions/runtime/value.ts';

/** More elements than this are not kept at once. */
const MOST_ELEMENTS = 5_000_000;

/** The results of shared parts, for as long as no calculated cell can get another value. */
export class SharedResults {
  /** Goes up each time that one can. */
  epoch = 0;
  private readonly results = new Map<object, Operand>();
  private elements = 0;

  get(part: object): Operand | undefined {
    return this.results.get(part);
  }

  set(part: object, result: Operand): void {
    if (this.elements > MOST_ELEMENTS) this.clear();
    if (isList(result)) this.elements += result.length * (isList(result[0]) ? result[0].length : 1);
    else if (result instanceof Grid) this.elements += result.headLength(true) * result.headLength(false);
    this.results.set(part, result);
  }

  clear(): void {
    if (this.results.size > 0) this.results.clear();
    this.elements = 0;
    this.epoch++;
  }
}
