import { runInAction } from 'mobx';
import type { CellValue, Workbook } from '../../src/index.ts';
import { isFormula } from '../../src/document/index.ts';
import { editUnrecorded, historyOf } from '../../src/workbook/internals.ts';
import { emit } from '../shared/events.ts';
import { asConstant, declareInput, orRefError } from './declarations.ts';
import {
  amountOfAttribute,
  type Field,
  type FieldContext,
  formatForField,
  readField,
  showInField,
} from './field-values.ts';
import { FrameWatch } from './frame-watch.ts';

export interface LinkOptions {
  /** The radio buttons or checkboxes of the same name. */
  readonly group?: () => readonly Field[];
  readonly scale?: number;
  /** The number format of a cell that the link creates. */
  readonly format?: string;
}

/** Whether a cell gets its value from a formula or a live input, which a field must not overwrite. */
export function isComputed(book: Workbook, ref: string): boolean {
  const content = book.content(ref);
  return (
    book.isBound(ref) || book.spillRange(ref) !== null || (typeof content === 'string' && isFormula(content))
  );
}

/** Keeps a native field and a cell equal, both ways. */
export class FieldLink {
  readonly field: Field;
  readonly #book: Workbook;
  readonly #ref: string;
  readonly #options: LinkOptions;
  readonly #listening = new AbortController();
  #watch: FrameWatch<CellValue> | undefined;
  /** The undo step of the typing or dragging that is going on, which further input joins. */
  #gesture: unknown;
  /** What the field last gave the cell. When that comes back, the field may already hold the next keystroke. */
  #written: CellValue | undefined;

  constructor(book: Workbook, ref: string, field: Field, options: LinkOptions = {}) {
    this.field = field;
    this.#book = book;
    this.#ref = ref;
    this.#options = options;
  }

  /** What the field stands for now. */
  get value(): CellValue | undefined {
    return runInAction(() => readField(this.field, this.#context));
  }

  /** Creates the cell if the workbook lacks it. Throws if the ref is malformed or a range. */
  declare(value: CellValue | undefined): void {
    runInAction(() => {
      if (isComputed(this.#book, this.#ref) || value === undefined) return;
      declareInput(this.#book, this.#ref, value, this.#options.format ?? formatForField(this.field));
    });
  }

  start(): void {
    const { signal } = this.#listening;
    this.field.addEventListener('input', () => this.commit(), { signal });
    this.field.addEventListener('change', () => this.#finish(), { signal });
    this.#watch = new FrameWatch(
      this.#book,
      () => this.#cellValue,
      (value) => value !== this.#written && this.refresh(),
    );
  }

  stop(): void {
    this.#listening.abort();
    this.#watch?.stop();
  }

  /**
   * Shows the cell in the field. A field that already says the same keeps its spelling and its caret, and a hidden
   * one whose name is no cell's keeps its value.
   */
  refresh(): void {
    runInAction(() => {
      const value = this.#cellValue;
      this.#written = undefined;
      const isUnrelated = this.field.type === 'hidden' && value === null && !this.#book.has(this.#ref);
      if (value !== this.value && !isUnrelated) showInField(this.field, value, this.#context);
    });
  }

  /** Puts what a person entered into the cell. */
  commit(): void {
    const { value } = this;
    if (value === undefined) return;
    const isWritten = runInAction(() => orRefError(() => this.#write(value)));
    if (isWritten !== true) return this.refresh();
    // The host may put the old value back before the frame, which would then see no change.
    this.#watch?.repeat();
    emit(this.field, 'cellwise-edit', { kind: 'enter', ref: this.#ref });
  }

  /** Sets the cell for the host. Text means what it would in the field's `value` attribute. */
  assign(given: CellValue): void {
    const { field } = this;
    const isAmount = field.type === 'number' || field.type === 'range';
    let value = given;
    if (typeof given === 'string' && isAmount) value = given.trim() === '' ? null : amountOfAttribute(given);
    else if (typeof given === 'string' && field.type === 'checkbox') value = given === 'true';
    else if (typeof given === 'string') {
      field.value = given;
      value = this.value ?? null;
    }
    this.#book.set(this.#ref, asConstant(value));
    this.refresh();
  }

  #finish(): void {
    this.commit();
    this.#gesture = undefined;
  }

  #write(value: CellValue): boolean {
    const [book, ref] = [this.#book, this.#ref];
    if (isComputed(book, ref) || JSON.stringify(value) === JSON.stringify(book.get(ref))) return false;
    const { done } = historyOf(book);
    const edit = (): void => book.set(ref, asConstant(value));
    if (this.#gesture && this.#gesture === done.at(-1)) editUnrecorded(book, edit);
    else edit();
    this.#gesture = done.at(-1);
    this.#written = value;
    return true;
  }

  get #cellValue(): CellValue {
    return orRefError(() => this.#book.get(this.#ref));
  }

  get #context(): FieldContext {
    const { group, scale = 1 } = this.#options;
    return { settings: this.#book.settings, group: group?.() ?? [this.field], scale };
  }
}
