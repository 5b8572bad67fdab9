import { CellError } from '../../functions/runtime/cell-error.ts';
import type { Value } from '../../functions/runtime/value.ts';
import { errorOf } from '../formulas/result.ts';
import type { Call, Calls } from './calls.ts';
import { NO_WATCHER } from './watch.ts';

const BUSY = new CellError('#BUSY!');

/** The calls that may yet change their answer: those that read observables, and those that returned a promise. */
export class Live {
  /** Counts recalculations. */
  recalculations = 0;
  /** Counts the calls of `recalculate`, each of which outdates volatile results. */
  generation = 0;
  /** Runs a change that arrives from outside any edit, and tells those who observe the workbook. */
  announce: (change: () => void) => void = (change) => change();
  watcher = NO_WATCHER;
  /** Set during a trial: gives the calls that a cell uses in place of its own, which stay as they are. */
  standIn: ((calls: Calls) => Calls) | undefined = undefined;
  /** Off in a trial and after `dispose`, which follow nothing. */
  isWatching = true;
  private readonly watched = new Set<Call>();
  private readonly pending = new Set<Call>();
  private readonly answers: [Call, Value][] = [];
  private waiters: (() => void)[] = [];
  private time: number | undefined = undefined;

  /** One time for all cells of a recalculation. */
  readonly now = (): number => (this.time ??= Date.now());

  get isBusy(): boolean {
    return this.pending.size > 0;
  }

  get hasSources(): boolean {
    return this.isBusy || this.watched.size > 0;
  }

  isPending(call: Call): boolean {
    return this.pending.has(call);
  }

  /** Resolves when a pending call is answered or dropped. */
  nextAnswer(): Promise<void> {
    return new Promise((resolve) => this.waiters.push(resolve));
  }

  /** Starts a recalculation. */
  begin(): void {
    this.recalculations++;
    this.time = undefined;
  }

  /** Wakes the formulas whose sources have changed. */
  poll(): void {
    if (this.watched.size === 0) return;
    this.watcher.untracked(() => {
      for (const call of this.watched) {
        if (!call.watch!.hasTripped()) continue;
        call.isStale = true;
        this.watched.delete(call);
        call.owner.wake();
      }
    });
  }

  /** Makes the running derivation follow every watched call. */
  observe(): void {
    for (const call of this.watched) call.watch!.hasTripped();
  }

  /** Runs host code for a call. `adopt` turns what it gives, at once or by promise, into a value. */
  start(call: Call, run: () => unknown, adopt: (result: unknown) => Value): void {
    const task = (): void => {
      try {
        const result = run();
        call.result = isThenable(result) ? this.await(call, result, adopt) : adopt(result);
      } catch (thrown) {
        call.result = errorOf(thrown);
      }
    };
    if (!this.isWatching) return task();
    call.watch = this.watcher.watch(task);
    if (call.watch) this.watched.add(call);
  }

  release(call: Call): void {
    if (call.watch) this.watched.delete(call);
    if (call.isAsync && this.finish(call)) call.abort();
  }

  private await(call: Call, promise: PromiseLike<unknown>, adopt: (result: unknown) => Value): Value {
    call.isAsync = true;
    this.pending.add(call);
    const answer = (result: Value): void => {
      if (this.answers.push([call, result]) === 1) void Promise.resolve().then(() => this.deliver());
    };
    void Promise.resolve(promise)
      .then(adopt)
      .then(answer, (thrown) => answer(errorOf(thrown)));
    return BUSY;
  }

  /** Answers that come together, as those of one request do, make one recalculation. */
  private deliver(): void {
    const wanted = this.answers.splice(0).filter(([call]) => this.finish(call));
    if (wanted.length === 0) return;
    this.announce(() => {
      for (const [call, result] of wanted) {
        call.result = result;
        call.owner.wake();
      }
    });
  }

  /** False if the call was dropped before, which is what keeps a stale answer out. */
  private finish(call: Call): boolean {
    if (!this.pending.delete(call)) return false;
    for (const resolve of this.waiters.splice(0)) resolve();
    return true;
  }
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null)?.then === 'function';
}
