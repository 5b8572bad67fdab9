import { css, html, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import type { CellValue, Workbook } from '../../src/index.ts';
import { areaAt, printArea } from '../../src/language/cell/index.ts';
import { defineElement } from '../shared/define-element.ts';
import { locate } from '../shared/locate.ts';
import { theme } from '../shared/theme.ts';
import { DashboardElement } from './dashboard-element.ts';
import { declareResult, readResult, type Result } from './result.ts';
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

  [part='label'] {
    display: block;
    color: var(--_muted);
    font: 500 var(--_font-size) / 1.4 var(--_font);
  }
`;

/**
 * Shows the result of a formula, as text in the page's own font. An array or an object becomes a table.
 *
 * @property workbook - Defaults to that of the nearest scope.
 * @property value - The current result.
 * @attr formula - Any formula. The `=` is optional.
 * @attr name - The cell to show. With `formula`, declares a named cell that other formulas can use.
 * @attr format - An Excel format code, or one for each column with `|` between. Defaults to the cell's own, or to the one that the formula implies.
 * @attr label - A caption above the value.
 * @attr columns - A table's headings, separated by commas.
 * @attr header - The table's first row holds its headings.
 * @attr quiet - Screen readers do not announce changes. For a value that ticks.
 * @csspart label, value, error, busy, table, header, cell
 */
export class FormulaOutput extends DashboardElement<ShownValue | ValueTable> {
  static override styles = [theme, tableStyles, styles];
  static override properties: PropertyDeclarations = {
    formula: {},
    name: {},
    format: {},
    label: {},
    columns: {},
    header: { type: Boolean },
    quiet: { type: Boolean },
  };

  declare formula: string | undefined;
  declare name: string | undefined;
  declare format: string | undefined;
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
      format: others.length > 0 ? null : format,
    });
  }

  protected read(book: Workbook): ShownValue | ValueTable {
    const result = readResult(book, this);
    const shape = tableShapeOf(result.value, this.header);
    if (shape) return this.#tableOf(book, result, shape);
    return shownValue(result.value, splitList(result.format, '|')[0], result.settings);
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
    if (isTable) return html`${caption}${renderTable(reading, label || this.name || 'Table')}`;
    const live = this.quiet ? 'off' : nothing;
    const text = reading && renderValue(reading);
    return html`${caption}<output part="value" id="value" aria-live=${live}>${text}</output>`;
  }
}

defineElement('formula-output', FormulaOutput);

declare global {
  interface HTMLElementTagNameMap {
    'formula-output': FormulaOutput;
  }
}
