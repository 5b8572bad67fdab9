import type { FormatBlock } from '../document/features/formats/format-map.ts';
import type { Strip } from '../document/changes/core-change.ts';
import type { Format } from '../document/features/formats/format.ts';

type Writable<T> = { -readonly [K in keyof T]: T[K] };

/** The end of one column: where its last strip stops, and the format block that is still growing. */
interface ColumnEnd {
  strip?: Strip;
  nextRow: number;
  block?: Writable<FormatBlock>;
}

/** Turns cells that arrive row by row into the strips and blocks, down each column, that a workbook loads. */
export class SheetBuilder {
  readonly strips: Strip[] = [];
  readonly formats: FormatBlock[] = [];
  private readonly ends: ColumnEnd[] = [];

  /** A Fill must come with a count of 1; `fillDown` lengthens it. */
  put(row: number, column: number, cell: Strip['cells'][number]): void {
    const end = this.endOf(column);
    if (!end.strip || end.nextRow !== row) {
      end.strip = { column, row, cells: [] };
      this.strips.push(end.strip);
    }
    end.strip.cells.push(cell);
    end.nextRow = row + 1;
  }

  /** Extends `fill` to this cell if it ends just above. Returns whether it did. */
  fillDown(row: number, column: number, fill: { count: number }): boolean {
    const end = this.endOf(column);
    if (end.nextRow !== row || end.strip?.cells.at(-1) !== fill) return false;
    fill.count++;
    end.nextRow++;
    return true;
  }

  /** Cells share a block if they are given the same object. */
  format(row: number, column: number, format: Format): void {
    const end = this.endOf(column);
    if (end.block?.format === format && end.block.bottom === row - 1) end.block.bottom = row;
    else {
      end.block = { top: row, left: column, bottom: row, right: column, format };
      this.formats.push(end.block);
    }
  }

  private endOf(column: number): ColumnEnd {
    return (this.ends[column] ??= { nextRow: 0 });
  }
}
