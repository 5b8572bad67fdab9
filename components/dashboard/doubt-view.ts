import { css, html, type TemplateResult } from 'lit';
import { type Speaker } from '../words/t.ts';
import { type Doubt, doubtText } from './invalid-fields.ts';

export const doubtStyles = css`
  [part='invalid'] {
    position: relative;
    color: var(--_error);
    font-size: max(0.6em, min(1em, 14px));
    font-weight: 500;
  }

  .doubt {
    display: block;
    margin-bottom: 4px;
  }

  .doubt:empty {
    margin: 0;
  }
`;

export function renderDoubt(speaker: Speaker, doubt: Doubt): TemplateResult {
  const { detail } = doubt;
  const more = html`<span class="visually-hidden">. ${detail}</span>`;
  return html`<span part="invalid" title=${detail}>${doubtText(speaker, doubt)}${more}</span>`;
}

/** Lets the page style an element with `[data-invalid]`, whose value lists the names of the fields. */
export function markDoubt(element: HTMLElement, doubt: Doubt | undefined): void {
  if (!doubt) delete element.dataset.invalid;
  else if (element.dataset.invalid !== doubt.names) element.dataset.invalid = doubt.names;
}
