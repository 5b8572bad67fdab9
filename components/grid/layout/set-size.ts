import { columnName } from '../../../src/language/cell/index.ts';
import type { Axis } from '../../../src/document/index.ts';
import type { Lines } from '../../shared/areas.ts';
import type { BookSheet } from '../../shared/data-edges.ts';

/** Sets the height of rows or the width of columns; `null` restores the default. */
export function setSize(
  { book, sheet }: BookSheet,
  axis: Axis,
  { first, last }: Lines,
  size: number | null,
): void {
  if (axis === 'rows') book.setRowHeight(`${first + 1}:${last + 1}`, size, sheet);
  else book.setColumnWidth(`${columnName(first)}:${columnName(last)}`, size, sheet);
}
