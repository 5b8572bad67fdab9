import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { t } from '../words/t.ts';
import { controls } from './controls.ts';
import { defineElement } from './define-element.ts';
import { showDialog } from './dialog.ts';
import type { Anchor } from './popup.ts';
import { theme } from './theme.ts';

export interface Question {
  readonly label: string;
  readonly value: string;
  /** A line under the field, which follows what is typed. */
  readonly hint?: (answer: string) => string;
  /** Returns what is wrong with the answer, or nothing once it is taken. */
  readonly submit: (answer: string) => string | undefined;
}

/** Asks for one line of text beside an element. */
export class Prompt extends LitElement {
  static override styles = [
    theme,
    controls,
    css`
      :host {
        display: contents;
      }
      .popup {
        width: 280px;
        padding: 12px;
      }
      form {
        display: grid;
        grid-template-columns: 1fr auto;
        gap: 6px;
      }
      label,
      p {
        grid-column: 1 / -1;
        margin: 0;
        overflow-wrap: anywhere;
      }
      label {
        font-weight: 600;
      }
      p:empty {
        display: none;
      }
    `,
  ];

  #question: Question | undefined;
  #close: (() => void) | undefined;
  #answer = '';
  #problem: string | undefined;

  ask(question: Question, anchor: Anchor): void {
    this.#question = question;
    this.#type(question.value);
    this.performUpdate();
    this.#close = showDialog(this.renderRoot.querySelector<HTMLElement>('.popup')!, anchor);
    this.renderRoot.querySelector('input')!.select();
  }

  protected override render(): TemplateResult | typeof nothing {
    const question = this.#question;
    if (!question) return nothing;
    return html`
      <div class="popup" popover role="dialog" aria-label=${question.label}>
        <form @submit=${this.#onSubmit}>
          <label for="answer">${question.label}</label>
          <input
            id="answer"
            autocomplete="off"
            spellcheck="false"
            aria-describedby="about"
            .value=${this.#answer}
            @input=${(event: Event) => this.#type((event.target as HTMLInputElement).value)}
          />
          <button class="primary">${t(this, 'OK')}</button>
          <p id="about" role="status" class=${this.#problem ? 'problem' : 'muted'}>
            ${this.#problem ?? question.hint?.(this.#answer)}
          </p>
        </form>
      </div>
    `;
  }

  #type(answer: string): void {
    this.#answer = answer;
    this.#problem = undefined;
    this.requestUpdate();
  }

  #onSubmit(event: Event): void {
    event.preventDefault();
    this.#problem = this.#question?.submit(this.#answer);
    if (!this.#problem) this.#close?.();
    this.requestUpdate();
  }
}

defineElement('cellwise-prompt', Prompt);

declare global {
  interface HTMLElementTagNameMap {
    'cellwise-prompt': Prompt;
  }
}
