import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { type Speaker, t } from '../words/t.ts';

type KeyOf<Form, Type> = {
  [Key in keyof Form]-?: NonNullable<Form[Key]> extends Type ? Key : never;
}[keyof Form];

/** Labelled controls, each of which shows and sets one field of a plain object. */
export class FormFields<Form extends object> {
  readonly speaker: Speaker;
  readonly form: Form;

  constructor(speaker: Speaker, form: Form) {
    this.speaker = speaker;
    this.form = form;
  }

  text(key: KeyOf<Form, string>, label: string, placeholder?: string): TemplateResult {
    return html`<label class="field"
      ><span>${label}</span>
      <input
        autocomplete="off"
        spellcheck="false"
        placeholder=${placeholder ?? nothing}
        .value=${live(this.form[key] ?? '')}
        @input=${this.#setter(key)}
      />
    </label>`;
  }

  lines(key: KeyOf<Form, string>, label: string): TemplateResult {
    return html`<label class="field"
      ><span>${label}</span>
      <textarea
        rows="4"
        spellcheck="false"
        .value=${live(this.form[key] ?? '')}
        @input=${this.#setter(key)}
      ></textarea>
    </label>`;
  }

  /** `choices` has a phrase for each value. */
  select(key: KeyOf<Form, string>, label: string, choices: Readonly<Record<string, string>>): TemplateResult {
    const option = ([value, words]: [string, string]): TemplateResult =>
      html`<option value=${value} .selected=${live(value === this.form[key])}>
        ${t(this.speaker, words)}
      </option>`;
    return html`<label class="field"
      ><span>${label}</span>
      <select @input=${this.#setter(key)}>
        ${Object.entries(choices).map(option)}
      </select>
    </label>`;
  }

  check(key: KeyOf<Form, unknown>, label: string): TemplateResult {
    return html`<label class="check"
      ><input
        type="checkbox"
        .checked=${live(!!this.form[key])}
        @input=${this.#setter(key, 'checked')}
      />${label}</label
    >`;
  }

  color(key: KeyOf<Form, string>, label: string, fallback = '#000000'): TemplateResult {
    return html`<input
      type="color"
      aria-label=${label}
      title=${label}
      .value=${live(this.form[key] ?? fallback)}
      @input=${this.#setter(key)}
    />`;
  }

  #setter(key: keyof Form, property: 'value' | 'checked' = 'value'): (event: Event) => void {
    return ({ target }) => Object.assign(this.form, { [key]: (target as HTMLInputElement)[property] });
  }
}
