import type { PropertyDeclarations, TemplateResult } from 'lit';
import { reaction, runInAction } from 'mobx';
import { type CellValue, type FormulaFault, type Variables, Workbook } from '../../src/index.ts';
import { defineVariables } from '../../src/workbook/internals.ts';
import { FormControl } from '../dashboard/form-control.ts';
import { inputStyles } from '../dashboard/input-styles.ts';
import type { FormulaEditor } from '../editor/formula-editor.ts';
import { defineElement } from '../shared/define-element.ts';
import { theme } from '../shared/theme.ts';
import { WorkbookElement } from '../shared/workbook-element.ts';
import { phrase, retell, t } from '../words/t.ts';
import { FieldDraft } from './field-draft.ts';
import { fieldStyles } from './field-styles.ts';
import { renderField } from './field-view.ts';

const MISSING = phrase('Enter a formula.');

/**
 * The formula editor alone, as a form control. It changes no workbook: its value is the formula's text.
 *
 * @property workbook - Gives the names, sheets, functions and locale. Defaults to that of the nearest scope.
 * @property value - The formula in the standard notation, with an `=` only if one was typed.
 * @property errors - What `check` finds, with spans in the text on show.
 * @property result - What the formula gives now; `null` while it is empty or faulty, or its variables have no values.
 * @property form, validity, validationMessage, willValidate - As for a native field.
 * @method checkValidity, reportValidity, setCustomValidity - As for a native field.
 * @attr name - The name under which the form submits it.
 * @attr value - The first formula, which resetting the form restores.
 * @attr variables - In place of a workbook: names separated by commas. The property takes a list, or an object of values.
 * @attr label - The label. A `<label>` around or for the element serves as well.
 * @attr format - An Excel format code for the result.
 * @attr placeholder - A hint in the empty field.
 * @attr required - The form cannot be submitted while the field is empty.
 * @attr readonly - The formula is only shown.
 * @attr disabled - The field cannot be used, and is not submitted.
 * @fires input - A person changed the text.
 * @fires change - A person left the changed field, or pressed Enter in it.
 * @csspart label, box, field, result, message
 */
export class FormulaField extends WorkbookElement {
  static readonly formAssociated = true;
  static override styles = [theme, inputStyles, fieldStyles];
  static override properties: PropertyDeclarations = {
    name: { reflect: true },
    value: { attribute: false, noAccessor: true },
    defaultValue: { attribute: 'value' },
    variables: { noAccessor: true },
    label: {},
    format: {},
    placeholder: {},
    required: { type: Boolean, reflect: true },
    readonly: { type: Boolean, reflect: true },
    disabled: { type: Boolean, reflect: true },
  };

  declare name: string | undefined;
  declare defaultValue: string | undefined;
  declare label: string | undefined;
  declare format: string | undefined;
  declare placeholder: string | undefined;
  declare required: boolean;
  declare readonly: boolean;
  declare disabled: boolean;

  readonly #form = new FormControl(this);
  #ownBook: Workbook | undefined;
  #variables: Variables | undefined;
  /** Undefined until it is edited or assigned, while it follows the attribute. */
  #value: string | undefined;
  #valueAtChange: string | undefined;
  #shown: { draft: FieldDraft; value: string; locale: string; stop: () => void } | undefined;
  #customMessage = '';
  /** While true, a fault at the caret may yet be mended by the next key, and is not held against the field. */
  #isTyping = false;

  constructor() {
    super();
    this.required = this.readonly = this.disabled = false;
    this.addEventListener('click', () => this.matches(':focus-within') || this.focus());
    this.addEventListener('focusout', () => this.#finish());
    this.addEventListener('invalid', () => (this.#isTyping = false));
    this.addEventListener('keydown', (event) => this.#onKeyDown(event));
  }

  get value(): string {
    return this.#value ?? this.defaultValue ?? '';
  }

  set value(value: string | undefined) {
    const text = String(value ?? '');
    if (text !== this.value) this.#valueAtChange = undefined;
    this.#value = text;
    this.#refresh();
  }

  get variables(): Variables | undefined {
    return this.#variables;
  }

  set variables(given: Variables | string | undefined) {
    const variables =
      typeof given === 'string' ? given.split(/\s*,\s*/).flatMap((name) => name.trim() || []) : given;
    defineVariables(this.#own, variables ?? []);
    this.#variables = variables ?? undefined;
    this.#refresh();
  }

  get errors(): readonly FormulaFault[] {
    const draft = this.#draft;
    return draft.faults(draft.book !== this.#ownBook);
  }

  get result(): CellValue {
    return this.#hasResult ? this.#draft.book.evaluate(this.value) : null;
  }

  get form(): HTMLFormElement | null {
    return this.#form.internals.form;
  }

  get validity(): ValidityState {
    return this.#report().validity;
  }

  get validationMessage(): string {
    return this.#report().validationMessage;
  }

  get willValidate(): boolean {
    return this.#form.internals.willValidate;
  }

  checkValidity(): boolean {
    return this.#report().checkValidity();
  }

  reportValidity(): boolean {
    return this.#report().reportValidity();
  }

  setCustomValidity(message: string): void {
    this.#customMessage = String(message);
    this.#refresh();
  }

  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    this.#editor?.focus(options);
  }

  /** @internal */
  formResetCallback(): void {
    this.#value = this.#valueAtChange = undefined;
    this.#form.reset();
    this.#refresh();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (typeof state === 'string') this.value = state;
  }

  /** @internal */
  formDisabledCallback(isDisabled: boolean): void {
    this.#form.disable(isDisabled);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#refresh();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    // The element fires its own, which also covers completions.
    root.addEventListener('input', (event) => event.stopPropagation());
    return root;
  }

  protected override render(): TemplateResult {
    const draft = this.#draft;
    const faults = this.errors.filter(
      ({ span }) => !this.#isTyping || span.end < draft.end || span.start > draft.end,
    );
    const isMissing = this.#isMissing && this.#form.isJudged && !this.#isTyping;
    return renderField(this, {
      draft,
      faults,
      caption: this.label,
      label: this.label || this.#form.outerLabel || this.name || t(this, 'Formula'),
      placeholder: this.placeholder ?? '',
      format: this.format,
      message: faults[0]?.message ?? (isMissing ? MISSING : this.#customMessage),
      showsResult: this.#hasResult,
      isRequired: this.required,
      isReadonly: this.readonly,
      isDisabled: this.disabled || this.#form.isDisabled,
    });
  }

  protected override firstUpdated(): void {
    if (this.autofocus) queueMicrotask(() => this.focus());
  }

  protected override updated(): void {
    this.#report();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const isComplete = await super.getUpdateComplete();
    await this.#editor?.updateComplete;
    return isComplete;
  }

  get #editor(): FormulaEditor | null | undefined {
    return this.shadowRoot?.querySelector('cellwise-editor');
  }

  get #own(): Workbook {
    return (this.#ownBook ??= new Workbook({ undoLimit: 0 }));
  }

  get #isMissing(): boolean {
    return this.required && this.value.trim() === '';
  }

  get #hasResult(): boolean {
    const hasValues = !Array.isArray(this.#variables) || this.#own.check(this.value).names.length === 0;
    return hasValues && this.value.trim() !== '' && this.errors.length === 0;
  }

  /** Made anew for another workbook or locale, and for a value that no person typed. */
  get #draft(): FieldDraft {
    const book = (this.#variables ? undefined : this.workbook) ?? this.#own;
    const { locale } = book.settings;
    const { value } = this;
    const shown = this.#shown;
    if (shown?.draft.book === book && shown.locale === locale && shown.value === value) return shown.draft;
    shown?.stop();
    const draft = runInAction(() => new FieldDraft(book, value));
    const onEdit = (): void => this.#onEdit(draft);
    this.#shown = { draft, value, locale, stop: reaction(() => draft.text, onEdit) };
    return draft;
  }

  #onEdit(draft: FieldDraft): void {
    this.#valueAtChange ??= this.value;
    this.#value = this.#shown!.value = draft.value;
    this.#isTyping = true;
    this.#refresh();
    this.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.altKey || event.isComposing || event.defaultPrevented) return;
    event.preventDefault();
    this.#finish();
    this.#form.submit();
  }

  #finish(): void {
    const isChanged = (this.#valueAtChange ?? this.value) !== this.value;
    this.#valueAtChange = undefined;
    this.#isTyping = false;
    this.requestUpdate();
    if (isChanged) this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  #refresh(): void {
    this.requestUpdate();
    if (this.isConnected) this.#report();
  }

  /** Gives the form the value and validity as they are now. */
  #report(): ElementInternals {
    const { internals } = this.#form;
    const fault = runInAction(
      () => this.errors[0] && retell(this, this.errors[0].message).replaceAll('`', '"'),
    );
    const flags = { badInput: !!fault, valueMissing: this.#isMissing, customError: !!this.#customMessage };
    const message = this.#customMessage || fault || t(this, MISSING);
    const editor = this.#editor;
    internals.setFormValue(this.value);
    internals.setValidity(flags, message, editor?.isConnected ? editor.input : undefined);
    return internals;
  }
}

defineElement('formula-field', FormulaField);

declare global {
  interface HTMLElementTagNameMap {
    'formula-field': FormulaField;
  }
}
