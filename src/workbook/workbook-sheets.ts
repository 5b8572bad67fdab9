import { plainArea, requireObject } from '../document/edits/content-edits.ts';
import { type Copyable, copying } from '../document/edits/copy.ts';
import { filling } from '../document/edits/fill.ts';
import { freeSheetName, resizing, shifting, sizeOf } from '../document/edits/layout-edits.ts';
import { type SortOptions, sorting } from '../document/edits/sort.ts';
import { PARTS } from './parts.ts';
import { regionOf, sheetNamed } from '../document/contents/refs.ts';
import { WorkbookCells } from './workbook-cells.ts';

/** The part of `Workbook` that arranges sheets. Rows count from 1, columns go by letter, and `sheet` defaults to the first. */
export class WorkbookSheets extends WorkbookCells {
  sheets(): string[] {
    return [...this.ofContents('sheets', (model) => model.sheets.map(({ name }) => name))];
  }

  /** Returns the new sheet's name. */
  addSheet(name: string = freeSheetName(this.model), index: number = this.model.sheets.length): string {
    this.edit([{ type: 'add-sheet', sheet: name, index }]);
    return name;
  }

  renameSheet(from: string, to: string): void {
    if (this.sheetName(from) !== to) this.edit([{ type: 'rename-sheet', from: this.sheetName(from), to }]);
  }

  /** References to it become `#REF!`. */
  removeSheet(name: string): void {
    const sheet = this.sheetName(name);
    if (this.model.sheets.length === 1)
      throw new Error(`Cannot remove "${sheet}": a workbook needs at least one sheet.`);
    this.edit([{ type: 'remove-sheet', sheet }]);
  }

  moveSheet(name: string, index: number): void {
    this.edit([{ type: 'move-sheet', sheet: this.sheetName(name), index }]);
  }

  /** The smallest range around a sheet's cells, spilled ones included. */
  usedRange(sheet?: string): string | null {
    return this.ofValues(`usedRange ${sheet ?? ''}`, (model) => {
      const store = sheetNamed(model, sheet);
      const area = store.usedArea();
      return area ? store.rangeOf(area) : null;
    });
  }

  insertRows(before: number, count = 1, sheet?: string): void {
    this.edit(shifting(this.model, 'rows', before, count, 1, sheet));
  }

  deleteRows(first: number, count = 1, sheet?: string): void {
    this.edit(shifting(this.model, 'rows', first, count, -1, sheet));
  }

  insertColumns(before: string, count = 1, sheet?: string): void {
    this.edit(shifting(this.model, 'columns', before, count, 1, sheet));
  }

  deleteColumns(first: string, count = 1, sheet?: string): void {
    this.edit(shifting(this.model, 'columns', first, count, -1, sheet));
  }

  /** Relative references adjust. `to` is the top-left cell, or a larger range to tile. */
  copy(from: string, to: string, what: Copyable = 'all'): void {
    const { model, journal, reactivity } = this[PARTS];
    journal.batch(() => {
      if (what === 'values') reactivity.refresh();
      journal.apply(copying(model, regionOf(model, from), regionOf(model, to), what));
    });
  }

  /** References to the moved cells follow them. */
  move(from: string, to: string): void {
    const [source, { store, area }] = [regionOf(this.model, from), regionOf(this.model, to)];
    const corner = { sheet: store.name, row: area.top, column: area.left };
    if (store === source.store && area.top === source.area.top && area.left === source.area.left) return;
    this.edit([{ type: 'move', sheet: source.store.name, area: plainArea(source.area), to: corner }]);
  }

  /** Extends `from` over `over`, continuing number, date and text series and adjusting formulas. */
  fill(from: string, over: string): void {
    const { model, journal } = this[PARTS];
    journal.apply(filling(model, regionOf(model, from), regionOf(model, over)));
  }

  /** Sorts rows by their values. Equal rows keep their order, and blanks come last. */
  sort(range: string, options: SortOptions = {}): void {
    requireObject(options, "options such as { by: 'B' }");
    const { model, journal, reactivity } = this[PARTS];
    journal.batch(() => {
      reactivity.refresh();
      journal.apply(sorting(model, regionOf(model, range), options));
    });
  }

  /** `columns` is `'C'` or `'C:E'`; `null` restores the default. */
  setColumnWidth(columns: string, pixels: number | null, sheet?: string): void {
    this.edit(resizing(this.model, 'columns', columns, pixels, sheet));
  }

  columnWidth(column: string, sheet?: string): number | null {
    return this.ofContents(`columnWidth ${column} ${sheet ?? ''}`, (model) =>
      sizeOf(model, 'columns', column, sheet),
    );
  }

  /** `rows` is `2` or `'2:9'`; `null` restores the default. */
  setRowHeight(rows: number | string, pixels: number | null, sheet?: string): void {
    this.edit(resizing(this.model, 'rows', rows, pixels, sheet));
  }

  rowHeight(row: number, sheet?: string): number | null {
    return this.ofContents(`rowHeight ${row} ${sheet ?? ''}`, (model) => sizeOf(model, 'rows', row, sheet));
  }

  /** How many rows and columns stay in view. A count that is left out stays as it is. */
  freeze(counts: { rows?: number; columns?: number }, sheet?: string): void {
    requireObject(counts, 'counts such as { rows: 1 }');
    const { name, frozen } = sheetNamed(this.model, sheet);
    this.edit([
      {
        type: 'freeze',
        sheet: name,
        rows: counts.rows ?? frozen.rows,
        columns: counts.columns ?? frozen.columns,
      },
    ]);
  }

  frozen(sheet?: string): { rows: number; columns: number } {
    return { ...this.ofContents(`frozen ${sheet ?? ''}`, (model) => sheetNamed(model, sheet).frozen) };
  }

  private sheetName(name: string): string {
    return sheetNamed(this.model, String(name)).name;
  }
}
