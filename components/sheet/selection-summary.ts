import { css, html, nothing, type TemplateResult } from 'lit';
import { displayText } from '../../src/document/index.ts';
import { defineElement } from '../shared/define-element.ts';
import { isOneCell } from '../shared/selection.ts';
import { theme } from '../shared/theme.ts';
import { WorkbookElement } from '../shared/workbook-element.ts';
import { t } from '../words/t.ts';

/** Enough for a glance, where the cells have no format of their own. */
const SIGNIFICANT_DIGITS = 10;

/** The sum, average and count of a selection of several cells. */
export class SelectionSummary extends WorkbookElement {
  static override styles = [
    theme,
    css`
      /* Figures that do not fit wrap out of sight, so that none is cut to look like another. */
      :host {
        display: flex;
        flex-wrap: wrap;
        justify-content: end;
        gap: 0 16px;
        height: 28px;
        overflow: hidden;
        color: var(--_muted);
        line-height: 28px;
        white-space: nowrap;
      }
      :host::before {
        content: '';
        height: 28px;
      }
      b {
        color: var(--_text);
        font-weight: 500;
        font-variant-numeric: tabular-nums;
      }
    `,
  ];

  protected override render(): TemplateResult[] | typeof nothing {
    const { view } = this;
    if (!view || view.focusedName.value || isOneCell(view.selection)) return nothing;
    const { book, ref } = view;
    const range = view.ranges.join(', ');
    const figure = (label: string, name: string, format?: string): TemplateResult[] => {
      const value = book.evaluate(`=${name}(${range})`);
      if (typeof value !== 'number') return [];
      const shown = format
        ? value
        : Number(value.toPrecision(Number.isInteger(value) ? 15 : SIGNIFICANT_DIGITS));
      return [html`<span>${label} <b>${displayText(shown, format, book.settings)}</b></span>`];
    };
    const format = typeof book.get(ref) === 'number' ? book.format(ref).number : undefined;
    const hasNumbers = book.evaluate(`=COUNT(${range})`) !== 0;
    if (!hasNumbers && book.evaluate(`=COUNTA(${range})`) === 0) return nothing;
    const totals = hasNumbers
      ? [...figure(t(this, 'Sum'), 'SUM', format), ...figure(t(this, 'Average'), 'AVERAGE', format)]
      : [];
    return [...totals, ...figure(t(this, 'Count'), 'COUNTA', '#,##0')];
  }
}

defineElement('cellwise-summary', SelectionSummary);
