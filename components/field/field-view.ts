import { html, nothing, type TemplateResult } from 'lit';
import { CellError, type FormulaFault } from '../../src/index.ts';
import { displayText } from '../../src/document/index.ts';
import '../editor/formula-editor.ts';
import { impliedFormat } from '../editor/implied-format.ts';
import { renderMessage } from '../editor/syntax-colors.ts';
import { retell, type Speaker, t } from '../words/t.ts';
import type { FieldDraft } from './field-draft.ts';

/** Everything that a `<formula-field>` is rendered from. */
export interface FieldView {
  readonly draft: FieldDraft;
  /** The label on show, and the field's name for screen readers, which may come from outside. */
  readonly caption: string | undefined;
  readonly label: string;
  readonly placeholder: string;
  readonly format: string | undefined;
  /** Those to underline. */
  readonly faults: readonly FormulaFault[];
  /** Why the field is invalid, once that should be said. */
  readonly message: string;
  readonly showsResult: boolean;
  readonly isRequired: boolean;
  readonly isReadonly: boolean;
  readonly isDisabled: boolean;
}

const LONGEST_RESULT = 160;

export function renderField(speaker: Speaker, view: FieldView): TemplateResult {
  const { draft, caption, message, isRequired, isReadonly, isDisabled } = view;
  const { text, cause } = view.showsResult ? resultOf(view) : { text: '', cause: '' };
  const note = retell(speaker, message || cause);
  const control = {
    faults: view.faults.map(({ span }) => span),
    note,
    isInvalid: !!message,
    isRequired,
    isDisabled,
  };
  const states = [message && 'invalid', isReadonly && 'readonly', isDisabled && 'disabled'].filter(Boolean);
  const result = text ? html`<span aria-hidden="true">= </span><b>${text}</b>` : nothing;
  return html`
    <div class="caption ${caption ? 'shown' : ''}" aria-hidden="true">
      <label part="label">${caption}</label>
    </div>
    <div part="box" class="box framed ${states.join(' ')}">
      <cellwise-editor
        part="field"
        .draft=${draft}
        .control=${control}
        .label=${view.label}
        .placeholder=${view.placeholder}
        .readonly=${isReadonly}
      ></cellwise-editor>
      <output part="result" aria-label=${t(speaker, 'Result')} title=${text || nothing}>${result}</output>
    </div>
    <div part="message" class=${message ? '' : note ? 'remark' : 'empty'} aria-live="polite">
      ${renderMessage(note)}
    </div>
  `;
}

/** An error that depends on today's values, such as a division by zero, is a result and no fault of the formula. */
function resultOf({ draft: { book, value: formula }, format }: FieldView): { text: string; cause: string } {
  const value = book.evaluate(formula);
  if (value instanceof CellError)
    return value.code === '#BUSY!' ? { text: '…', cause: '' } : { text: value.code, cause: value.message };
  const code = format || impliedFormat(book, '', formula.replace(/^(?!:?=)/, '='));
  return { text: displayText(value, code, book.settings).slice(0, LONGEST_RESULT), cause: '' };
}
