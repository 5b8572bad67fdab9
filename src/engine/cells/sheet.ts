import { type Area, areaAt } from '../../language/cell/area.ts';
import { printArea } from '../../language/cell/reference.ts';
import { CellStore } from './cell-store.ts';

interface Rows {
  has(row: number): boolean;
  count(first: number, last: number): number;
}

export class Sheet extends CellStore {
  name: string;
  /** Addresses on the first sheet are written without its name. */
  isFirst = false;
  /** Given by the document, which knows of layout, for SUBTOTAL and AGGREGATE. */
  rowsHiddenByHand?: () => Rows;
  rowsFilteredOut?: () => Rows;

  constructor(name: string) {
    super();
    this.name = name;
  }

  refOf(row: number, column: number): string {
    return this.rangeOf(areaAt(row, column));
  }

  rangeOf(area: Area): string {
    return printArea(area, this.isFirst ? undefined : this.name);
  }
}
