import type { Area } from '../../language/cell/area.ts';
import type { Selector } from '../../language/cell/table-reference.ts';
import type { CellStore, Place } from './cell-store.ts';

/** Where a table and its columns are, which is all that formulas know of it. It stays one object as the table changes. */
export class TableLayout {
  /** Tells it from every other table of its workbook. */
  readonly id: string;
  name = '';
  store!: CellStore;
  /** With its header and its totals. */
  area!: Area;
  hasTotals = false;
  columns: readonly string[] = [];

  constructor(id: string) {
    this.id = id;
  }

  /** With no records, its bottom is above its top. */
  get data(): Area {
    const { area } = this;
    return { ...area, top: area.top + 1, bottom: area.bottom - Number(this.hasTotals) };
  }

  indexOf(column: string): number {
    return findColumn(this.columns, column);
  }

  /** The cells that a selector means in a formula on `row`, or why there are none. */
  select({ parts, columns }: Pick<Selector, 'parts' | 'columns'>, row: number): Area | string {
    const { area, data } = this;
    const offsets = columns.map((column) => this.indexOf(column));
    if (offsets.includes(-1)) return `${this.name} has no column \`${columns[offsets.indexOf(-1)]}\`.`;
    const [first = '#Data', last = first] = parts;
    if (first === '#Totals' && !this.hasTotals) return `${this.name} has no totals row.`;
    const rows = {
      '#All': area,
      '#Headers': { top: area.top, bottom: area.top },
      '#Data': data,
      '#Totals': { top: area.bottom, bottom: area.bottom },
      '#This Row': { top: row, bottom: row },
    };
    return {
      top: rows[first].top,
      left: area.left + (offsets.length > 0 ? Math.min(...offsets) : 0),
      bottom: rows[last].bottom,
      right: offsets.length > 0 ? area.left + Math.max(...offsets) : area.right,
    };
  }
}

/** The index of a column, whatever its case and the spaces around it; or -1. */
export function findColumn(columns: readonly string[], column: string): number {
  const exact = columns.indexOf(column);
  return exact >= 0 ? exact : columns.findIndex((each) => columnKey(each) === columnKey(column));
}

export function columnKey(column: string): string {
  return column.trim().toLowerCase();
}

export function tablesOn(store: CellStore): readonly TableLayout[] {
  return store.tables as readonly TableLayout[];
}

export function tableAt({ store, row, column }: Place): TableLayout | undefined {
  for (const table of tablesOn(store)) {
    const { top, left, bottom, right } = table.area;
    if (row >= top && row <= bottom && column >= left && column <= right) return table;
  }
  return undefined;
}
