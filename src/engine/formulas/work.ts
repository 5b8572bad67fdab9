import { CellError } from '../../functions/runtime/cell-error.ts';
import { Budget, LimitError } from '../../language/budget.ts';
import type { WorkbookLimits } from '../limits.ts';

/** Once a recalculation is cut short, this part of its limit is left for the cheap formulas, and each gets a part of that. */
const RESERVE = 1 / 20;
const SHARE_OF_RESERVE = 1 / 256;

/** One object, since a million formulas may be stopped and a stack trace costs microseconds. */
export const CUT_SHORT = new LimitError('steps', 'The recalculation was cut short');

/** The budget of each evaluation in turn, which also adds up the work of a whole recalculation. */
export class Work extends Budget {
  declare readonly limits: Readonly<WorkbookLimits>;
  /** Steps of this recalculation. Work that no single formula can overdo is simply added here. */
  done = 0;
  /** What the formulas show that this recalculation had no room for. */
  cut: CellError | undefined = undefined;
  /** When the running slice of a recalculation is to end, by `performance.now`. */
  deadline = Infinity;
  private ceiling = Infinity;
  private mark = 0;
  /** What the running evaluation may add to `done`. */
  private allowance = Infinity;

  /** What the running evaluation has added to `done`. */
  get recent(): number {
    return this.done - this.mark;
  }

  get isSpent(): boolean {
    return this.done > this.ceiling;
  }

  get isDue(): boolean {
    return this.deadline !== Infinity && performance.now() > this.deadline;
  }

  begin(): void {
    this.done = 0;
    this.ceiling = this.limits.work;
  }

  /** Evaluations between recalculations have only their own limits. */
  end(): void {
    this.ceiling = Infinity;
    this.cut = undefined;
  }

  /** From here on, only cheap formulas are calculated. */
  cutShort(limit: 'work' | 'memory', cause: string): CellError {
    if (this.cut) return this.cut;
    this.ceiling = this.done + this.limits.work * RESERVE;
    const advice = 'Simplify the formulas that show this, or recalculate to go on.';
    return (this.cut = new CellError('#LIMIT!', `${cause} (limits.${limit}). ${advice}`));
  }

  override reset(): void {
    super.reset();
    if (this.isSpent && !this.cut)
      this.cutShort('work', `The recalculation takes more than ${this.limits.work} steps`);
    this.mark = this.done;
    this.allowance = this.cut ? Math.max((this.ceiling - this.done) * SHARE_OF_RESERVE, 1) : Infinity;
  }

  override spend(steps: number): void {
    this.claim(steps);
    this.charge(steps);
  }

  /** Counts against the formula alone: cells that it asks for, but that may never have to be read. */
  claim(steps: number): void {
    super.spend(steps);
    if (steps > this.allowance) throw CUT_SHORT;
  }

  /** Counts against the recalculation alone. */
  charge(steps: number): void {
    if (this.recent + steps > this.allowance) throw CUT_SHORT;
    this.done += steps;
  }
}
