import type { CellValue } from '../../index.ts';
import { type Area, areaAt, contains, isSingleCell, WHOLE_SHEET } from '../../language/cell/area.ts';
import { parseReference, printArea } from '../../language/cell/reference.ts';
import { printName } from '../../language/cell/vocabulary.ts';
import type { Format } from '../../document/features/formats/format.ts';
import { withoutFaults } from '../../document/features/formats/format-faults.ts';
import { mapFormulas } from '../../document/features/rules/ranged.ts';
import type { Rule } from '../../document/features/rules/rule.ts';
import { isFormula } from '../../engine/formulas/source.ts';
import type { Workbook } from '../../workbook/workbook.ts';
import type { ReadResult } from '../reading.ts';

/** A row of label, value and note. */
interface NamedCell {
  name: string;
  content: CellValue;
  format: Format;
  note: string;
  rule: Rule | null;
  /** The cells of the sheet that it accounts for. */
  ranges: string[];
}

/** Takes the restoring back. */
class SheetNeeded extends Error {}

/**
 * Makes named cells again of the sheet that `NameCollector` lays them out on. The file may have been edited since,
 * so the sheet stays if it holds anything else, if a formula uses its addresses, or if a result would change.
 */
export async function restoreNamedCells(
  { workbook: book, warnings }: ReadResult,
  signal?: AbortSignal,
): Promise<void> {
  const sheet = book
    .sheets()
    .findLast((name, i) => i > 0 && /^Names(?:_\d+)?$/.test(name) && book.frozen(name).rows === 1);
  if (!sheet || book.getRange(`${sheet}!A1:B1`).join() !== 'Name,Value') return;
  if (warnings.some(({ ref }) => ref?.startsWith(`${sheet}!`))) return;
  try {
    const isSame = book.batch(() => restoreFrom(book, sheet));
    await book.calculate({ signal });
    if (!isSame()) book.undo();
    book.clearHistory();
  } catch (error) {
    if (!(error instanceof SheetNeeded)) throw error;
  }
}

/** Returns the function that tells whether all results are as before. */
function restoreFrom(book: Workbook, sheet: string): () => boolean {
  const everything = printArea(WHOLE_SHEET, sheet);
  const used = parseReference(book.usedRange(sheet)!)!;
  const order = book.names();
  const cells = order.flatMap((name) => {
    const area = parseReference(book.definition(name) ?? '');
    if (area?.sheet !== sheet) return [];
    need(isSingleCell(area) || contains(used, area));
    return readNamedCell(book, sheet, name, area);
  });
  const names = new Set(cells.map(({ name }) => name));
  const readers = book.dependents(everything).filter((ref) => !ref.startsWith(`${sheet}!`));
  const results = (): string => [...names, ...readers].map((ref) => comparable(book.get(ref))).join();
  const before = results();

  for (const name of names) book.delete(name);
  // With the names gone, only spilled cells may be left to read the sheet.
  need(names.size > 0 && book.dependents(everything).every((ref) => book.content(ref) === null));
  for (const range of [`${sheet}!A1:B1`, ...cells.flatMap(({ ranges }) => ranges)]) book.clear(range);
  need(book.usedRange(sheet) === null && book.conditionalFormats(sheet).length === 0);
  book.removeSheet(sheet);

  for (const { name, content, format, note, rule } of cells) {
    book.set(printName(name), content);
    book.setFormat(name, withoutFaults(format));
    if (note) book.setNote(name, note);
    if (rule) book.setRule(name, rule);
  }
  for (const [index, name] of order.entries()) book.moveName(name, index);
  return () => results() === before;
}

function readNamedCell(book: Workbook, sheet: string, name: string, area: Area): NamedCell {
  const at = (column: number): string => printArea(areaAt(area.top, column), sheet);
  need(area.left === 1 && area.right < WHOLE_SHEET.right && book.get(at(0)) === name);
  const [first, beside] = [at(1), at(area.right + 1)];
  const isCalculated = (ref: string): boolean => isFormula(String(book.content(ref)));
  const isConstantArray = !isSingleCell(area) && !isCalculated(first);
  const rule = book.rule(first);
  // An address without a sheet would come to mean another cell.
  if (rule)
    mapFormulas(rule, (formula) => (need(!/(?<![!:\w$])\$?[A-Z]{1,3}\$?\d+\b(?!\()/.test(formula)), formula));
  need(!isCalculated(beside));
  if (isConstantArray) for (const ref of addressesIn(area, sheet)) need(!isCalculated(ref));
  return {
    name,
    content: isConstantArray ? book.get(name) : book.content(first),
    format: book.format(first),
    rule,
    note: book.text(beside) || book.note(name),
    ranges: [at(0), isConstantArray ? printArea(area, sheet) : first, beside],
  };
}

function* addressesIn({ top, left, bottom, right }: Area, sheet: string): Generator<string> {
  for (let row = top; row <= bottom; row++)
    for (let column = left; column <= right; column++) yield printArea(areaAt(row, column), sheet);
}

/** Leaves out what differs between a named cell and the grid: nesting, blank against 0, and an error's origin. */
function comparable(value: CellValue): string {
  return Array.isArray(value) ? value.map(comparable).join() : String(value ?? 0);
}

function need(condition: boolean): void {
  if (!condition) throw new SheetNeeded();
}
