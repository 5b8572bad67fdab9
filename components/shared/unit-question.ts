import { CellError, Quantity } from '../../src/index.ts';
import { displayText, inUnit } from '../../src/document/index.ts';
import { areaAt, printArea, readUnit } from '../../src/language/cell/index.ts';
import { forEachCell } from '../../src/workbook/internals.ts';
import { retell, t } from '../words/t.ts';
import type { Question } from './prompt.ts';
import { refusalOf } from './refusal.ts';
import type { WorkbookView } from './workbook-view.ts';
import { locate } from './locate.ts';

/** Asks which unit the selection or the focused name is to show. Plain numbers that were typed there take it. */
export function unitQuestion(view: WorkbookView, source: Element): Question {
  const { book, ref, range } = view;
  const hint = (answer: string): string => {
    if (!answer.trim())
      return t(source, 'Such as MPa or kN/m. Leave it empty to show each value in its own unit.');
    const unit = readUnit(answer.trim());
    if (typeof unit === 'string') return retell(source, unit).replaceAll('`', '');
    const content = book.content(ref);
    const shown = inUnit(
      typeof content === 'number' ? new Quantity(content, unit.name) : book.get(ref),
      unit.name,
    );
    if (shown instanceof CellError) return retell(source, shown.message);
    return displayText(shown, book.format(ref).number, book.settings);
  };
  const apply = (unit: string | null): void => {
    view.setFormat({ unit });
    for (const cell of unit ? filledCells(view) : []) {
      const content = book.content(cell);
      if (typeof content === 'number') book.set(cell, new Quantity(content, unit!));
    }
  };
  const submit = (answer: string): string | undefined => {
    const unit = answer.trim() ? readUnit(answer.trim()) : undefined;
    if (typeof unit === 'string') return hint(answer);
    return refusalOf(view, source, { kind: 'format', ref: range }, () => apply(unit?.name ?? null));
  };
  return { label: t(source, 'Unit to show'), value: book.format(ref).unit ?? '', hint, submit };
}

function filledCells(view: WorkbookView): string[] {
  return view.ranges.flatMap((range) => {
    const place = view.book.has(range) ? undefined : locate(view.book, range, view.sheet);
    if (!place) return [range];
    const refs: string[] = [];
    forEachCell(view.book, place.sheet, place.area, (row, column) =>
      refs.push(printArea(areaAt(row, column), place.sheet)),
    );
    return refs;
  });
}
