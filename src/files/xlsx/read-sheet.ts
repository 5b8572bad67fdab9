import type { Scalar } from '../../functions/runtime/value.ts';
import { CellError } from '../../functions/runtime/cell-error.ts';
import { type Area, areaAt, COLUMN_COUNT, ROW_COUNT } from '../../language/cell/area.ts';
import { parseReference, printArea } from '../../language/cell/reference.ts';
import { saveValue } from '../../document/contents/saved-content.ts';
import type { DefaultFormat } from '../../document/features/look/default-format.ts';
import type { SavedSheet } from '../../document/saved-sheet.ts';
import type { Settings } from '../../engine/settings.ts';
import type { XmlElement } from '../container/xml-element.ts';
import { decimalsShown } from '../excel/displayed-precision.ts';
import type { ImportedFormula } from '../excel/import-formula.ts';
import type { Scope } from '../excel/scope.ts';
import { damaged } from '../file-error.ts';
import type { Reading } from '../reading.ts';
import { SheetBuilder } from '../sheet-builder.ts';
import { FormulaReader } from './read-formulas.ts';
import { SheetLayout } from './read-layout.ts';
import { PLAIN_STYLE, type Style } from './read-styles.ts';
import { readValue } from './read-value.ts';
import type { SavedResults } from './saved-results.ts';
import { pixelsPerDigit } from './units.ts';

/** What all the sheets of one file share. */
export interface SheetContext {
  reading: Reading;
  scope: Scope;
  strings: readonly string[];
  /** The positions of the strings whose parts have fonts of their own. */
  richStrings: ReadonlySet<number>;
  styles: readonly Style[];
  defaults: DefaultFormat;
  dateSystem: Settings['dateSystem'];
  /** Whether the file has "precision as displayed". */
  isRounded: boolean;
  /** The sheets read so far that calculate by the rules of Lotus 1-2-3. */
  lotusSheets: string[];
  savedResults: SavedResults;
  /** Is told the saved result of each formula cell and each spilled cell. */
  onSavedResult?: (ref: string, value: Scalar) => void;
}

/** Reads one worksheet, a row at a time. */
export class SheetReader {
  readonly markedRows = new Map<number, XmlElement>();
  private readonly name: string;
  private readonly context: SheetContext;
  private readonly builder = new SheetBuilder();
  private readonly layout: SheetLayout;
  private readonly formulas: FormulaReader;
  private row = -1;
  private column = -1;
  private hidesByDefault: boolean | undefined;
  private readonly losses = new Set<string>();

  constructor(name: string, context: SheetContext) {
    this.name = name;
    this.context = context;
    this.layout = new SheetLayout(context.styles, pixelsPerDigit(context.defaults));
    this.formulas = new FormulaReader(this.builder, context.scope, context.reading);
  }

  /** Rows and cells may leave out their position, which then follows the one before. */
  readRow(element: XmlElement, root: XmlElement): void {
    this.row = (element.number('r') ?? this.row + 2) - 1;
    this.column = -1;
    this.checkPosition(0);
    this.layout.startRow(this.row, element, root);
    for (const cell of element.children) {
      if (cell.name !== 'c') continue;
      const address = cell.get('r');
      if (address) this.moveTo(address);
      else this.column++;
      this.checkPosition(this.column);
      const isFormatted = this.readStyle(cell);
      if (cell.children.length > 0) this.readContent(cell);
      if (isFormatted || cell.children.length > 0) this.context.reading.countCells(1);
    }
    this.hidesByDefault ??= root.child('sheetFormatPr')?.flag('zeroHeight') ?? false;
    if (!this.hidesByDefault && !element.flag('hidden') && !element.number('outlineLevel')) return;
    element.children.length = 0;
    this.markedRows.set(this.row, element);
  }

  finish(root: XmlElement): SavedSheet {
    if (root.child('sheetPr')?.flag('transitionEvaluation')) this.context.lotusSheets.push(this.name);
    const layout = this.layout.finish(root);
    const { strips, formats } = this.builder;
    return { ...layout, name: this.name, strips, formats: [...layout.formats, ...formats] };
  }

  /** By hand, since a pattern for each of a million cells takes a good part of the whole time. */
  private moveTo(address: string): void {
    let [at, column] = [0, 0];
    for (; address.charCodeAt(at) > 64; at++) column = column * 26 + (address.charCodeAt(at) & 31);
    this.column = column - 1;
    this.row = Number(address.slice(at)) - 1;
  }

  private checkPosition(column: number): void {
    const { row } = this;
    if (Number.isInteger(row) && row >= 0 && row < ROW_COUNT && column >= 0 && column < COLUMN_COUNT) return;
    throw damaged(`the sheet ${this.name} has a cell outside A1:XFD1048576`);
  }

  private readStyle(cell: XmlElement): boolean {
    const { format, loss } = this.context.styles[Number(cell.get('s') ?? 0)] ?? PLAIN_STYLE;
    if (loss) this.warnOnce(loss);
    if (format === this.layout.inherited(this.column)) return false;
    this.builder.format(this.row, this.column, format);
    return true;
  }

  private readContent(cell: XmlElement): void {
    const { row, column } = this;
    const { strings, dateSystem, onSavedResult, savedResults } = this.context;
    const element = cell.child('f');
    const place = { sheet: this.name, row, column };
    const formula = element && this.formulas.read(element, cell, place, this.decimalsOf(cell));
    if (formula || this.formulas.covers(row, column)) {
      if (formula && !formula.problem && !formula.gaps && !onSavedResult) return;
      const saved = readValue(cell, strings, dateSystem) ?? null;
      onSavedResult?.(this.ref(), saved);
      if (!formula) return savedResults.addCovered(this.name, row, column, saved);
      return this.makeGood(formula, this.formulas.areaOf(element!, place), saved);
    }
    if (element?.get('t') === 'dataTable') this.warn('A what-if data table is kept as its values only.');
    else if (element?.get('t') === 'shared')
      this.warn('The formula is missing from the file; its value is kept.');
    const value = readValue(cell, strings, dateSystem);
    if (
      typeof value === 'string' &&
      cell.get('t') === 's' &&
      this.context.richStrings.has(Number(cell.child('v')?.text))
    )
      this.warnOnce("Text with several fonts in one cell is shown in the cell's font on this sheet.");
    if (value === undefined) this.warn('The value cannot be read as its type, and is kept as text.');
    const content = value === undefined ? cell.child('v')!.text : value;
    if (content !== null) this.builder.put(row, column, saveValue(content));
  }

  /** Uses a formula's saved result for what the formula needs and the file does not have. */
  private makeGood({ text, problem, verbatim, gaps }: ImportedFormula, area: Area, saved: Scalar): void {
    const { savedResults, scope } = this.context;
    const isBare = parseReference(text.replace(/^=\+?/, '')) !== undefined;
    if (isBare ? saved !== 0 : saved instanceof CellError && saved.code === '#REF!')
      for (const gap of gaps ?? []) scope.outside.fill(gap, saveValue(saved));
    if (!problem) return;
    // The inputs of a formula that cannot be read are unknown, so its result could go stale unseen.
    const isKept = saved !== null && verbatim === undefined;
    if (isKept) savedResults.add(this.name, area, saved);
    if (verbatim !== undefined) scope.outside.spellings.set(text, verbatim);
    const remark = isKept ? ' Its saved result is shown until one of its inputs changes.' : '';
    this.warn(`The formula cannot be calculated: ${problem}.${remark}`);
  }

  private decimalsOf(cell: XmlElement): number | undefined {
    const { isRounded, styles } = this.context;
    return isRounded ? decimalsShown(styles[Number(cell.get('s') ?? 0)]?.format.number) : undefined;
  }

  private warnOnce(message: string): void {
    if (!this.losses.has(message)) this.warn(message);
    this.losses.add(message);
  }

  private warn(message: string): void {
    this.context.reading.warnings.add(message, this.ref());
  }

  private ref(): string {
    return printArea(areaAt(this.row, this.column), this.name);
  }
}
