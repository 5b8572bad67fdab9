import { css, html, type TemplateResult, unsafeCSS } from 'lit';
import { REFERENCE_COLORS } from '../shared/theme.ts';
import type { Piece } from './highlight.ts';

const referenceRules = Array.from(
  { length: REFERENCE_COLORS },
  (_, i) => `.token.ref-${i} { color: var(--_ref-${i}); }`,
);

/** Nothing here changes a letter's width: the editor lays these pieces exactly over its plain text. */
export const syntaxStyles = css`
  .token.operator {
    color: var(--_muted);
  }

  .token.function {
    -webkit-text-stroke: 0.35px;
  }

  .token.string,
  .token.unit {
    color: var(--_success);
  }

  .token.error {
    color: var(--_error);
  }

  .token.pair {
    border-radius: 2px;
    background: var(--_accent-soft);
    color: var(--_text);
  }

  .token.fault {
    text-decoration: underline wavy var(--_error) 1px;
    text-decoration-skip-ink: none;
    text-underline-offset: 2px;
  }

  ${unsafeCSS(referenceRules.join(''))}
`;

export function renderPieces(pieces: readonly Piece[]): TemplateResult[] {
  return pieces.map(({ text, classes }) => html`<span class="token ${classes}">${text}</span>`);
}

/** A message or a line of help, with the words that it puts in backticks set as code. */
export function renderMessage(message: string): (string | TemplateResult)[] {
  return message.split(/`([^`]+)`/).map((part, i) => (i % 2 === 0 ? part : html`<code>${part}</code>`));
}
