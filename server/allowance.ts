import { ShareError } from '../src/sync/link/share-error.ts';

/** Lets something happen at a steady rate, for each of any number of parties, with room for a burst. */
export class Allowance {
  readonly #interval: number;
  readonly #room: number;
  readonly #refusal: string;
  /** For each party, the time at which it will have its whole burst again. */
  readonly #rested = new Map<string, number>();
  #sweepAt = 1000;

  constructor(perSecond: number, burst: number, refusal: string) {
    this.#interval = 1000 / perSecond;
    this.#room = (burst - 1) * this.#interval || 0;
    this.#refusal = refusal;
  }

  /** Throws if the party has used its share up. */
  spend(party: string): void {
    const now = performance.now();
    const rested = Math.max(this.#rested.get(party) ?? now, now);
    if (rested - now > this.#room) throw new ShareError('too-fast', this.#refusal);
    this.#rested.set(party, rested + this.#interval);
    if (this.#rested.size < this.#sweepAt) return;
    for (const [other, time] of this.#rested) if (time < now) this.#rested.delete(other);
    this.#sweepAt = 1000 + this.#rested.size * 2;
  }
}
