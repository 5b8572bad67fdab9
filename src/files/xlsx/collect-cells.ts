import { CellError } from '../../functions/runtime/cell-error.ts';
import type { Scalar } from '../../functions/runtime/value.ts';
import { type Area, areaAt, WHOLE_SHEET } from '../../language/cell/area.ts';
import { parseReference, printArea } from '../../language/cell/reference.ts';
import type { Fill, SavedContent, Strip } from '../../document/changes/core-change.ts';
import { isFill } from '../../document/contents/strip-writer.ts';
import { isFormula } from '../../engine/formulas/source.ts';
import { forEachCell } from '../../workbook/internals.ts';
import type { SavedSheet } from '../../document/saved-sheet.ts';
import type { Workbook } from '../../workbook/workbook.ts';
import type { ExportedFormula, FormulaExporter } from '../excel/export-formula.ts';
import { type ExportNames, isFunctionValue } from '../excel/export-names.ts';
import { isTooSmall } from '../excel/print-excel.ts';
import { EXCEL_ERRORS } from '../excel/scope.ts';
import type { Warnings } from '../warnings.ts';
import { type OutFormula, OutSheet } from './out-sheet.ts';
import { formatWithUnit } from './unit-formats.ts';
import { formatsOf } from '../../document/features/formats/formats.ts';
import { type Sheet } from '../../engine/cells/sheet.ts';
import { sheetNamed } from '../../document/contents/refs.ts';
import { PARTS } from '../../workbook/parts.ts';

/** What all the parts of one export share. */
export interface Exporting {
  workbook: Workbook;
  names: ExportNames;
  formulas: FormulaExporter;
  warnings: Warnings;
}

export const BOUND_MESSAGE = 'A live input is written as its present value.';
const MAX_TEXT_LENGTH = 32_767;

export function valueOnlyMessage(formula: string, reason: string): string {
  const shown = formula.length > 200 ? `${formula.slice(0, 200)}…` : formula;
  return `The value is written in place of the formula ${shown}, since ${reason}.`;
}

/** A value as a cell in Excel can hold it. */
export function toExcelValue(value: unknown, ref: string, warnings: Warnings): Scalar {
  if (typeof value === 'number' && isTooSmall(value)) {
    warnings.add('A number that is too small for Excel is written as 0.', ref);
    return 0;
  }
  if (value === null || typeof value === 'number' || typeof value === 'boolean') return value;
  if (value instanceof CellError) {
    if (EXCEL_ERRORS.has(value.code)) return value;
    warnings.add(`The error ${value.code} is written as #VALUE!.`, ref);
    return new CellError('#VALUE!');
  }
  if (isFunctionValue(value)) return new CellError('#VALUE!');
  if (typeof value !== 'string') warnings.add('An object or a nested list is written as JSON text.', ref);
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  if (text.length > MAX_TEXT_LENGTH)
    warnings.add("The text is cut to Excel's limit of 32,767 characters.", ref);
  return text.slice(0, MAX_TEXT_LENGTH);
}

/** Gathers one sheet's values and translated formulas. */
export class SheetCollector {
  private readonly exporting: Exporting;
  private readonly saved: SavedSheet;
  private readonly out: OutSheet;
  private readonly store: Sheet;
  private sharedCount = 0;

  constructor(saved: SavedSheet, exporting: Exporting) {
    this.exporting = exporting;
    this.saved = saved;
    this.store = sheetNamed(exporting.workbook[PARTS].engine, saved.name);
    this.out = new OutSheet({
      ...saved,
      formats: [...saved.formats],
      name: exporting.names.spellSheet(saved.name)!,
    });
  }

  collect(): OutSheet {
    const { workbook, warnings } = this.exporting;
    for (const strip of this.saved.strips) this.addStrip(strip);
    forEachCell(workbook, this.saved.name, WHOLE_SHEET, (row, column, isBound) => {
      const cell = this.out.rows[row]?.[column];
      if (cell && !cell.formula && !isBound) return;
      const ref = this.refOf(areaAt(row, column));
      if (isBound) warnings.add(BOUND_MESSAGE, ref);
      const value = toExcelValue(this.numberAt(workbook.get(ref), row, column), ref, warnings);
      this.out.set(row, column, { value, formula: isBound ? undefined : cell?.formula });
    });
    return this.out;
  }

  /** A quantity is written as a number, with its unit in the cell's format. */
  private numberAt(value: unknown, row: number, column: number): unknown {
    const { units } = this.exporting.formulas;
    const place = { store: this.store, row, column };
    const [number, unit] = [units.numberAt(value, place), units.at(place)];
    if (!unit || typeof number !== 'number') return number;
    const format = formatWithUnit(formatsOf(this.store).get(row, column), unit, number);
    const { formats } = this.out.layout;
    const last = formats.at(-1);
    if (last?.format === format && last.left === column && last.right === column && last.bottom === row - 1)
      formats[formats.length - 1] = { ...last, bottom: row };
    else formats.push({ ...areaAt(row, column), format });
    return number;
  }

  /** Cuts a fill where the units of its cells, and so the factors in its formula, change. */
  private addFills(whole: Fill, top: number, column: number): void {
    const { workbook, formulas } = this.exporting;
    if (!formulas.units.mayTouch({ store: this.store, row: top, column }))
      return this.addFill(whole, top, column);
    let run = { fill: whole.fill, count: 0, top, key: '' };
    for (let row = top; row < top + whole.count; row++) {
      const ref = this.refOf(areaAt(row, column));
      const fill = workbook.content(ref) as string;
      const key = formulas.unitsKey(fill, ref);
      if (key !== run.key && run.count > 0) this.addFill(run, run.top, column);
      if (key !== run.key) run = { fill, count: 0, top: row, key };
      run.count++;
    }
    this.addFill(run, run.top, column);
  }

  /** Adds formulas without their results, and the constants that need no conversion. */
  private addStrip({ column, row: top, cells }: Strip): void {
    let row = top;
    for (const cell of cells) {
      if (isFill(cell)) this.addFills(cell, row, column);
      else if (typeof cell === 'string' && isFormula(cell))
        this.addFill({ fill: cell, count: 1 }, row, column);
      else if (isReady(cell)) this.out.set(row, column, { value: cell });
      row += isFill(cell) ? cell.count : 1;
    }
  }

  private addFill({ fill, count }: Fill, top: number, column: number): void {
    const { workbook, formulas, warnings } = this.exporting;
    const area = areaAt(top, column, count);
    const first = this.refOf(areaAt(top, column));
    const formula = isFunctionValue(workbook.get(first))
      ? "Excel's cells cannot hold functions"
      : formulas.translate(fill, first);
    if (typeof formula === 'string') return warnings.add(valueOnlyMessage(fill, formula), this.refOf(area));
    const isShared = count > 1 && !formula.isDynamic && formula.isShareable && !workbook.isBound(first);
    const id = isShared ? this.sharedCount++ : 0;
    for (let down = 0; down < count; down++) {
      const written: OutFormula = isShared
        ? { kind: 'shared', id, ...(down === 0 && { text: formula.text(), area }) }
        : this.standalone(formula, areaAt(top + down, column), down);
      this.out.set(top + down, column, { value: null, formula: written });
    }
  }

  private standalone(formula: ExportedFormula, cell: Area, rowsDown: number): OutFormula {
    const text = formula.text(rowsDown);
    const spill = parseReference(this.exporting.workbook.spillRange(this.refOf(cell)) ?? '');
    if (spill && formula.fixed) return { kind: 'fixed', text: formula.fixed(rowsDown), area: spill };
    return formula.isDynamic || spill
      ? { kind: 'dynamic', text, area: spill ?? cell }
      : { kind: 'plain', text };
  }

  private refOf(area: Area): string {
    return printArea(area, this.saved.name);
  }
}

function isReady(content: SavedContent): content is number | boolean | string {
  if (typeof content === 'string') return content[0] !== "'" && content.length <= MAX_TEXT_LENGTH;
  return typeof content === 'number' ? !isTooSmall(content) : typeof content !== 'object';
}
