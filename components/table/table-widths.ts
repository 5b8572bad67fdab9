import type { SizeBlock } from '../../src/document/index.ts';
import { cellReader, sizesOf } from '../../src/workbook/internals.ts';
import { columnWidths } from '../grid/tables/column-widths.ts';
import type { TableView } from './table-view.ts';

/** After an edit, only the totals and this many cells at the table's ends are measured again. */
const FEW_CELLS = 200;

/** Fits a table's columns to their cells, and shares out the room that is left. They move only if one gets too narrow. */
export class TableWidths {
  #needed: number[] = [];
  #shown: number[] = [];
  #shape = '';
  #room = 0;

  of(view: TableView, room: number, font: string | undefined): SizeBlock[] {
    const { book, sheet, definition, data } = view;
    const area = { ...definition.area, right: data.right };
    const cellAt = cellReader(book, sheet);
    const read: typeof cellAt = (row, column) =>
      row === area.top ? { ...cellAt(row, column), text: view.labelOf(column) } : cellAt(row, column);
    const given = view.own?.columns.map(({ width }) => width) ?? [];
    const shape = JSON.stringify([
      view.own?.columns,
      definition.columns.map(({ name }) => name),
      data.top > data.bottom,
      font,
    ]);
    const isNew = shape !== this.#shape;
    const { row } = view.selection.active;
    const atActive = columnWidths(
      (at, column) => read(at === area.top ? at : row, column),
      { ...area, bottom: area.top + 1 },
      font,
    );
    this.#needed = columnWidths(read, area, font, isNew ? undefined : FEW_CELLS).map(
      (width, x) => given[x] ?? (isNew ? width : Math.max(width, atActive[x], this.#needed[x])),
    );
    if (isNew || room !== this.#room || this.#needed.some((width, x) => width > this.#shown[x]))
      this.#shown = shared(this.#needed, given, room);
    [this.#shape, this.#room] = [shape, room];
    const set = sizesOf(book, sheet, 'columns');
    return this.#shown.map((width, x) => {
      const column = area.left + x;
      const size = set.find(({ first, last }) => first <= column && column <= last)?.size ?? width;
      return { first: column, last: column, size };
    });
  }
}

function shared(needed: readonly number[], given: readonly (number | undefined)[], room: number): number[] {
  let spare = Math.max(0, room - needed.reduce((sum, width) => sum + width, 0));
  let takers = needed.filter((_, x) => given[x] === undefined).length;
  return needed.map((width, x) => {
    const share = given[x] === undefined ? Math.floor(spare / takers--) : 0;
    spare -= share;
    return width + share;
  });
}
