import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { renderSlider } from '../names/name-slider.ts';
import { isStale } from '../../src/workbook/internals.ts';
import { breachText } from '../rules/enforce.ts';
import { retell, type Speaker, t } from '../words/t.ts';
import { elementOf, type Formula, gap, of, sign, widthOf } from './math/mathml.ts';
import { symbolOf } from './math/symbol.ts';
import type { Working } from './math/working.ts';
import { type Refused, renderField } from './report-field.ts';
import { isField, type Report } from './report.ts';

/** One `<math>`, which is made anew only when it differs. */
export function renderMath(...parts: Formula[]): unknown {
  const math = { ...of('math', ...parts), attributes: { displaystyle: 'true' } };
  return guard([JSON.stringify(parts)], () => {
    const element = elementOf(math) as MathMLElement;
    element.style.setProperty('--_ems', widthOf(math).toFixed(1));
    return element;
  });
}

/** A name in backticks is set as its symbol. All else is text. */
export function renderProse(text: string): unknown[] {
  return text.split(/`([^`]+)`/).map((part, i) => (i % 2 ? renderMath(symbolOf(part)) : part));
}

export function renderVerdict(speaker: Speaker, verdict: NonNullable<Working['verdict']>): TemplateResult {
  const text = {
    passed: `✓ ${t(speaker, 'Passed')}`,
    failed: `✗ ${t(speaker, 'Failed')}`,
    unknown: `? ${t(speaker, 'Not checked')}`,
  };
  return html`<strong class="verdict ${verdict}">${text[verdict]}</strong>`;
}

/** symbol = formula = the same with values = result. Each step wraps as a whole if it can, and else between its terms. */
export function renderLine(
  report: Report,
  name: string,
  { symbol, steps, hasResult, verdict, error }: Working,
  problem: string | undefined,
  refused: Refused,
): TemplateResult {
  const { view, source } = report;
  const { book } = view;
  const note = book.note(name);
  const isOpen = hasResult && isField(report, name);
  const breach = hasResult && book.rule(name) && book.validate(name);
  const remark = problem ?? (breach && breachText(source, breach));
  const renderStep = ([first, ...rest]: readonly Formula[], i: number): TemplateResult => {
    const link = verdict
      ? i > 0
        ? [gap('0.5em'), sign('→', 'infix'), gap('0.5em')]
        : []
      : [sign('=', 'infix')];
    const isResult = hasResult && i === steps.length - 1;
    const classes = `step ${isResult && (i > 0 || book.format(name).bold) ? 'result' : ''}`;
    if (isResult && isOpen)
      return html`<span class="step"
        >${renderMath(...link)}${renderField(report, name, renderMath(first, ...rest), problem, refused)}${renderSlider(view, source, name)}</span
      >`;
    return html`<span class=${classes}
      >${renderMath(...link, first)}${rest.map((part) => renderMath(part))}</span
    >`;
  };
  const cause =
    error && (error.origin && error.origin !== name ? `${t(source, 'From {origin}:', error)} ` : '');
  return html`<div
    class="line ${verdict ? 'check' : ''} ${book.format(name).bold ? 'answer' : ''}"
    part="line"
    data-name=${name}
  >
    <div class="note">${renderProse(note || (verdict ? name.replaceAll('_', ' ') : ''))}</div>
    <div class="working ${isStale(book, name) ? 'stale' : ''}">
      ${verdict ? nothing : html`<span class="symbol">${renderMath(symbol)}</span>`}
      <div class="steps">${steps.map(renderStep)}${verdict && renderVerdict(source, verdict)}</div>
    </div>
    ${error && html`<p class="problem">${error.code} ${cause}${renderProse(retell(source, error.message))}</p>`}
    ${remark ? html`<p class="problem" role="alert">${remark}</p>` : nothing}
  </div>`;
}
