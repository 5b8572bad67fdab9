import { computed, runInAction } from 'mobx';
import type { CellValue, Workbook } from '../../src/index.ts';
import { glance, editUnrecorded, historyOf } from '../../src/workbook/internals.ts';
import { emit, isPermitted } from '../shared/events.ts';
import { orRefError } from './declarations.ts';
import { markDoubt } from './doubt-view.ts';
import {
  amountOfAttribute,
  type Field,
  type FieldContext,
  formatForField,
  readField,
  showInField,
} from './field-values.ts';
import { FrameWatch } from './frame-watch.ts';
import { type Doubt, faultOf, labelOf, reportInvalid } from './invalid-fields.ts';
import { doubtIn } from './result.ts';
import type { Slot } from './slot.ts';
import { quantityIn, unitOfSlot } from './field-unit.ts';
import { Quantity } from '../../src/index.ts';
import { identical } from '../../src/functions/index.ts';

export interface LinkOptions {
  /** The radio buttons or checkboxes of the same name. */
  readonly group?: () => readonly Field[];
  readonly scale?: number;
  /** The default is the cell's. */
  readonly unit?: string;
  /** What a result calls the field while it is invalid. Defaults to the field's own label. */
  readonly label?: () => string | undefined;
  /** The number format of a cell that the link creates. */
  readonly format?: string;
}

function isSame(a: CellValue, b: CellValue | undefined): boolean {
  return a === b || (a instanceof Quantity && b instanceof Quantity && identical(a, b));
}

/** Reads without being followed, and without waiting for a long recalculation. */
const atAGlance = <T>(read: () => T): T => runInAction(() => glance(read));

/** Keeps a native field and a cell equal, both ways, and tells results while the field is invalid. */
export class FieldLink {
  readonly field: Field;
  readonly slot: Slot;
  readonly #book: Workbook;
  readonly #options: LinkOptions;
  readonly #listening = new AbortController();
  /** The same while nothing differs, since showing it again would wipe out a half-typed number. */
  readonly #reading = computed(
    (): [CellValue, Doubt | undefined] => glance(() => [this.#cellValue, this.#doubt]),
    {
      equals: (a, b) => isSame(a[0], b[0]) && a[1]?.names === b[1]?.names,
    },
  );
  #watch: FrameWatch<[CellValue, Doubt | undefined]> | undefined;
  /** The undo step of the typing or dragging that is going on, which further input joins. */
  #gesture: unknown;
  /** What the field last gave the cell. When that comes back, the field may already hold the next keystroke. */
  #written: CellValue | undefined;
  /** What the last `input` event committed, until `change` follows it. */
  #typed: string | undefined;

  constructor(book: Workbook, slot: Slot, field: Field, options: LinkOptions = {}) {
    this.field = field;
    this.#book = book;
    this.slot = slot;
    this.#options = options;
  }

  /** What the field stands for now. */
  get value(): CellValue | undefined {
    return atAGlance(() => readField(this.field, this.#context));
  }

  /** Creates the cell if the workbook lacks it. Throws if the ref is malformed or a range. */
  declare(value: CellValue | undefined): void {
    atAGlance(() => {
      if (this.slot.isComputed() || value === undefined) return;
      this.slot.declare(value, this.#options.format ?? formatForField(this.field));
    });
  }

  start(): void {
    const { signal } = this.#listening;
    this.field.addEventListener('input', () => glance(() => this.#onInput()), { signal });
    this.field.addEventListener('change', () => glance(() => this.#finish()), { signal });
    this.#watch = new FrameWatch(
      this.#book,
      () => this.#reading.get(),
      ([value]) => !isSame(value, this.#written) && this.refresh(),
    );
  }

  stop(): void {
    this.#listening.abort();
    this.#watch?.stop();
    reportInvalid(this.#book, this, undefined);
    markDoubt(this.field, undefined);
  }

  /** Tells results whether the field keeps its rules. A computed one is no input, so it is never to blame. */
  judge(): void {
    if (this.#listening.signal.aborted) return;
    atAGlance(() => {
      const { field, slot } = this;
      const { ref, name, row } = slot;
      const message = faultOf(field);
      const isInvalid = message && orRefError(() => slot.isComputed()) === false;
      const label = isInvalid && (this.#options.label?.() || labelOf(field) || name);
      reportInvalid(this.#book, this, label ? { ref, name, row, label, message } : undefined);
    });
  }

  /**
   * Shows the cell in the field. A field that already says the same keeps its spelling and its caret, and a hidden
   * one whose name is no cell's keeps its value.
   */
  refresh(): void {
    atAGlance(() => {
      const doubt = this.#doubt;
      const value = doubt ? null : this.#cellValue;
      // The frame that reports our own write may still be to come, and must not wipe out what was typed since.
      if (!isSame(value, this.#written)) this.#written = undefined;
      const isUnrelated = this.field.type === 'hidden' && value === null && !this.#book.has(this.slot.name);
      if (!isSame(value, this.value) && !isUnrelated) showInField(this.field, value, this.#context);
      markDoubt(this.field, doubt);
      this.judge();
    });
  }

  /** Puts what a person entered into the cell. */
  commit(): void {
    const { value } = this;
    this.judge();
    if (value === undefined) return;
    const isWritten = runInAction(() => orRefError(() => this.#write(value)));
    if (isWritten !== true) return this.refresh();
    // The host may put the old value back before the frame, which would then see no change.
    this.#watch?.repeat();
    emit(this.field, 'cellwise-edit', { kind: 'enter', ref: runInAction(() => this.slot.ref) });
  }

  /** Sets the cell for the host. Text means what it would in the field's `value` attribute. */
  assign(given: CellValue): void {
    const { field } = this;
    const isAmount = field.type === 'number' || field.type === 'range';
    let value = given;
    const { unit } = runInAction(() => this.#context);
    if (unit) value = quantityIn(given, unit) ?? (given || null);
    else if (typeof given === 'string' && isAmount)
      value = given.trim() === '' ? null : amountOfAttribute(given);
    else if (typeof given === 'string' && field.type === 'checkbox') value = given === 'true';
    else if (typeof given === 'string') {
      field.value = given;
      value = this.value ?? null;
    }
    // A framework assigns its value at each render.
    runInAction(() => this.#holds(value) || this.slot.set(value));
    this.refresh();
  }

  #onInput(): void {
    this.commit();
    this.#typed = JSON.stringify(this.value);
  }

  /** A field also fires `change` as its row is moved, when writing the same again would hit another record. */
  #finish(): void {
    if (JSON.stringify(this.value) !== this.#typed) this.commit();
    this.#gesture = this.#typed = undefined;
    // `250 cm` beside the unit m turns into 2.5.
    const { value, field } = this;
    if (value instanceof Quantity) runInAction(() => showInField(field, value, this.#context));
  }

  #write(value: CellValue): boolean {
    const [book, slot] = [this.#book, this.slot];
    if (slot.isComputed() || this.#holds(value)) return false;
    if (!isPermitted(this.field, { kind: 'enter', ref: slot.ref, value })) return false;
    const { done } = historyOf(book);
    const edit = (): void => slot.set(value);
    if (this.#gesture && this.#gesture === done.at(-1)) editUnrecorded(book, edit);
    else edit();
    this.#gesture = done.at(-1);
    this.#written = value;
    return true;
  }

  #holds(value: CellValue): boolean {
    return !this.slot.isComputed() && JSON.stringify(value) === JSON.stringify(this.slot.get());
  }

  get #cellValue(): CellValue {
    const [value, { unit }] = [orRefError(() => this.slot.get()), this.#context];
    return (unit && value instanceof Quantity && quantityIn(value, unit)) || value;
  }

  /** A field that shows a formula's result is a result like any other. */
  get #doubt(): Doubt | undefined {
    const { slot, field } = this;
    const isResult = field.type !== 'hidden' && orRefError(() => slot.isComputed()) === true;
    return isResult ? doubtIn(this.#book, { name: slot.ref }) : undefined;
  }

  get #context(): FieldContext {
    const { group, scale = 1 } = this.#options;
    const unit = this.#options.unit ?? orRefError(() => unitOfSlot(this.#book, this.slot, this.field));
    return {
      settings: this.#book.settings,
      group: group?.() ?? [this.field],
      scale,
      unit: typeof unit === 'string' ? unit : undefined,
    };
  }
}
