import { Mirror } from './mirror.ts';
import type { Records } from './records.ts';

const IDLE_MS = 60_000;
/** Beyond this many mirrors, or bytes, those not in use go at once. */
const MOST_KEPT = 200;
const MOST_BYTES = 256_000_000;

interface Slot {
  mirror?: Mirror;
  /** Resolves when all who have asked for a turn have had it. */
  queue: Promise<void>;
  timer?: NodeJS.Timeout;
}

/** Gives out each workbook's mirror to one commit at a time, and keeps those of the workbooks last edited. */
export class Mirrors {
  readonly #records: Records;
  readonly #onError: (error: unknown) => void;
  /** The one longest unused comes first. */
  readonly #slots = new Map<string, Slot>();

  constructor(records: Records, onError: (error: unknown) => void) {
    this.#records = records;
    this.#onError = onError;
  }

  withMirror(id: string, work: (mirror: Mirror) => Promise<void>): Promise<void> {
    const slot = this.#slots.get(id) ?? { queue: Promise.resolve() };
    clearTimeout(slot.timer);
    slot.timer = undefined;
    this.#slots.delete(id);
    this.#slots.set(id, slot);
    const turn = slot.queue.then(async () => work((slot.mirror ??= await Mirror.load(id, this.#records))));
    const queue: Promise<void> = turn
      .then(
        () => slot.mirror!.compact(),
        // Nobody knows how far it got.
        () => void (slot.mirror = undefined),
      )
      .catch(this.#onError)
      .then(() => (slot.queue === queue ? this.#rest(id, slot) : undefined));
    slot.queue = queue;
    return turn;
  }

  async close(): Promise<void> {
    await Promise.all(Array.from(this.#slots.values(), ({ queue }) => queue));
    for (const id of this.#slots.keys()) this.#drop(id);
  }

  #rest(id: string, slot: Slot): void {
    slot.timer = setTimeout(() => this.#drop(id), IDLE_MS).unref();
    let bytes = [...this.#slots.values()].reduce((sum, { mirror }) => sum + (mirror?.size ?? 0), 0);
    for (const [other, { timer, mirror }] of this.#slots) {
      if (this.#slots.size <= MOST_KEPT && bytes <= MOST_BYTES) break;
      if (!timer) continue;
      bytes -= mirror?.size ?? 0;
      this.#drop(other);
    }
  }

  #drop(id: string): void {
    clearTimeout(this.#slots.get(id)?.timer);
    this.#slots.delete(id);
  }
}
