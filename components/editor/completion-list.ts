import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { t } from '../words/t.ts';
import { isStale } from '../../src/workbook/internals.ts';
import { offerChoices } from './choices.ts';
import { accept, complete, type Completion, type Suggestion } from './completion.ts';
import type { Draft } from './draft.ts';
import { helpOf } from './function-help.ts';
import { renderMessage } from './syntax-colors.ts';

const BADGES = { unit: 'u', name: 'x', column: '▥', table: '▤', function: 'ƒ', sheet: '▦', choice: '' };

/**
 * The open list of suggestions. Tab takes the marked one. Enter takes it only after an arrow has chosen it, so
 * that a formula typed in full is never changed on its way into the cell. It is also the dropdown of a cell with a
 * list, where the key that takes a choice goes on to enter it.
 */
export class CompletionList {
  readonly #host: ReactiveControllerHost & Element;
  #open: (Completion & { draft: Draft; text: string }) | undefined;
  #index = 0;
  #isChosen = false;

  constructor(host: ReactiveControllerHost & Element) {
    this.#host = host;
  }

  /** The list closes by itself once the text or the caret has moved on. */
  get isOpen(): boolean {
    const open = this.#open;
    return !!open && open.draft.text === open.text && (this.#isChoices || open.draft.start === open.span.end);
  }

  /** The id of the marked option. */
  get activeId(): string | undefined {
    return this.isOpen && this.#index >= 0 ? `option-${this.#index}` : undefined;
  }

  get #isChoices(): boolean {
    return this.#open?.marked !== undefined;
  }

  /** `wantsAll` opens a cell's whole list, whatever is typed. */
  open(draft: Draft, wantsAll = false): void {
    const completion = draft.isFormula && !wantsAll ? complete(draft) : offerChoices(draft, wantsAll);
    this.#open = completion && { ...completion, draft, text: draft.text };
    this.#index = completion?.marked ?? 0;
    this.#isChosen = false;
    this.#host.requestUpdate();
  }

  close(): void {
    this.#open = undefined;
    this.#host.requestUpdate();
  }

  /** Whether the list used the key. */
  handleKey({ key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
    if (this.isOpen && this.#isChoices && !altKey && !/^Arrow[UD]/.test(key)) return this.#leaveChoices(key);
    if (!this.#open || !this.isOpen || shiftKey || ctrlKey || metaKey || altKey) return false;
    const { suggestions, span, text } = this.#open;
    const marked = suggestions[this.#index];
    const addsSomething = marked?.insert !== text.slice(span.start, span.end);
    if (key === 'ArrowDown' || key === 'ArrowUp')
      this.#step(key === 'ArrowDown' ? 1 : -1, suggestions.length);
    else if (key === 'Escape') this.close();
    else if (addsSomething && (key === 'Tab' || (key === 'Enter' && this.#isChosen))) this.#accept(marked);
    else return false;
    return true;
  }

  render(): TemplateResult | typeof nothing {
    if (!this.#open || !this.isOpen) return nothing;
    const { suggestions, draft } = this.#open;
    const options = suggestions.map((suggestion, i) => this.#renderOption(draft, suggestion, i));
    if (this.#isChoices)
      return html`<div id="completions" class="choices" role="listbox" aria-label=${t(this.#host, 'Choices')}>
        ${options}
      </div>`;
    const { kind, label, declaration } = suggestions[this.#index];
    const about =
      kind === 'name' ? draft.book.note(label) : declaration && t(this.#host, helpOf(declaration));
    return html`
      <div id="completions" role="listbox" aria-label=${t(this.#host, 'Suggestions')}>${options}</div>
      <div class="about"><span>${renderMessage(about ?? '')}</span><kbd>${t(this.#host, 'Tab')}</kbd></div>
    `;
  }

  #renderOption({ book }: Draft, suggestion: Suggestion, index: number): TemplateResult {
    const { kind, label, declaration } = suggestion;
    const english = declaration?.name === label ? undefined : declaration?.name;
    return html`
      <div
        id="option-${index}"
        role="option"
        aria-selected=${index === this.#index}
        @click=${() => this.#accept(suggestion, true)}
      >
        <span class="badge ${kind}" aria-hidden="true">${BADGES[kind]}</span>
        <span class="label">${label}</span>
        <span class="detail"
          >${kind === 'name' ? (book.definition(label) ?? (isStale(book, label) ? '…' : book.text(label))) : english}</span
        >
      </div>
    `;
  }

  #step(by: number, count: number): void {
    this.#index = (Math.max(this.#index, by < 0 ? 0 : -1) + by + count) % count;
    this.#isChosen = true;
    this.#host.requestUpdate();
  }

  /** The key goes on to the editor's owner, which enters or drops the draft. */
  #leaveChoices(key: string): false {
    const marked = this.#open!.suggestions[this.#index];
    if (key === 'Enter' || key === 'Tab') {
      if (marked) this.#accept(marked);
      else this.close();
    } else if (key === 'Escape') this.close();
    return false;
  }

  #accept(suggestion: Suggestion, isClicked = false): void {
    const { draft, span } = this.#open!;
    accept(draft, span, suggestion);
    this.close();
    if (isClicked && suggestion.kind === 'choice') draft.choose!(this.#host);
  }
}
