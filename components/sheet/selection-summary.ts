import { css, html, nothing, type TemplateResult } from 'lit';
import { displayText, inUnit, isAmount } from '../../src/document/index.ts';
import { disjoint } from '../shared/areas.ts';
import { defineElement } from '../shared/define-element.ts';
import { isOneCell, selectedAreas } from '../shared/selection.ts';
import { theme } from '../shared/theme.ts';
import { hasHiddenRows, visibleParts } from '../shared/visible.ts';
import { WorkbookElement } from '../shared/workbook-element.ts';
import type { WorkbookView } from '../shared/workbook-view.ts';
import { t } from '../words/t.ts';

/** Enough for a glance, where the cells have no format of their own. */
const SIGNIFICANT_DIGITS = 10;

const AGGREGATES = { AVERAGE: 1, COUNT: 2, COUNTA: 3, SUM: 9 };

/** The sum, average and count of the selected cells that show; with one selected, how many rows the filters leave. */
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
    if (!view || view.focusedName.value) return nothing;
    if (isOneCell(view.selection)) return this.#renderFiltered(view);
    const { book, ref } = view;
    const areas = visibleParts(view, disjoint(selectedAreas(view.selection)), 'columns');
    if (areas.length === 0) return nothing;
    const range = areas.map((area) => view.refOf(area)).join(', ');
    const skipsRows = areas.some((area) => hasHiddenRows(view, area));
    const summary = (name: keyof typeof AGGREGATES): unknown =>
      book.evaluate(skipsRows ? `=AGGREGATE(${AGGREGATES[name]}, 5, ${range})` : `=${name}(${range})`);
    const figure = (label: string, name: keyof typeof AGGREGATES, format?: string): TemplateResult[] => {
      const value = summary(name);
      if (!isAmount(value)) return [];
      const shown =
        typeof value !== 'number'
          ? inUnit(value, book.format(ref).unit)
          : format
            ? value
            : Number(value.toPrecision(Number.isInteger(value) ? 15 : SIGNIFICANT_DIGITS));
      return [html`<span>${label} <b>${displayText(shown, format, book.settings)}</b></span>`];
    };
    const format = isAmount(book.get(ref)) ? book.format(ref).number : undefined;
    const hasNumbers = summary('COUNT') !== 0;
    if (!hasNumbers && summary('COUNTA') === 0) return nothing;
    const totals = hasNumbers
      ? [...figure(t(this, 'Sum'), 'SUM', format), ...figure(t(this, 'Average'), 'AVERAGE', format)]
      : [];
    return [...totals, ...figure(t(this, 'Count'), 'COUNTA', '#,##0')];
  }

  #renderFiltered({ book, sheet }: WorkbookView): TemplateResult[] {
    return book
      .filters(sheet)
      .filter(({ rows, shown }) => shown < rows)
      .map(
        ({ rows: count, shown }) =>
          html`<span
            >${t(this, 'Showing {shown} of {count} row|Showing {shown} of {count} rows', { count, shown: displayText(shown, '#,##0', book.settings) })}</span
          >`,
      );
  }
}

defineElement('cellwise-summary', SelectionSummary);
