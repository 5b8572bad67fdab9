import { html, nothing, type TemplateResult } from 'lit';
import { amountOfAttribute, scaled } from './field-values.ts';
import type { InputOption } from './input-option.ts';
import type { InputReading } from './input-reading.ts';
import { quantityIn } from './field-unit.ts';

export type InputType = 'number' | 'slider' | 'checkbox' | 'select' | 'date' | 'text';

/** Everything that the field of a `<formula-input>` is rendered from. Amounts are in the cell's units. */
export interface InputView {
  readonly type: InputType;
  readonly reading: InputReading | undefined;
  readonly label: string | undefined;
  /** The field's name for screen readers, where it has no label of its own. */
  readonly outerLabel: string | undefined;
  readonly options: readonly InputOption[];
  readonly start: string | undefined;
  readonly isCheckedAtStart: boolean;
  readonly min: string | undefined;
  readonly max: string | undefined;
  readonly step: string | undefined;
  readonly placeholder: string | undefined;
  readonly isRequired: boolean;
  readonly isDisabled: boolean;
  readonly isReadonly: boolean;
  readonly message: string;
}

export function renderInput(view: InputView): TemplateResult {
  const { type, reading, message } = view;
  const label = html`${view.label}<slot></slot>`;
  const note = html`<div part="message" id="message" class=${message ? '' : 'empty'} aria-live="polite">
    ${message}
  </div>`;
  if (type === 'checkbox')
    return html`<label part="label" class="switch">${renderField(view)}${label}</label>${note}`;
  const [before, after] = type === 'number' && reading ? reading.units : [];
  const unit = (text: string | undefined, id: string): unknown =>
    text && html`<span class="unit" id=${id}>${text}</span>`;
  return html`
    <div class="caption">
      <label part="label" for="field">${type === 'select' ? view.label : label}</label>
      ${type === 'slider' ? html`<span part="readout" aria-hidden="true">${reading?.text}</span>` : nothing}
    </div>
    <div part="box" class=${type === 'slider' ? 'box' : 'box framed'}>
      ${unit(before, 'before')}${type === 'select' ? renderSelect(view) : renderField(view)}${unit(after, 'after')}
    </div>
    ${note}
  `;
}

/** How the field writes an amount that an attribute gives in the cell's units. */
function inFieldUnits({ type, reading }: InputView, text: string | undefined): string | undefined {
  const quantity = reading?.unit && type !== 'text' && quantityIn(text, reading.unit);
  if (quantity) return String(quantity.value);
  const amount = type === 'number' || type === 'slider' ? amountOfAttribute(text) : NaN;
  return Number.isNaN(amount) ? text || undefined : String(scaled(amount, reading?.scale ?? 1));
}

/**
 * A slider's bounds and step where markup gives none. The native 0 to 100 by 1 would move its value, and leave it two
 * positions between 0 and 1.
 */
function sliderDefaults(start = '0', min?: string, max?: string): [min: number, max: number, step: number] {
  const value = Number(start) || 0;
  const [low, high] = [Number(min ?? Math.min(0, value)), Number(max ?? Math.max(100, value))];
  const decimals = [value, low, high].map((amount) => String(amount).split('.')[1]?.length ?? 0);
  const forSpan = high > low && high - low <= 1 ? 2 - Math.ceil(Math.log10(high - low)) : 0;
  return [low, high, Number(`1e-${Math.max(forSpan, ...decimals)}`)];
}

/** The bounds come before the type, since a slider forces its value between them from the moment it is one. */
function renderField(view: InputView): TemplateResult {
  const { type, isReadonly } = view;
  const canBeReadonly = type !== 'slider' && type !== 'checkbox';
  const [start, min, max, step] = [view.start, view.min, view.max, view.step].map((text) =>
    inFieldUnits(view, text),
  );
  const [low, high, unit] = type === 'slider' ? sliderDefaults(start, min, max) : [];
  // A number field would not take `250 cm`.
  const takesUnits = type === 'number' && !!view.reading?.unit;
  return html`<input
    id="field"
    part="field"
    min=${min ?? (low || nothing)}
    max=${max ?? high ?? nothing}
    step=${step ?? unit ?? (type === 'number' ? 'any' : nothing)}
    value=${(takesUnits ? start?.replace('.', view.reading!.decimalMark) : start) ?? nothing}
    type=${type === 'slider' ? 'range' : takesUnits ? 'text' : type}
    inputmode=${takesUnits ? 'decimal' : nothing}
    ?data-beside-unit=${takesUnits}
    placeholder=${view.placeholder ?? nothing}
    ?checked=${view.isCheckedAtStart}
    ?required=${view.isRequired}
    ?readonly=${isReadonly && canBeReadonly}
    ?disabled=${view.isDisabled || (isReadonly && !canBeReadonly)}
    aria-label=${view.outerLabel ?? nothing}
    aria-valuetext=${(type === 'slider' && view.reading?.text) || nothing}
    aria-invalid=${view.message ? 'true' : nothing}
    aria-describedby="before after message"
  />`;
}

function renderSelect(view: InputView): TemplateResult {
  const option = ({ value, label, isText, isDisabled, isDefault }: InputOption): TemplateResult => {
    const isStart = typeof view.start === 'string' ? value === view.start : isDefault;
    return html`<option value=${value} ?data-text=${isText} ?disabled=${isDisabled} ?selected=${isStart}>
      ${label}
    </option>`;
  };
  return html`<select
    id="field"
    part="field"
    ?required=${view.isRequired}
    ?disabled=${view.isDisabled || view.isReadonly}
    aria-label=${view.outerLabel ?? nothing}
    aria-invalid=${view.message ? 'true' : nothing}
    aria-describedby="message"
  >
    ${view.options.map(option)}
  </select>`;
}
