import {
  type Area,
  areaAt,
  COLUMN_COUNT,
  columnName,
  contains,
  heightOf,
  intersection,
  isSingleCell,
  ROW_COUNT,
  widthOf,
} from '../../src/language/cell/index.ts';
import type { Axis } from '../../src/document/index.ts';
import { locate } from '../shared/locate.ts';
import { selectionOf } from '../shared/selection.ts';
import { joinRows, regionAround } from '../shared/data-edges.ts';
import type { Selector } from './input/selector.ts';
import { fittedWidth } from './layout/fitted-width.ts';
import type { Stage } from './stage.ts';

/** How many rows of subtotal, tax, total and the like a sort looks for under a table. */
const MOST_TOTALS = 8;

/** The edits that keys, drags and the context menu make to the selection. Each is one undo step. */
export class Commands {
  readonly #stage: Stage;
  readonly #selector: Selector;

  constructor(stage: Stage, selector: Selector) {
    this.#stage = stage;
    this.#selector = selector;
  }

  clear(what: 'contents' | 'formats'): void {
    const { book, range } = this.#stage.view;
    this.#stage.edit(what === 'contents' ? 'clear' : 'format', range, () => book.clear(range, what));
  }

  toggle(style: 'bold' | 'italic'): void {
    const { book, ref, range } = this.#stage.view;
    this.#stage.edit('format', range, () => book.setFormat(range, { [style]: !book.format(ref)[style] }));
  }

  /** Copies the selection's first row or column over the rest; a single one takes from the one before it. */
  copyAlong(axis: Axis): void {
    const { view } = this.#stage;
    const { area } = view.selection;
    const [first, last] = axis === 'rows' ? (['top', 'bottom'] as const) : (['left', 'right'] as const);
    const line = area[first] === area[last] ? area[first] - 1 : area[first];
    if (line < 0) return;
    const from = view.refOf({ ...area, [first]: line, [last]: line });
    const to = view.refOf({ ...area, [first]: line + 1 });
    this.#stage.edit('fill', to, () => view.book.copy(from, to, view.isUnlocked ? 'all' : 'contents'));
  }

  /** Continues the selection over a larger area, as dragging the fill handle does. */
  fill(over: Area): void {
    const { view } = this.#stage;
    const { book, range, selection } = view;
    const to = view.refOf(over);
    const isDone = this.#stage.edit('fill', to, () => book.fill(range, to));
    if (isDone) this.#selector.select(selectionOf(over, selection.active), {});
  }

  /** Fills down as far as the data in a neighbouring column goes. */
  fillToEnd(): void {
    const { view } = this.#stage;
    const { area } = view.selection;
    const bottom = [area.left - 1, area.right + 1]
      .filter((column) => column >= 0 && column < COLUMN_COUNT)
      .map((column) => joinRows(view, areaAt(area.bottom, column)).bottom)
      .find((row) => row > area.bottom);
    if (bottom !== undefined) this.fill({ ...area, bottom });
  }

  /** Inserts as many rows or columns as are selected. */
  insert(axis: Axis, side: 'before' | 'after'): void {
    const { book, sheet } = this.#stage.view;
    const { first, count } = this.#lines(axis);
    const at = side === 'before' ? first : first + count;
    this.#stage.edit('insert', this.#linesRef(axis, at, count), () =>
      axis === 'rows'
        ? book.insertRows(at + 1, count, sheet)
        : book.insertColumns(columnName(at), count, sheet),
    );
  }

  delete(axis: Axis): void {
    const { book, sheet } = this.#stage.view;
    const { first, count } = this.#lines(axis);
    this.#stage.edit('delete', this.#linesRef(axis, first, count), () =>
      axis === 'rows'
        ? book.deleteRows(first + 1, count, sheet)
        : book.deleteColumns(columnName(first), count, sheet),
    );
  }

  /** Sorts by the active column: the selected range, or for one cell or column the table that it is in. */
  sort(descending: boolean): void {
    const { view, reading } = this.#stage;
    const { area, active } = view.selection;
    const filled = reading.used && intersection(area, reading.used);
    if (!filled) return;
    const isInTable = isSingleCell(area) || (heightOf(area) === ROW_COUNT && widthOf(area) === 1);
    const sorted = isInTable ? this.#withoutTotals(regionAround(view, filled)) : filled;
    const range = view.refOf(sorted);
    const by = columnName(Math.min(Math.max(active.column, sorted.left), sorted.right));
    const header = this.#hasHeader(sorted);
    this.#stage.edit('sort', range, () => view.book.sort(range, { by, descending, header }));
  }

  freeze(counts: { rows?: number; columns?: number }): void {
    const { book, sheet } = this.#stage.view;
    this.#stage.edit('layout', sheet, () => book.freeze({ ...book.frozen(sheet), ...counts }, sheet));
  }

  /** Sets the size of a row or column, and of all the selected ones if it is among them. */
  resize(axis: Axis, index: number, size: number | null): void {
    const { book, sheet } = this.#stage.view;
    const { first, count } = this.#linesWith(axis, index);
    const last = first + count - 1;
    this.#stage.edit('layout', this.#linesRef(axis, first, count), () =>
      axis === 'rows'
        ? book.setRowHeight(`${first + 1}:${last + 1}`, size, sheet)
        : book.setColumnWidth(`${columnName(first)}:${columnName(last)}`, size, sheet),
    );
  }

  /** Fits a column to its contents, and all the selected ones if it is among them. */
  fitColumns(index?: number): void {
    const { view, reading, ruler } = this.#stage;
    const { first, count } = index === undefined ? this.#lines('columns') : this.#linesWith('columns', index);
    const last = Math.min(first + count - 1, Math.max(first, reading.used?.right ?? 0));
    this.#stage.edit('layout', this.#linesRef('columns', first, count), () => {
      for (let column = first; column <= last; column++) {
        view.book.setColumnWidth(columnName(column), fittedWidth(reading, ruler, column), view.sheet);
      }
    });
  }

  /** A table's totals begin at a formula near its foot that reads its own column from the top to the row above. */
  #withoutTotals(table: Area): Area {
    const { view, reading } = this.#stage;
    const sumsUp = (row: number, column: number): boolean =>
      view.book.precedents(reading.ref(row, column)).some((ref) => {
        const { area, sheet } = locate(view.book, ref) ?? {};
        const body = { top: table.top + 1, bottom: row - 1, left: column, right: column };
        return sheet === view.sheet && contains(area!, body) && area!.bottom === body.bottom;
      });
    for (let row = Math.max(table.top + 3, table.bottom - MOST_TOTALS + 1); row <= table.bottom; row++) {
      for (let column = table.left; column <= table.right; column++) {
        // A running total reads its column in the same way, but in every row.
        if (sumsUp(row, column) && !sumsUp(row - 1, column)) return { ...table, bottom: row - 1 };
      }
    }
    return table;
  }

  /** A first row of text is a header if it is bold over plain text, or stands over anything but text. */
  #hasHeader({ top, left, right, bottom }: Area): boolean {
    const { reading } = this.#stage;
    let differs = false;
    for (let column = left; column <= right && bottom > top; column++) {
      const [first, second] = [reading.cell(top, column), reading.cell(top + 1, column)];
      if (first.kind === 'blank') continue;
      if (first.kind !== 'text') return false;
      differs ||= !['text', 'blank'].includes(second.kind) || (!!first.format.bold && !second.format.bold);
    }
    return differs || (top < reading.frozen.rows && bottom > top);
  }

  #lines(axis: Axis): { first: number; count: number } {
    const { area } = this.#stage.view.selection;
    return axis === 'rows'
      ? { first: area.top, count: heightOf(area) }
      : { first: area.left, count: widthOf(area) };
  }

  #linesWith(axis: Axis, index: number): { first: number; count: number } {
    const { area } = this.#stage.view.selection;
    const lines = this.#lines(axis);
    const isWhole = axis === 'rows' ? widthOf(area) === COLUMN_COUNT : heightOf(area) === ROW_COUNT;
    return isWhole && index >= lines.first && index < lines.first + lines.count
      ? lines
      : { first: index, count: 1 };
  }

  #linesRef(axis: Axis, first: number, count: number): string {
    const area = axis === 'rows' ? areaAt(first, 0, count, COLUMN_COUNT) : areaAt(0, first, ROW_COUNT, count);
    return this.#stage.view.refOf(area);
  }
}
