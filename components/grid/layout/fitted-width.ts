import { areaAt, ROW_COUNT } from '../../../src/language/cell/index.ts';
import { forEachCell } from '../../../src/workbook/internals.ts';
import { CELL_PADDING } from '../paint/cell-room.ts';
import type { SheetReading } from '../paint/sheet-reading.ts';
import type { TextRuler } from '../paint/text-ruler.ts';

const NARROWEST = 32;
const WIDEST = 640;

/** The width that shows all of a column's cells, wrapped ones apart; `null`, the default, if it has none. */
export function fittedWidth(reading: SheetReading, ruler: TextRuler, column: number): number | null {
  const { book, sheet } = reading;
  const rows: number[] = [];
  forEachCell(book, sheet, areaAt(0, column, ROW_COUNT), (row) => rows.push(row));
  let widest = 0;
  for (const row of rows) {
    const ref = reading.ref(row, column);
    const { wrap, bold } = book.format(ref);
    if (wrap && typeof book.get(ref) === 'string') continue;
    for (const line of book.text(ref).split('\n')) widest = Math.max(widest, ruler.width(line, bold));
  }
  return widest === 0
    ? null
    : Math.min(WIDEST, Math.max(NARROWEST, Math.ceil(widest) + 2 * CELL_PADDING + 2));
}
