import type { ReactiveElement } from 'lit';
import type { Field } from './field-values.ts';

/** Has a form-associated element stand in a form for the native field in its shadow root. */
export class FormControl {
  readonly internals: ElementInternals;
  /** Whether a disabled fieldset, or the element's own attribute, disables it. */
  isDisabled = false;
  readonly #host: ReactiveElement;
  /** As with `:user-invalid`, nothing is held against a field until it is left or its form is submitted. */
  isJudged = false;

  constructor(host: ReactiveElement) {
    this.#host = host;
    this.internals = host.attachInternals();
    host.addEventListener('invalid', () => this.#judge(true));
    host.addEventListener('input', () => host.requestUpdate());
    host.addEventListener('focusout', () => this.#judge(true));
    host.addEventListener('keydown', (event) => this.#onKeyDown(event));
    host.addEventListener('click', (event) => this.#onClick(event));
  }

  get field(): Field | null {
    return this.#host.shadowRoot?.querySelector('#field') ?? null;
  }

  /** Why the field is invalid, once that should be said. */
  get message(): string {
    const { field } = this;
    // Results already point to a field whose saved or assigned value breaks a rule.
    const isGiven = !!field?.value && field.type !== 'checkbox' && !this.#host.matches(':focus-within');
    return ((this.isJudged || isGiven) && field?.validationMessage) || '';
  }

  /** The text of the `<label>` elements that name the host, or its `aria-label`. */
  get outerLabel(): string {
    const labels = Array.from(this.internals.labels ?? [], (label) => label.textContent ?? '');
    return this.#host.ariaLabel ?? labels.join(' ').trim();
  }

  /** Gives the form the field's validity, and `value` to submit; `null` submits nothing. */
  report(value: string | null): void {
    const { field, internals } = this;
    internals.setFormValue(value);
    if (field?.willValidate) internals.setValidity(field.validity, field.validationMessage, field);
    else internals.setValidity({});
  }

  /** Puts the field back to what the markup says. */
  reset(): void {
    const { field } = this;
    if (field instanceof HTMLSelectElement) {
      const options = Array.from(field.options);
      field.selectedIndex = Math.max(
        0,
        options.findLastIndex((option) => option.defaultSelected),
      );
    } else if (field instanceof HTMLInputElement) {
      if (field.type === 'checkbox') field.checked = field.defaultChecked;
      else field.value = field.defaultValue;
    }
    this.#judge(false);
  }

  disable(isDisabled: boolean): void {
    this.isDisabled = isDisabled;
    // It may be called while the element updates, when a request would be dropped.
    queueMicrotask(() => this.#host.requestUpdate());
  }

  /** Submits the form by its first submit button, as Enter does from a native field. */
  submit(): void {
    const elements = Array.from(this.internals.form?.elements ?? []);
    elements.find((each): each is HTMLButtonElement => 'type' in each && each.type === 'submit')?.click();
  }

  #judge(isJudged: boolean): void {
    this.isJudged = isJudged;
    this.#host.requestUpdate();
  }

  #onKeyDown({ key, isComposing, defaultPrevented }: KeyboardEvent): void {
    if (key === 'Enter' && !isComposing && !defaultPrevented && this.field instanceof HTMLInputElement)
      this.submit();
  }

  /** A click on a `<label>` outside arrives as one on the host. */
  #onClick(event: MouseEvent): void {
    const { field } = this;
    const isFromLabel = event.composedPath()[0] === this.#host && this.internals.labels.length > 0;
    if (isFromLabel && field?.type === 'checkbox') field.click();
  }
}
