import { html, LitElement, type PropertyDeclarations, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { runInAction } from 'mobx';
import { CellError, type CellValue, Workbook, Quantity } from '../../src/index.ts';
import { retellBreach } from '../rules/breach-words.ts';
import { defineElement } from '../shared/define-element.ts';
import { theme } from '../shared/theme.ts';
import { t } from '../words/t.ts';
import { DashboardElement } from './dashboard-element.ts';
import { orRefError } from './declarations.ts';
import { FieldLink } from './field-link.ts';
import type { Field } from './field-values.ts';
import { FormControl } from './form-control.ts';
import { type InputReading, optionsInside, readInput } from './input-reading.ts';
import { inputStyles } from './input-styles.ts';
import { type InputType, type InputView, renderInput } from './input-view.ts';
import { slotOf } from './slot.ts';
import { quantityIn } from './field-unit.ts';

const TYPES: readonly string[] = ['number', 'slider', 'checkbox', 'select', 'date', 'text'];

/**
 * A labelled field that edits one cell, and takes part in a form as a native field does. With `data-unbound` on it
 * or around it, it keeps its value to itself. The cell's rule gives it the type, choices and bounds that markup does not.
 *
 * @property workbook - Defaults to that of the nearest scope.
 * @property value - The cell's value. Text that is assigned to it is read as the attribute is.
 * @property checked - Whether a checkbox's cell is true.
 * @property form - The form that it belongs to.
 * @property validity - As for a native field.
 * @method checkValidity, reportValidity - As for a native field.
 * @attr name - The name or address of the cell. A name that the workbook lacks is declared.
 * @attr type - `number` (the default), `slider`, `checkbox`, `select`, `date` or `text`.
 * @attr label - The label. Text inside the element, or a `<label>` around or for it, serves as well.
 * @attr value - What a newly declared cell holds, and what resetting the form restores.
 * @attr checked - The same, for a checkbox.
 * @attr format - An Excel format code, for a number's unit and a slider's readout. Defaults to the cell's own.
 * @attr unit - The unit of the number, such as `mm`. Defaults to the cell's own, or to the one in `value`.
 * @attr options - A formula that lists a select's values, or values and labels in two columns.
 * @attr min - The least number, or the first date.
 * @attr max - The greatest number, or the last date.
 * @attr step - The distance between valid numbers. A slider's defaults to one that reaches its value.
 * @attr placeholder - A hint in the empty field.
 * @attr required - The form cannot be submitted while the field is empty.
 * @attr readonly - The cell is only shown. A cell with a formula or a live input always is.
 * @attr disabled - The field cannot be used, and is not submitted.
 * @fires cellwise-before-edit - A person is about to change the workbook. Cancel it to refuse the change.
 * @fires cellwise-edit - A person changed the cell.
 * @fires input - As from a native field, once the cell has the new value.
 * @fires change - As from a native field.
 * @slot - The label; for a select, its `<option>` elements.
 * @csspart label, box, field, readout, message
 */
export class FormulaInput extends DashboardElement<InputReading> {
  static readonly formAssociated = true;
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };
  static override styles = [theme, inputStyles];
  static override properties: PropertyDeclarations = {
    name: { reflect: true },
    type: {},
    label: {},
    value: { attribute: false, noAccessor: true },
    checked: { attribute: false, noAccessor: true },
    defaultValue: { attribute: 'value' },
    defaultChecked: { attribute: 'checked', type: Boolean },
    format: {},
    unit: {},
    options: {},
    min: {},
    max: {},
    step: {},
    placeholder: {},
    required: { type: Boolean },
    readonly: { type: Boolean },
    disabled: { type: Boolean, reflect: true },
  };

  declare name: string | undefined;
  declare type: 'number' | 'slider' | 'checkbox' | 'select' | 'date' | 'text' | undefined;
  declare label: string | undefined;
  declare defaultValue: string | undefined;
  declare defaultChecked: boolean;
  declare format: string | undefined;
  declare unit: string | undefined;
  declare options: string | undefined;
  declare min: string | number | undefined;
  declare max: string | number | undefined;
  declare step: string | number | undefined;
  declare placeholder: string | undefined;
  declare required: boolean;
  declare readonly: boolean;
  declare disabled: boolean;

  readonly #form = new FormControl(this);
  #link: FieldLink | undefined;
  /** What the field was made for. For another cell or type it is made anew, and so holds the markup's value again. */
  #key: readonly unknown[] = [];
  #view: InputView | undefined;
  #ownBook: Workbook | undefined;

  constructor() {
    super();
    this.defaultChecked = this.required = this.readonly = this.disabled = false;
  }

  /** A field that opts out of its scope has a workbook to itself. */
  override get workbook(): Workbook | undefined {
    return this.closest('[data-unbound]')
      ? (this.#ownBook ??= new Workbook({ undoLimit: 0 }))
      : super.workbook;
  }

  override set workbook(workbook: Workbook | undefined) {
    super.workbook = workbook;
  }

  get value(): CellValue {
    const { workbook, name } = this;
    return workbook && name
      ? orRefError(() => slotOf(workbook, name, this.row).get())
      : (this.defaultValue ?? null);
  }

  set value(value: CellValue) {
    if (this.#link) this.#link.assign(value ?? null);
    else if (typeof value === 'boolean') this.defaultChecked = value;
    else this.defaultValue = value?.toString();
    if (this.#link) this.#report();
  }

  get checked(): boolean {
    return this.#link ? this.value === true : this.defaultChecked;
  }

  set checked(isChecked: boolean) {
    this.value = !!isChecked;
  }

  get form(): HTMLFormElement | null {
    return this.#form.internals.form;
  }

  get validity(): ValidityState {
    return this.#form.internals.validity;
  }

  checkValidity(): boolean {
    return this.#form.internals.checkValidity();
  }

  reportValidity(): boolean {
    return this.#form.internals.reportValidity();
  }

  /** @internal */
  formResetCallback(): void {
    this.#form.reset();
    this.#link?.commit();
    this.#report();
  }

  /** @internal */
  formDisabledCallback(isDisabled: boolean): void {
    this.#form.disable(isDisabled);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const observer = new MutationObserver(() => this.requestUpdate());
    observer.observe(this, { subtree: true, childList: true, characterData: true, attributes: true });
    this.onDisconnect(() => {
      observer.disconnect();
      this.#unlink();
    });
  }

  protected read(book: Workbook): InputReading {
    return readInput(book, this);
  }

  protected override render(): TemplateResult {
    const view = (this.#view = this.#viewOf(this.reading));
    const key = [this.workbook, this.name, this.row, view.type, view.reading?.scale, view.reading?.unit];
    if (key.some((part, i) => part !== this.#key[i])) this.#key = key;
    const onChange = (): boolean => this.dispatchEvent(new Event('change', { bubbles: true }));
    const onInput = (): void => {
      if (view.reading?.unit) this.#validate(view);
      this.#report();
      this.#link?.judge();
    };
    return html`<div @input=${onInput} @change=${onChange}>${keyed(this.#key, renderInput(view))}</div>`;
  }

  protected override updated(): void {
    const [field, view] = [this.#form.field!, this.#view!];
    if (this.#link?.field !== field) this.#unlink();
    if (this.isConnected && view.reading && this.name) this.#link ??= this.#linkTo(field, view);
    this.#validate(view);
    // With other options or bounds, the field may only now be able to show the cell.
    if (view.type === 'select' || view.type === 'slider') this.#link?.refresh();
    this.#report();
    this.#link?.judge();
    if (this.#messageOf(view.reading) !== view.message) queueMicrotask(() => this.requestUpdate());
  }

  #validate(view: InputView): void {
    const field = this.#form.field!;
    field.setCustomValidity(
      this.#faultOfQuantity(field, view) ?? retellBreach(this, view.reading?.rule.breach ?? ''),
    );
  }

  /** What a number field would say itself, for the text field that takes a quantity. */
  #faultOfQuantity(field: Field, { reading, min, max }: InputView): string | undefined {
    const unit = reading?.unit;
    if (!unit || field.type !== 'text' || field.value === '' || !this.#link) return undefined;
    const [typed, least, most] = [this.#link.value, min, max].map((each) => quantityIn(each, unit));
    if (!typed)
      return t(this, 'Enter a number of {unit}, or a number with a unit of the same kind.', {
        unit: reading.units[1],
      });
    if (least && typed.value < least.value)
      return t(this, 'Enter {bound} or more.', { bound: String(least) });
    return most && typed.value > most.value
      ? t(this, 'Enter {bound} or less.', { bound: String(most) })
      : undefined;
  }

  #viewOf(reading: InputReading | undefined): InputView {
    const rule = reading?.rule ?? {};
    const own = reading?.options ?? optionsInside(this);
    const options = this.options || own.length > 0 ? own : (rule.options ?? own);
    const given = (this.type as string) === 'range' ? 'slider' : (this.type ?? '');
    const fallback = this.options || options.length > 0 ? 'select' : (rule.type ?? 'number');
    const type = TYPES.includes(given) ? (given as InputType) : fallback;
    const hasOwnLabel = this.label || (type !== 'select' && this.textContent?.trim());
    const { outerLabel } = this.#form;
    return {
      type,
      reading,
      options,
      label: this.label ?? (hasOwnLabel || outerLabel ? undefined : this.name),
      outerLabel: (!hasOwnLabel && outerLabel) || undefined,
      start: this.defaultValue,
      isCheckedAtStart: this.defaultChecked || this.defaultValue === 'true',
      min: this.min?.toString() ?? rule.min,
      max: this.max?.toString() ?? rule.max,
      step: this.step?.toString() ?? rule.step,
      placeholder: this.placeholder ?? rule.prompt,
      isRequired: this.required || (!!rule.isRequired && type !== 'checkbox'),
      isDisabled: this.disabled || this.#form.isDisabled || !reading,
      isReadonly: this.readonly || !!reading?.isComputed,
      message: this.#messageOf(reading),
    };
  }

  #messageOf(reading: InputReading | undefined): string {
    const isKnown = !this.type || TYPES.includes(this.type) || (this.type as string) === 'range';
    if (!isKnown)
      return t(this, '"{type}" is no type of input. Use one of {types}.', {
        type: this.type!,
        types: TYPES.join(', '),
      });
    return reading?.problem || this.#form.message;
  }

  /** Undefined for a select until it has options, since the first of them may be the value to declare. */
  #linkTo(field: Field, { type, options, reading }: InputView): FieldLink | undefined {
    if (type === 'select' && options.length === 0) return undefined;
    const [book, row] = [this.workbook!, this.row];
    if (row && !runInAction(() => row.value)) return undefined;
    const link = new FieldLink(book, slotOf(book, this.name!, row), field, {
      label: () =>
        this.label || this.#form.outerLabel || (type !== 'select' && this.textContent.trim()) || this.name,
      scale: reading!.scale,
      unit: reading!.unit,
      format: this.format,
    });
    if (orRefError(() => link.declare(link.value)) instanceof CellError) return undefined;
    link.start();
    return link;
  }

  #unlink(): void {
    this.#link?.stop();
    this.#link = undefined;
  }

  /** A number is submitted in the cell's units, as `min` and `max` are given; anything else as a native field would. */
  #report(): void {
    const { field } = this.#form;
    const value = this.#link?.value;
    if (field?.type === 'checkbox') this.#form.report(value ? (this.defaultValue ?? 'on') : null);
    else if (field?.type === 'number' || field?.type === 'range' || value instanceof Quantity)
      this.#form.report(String(value ?? ''));
    else this.#form.report(field?.value ?? '');
  }
}

defineElement('formula-input', FormulaInput);

declare global {
  interface HTMLElementTagNameMap {
    'formula-input': FormulaInput;
  }
}
