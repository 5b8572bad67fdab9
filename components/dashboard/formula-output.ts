import { css, html, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import type { CellValue, Workbook } from '../../src/index.ts';
import { areaAt, printArea } from '../../src/language/cell/index.ts';
import { defineElement } from '../shared/define-element.ts';
import { locate } from '../shared/locate.ts';
import { theme } from '../shared/theme.ts';
import { t } from '../words/t.ts';
import { DashboardElement } from './dashboard-element.ts';
import { doubtStyles, markDoubt, renderDoubt } from './doubt-view.ts';
import type { Doubt } from './invalid-fields.ts';
import { declareResult, doubtIn, readResult, type Result } from './result.ts';
import { splitList, type TableShape, tableShapeOf } from './table-shape.ts';
import {
  renderTable,
  renderValue,
  type ShownValue,
  shownValue,
  tableStyles,
  type ValueTable,
  valueTable,
} from './value-table.ts';

const styles = css`
  :host {
    color: inherit;
    font: inherit;
    font-variant-numeric: tabular-nums;
  }

  :host(:state(table)) {
    display: block;
  }

  :host([data-invalid]) td {
    color: var(--_muted);
    text-decoration: line-through;
  }

  [part='label'] {
    display: block;
    color: var(--_muted);
    font: 500 var(--_font-size) / 1.4 var(--_font);
  }
`;

type OutputReading = (ShownValue | ValueTable) & { readonly doubt: Doubt | undefined };

/**
 * Shows the result of a formula, as text in the page's own font. An array or an object becomes a table. While it
 * depends on an invalid field, it names that field and has the attribute `data-invalid`.
 *
 * @property workbook - Defaults to that of the nearest scope.
 * @property value - The current result.
 * @attr formula - Any formula. The `=` is optional.
 * @attr name - The cell to show. With `formula`, declares a named cell that other formulas can use.
 * @attr format - An Excel format code, or one for each column with `|` between. Defaults to the cell's own, or to the one that the formula implies.
 * @attr unit - The unit to show, such as `MPa`, which also checks the result. Defaults to the cell's own.
 * @attr label - A caption above the value.
 * @attr columns - A table's headings, separated by commas.
 * @attr header - The table's first row holds its headings.
 * @attr quiet - Screen readers do not announce changes. For a value that ticks.
 * @csspart label, value, error, invalid, busy, table, header, cell
 */
export class FormulaOutput extends DashboardElement<OutputReading> {
  static override styles = [theme, tableStyles, doubtStyles, styles];
  static override properties: PropertyDeclarations = {
    formula: {},
    name: {},
    format: {},
    unit: {},
    label: {},
    columns: {},
    header: { type: Boolean },
    quiet: { type: Boolean },
  };

  declare formula: string | undefined;
  declare name: string | undefined;
  declare format: string | undefined;
  declare unit: string | undefined;
  declare label: string | undefined;
  declare columns: string | undefined;
  declare header: boolean;
  declare quiet: boolean;

  readonly #internals = this.attachInternals();

  constructor() {
    super();
    // Vue makes `true` of a bare attribute only for a property that already holds a boolean.
    this.header = this.quiet = false;
  }

  get value(): CellValue {
    return this.workbook ? readResult(this.workbook, this).value : null;
  }

  protected override prepare(book: Workbook): void {
    const [format, ...others] = splitList(this.format, '|');
    declareResult(book, {
      name: this.name,
      formula: this.formula,
      row: this.row,
      format: others.length > 0 ? null : format,
    });
  }

  protected read(book: Workbook): OutputReading {
    const doubt = doubtIn(book, this);
    const result = readResult(book, this);
    const shape = tableShapeOf(result.value, this.header);
    if (shape) return { ...this.#tableOf(book, result, shape), doubt };
    return { ...shownValue(result.value, splitList(result.format, '|')[0], result.settings), doubt };
  }

  #tableOf(book: Workbook, { ref, format, settings }: Result, shape: TableShape): ValueTable {
    const formats = splitList(format, '|');
    const place = ref && !this.format ? locate(book, ref) : undefined;
    const formatAt = (row: number, column: number): string | undefined => {
      if (!place) return formats[Math.min(column, formats.length - 1)];
      const { top, left } = place.area;
      return book.format(printArea(areaAt(top + row + (this.header ? 1 : 0), left + column), place.sheet))
        .number;
    };
    const head = this.columns ? splitList(this.columns, ',') : shape.head;
    return valueTable({ ...shape, head }, formatAt, settings);
  }

  protected override render(): TemplateResult {
    const { reading, label } = this;
    const caption = label ? html`<label part="label" for="value">${label}</label>` : nothing;
    const isTable = reading !== undefined && 'rows' in reading;
    this.#internals.states[isTable ? 'add' : 'delete']('table');
    markDoubt(this, reading?.doubt);
    const live = this.quiet ? 'off' : nothing;
    const doubt = reading?.doubt && renderDoubt(this, reading.doubt);
    if (isTable) {
      const note = html`<div class="doubt" aria-live=${this.quiet ? 'off' : 'polite'}>${doubt}</div>`;
      return html`${caption}${note}${renderTable(this, reading, label || this.name || t(this, 'Table'))}`;
    }
    const text = doubt ?? (reading && renderValue(this, reading));
    return html`${caption}<output part="value" id="value" aria-live=${live}>${text}</output>`;
  }
}

defineElement('formula-output', FormulaOutput);

declare global {
  interface HTMLElementTagNameMap {
    'formula-output': FormulaOutput;
  }
}
