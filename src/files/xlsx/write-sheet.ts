import { CellError } from '../../functions/runtime/cell-error.ts';
import type { Scalar } from '../../functions/runtime/value.ts';
import { type Area, areaAt, COLUMN_COUNT, enclosing } from '../../language/cell/area.ts';
import { columnName } from '../../language/cell/reference.ts';
import type { SizeBlock } from '../../document/features/sizes/sizes.ts';
import { listTag, startTag, tag, XML_HEADER } from '../container/write-xml.ts';
import { encodeText } from '../container/xml-text.ts';
import { Namespace } from './namespaces.ts';
import type { OutCell, OutFormula, OutSheet } from './out-sheet.ts';
import { printCells, type SheetOutput } from './sheet-output.ts';
import { SheetStyles } from './sheet-styles.ts';
import { PIXELS_PER_POINT, pixelsPerDigit, PLAIN_COLUMN_WIDTH } from './units.ts';
import type { Catalog } from './write-styles.ts';

const MAX_WIDTH = 255;
const MAX_HEIGHT = 409;

/** Writes one worksheet, a row at a time. */
export class SheetWriter {
  /** The share of the rows that has been handed out. */
  done = 0;
  private readonly output: SheetOutput;
  private readonly sheet: OutSheet;
  private readonly styles: SheetStyles;
  private readonly strings: Catalog;

  constructor(output: SheetOutput, strings: Catalog) {
    this.output = output;
    this.sheet = output.cells;
    this.styles = new SheetStyles(output.cells, output.file.styles, output.file.warnings);
    this.strings = strings;
  }

  *pieces(): Generator<string> {
    const { rows, layout } = this.sheet;
    const heights = sizeOfEach(layout.heights);
    const marks = this.output.lines.rows;
    for (const row of [...heights.keys(), ...marks.keys()]) rows[row] ??= [];
    yield XML_HEADER + startTag('worksheet', { xmlns: Namespace.main, 'xmlns:r': Namespace.links });
    yield `${this.output.beforeColumns(this.extent())}${this.columns()}<sheetData>`;
    for (const [row, cells] of rows.entries()) {
      if (!cells) continue;
      this.done = row / rows.length;
      const [height, s] = [heights.get(row), this.styles.ofRow(row)];
      const ht = height && Math.min(MAX_HEIGHT, height / PIXELS_PER_POINT);
      const attributes = { r: row + 1, s, customFormat: s !== undefined, ht, customHeight: ht !== undefined };
      yield tag(
        'row',
        { ...attributes, ...marks.get(row) },
        cells.map((cell, column) => (cell ? this.cell(cell, row, column) : '')),
      );
    }
    yield `</sheetData>${this.output.afterCells()}</worksheet>`;
  }

  private extent(): Area {
    return this.sheet.rows.reduce(
      (area, cells, row) => enclosing(area, areaAt(row, Math.max(0, cells.length - 1))),
      areaAt(0, 0),
    );
  }

  private columns(): string {
    const widths = sizeOfEach(this.sheet.layout.widths);
    const marks = this.output.lines.columns;
    const keyOf = (at: number): string =>
      `${widths.get(at)} ${this.styles.ofColumn(at)} ${JSON.stringify(marks.get(at))}`;
    const usual = this.sheet.layout.look?.columnWidth ?? PLAIN_COLUMN_WIDTH;
    const digit = pixelsPerDigit(this.output.file.saved.defaultFormat ?? {});
    const written: string[] = [];
    for (let first = 0, next = 1; first < COLUMN_COUNT; first = next++) {
      const [pixels, style, key] = [widths.get(first), this.styles.ofColumn(first), keyOf(first)];
      while (next < COLUMN_COUNT && keyOf(next) === key) next++;
      if (pixels === undefined && style === 0 && !marks.has(first)) continue;
      const width = Math.min(MAX_WIDTH, (pixels ?? usual) / digit);
      written.push(
        tag('col', {
          min: first + 1,
          max: next,
          width,
          style: style || undefined,
          customWidth: pixels !== undefined,
          ...marks.get(first),
        }),
      );
    }
    return listTag('cols', written, false);
  }

  /** Put together by hand, since this runs for every cell and nothing in the attributes needs escaping. */
  private cell({ value, formula }: OutCell, row: number, column: number): string {
    const style = this.styles.ofCell(row, column);
    const start = `<c r="${columnName(column)}${row + 1}"${style === 0 ? '' : ` s="${style}"`}`;
    if (value === null && !formula) return `${start}/>`;
    const [type, text] = this.typed(value, formula !== undefined);
    const marks = (type ? ` t="${type}"` : '') + (formula?.kind === 'dynamic' ? ' cm="1"' : '');
    return `${start}${marks}>${formula ? printFormula(formula) : ''}<v>${text}</v></c>`;
  }

  private typed(value: Scalar, isResult: boolean): [type: string, text: string | number] {
    if (value instanceof CellError) return ['e', value.code];
    if (typeof value === 'boolean') return ['b', Number(value)];
    if (typeof value !== 'string') return ['', value ?? 0];
    return isResult ? ['str', encodeText(value)] : ['s', this.strings.positionOf(value)];
  }
}

function printFormula(formula: OutFormula): string {
  const text = encodeText(formula.text ?? '');
  if (formula.kind === 'plain') return tag('f', {}, text);
  const ref = formula.area && printCells(formula.area);
  return tag(
    'f',
    formula.kind === 'shared' ? { t: 'shared', ref, si: formula.id } : { t: 'array', ref },
    text,
  );
}

function sizeOfEach(blocks: readonly SizeBlock[]): Map<number, number> {
  const sizes = new Map<number, number>();
  for (const { first, last, size } of blocks) {
    for (let at = first; size !== null && at <= last; at++) sizes.set(at, size);
  }
  return sizes;
}
