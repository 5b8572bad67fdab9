import { identical } from '../../functions/runtime/compare.ts';
import type { Value } from '../../functions/runtime/value.ts';
import type { Live } from './live.ts';
import type { Watch } from './watch.ts';

/** One use of something outside the workbook: a host function, a bound getter, the clock or chance. */
export class Call {
  readonly owner: Calls;
  readonly callee: object;
  readonly args: readonly Value[];
  result: Value = null;
  isVolatile = false;
  /** An answer that came by promise is kept for as long as the cell asks the same. */
  isAsync = false;
  /** Whether something that it read has changed. */
  isStale = false;
  watch: Watch | undefined = undefined;
  private controller: AbortController | undefined = undefined;
  /** How often `recalculate` had been called when it was made. */
  readonly generation: number;

  constructor(owner: Calls, callee: object, args: readonly Value[]) {
    this.owner = owner;
    this.callee = callee;
    this.args = args;
    this.generation = owner.live.generation;
  }

  get signal(): AbortSignal {
    return (this.controller ??= new AbortController()).signal;
  }

  abort(): void {
    (this.controller ??= new AbortController()).abort();
  }
}

/** The calls of one formula's last evaluation, and the rule for when the next one may reuse their results. */
export class Calls {
  readonly live: Live;
  /** Has the formula evaluated again. */
  readonly wake: () => void;
  made: Call[] = [];
  /** Up to this recalculation all results may be reused, because the formula is only resumed or moved. */
  keptUntil = 0;
  private earlier: (Call | undefined)[] = [];
  private cursor = 0;

  constructor(live: Live, wake: () => void) {
    this.live = live;
    this.wake = wake;
  }

  begin(): void {
    const { live } = this;
    const isKept = this.keptUntil >= live.recalculations;
    this.earlier = this.made.filter((call) => {
      const isCurrent = !call.isStale && !(call.isVolatile && call.generation !== live.generation);
      const isReusable = isCurrent && (isKept || call.isAsync);
      if (!isReusable) live.release(call);
      return isReusable;
    });
    this.made = [];
    this.cursor = 0;
  }

  resultOf(callee: object, args: readonly Value[], start: (call: Call) => void): Value {
    const known = this.claim(callee, args);
    const call = known ?? new Call(this, callee, args);
    this.made.push(call);
    if (!known) start(call);
    return call.result;
  }

  /** An evaluation that is not complete will be tried again, and may yet reach the calls that it did not. */
  end(isComplete: boolean): void {
    const { live } = this;
    for (const call of this.earlier) {
      if (call && isComplete) live.release(call);
      else if (call) this.made.push(call);
    }
    this.earlier = [];
    this.keptUntil = this.made.some((call) => live.isPending(call)) ? Infinity : live.recalculations;
  }

  /** Takes over the results of another formula's calls, without following their sources or waiting for their promises. */
  imitate(other: Calls): void {
    this.keptUntil = Infinity;
    this.made = other.made
      .filter((call) => !call.isStale && !other.live.isPending(call))
      .map(({ callee, args, result }) =>
        Object.assign(new Call(this, callee, args), { result, isAsync: true }),
      );
  }

  release(): void {
    for (const call of this.made) this.live.release(call);
    this.made = [];
  }

  /** Calls mostly come in the order they did before, so the search starts after the last match. */
  private claim(callee: object, args: readonly Value[]): Call | undefined {
    const { earlier } = this;
    for (let step = 0; step < earlier.length; step++) {
      const at = (this.cursor + step) % earlier.length;
      const call = earlier[at];
      if (call?.callee !== callee || !identical(call.args, args)) continue;
      earlier[at] = undefined;
      this.cursor = at + 1;
      return call;
    }
    return undefined;
  }
}
