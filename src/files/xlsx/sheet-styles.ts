import { COLUMN_COUNT, ROW_COUNT, WHOLE_SHEET, widthOf } from '../../language/cell/area.ts';
import { type FormatBlock, FormatMap } from '../../document/features/formats/format-map.ts';
import type { Warnings } from '../warnings.ts';
import type { OutSheet } from './out-sheet.ts';
import type { StyleTable } from './write-styles.ts';

const MAX_BLANK_CELLS = 2_000_000;

/**
 * A sheet's formats the way a file keeps them: by column, by row, and cell by cell. The format of the far, empty
 * part of a column or a row is that line's own. It is told from three places, so that a stray cell does not decide.
 */
export class SheetStyles {
  private readonly formats = new FormatMap();
  private readonly table: StyleTable;
  private readonly columnStyles: number[] = [];
  private readonly rowStyles = new Map<number, number>();

  /** Adds to the sheet the rows and blank cells that must be written for their format alone. */
  constructor(sheet: OutSheet, table: StyleTable, warnings: Warnings) {
    this.table = table;
    for (const block of sheet.layout.formats) this.formats.set(block, block.format);
    const probes = farPlaces(COLUMN_COUNT);
    const starts = probes.flatMap((left) =>
      this.formats.blocks({ ...WHOLE_SHEET, left, right: left }).map(({ top }) => top),
    );
    const tops = [...new Set(starts)].sort((a, b) => a - b);
    const plain = commonest(probes.map((column) => this.ofColumn(column)));
    for (const [i, top] of tops.entries()) {
      const style = commonest(probes.map((column) => this.ofCell(top, column)));
      if (style === plain) continue;
      for (let row = top; row < (tops[i + 1] ?? ROW_COUNT); row++) {
        this.rowStyles.set(row, style);
        sheet.rows[row] ??= [];
      }
    }
    let room = MAX_BLANK_CELLS;
    for (const block of this.formats.blocks(WHOLE_SHEET)) {
      const rows = this.rowsThatDiffer(block);
      const count = rows.length * widthOf(block);
      if (count > room) {
        warnings.addOnce(
          `Some formats of blank cells on ${sheet.layout.name} are left out, since they cover millions of cells.`,
        );
        continue;
      }
      room -= count;
      for (const row of rows) {
        for (let column = block.left; column <= block.right; column++)
          (sheet.rows[row] ??= [])[column] ??= { value: null };
      }
    }
  }

  ofCell(row: number, column: number): number {
    return this.table.indexOf(this.formats.get(row, column));
  }

  ofColumn(column: number): number {
    return (this.columnStyles[column] ??= commonest(
      farPlaces(ROW_COUNT).map((row) => this.ofCell(row, column)),
    ));
  }

  ofRow(row: number): number | undefined {
    return this.rowStyles.get(row);
  }

  /** The rows in which a block's format is not what its cells would inherit. */
  private rowsThatDiffer({ top, bottom, left, format }: FormatBlock): number[] {
    const [style, inColumn] = [this.table.indexOf(format), this.ofColumn(left)];
    const height = bottom - top + 1;
    const rows =
      style === inColumn && height > this.rowStyles.size
        ? [...this.rowStyles.keys()].filter((row) => row >= top && row <= bottom)
        : Array.from({ length: height }, (_, down) => top + down);
    return rows.filter((row) => (this.ofRow(row) ?? inColumn) !== style);
  }
}

function farPlaces(count: number): number[] {
  return [count / 2, (count * 3) / 4, count - 1];
}

function commonest([a, b, c]: number[]): number {
  return a === b ? a : c;
}
