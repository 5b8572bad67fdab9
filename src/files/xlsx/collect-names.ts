import { CellError } from '../../functions/runtime/cell-error.ts';
import { type Area, areaAt, isSingleCell, WHOLE_SHEET, contains } from '../../language/cell/area.ts';
import { Fixed, parseAddress, printArea } from '../../language/cell/reference.ts';
import type { SavedName } from '../../document/changes/core-change.ts';
import { isFormula } from '../../engine/formulas/source.ts';
import { printName } from '../../language/cell/vocabulary.ts';
import type { ExportedFormula } from '../excel/export-formula.ts';
import { isFunctionValue, sizeOfValue } from '../excel/export-names.ts';
import { importedOf } from '../../document/features/imported/imported.ts';
import { PARTS } from '../../workbook/parts.ts';
import { literalNode } from '../excel/excel-nodes.ts';
import { isTooSmall, printExcel, printExcelReference } from '../excel/print-excel.ts';
import { FileError } from '../file-error.ts';
import { BOUND_MESSAGE, type Exporting, toExcelValue, valueOnlyMessage } from './collect-cells.ts';
import { type OutFormula, OutSheet } from './out-sheet.ts';
import { formatWithUnit } from './unit-formats.ts';
import { firstQuantity } from '../excel/export-units.ts';
import { NO_FORMAT } from '../../document/features/formats/format.ts';
import { Quantity } from '../../functions/runtime/quantity.ts';

export interface OutName {
  /** As the file spells it. */
  word: string;
  /** As the workbook spells it. */
  name: string;
  formula: string;
  note: string | undefined;
  isHidden: boolean;
  /** The position of the sheet that it is local to. */
  tab?: number;
}

const VALUE_COLUMN = 1;

/** Lays the named cells out on a sheet, each as a label, its value and its note, and defines every name. */
export class NameCollector {
  private readonly exporting: Exporting;
  private readonly saved: readonly SavedName[];
  private readonly sheet: OutSheet;
  private readonly definitions: ReadonlySet<string>;
  private nextRow = 1;

  constructor(saved: readonly SavedName[], exporting: Exporting) {
    this.exporting = exporting;
    this.saved = saved.filter(({ name }) => !exporting.names.isLinked(name));
    this.definitions = new Set(importedOf(exporting.workbook[PARTS].engine)?.definitions);
    this.sheet = new OutSheet({
      name: exporting.names.namesSheet,
      formats: [{ ...areaAt(0, 0, 1, 2), format: { bold: true } }],
      widths: [{ first: 0, last: VALUE_COLUMN, size: 168 }],
      heights: [],
      frozen: { rows: 1, columns: 0 },
    });
    for (const [column, value] of ['Name', 'Value'].entries()) this.sheet.set(0, column, { value });
  }

  /** Must run before the sheets are collected, since it finds the names that their formulas cannot use. */
  collect(): { names: OutName[]; sheet: OutSheet | undefined } {
    this.findLost();
    const hidden = new Set(importedOf(this.exporting.workbook[PARTS].engine)?.hidden);
    const names = this.saved.map((saved) => {
      const { name, note } = saved;
      const isHidden = hidden.has(name);
      const local = this.exporting.names.local(name);
      if (local) return { ...local, name: local.word, note, isHidden, formula: this.define(saved) };
      const word = this.exporting.names.spell(name);
      if (word !== name)
        this.exporting.warnings.add(
          `Excel does not allow the name ${name}, so it is written as ${word}.`,
          name,
        );
      return { word, name, note, isHidden, formula: this.define(saved) };
    });
    return { names, sheet: this.nextRow > 1 ? this.sheet : undefined };
  }

  /** An object is lost, and so is a function that has no equal, or that calls one that is lost. */
  private findLost(): void {
    const { workbook, names } = this.exporting;
    const cells = this.saved.filter(({ range }) => range === undefined);
    for (const { name } of cells) if ([workbook.get(name)].flat(2).some(isObject)) names.lost.add(name);
    const functions = cells.filter(({ name }) => isFunctionValue(workbook.get(name)));
    for (let known = -1; known !== names.lost.size;) {
      known = names.lost.size;
      for (const saved of functions)
        if (typeof this.translate(saved) !== 'object') names.lost.add(saved.name);
    }
  }

  private translate({ name, content }: SavedName): ExportedFormula | string | undefined {
    const { workbook, names, formulas } = this.exporting;
    if (typeof content !== 'string' || !isFormula(content) || workbook.isBound(name)) return undefined;
    return formulas.translate(content, name, { sheet: names.sheets[0], self: names.spell(name) });
  }

  /** The formula of the defined name. */
  private define(saved: SavedName): string {
    const { workbook, names, warnings } = this.exporting;
    const { name, range } = saved;
    if (range !== undefined) return range ? fixedRange(range, names.spellSheet(range.sheet)!) : '#REF!';
    const formula = this.translate(saved);
    if (typeof formula === 'string') warnings.add(valueOnlyMessage(saved.content as string, formula), name);
    if (workbook.isBound(name)) warnings.add(BOUND_MESSAGE, name);
    const kept = typeof formula === 'object' ? formula : undefined;
    const value = workbook.get(name);
    // What came from a file as a definition goes back as one, unless it now has something that only a cell can.
    if (this.definitions.has(name) && !saved.format && !workbook.rule(name) && !workbook.isBound(name)) {
      if (kept) return kept.definition();
      if (typeof saved.content === 'number' && !isTooSmall(saved.content) && Math.abs(saved.content) < 1e308)
        return printExcel(literalNode(saved.content), { isPlain: false });
    }
    // No cell can stand for a function, nor for a range whose place or size is calculated.
    const isRange =
      (kept?.isDynamic || value instanceof CellError) &&
      workbook.evaluate(`=ISREF(${printName(name)})`) === true;
    if (kept && (isRange || isFunctionValue(value))) return kept.definition();
    return fixedRange(this.place(saved, value, kept), names.namesSheet);
  }

  private place(
    { name, note, format }: SavedName,
    value: unknown,
    formula: ExportedFormula | undefined,
  ): Area {
    const { height, width } = sizeOfValue(value);
    const area = areaAt(this.nextRow, VALUE_COLUMN, height, width);
    if (!contains(WHOLE_SHEET, { ...area, right: area.right + 1 })) {
      throw new FileError(
        'too-large',
        `The named cells are too large for one sheet: there is no room for ${name}.`,
      );
    }
    this.nextRow += height;
    this.sheet.set(area.top, 0, { value: name });
    if (note)
      this.sheet.set(area.top, area.right + 1, { value: toExcelValue(note, name, this.exporting.warnings) });
    const { workbook, formulas } = this.exporting;
    const { names } = workbook[PARTS].engine;
    const cell = { store: names, row: names.exact(name)!.row, column: 0 };
    const [unit, first] = [formulas.units.at(cell), formulas.units.numberAt(firstQuantity(value), cell)];
    const shown = unit ? formatWithUnit(format ?? NO_FORMAT, unit, Number(first ?? 0)) : format;
    if (shown) this.sheet.layout.formats.push({ ...area, format: shown });
    const rows: unknown[] = Array.isArray(value) && value.length > 0 ? value : [value];
    for (const [down, row] of rows.entries()) {
      for (const [across, item] of (Array.isArray(row) ? row : [row]).entries()) {
        this.sheet.set(area.top + down, area.left + across, {
          value: toExcelValue(formulas.units.numberAt(item, cell), name, this.exporting.warnings),
          formula: formula && down + across === 0 ? formulaOver(area, formula) : undefined,
        });
      }
    }
    return area;
  }
}

function formulaOver(area: Area, { isDynamic, text }: ExportedFormula): OutFormula {
  return isDynamic || !isSingleCell(area)
    ? { kind: 'dynamic', text: text(), area }
    : { kind: 'plain', text: text() };
}

function isObject(value: unknown): boolean {
  return (
    typeof value === 'object' &&
    value !== null &&
    !(value instanceof CellError || value instanceof Quantity) &&
    !isFunctionValue(value)
  );
}

function fixedRange(area: Area, sheet: string): string {
  return printExcelReference({ ...parseAddress(printArea(area))!, sheet, fixed: Fixed.all });
}
