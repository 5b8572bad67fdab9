import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Passage, ReportLine } from '../../src/index.ts';
import { calculationOf } from '../calculation/calculation.ts';
import { isBehind } from '../../src/workbook/internals.ts';
import { keyOf } from '../names/passage-lines.ts';
import { Derived, Observed } from '../shared/observed.ts';
import { t } from '../words/t.ts';
import { widthOf } from './math/mathml.ts';
import { type Working, workingOf } from './math/working.ts';
import { ReportFigures } from './report-figures.ts';
import { renderLine, renderProse } from './report-line.ts';
import { renderTable } from './report-table.ts';
import { isUnlocked, type Report, titleOf, titlePassage } from './report.ts';

/** The equals signs line up after symbols of up to this many ems. */
const WIDEST_ALIGNED = 5;

interface Followed {
  readonly working: Derived<Working>;
  readonly line: Derived<TemplateResult>;
}

/** The report's content. A name is typeset again only when something that it shows has changed. */
export class ReportDocument {
  readonly figures: ReportFigures;
  readonly #report: Report;
  #names = new Map<string, Followed>();
  /** The entry that was last refused, and why. */
  readonly #refusal = new Observed<{ name: string; reason: string } | undefined>(undefined);

  constructor(report: Report) {
    this.#report = report;
    this.figures = new ReportFigures(report);
  }

  render(): TemplateResult {
    const { view, source } = this.#report;
    const { book } = view;
    const [names, title] = [book.names(), titlePassage(book)];
    this.#names = new Map(names.map((name) => [name, this.#names.get(name) ?? this.#follow(name)]));
    const lines = book.reportLines().filter((line) => typeof line === 'string' || line.id !== title?.id);
    const isNoted = names.some((name) => book.note(name));
    const widest = names.reduce((most, name) => Math.max(most, this.#symbolWidth(name)), 0);
    const signers = [t(source, 'Prepared by'), t(source, 'Date'), t(source, 'Checked by'), t(source, 'Date')];
    return html`<article
      part="page"
      class=${isNoted ? 'noted' : ''}
      .style=${`--_symbol-ems: ${Math.min(widest, WIDEST_ALIGNED)}`}
    >
      <header>${this.#renderTitle(title)}${this.#renderSummary()}</header>
      ${lines.length === 0 ? html`<p class="muted">${t(source, 'The names of the workbook appear here, each worked out.')}</p>` : nothing}
      ${repeat(lines, keyOf, (line) => this.#renderLine(line, lines))}
      <div class="signatures">${signers.map((signer) => html`<span>${signer}</span>`)}</div>
    </article>`;
  }

  #symbolWidth(name: string): number {
    const { symbol, verdict } = this.#names.get(name)!.working.value;
    return verdict ? 0 : widthOf(symbol);
  }

  #follow(name: string): Followed {
    const { view, source } = this.#report;
    const phrases = (): Parameters<typeof workingOf>[2] => ({
      if: t(source, 'if'),
      otherwise: t(source, 'otherwise'),
      blank: t(source, 'blank'),
    });
    const working = new Derived(() => workingOf(view.book, name, phrases()));
    const line = new Derived(() => {
      const refusal = this.#refusal.value;
      const problem = refusal?.name === name ? refusal.reason : undefined;
      return renderLine(
        this.#report,
        name,
        working.value,
        problem,
        (reason) => (this.#refusal.value = reason ? { name, reason } : undefined),
      );
    });
    return { working, line };
  }

  #renderTitle(passage: Passage | undefined): TemplateResult {
    const { view, source } = this.#report;
    const title = titleOf(this.#report);
    const onChange = ({ target }: Event): void => {
      const input = target as HTMLInputElement;
      const text = input.value.trim();
      view.edit(source, { kind: 'name', ref: '' }, () => {
        if (passage && !text) view.book.removePassage(passage.id);
        else if (passage) view.book.updatePassage(passage.id, { text });
        else if (text) view.book.addPassage({ kind: 'title', text }, 0);
      });
      input.value = titleOf(this.#report);
    };
    const onKeyDown = ({ key, target }: KeyboardEvent): unknown =>
      key === 'Escape' && ((target as HTMLInputElement).value = title);
    const field = html`<input
      aria-label=${t(source, 'Title')}
      .value=${title}
      .defaultValue=${title}
      @change=${onChange}
      @keydown=${onKeyDown}
    />`;
    return html`<div class="title">
      <div role="heading" aria-level="1">${renderProse(title)}</div>
      ${isUnlocked(this.#report) ? field : nothing}
    </div>`;
  }

  /** A checker sees at the top whether anything below has failed or has no result. */
  #renderSummary(): TemplateResult {
    const { view, source } = this.#report;
    if (isBehind(view.book) && calculationOf(view.book).isLong.value)
      return html`<div role="status"><p class="muted">${t(source, 'Some values are out of date.')}</p></div>`;
    const workings = Array.from(this.#names, ([name, { working }]) => ({ name, ...working.value }));
    const count = workings.filter(({ verdict }) => verdict).length;
    const failed = workings.filter(({ verdict }) => verdict === 'failed').map(({ name }) => name);
    const faulty = workings.filter(({ error }) => error).map(({ name }) => name);
    const list = (names: string[]): string => names.slice(0, 8).join(', ') + (names.length > 8 ? ', …' : '');
    const faults = [
      failed.length > 0 && `✗ ${t(source, 'Failed: {names}', { names: list(failed) })}`,
      faulty.length > 0 && `? ${t(source, 'No result: {names}', { names: list(faulty) })}`,
    ].filter(Boolean);
    const passed =
      count > 0 &&
      html`<p class="passed">✓ ${t(source, 'The check passes.|All {count} checks pass.', { count })}</p>`;
    return html`<div role="status">
      ${faults.length > 0 ? faults.map((fault) => html`<p class="failed">${fault}</p>`) : passed || nothing}
    </div>`;
  }

  #renderLine(line: ReportLine, lines: readonly ReportLine[]): unknown {
    if (typeof line !== 'string') return this.#renderPassage(line, lines);
    const { value } = this.#names.get(line)!.line;
    return guard([value], () => value);
  }

  #renderPassage(passage: Passage, lines: readonly ReportLine[]): unknown {
    const { kind, text, source = '' } = passage;
    const speaker = this.#report.source;
    if (kind === 'table' || kind === 'drawing') {
      const number =
        lines.filter((line) => typeof line !== 'string' && line.kind === kind).indexOf(passage) + 1;
      const label =
        kind === 'table'
          ? t(speaker, 'Table {number}', { number })
          : t(speaker, 'Figure {number}', { number });
      const caption = html`<figcaption><b>${label}</b>${text && '. '}${renderProse(text)}</figcaption>`;
      return kind === 'table'
        ? html`<figure tabindex="0">${caption}${renderTable(this.#report, source)}</figure>`
        : html`<figure class="drawing">${this.figures.render(source)}${caption}</figure>`;
    }
    if (!text) return nothing;
    if (kind === 'paragraph') return html`<p class="paragraph">${renderProse(text)}</p>`;
    const isSub = kind === 'subheading';
    return html`<div role="heading" aria-level=${isSub ? 3 : 2} class=${isSub ? kind : 'heading'}>
      ${renderProse(text)}
    </div>`;
  }
}
