import { CellError } from '../../functions/runtime/cell-error.ts';
import type { Scalar } from '../../functions/runtime/value.ts';
import { type Area, areaAt, COLUMN_COUNT, enclosing, isSingleCell } from '../../language/cell/area.ts';
import { columnName } from '../../language/cell/reference.ts';
import type { SizeBlock } from '../../document/features/sizes/sizes.ts';
import { listTag, startTag, tag, XML_HEADER } from '../container/write-xml.ts';
import { encodeText } from '../container/xml-text.ts';
import type { Warnings } from '../warnings.ts';
import { Namespace } from './namespaces.ts';
import type { OutCell, OutFormula, OutSheet } from './out-sheet.ts';
import { SheetStyles } from './sheet-styles.ts';
import { PIXELS_PER_DIGIT, PIXELS_PER_POINT } from './units.ts';
import type { Catalog, StyleTable } from './write-styles.ts';

/** In digits, as Excel has it. */
const DEFAULT_WIDTH = 64 / PIXELS_PER_DIGIT;
const MAX_WIDTH = 255;
const MAX_HEIGHT = 409;

/** Writes one worksheet, a row at a time. */
export class SheetWriter {
  /** The share of the rows that has been handed out. */
  done = 0;
  private readonly sheet: OutSheet;
  private readonly styles: SheetStyles;
  private readonly strings: Catalog;

  constructor(sheet: OutSheet, styles: StyleTable, strings: Catalog, warnings: Warnings) {
    this.sheet = sheet;
    this.styles = new SheetStyles(sheet, styles, warnings);
    this.strings = strings;
  }

  *pieces(): Generator<string> {
    const { rows, layout } = this.sheet;
    const heights = sizeOfEach(layout.heights);
    for (const row of heights.keys()) rows[row] ??= [];
    yield XML_HEADER + startTag('worksheet', { xmlns: Namespace.main });
    yield tag('dimension', { ref: printCells(this.extent()) });
    yield `${this.view()}${this.columns()}<sheetData>`;
    for (const [row, cells] of rows.entries()) {
      if (!cells) continue;
      this.done = row / rows.length;
      const [height, s] = [heights.get(row), this.styles.ofRow(row)];
      const ht = height && Math.min(MAX_HEIGHT, height / PIXELS_PER_POINT);
      const attributes = { r: row + 1, s, customFormat: s !== undefined, ht, customHeight: ht !== undefined };
      yield tag(
        'row',
        attributes,
        cells.map((cell, column) => (cell ? this.cell(cell, row, column) : '')),
      );
    }
    yield '</sheetData></worksheet>';
  }

  private extent(): Area {
    return this.sheet.rows.reduce(
      (area, cells, row) => enclosing(area, areaAt(row, Math.max(0, cells.length - 1))),
      areaAt(0, 0),
    );
  }

  private view(): string {
    const { rows, columns } = this.sheet.layout.frozen;
    const pane = tag('pane', {
      xSplit: columns || undefined,
      ySplit: rows || undefined,
      topLeftCell: printCells(areaAt(rows, columns)),
      activePane: `${rows > 0 ? 'bottom' : 'top'}${columns > 0 ? 'Right' : 'Left'}`,
      state: 'frozen',
    });
    return tag('sheetViews', {}, tag('sheetView', { workbookViewId: 0 }, rows + columns > 0 ? pane : ''));
  }

  private columns(): string {
    const widths = sizeOfEach(this.sheet.layout.widths);
    const written: string[] = [];
    for (let first = 0, next = 1; first < COLUMN_COUNT; first = next++) {
      const [pixels, style] = [widths.get(first), this.styles.ofColumn(first)];
      while (next < COLUMN_COUNT && widths.get(next) === pixels && this.styles.ofColumn(next) === style)
        next++;
      if (pixels === undefined && style === 0) continue;
      const width = pixels === undefined ? DEFAULT_WIDTH : Math.min(MAX_WIDTH, pixels / PIXELS_PER_DIGIT);
      written.push(
        tag('col', {
          min: first + 1,
          max: next,
          width,
          style: style || undefined,
          customWidth: pixels !== undefined,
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

/** Always by its corners, since `ref` attributes do not take whole columns. */
function printCells(area: Area): string {
  const first = columnName(area.left) + (area.top + 1);
  return isSingleCell(area) ? first : `${first}:${columnName(area.right)}${area.bottom + 1}`;
}

function sizeOfEach(blocks: readonly SizeBlock[]): Map<number, number> {
  const sizes = new Map<number, number>();
  for (const { first, last, size } of blocks) {
    for (let at = first; size !== null && at <= last; at++) sizes.set(at, size);
  }
  return sizes;
}
