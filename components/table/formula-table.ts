import { nothing, type PropertyDeclarations, type PropertyValues } from 'lit';
import type { ByRange, CellEditor, CellRenderer, MenuItems } from '../extend/extensions.ts';
import { FormulaGrid } from '../grid/formula-grid.ts';
import { defineElement } from '../shared/define-element.ts';
import type { Editable } from '../shared/editable.ts';
import { EditingElement } from '../shared/editing-element.ts';
import type { WorkbookView } from '../shared/workbook-view.ts';
import type { TableBody } from './table-body.ts';
import type { TableColumn } from './table-options.ts';

/**
 * A data grid of one table: a workbook's, or one that it keeps for the records that it is given. All but this front
 * loads when the first one is shown, and `updateComplete` waits for that.
 *
 * @property workbook - Where `table` is. Defaults to that of the nearest scope or sheet.
 * @property columns - With no `table`: the columns, by default the records' fields.
 * @property records - The records. Setting them again keeps the selection, the scroll and an open draft.
 * @property newRecord - Gives the fields that a row starts with when a person adds it, such as a key.
 * @property menuItems - The host's commands in the context menu.
 * @property renderers, editors - The host's way to show and to edit cells, by column name.
 * @attr table - The name of the workbook's table to show.
 * @attr key-field - With no `table`: the field that tells records apart. The default is `id`.
 * @attr readonly - No record can be changed, added or removed.
 * @attr editable - Column names, with commas between. The other columns are read-only.
 * @fires cellwise-change - A person added, updated or removed records, also by undo or redo.
 * @fires cellwise-before-edit - A person is about to change the table. Cancel it to refuse the change.
 * @fires cellwise-edit - A person changed the table, perhaps only its order or its filter.
 * @fires cellwise-select - A person changed the selection.
 * @csspart cell - As in `<formula-grid>`, whose other parts it has too. With `input`, people can edit it.
 * @csspart column-header
 * @csspart totals
 * @csspart problem - Why the table or the records cannot be shown.
 */
export class FormulaTable extends EditingElement {
  static override styles = FormulaGrid.styles;
  static override properties: PropertyDeclarations = {
    readonly: { type: Boolean, reflect: true },
    editable: {},
    menuItems: { attribute: false },
    renderers: { attribute: false },
    editors: { attribute: false },
    table: {},
    keyField: { attribute: 'key-field' },
    columns: { attribute: false },
    newRecord: { attribute: false },
    records: { attribute: false, noAccessor: true },
  };

  declare table: string | undefined;
  declare keyField: string | undefined;
  declare columns: readonly (string | TableColumn)[] | undefined;
  declare newRecord: (() => object) | undefined;
  declare readonly: boolean;
  declare editable: Editable;
  declare menuItems: MenuItems | undefined;
  declare renderers: ByRange<CellRenderer> | undefined;
  declare editors: ByRange<CellEditor> | undefined;

  #body: TableBody | undefined;
  /** Records that were set and are not shown yet. */
  #pending: readonly object[] | undefined;

  constructor() {
    super();
    this.readonly = false;
  }

  /** Read, they are the records as people have edited them, with their formulas' results. */
  get records(): readonly object[] {
    return this.#pending ?? this.#body?.records ?? [];
  }

  set records(records: readonly object[] | null | undefined) {
    this.#pending = records ?? [];
    this.requestUpdate();
  }

  /** The records that have a selected cell, without those that a filter hides. */
  get selectedRecords(): readonly object[] {
    return this.#body?.selectedRecords ?? [];
  }

  /** @internal */
  override get view(): WorkbookView | undefined {
    return this.#body?.view;
  }

  override focus(): void {
    if (!this.#body) return void this.updateComplete.then(() => this.#body?.focus());
    if (this.isConnected) this.performUpdate();
    this.#body.focus();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#body?.stop();
  }

  protected override async scheduleUpdate(): Promise<void> {
    if (!this.#body) {
      const { TableBody } = await import('./table-body.ts');
      this.#body = new TableBody(this, () => this.performUpdate());
    }
    super.scheduleUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    const records = this.#pending;
    this.#pending = undefined;
    this.#body?.update(changed, records);
  }

  protected override render(): unknown {
    return this.#body?.render() ?? nothing;
  }

  protected override updated(): void {
    if (this.isConnected) this.#body?.draw();
  }
}

defineElement('formula-table', FormulaTable);

declare global {
  interface HTMLElementTagNameMap {
    'formula-table': FormulaTable;
  }
}
