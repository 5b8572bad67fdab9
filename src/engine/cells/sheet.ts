import { type Area, areaAt, COLUMN_COUNT, ROW_COUNT } from '../../language/cell/area.ts';
import { printArea } from '../../language/cell/reference.ts';
import type { Axis } from '../../document/changes/core-change.ts';
import { BandList } from '../../document/features/band-list.ts';
import { CellStore } from './cell-store.ts';
import { FormatMap } from '../../document/features/formats/format-map.ts';

export const AXIS_LENGTH: Readonly<Record<Axis, number>> = { rows: ROW_COUNT, columns: COLUMN_COUNT };

export class Sheet extends CellStore {
  name: string;
  /** Addresses on the first sheet are written without its name. */
  isFirst = false;
  readonly formats = new FormatMap();
  readonly sizes: Readonly<Record<Axis, BandList<number | null>>> = {
    rows: new BandList<number | null>(ROW_COUNT, null, { same: Object.is }),
    columns: new BandList<number | null>(COLUMN_COUNT, null, { same: Object.is }),
  };
  frozen: Readonly<Record<Axis, number>> = { rows: 0, columns: 0 };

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
