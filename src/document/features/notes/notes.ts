import { heightOf, widthOf } from '../../../language/cell/area.ts';
import type { SheetRegion } from '../../contents/refs.ts';
import { type CellText, type CellTextsChange, defineCellTexts } from './cell-texts.ts';

export const notes = defineCellTexts('notes');

/** An address, or `#` and a place in the workbook, which follows its cells as it would in a formula. */
export const links = defineCellTexts('links', (text, after, home, newHome) =>
  text[0] === '#' ? `#${after.formula(`=${text.slice(1)}`, home, newHome).slice(1)}` : text,
);

/** Repeats the notes and links of `from` over `to`, which is a whole number of its copies, in place of those there. */
export function copyingNotes(from: SheetRegion, to: SheetRegion): CellTextsChange<'notes' | 'links'>[] {
  return [notes, links].flatMap((feature) => {
    const copies: CellText[] = [];
    for (const { row, column, text } of feature.within(from.store, from.area)) {
      for (let y = row - from.area.top + to.area.top; y <= to.area.bottom; y += heightOf(from.area)) {
        for (let x = column - from.area.left + to.area.left; x <= to.area.right; x += widthOf(from.area)) {
          if (copies.push({ row: y, column: x, text }) > 200_000)
            throw new RangeError('That would make too many notes or links. Choose a smaller range.');
        }
      }
    }
    return [...feature.clearing(to), ...feature.writing(to.store.name, copies)];
  });
}
