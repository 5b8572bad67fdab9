import type { Value } from '../../functions/runtime/value.ts';
import type { CellStore } from './cell-store.ts';
import { Line } from './line.ts';
import { Quantity } from '../../functions/runtime/quantity.ts';
import { type Unit } from '../../language/units/unit.ts';

export const CHUNK_BITS = 8;
export const CHUNK_SIZE = 1 << CHUNK_BITS;
export const CHUNK_MASK = CHUNK_SIZE - 1;

// What a cell holds.
export const BLANK = 0;
export const NUMBER = 1;
const OTHER = 2;
export const QUANTITY = 3;

// The flags of a cell's state. All are clear between a recalculation and the next edit.
/** Something that it may read has changed, so its value cannot be trusted yet. */
export const PENDING = 1;
/** It must be evaluated, whatever its inputs turn out to be. */
export const DIRTY = 2;
/** It is on the scheduler's stack. */
export const ACTIVE = 4;
/** Its value is not the one that the last recalculation left. */
export const CHANGED = 8;
/** Its inputs lead back to it, so only those that it really reads are calculated first. */
export const ON_DEMAND = 16;
/** Its dependents are still to be marked. */
export const SEED = 32;

/** 256 rows of one column. Numbers sit in a typed array; the other arrays exist only once they are needed. */
export class Chunk {
  readonly store: CellStore;
  readonly line: Line;
  readonly column: number;
  readonly top: number;
  /** NaN wherever the cell holds no number, so that a block can be copied and added without asking `kinds`. */
  readonly numbers = new Float64Array(CHUNK_SIZE).fill(NaN);
  readonly kinds = new Uint8Array(CHUNK_SIZE);
  readonly states = new Uint8Array(CHUNK_SIZE);
  others: (Value | undefined)[] | undefined = undefined;
  /** The parts of each quantity. Its object is made only when it is read, and then kept in `others`. */
  amounts: Float64Array | undefined = undefined;
  units: (Unit | undefined)[] | undefined = undefined;
  /** What gives each calculated cell its value. The store keeps and moves these, and never looks inside. */
  producers: (object | undefined)[] | undefined = undefined;
  /** For each cell, the row that its formula picked from a range, and the numbers that its costly parts gave. */
  picks: Int32Array | undefined = undefined;
  parts: Float64Array | undefined = undefined;
  /** How many cells are PENDING, so that a range can skip a chunk with none. */
  pending = 0;
  /** Whether any cell is CHANGED, for the same reason. */
  changed = false;
  /** Goes up whenever its cells may have changed, for those who keep something derived from them. */
  version = 0;
  /** The stretch that holds every SEED. */
  firstSeed = CHUNK_SIZE;
  lastSeed = -1;
  /** Whether this recalculation has tried the fast path on it. */
  triedBlocks = false;
  /** Whether `producers` was written since the last recalculation took note of it. */
  reshaped = false;
  /** Whether it has many unlike formulas, as a month of a model does. */
  isRagged = false;
  /** The most cells in any of its runs. */
  longestRun = 0;
  /** Whether it is on the scheduler's list. */
  listed = false;
  /** Whether any state is set. */
  touched = false;

  constructor(store: CellStore, column: number, top: number) {
    this.store = store;
    this.line = store.lines[column] ??= new Line();
    this.column = column;
    this.top = top;
  }

  get(index: number): Value {
    const number = this.numbers[index];
    return Number.isNaN(number) ? (this.others?.[index] ?? this.quantityAt(index)) : number;
  }

  unitAt(index: number): Unit | undefined {
    return this.units?.[index];
  }

  private quantityAt(index: number): Quantity | null {
    const unit = this.unitAt(index);
    return unit ? (this.others![index] = new Quantity(this.amounts![index], unit)) : null;
  }

  /** The caller notes the write on the line. */
  setQuantity(index: number, amount: number, unit: Unit): void {
    if (this.unitAt(index) !== unit) {
      this.ensureUnits()[index] = unit;
      this.numbers[index] = NaN;
      this.kinds[index] = QUANTITY;
    }
    this.amounts![index] = amount;
    this.others![index] = undefined;
  }

  ensureUnits(): (Unit | undefined)[] {
    this.line.hasHeldQuantity = true;
    this.amounts ??= new Float64Array(CHUNK_SIZE);
    this.ensureOthers();
    return (this.units ??= emptySlots());
  }

  set(index: number, value: Value): void {
    this.line.written.add(this.top + index, this.top + index);
    if (this.kinds[index] >= OTHER) this.others![index] = undefined;
    if (this.units) this.units[index] = undefined;
    this.numbers[index] = typeof value === 'number' ? value : NaN;
    if (typeof value === 'number') this.kinds[index] = NUMBER;
    else if (value === null) this.kinds[index] = BLANK;
    else {
      this.kinds[index] = OTHER;
      if (value instanceof Quantity) this.setQuantity(index, value.value, value.measure);
      this.ensureOthers()[index] = value;
    }
  }

  setProducer(index: number, producer: object | undefined): void {
    this.ensureProducers()[index] = producer;
    this.reshaped = true;
  }

  ensureOthers(): (Value | undefined)[] {
    return (this.others ??= emptySlots());
  }

  ensureProducers(): (object | undefined)[] {
    return (this.producers ??= emptySlots());
  }

  isEmpty(): boolean {
    return (
      !this.kinds.includes(NUMBER) &&
      !this.kinds.includes(OTHER) &&
      !this.units?.some(Boolean) &&
      !this.producers?.some(Boolean)
    );
  }

  isUsed(index: number): boolean {
    return this.kinds[index] !== BLANK || this.producers?.[index] !== undefined;
  }

  /** The index of the last used cell, or -1. */
  lastUsed(upTo = CHUNK_MASK): number {
    let index = upTo;
    while (index >= 0 && !this.isUsed(index)) index--;
    return index;
  }

  forgetParts(index: number): void {
    const { parts } = this;
    if (parts) for (let i = index; i < parts.length; i += CHUNK_SIZE) parts[i] = NaN;
  }

  flagChanged(index: number): void {
    this.states[index] |= CHANGED;
    this.changed = true;
  }

  /** Ends the wait for a cell; only CHANGED and SEED remain of its state. */
  finish(index: number): void {
    this.pending -= this.states[index] & PENDING;
    this.states[index] &= CHANGED | SEED;
  }
}

const EMPTY_SLOTS = Array.from({ length: CHUNK_SIZE }, () => undefined);

function emptySlots<T>(): (T | undefined)[] {
  return EMPTY_SLOTS.slice();
}
