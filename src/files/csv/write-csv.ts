import { CellError } from '../../functions/runtime/cell-error.ts';
import { areaAt } from '../../language/cell/area.ts';
import { parseReference, printArea } from '../../language/cell/reference.ts';
import { type DecimalMark, kindOfFormat, writeText } from '../../text/index.ts';
import type { Workbook } from '../../workbook/workbook.ts';
import { FileError } from '../file-error.ts';
import type { Progress, ProgressOptions } from '../../workbook/progress.ts';
import { Warnings } from '../warnings.ts';
import { startWriting, type WriteResult } from '../writing.ts';
import { checkChoice } from './column-types.ts';
import { neutralize } from './neutralize.ts';
import { checkDelimiter } from './row-reader.ts';
import { Quantity } from '../../functions/runtime/quantity.ts';
import { inUnit } from '../../document/contents/in-unit.ts';

export interface WriteCsvOptions extends ProgressOptions {
  /** The default is the first sheet. */
  sheet?: string;
  /** One character. The default is a comma. */
  delimiter?: string;
  /** The default is a point. */
  decimal?: DecimalMark;
  /** Whether a byte-order mark comes first. By default it does if any text is not ASCII, so that Excel reads UTF-8. */
  bom?: boolean;
}

/** Every blank between A1 and the last cell takes a delimiter. */
const MAX_FIELDS = 50_000_000;
const FIELDS_PER_STEP = 10_000;
const LAST_DATE = 2_958_465;

/** Writes one sheet's values as UTF-8. A workbook of nothing but named cells is written as names and values. */
export async function writeCsv(workbook: Workbook, options: WriteCsvOptions = {}): Promise<WriteResult> {
  const progress = await startWriting(workbook, options);
  const warnings = new Warnings();
  const printer = new RowPrinter(workbook, options, warnings);
  const sheet = options.sheet ?? workbook.sheets()[0];
  const named = workbook.names().filter((name) => workbook.definition(name) === null);
  const others = workbook
    .sheets()
    .filter((other) => other.toLowerCase() !== sheet.toLowerCase() && workbook.usedRange(other));
  if (others.length > 0 && options.sheet === undefined) {
    warnings.add(`CSV holds one sheet, so these are not written: ${others.join(', ')}.`);
  }
  let lines = await sheetLines(workbook, sheet, printer, progress);
  if (lines.length === 0) lines = named.map((name) => printer.row([name, workbook.get(name)], () => name));
  else if (named.length > 0) warnings.add('Named cells are not written, since they are on no sheet.');
  const text = lines.join('');
  const bom = options.bom ?? /\P{ASCII}/u.test(text);
  const bytes = new TextEncoder().encode(bom ? `\ufeff${text}` : text);
  await progress.reach(1);
  return { bytes, warnings: warnings.list() };
}

/** The values are read at once, so that an edit during the export cannot leave the file half old and half new. */
async function sheetLines(
  workbook: Workbook,
  sheet: string,
  printer: RowPrinter,
  progress: Progress,
): Promise<string[]> {
  const used = workbook.usedRange(sheet);
  if (used === null) return [];
  const { bottom, right } = parseReference(used)!;
  const [height, width] = [bottom + 1, right + 1];
  if (height * width > MAX_FIELDS) {
    throw new FileError(
      'too-large',
      `The sheet is too large for CSV: up to ${printArea(areaAt(bottom, right))} it has over 50,000,000 fields.`,
    );
  }
  const step = Math.ceil(FIELDS_PER_STEP / width);
  const rows: unknown[][] = [];
  for (let top = 0; top < height; top += step) {
    rows.push(...workbook.getRange(printArea(areaAt(top, 0, Math.min(step, height - top), width), sheet)));
  }
  const lines: string[] = [];
  for (const [row, values] of rows.entries()) {
    if (row % step === 0) await progress.reach(row / height);
    lines.push(printer.row(values, (column) => printArea(areaAt(row, column), sheet)));
  }
  return lines;
}

class RowPrinter {
  private readonly workbook: Workbook;
  private readonly warnings: Warnings;
  private readonly delimiter: string;
  private readonly decimal: DecimalMark;

  constructor(workbook: Workbook, { delimiter = ',', decimal = '.' }: WriteCsvOptions, warnings: Warnings) {
    checkChoice('decimal', decimal, ['.', ',']);
    this.workbook = workbook;
    this.warnings = warnings;
    this.delimiter = checkDelimiter(delimiter);
    this.decimal = decimal;
  }

  row(values: readonly unknown[], refOf: (column: number) => string): string {
    const fields = values.map((value, column) => (value === null ? '' : this.field(value, refOf(column))));
    return `${fields.join(this.delimiter)}\r\n`;
  }

  private field(value: unknown, ref: string): string {
    if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
    if (value instanceof CellError) return value.code;
    if (typeof value === 'number') return this.quoted(this.date(value, ref) ?? this.number(value), false);
    if (value instanceof Quantity) {
      const shown = inUnit(value, this.workbook.format(ref).unit);
      const { value: number, unit } = shown instanceof Quantity ? shown : value;
      return this.quoted(`${this.number(number)} ${unit}`, false);
    }
    const text = typeof value === 'string' ? value : this.workbook.text(ref);
    const safe = neutralize(text);
    if (safe !== text)
      this.warnings.add("Text that a spreadsheet would run as a formula is written after a '.", ref);
    // Text is quoted for every usual delimiter, since a reader may split on another than ours.
    return this.quoted(safe, /[",;\t\r\n]|^\s|\s$|^sep=/i.test(safe));
  }

  private quoted(text: string, isNeeded: boolean): string {
    return isNeeded || text.includes(this.delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
  }

  /** With an exponent from 16 digits on, where plain digits would read back as a code. */
  private number(value: number): string {
    return (Math.abs(value) < 1e15 ? String(value) : value.toExponential()).replace('.', this.decimal);
  }

  private date(value: number, ref: string): string | undefined {
    const code = this.workbook.format(ref).number;
    if (code === undefined || value < 0 || value > LAST_DATE) return undefined;
    const kind = kindOfFormat(code);
    if (kind !== 'date' && (kind !== 'time' || value >= 1)) return undefined;
    const time = Math.round(value * 86_400_000) % 1000 === 0 ? 'hh:mm:ss' : 'hh:mm:ss.000';
    const notation = value < 1 ? time : Number.isInteger(value) ? 'yyyy-mm-dd' : `yyyy-mm-dd ${time}`;
    return writeText(value, notation, { locale: 'en-US', dateSystem: this.workbook.settings.dateSystem });
  }
}
