import { displayText } from '../../../document/contents/display.ts';
import type { Format } from '../../../document/features/formats/format.ts';
import { MergeMap } from '../../../document/features/merges/merge-map.ts';
import type { SizeBlock } from '../../../document/features/sizes/sizes.ts';
import { type Area, areaAt, heightOf } from '../../../language/cell/area.ts';
import type { OutSheet } from '../out-sheet.ts';
import { PIXELS_PER_POINT, pixelsPerDigit, PLAIN_COLUMN_WIDTH, PLAIN_FONT } from '../units.ts';
import type { XlsxFeature } from './xlsx-feature.ts';

/** A column is fitted to this many rows of each format, since writing out every number would slow the export. */
const MOST_SAMPLED = 200;
/** In digits. */
const WIDEST = 40;
/** In points. */
const TALLEST = 409;
/** In ems. A letter counts as rather wide, since a row that is too high does less harm than one that is too low. */
const [LETTER, LINE] = [0.55, 1.3];

/**
 * The sizes that the grid works out for rows and columns with none of their own, as far as they can be told without
 * fonts. Other programs would cut off large or wrapped text, and show a long number as ###.
 */
export const fittedSizes: XlsxFeature = {
  name: 'sizes',
  read() {},
  write(sheet) {
    const { cells, file } = sheet;
    const { formats, heights, widths, look } = cells.layout;
    const defaults = { ...PLAIN_FONT, ...file.saved.defaultFormat };
    const usualWidth = look?.columnWidth ?? PLAIN_COLUMN_WIDTH;
    const usualDigits = usualWidth / pixelsPerDigit(defaults) + 1;
    const usualPoints = Math.max((look?.rowHeight ?? 0) / PIXELS_PER_POINT, defaults.fontSize * LINE);
    const merges = new MergeMap();
    for (const merge of cells.layout.merges ?? []) merges.add(merge);
    const [rows, columns] = [new Map<number, number>(), new Map<number, number>()];

    for (const { format, ...area } of formats) {
      const { fontSize = defaults.fontSize, rotation, wrap, number } = format;
      const textOf = (value: unknown): string => displayText(value, number, file.workbook.settings);
      const mayBeTall = fontSize > defaults.fontSize || rotation || wrap;
      for (const [row, column, value] of mayBeTall ? valuesIn(cells, area) : []) {
        const box = merges.at(row, column) ?? areaAt(row, column);
        let pixels = 0;
        for (let at = box.left; at <= box.right; at++) pixels += sizeAt(widths, at) ?? usualWidth;
        const text = rotation || typeof value === 'string' ? textOf(value) : '';
        const points = fontSize * emsHigh(text, format, pixels / PIXELS_PER_POINT / fontSize);
        if (heightOf(box) === 1 && points > (rows.get(row) ?? usualPoints)) rows.set(row, points);
      }
      if (!number || format.shrink || rotation || look?.columnWidth) continue;
      const sample = { ...area, bottom: Math.min(area.bottom, area.top + MOST_SAMPLED) };
      for (const [row, column, value] of valuesIn(cells, sample)) {
        if (typeof value !== 'number' || merges.at(row, column)) continue;
        const digits = (textOf(value).length * fontSize) / defaults.fontSize;
        if (digits > (columns.get(column) ?? usualDigits)) columns.set(column, digits);
      }
    }
    for (const [row, points] of rows)
      if (!sizeAt(heights, row))
        sheet.markLines('rows', row, row, { ht: Math.min(TALLEST, Math.ceil(points)) });
    for (const [at, digits] of columns)
      if (!sizeAt(widths, at))
        sheet.markLines('columns', at, at, { width: Math.min(WIDEST, Math.ceil(digits)) });
  },
};

/** `room` is the cell's width in ems. */
function emsHigh(text: string, { rotation, wrap }: Format, room: number): number {
  if (rotation === 'stacked') return LINE * text.length;
  if (rotation) return LINE + LETTER * text.length * Math.sin((Math.abs(rotation) * Math.PI) / 180);
  const lines = wrap ? text.split('\n').map(({ length }) => Math.ceil((length * LETTER) / room) || 1) : [1];
  return LINE * lines.reduce((sum, count) => sum + count);
}

function sizeAt(blocks: readonly SizeBlock[], line: number): number | null | undefined {
  return blocks.find(({ first, last }) => first <= line && line <= last)?.size;
}

function* valuesIn(
  { rows }: OutSheet,
  { top, left, bottom, right }: Area,
): Generator<[number, number, unknown]> {
  for (let row = top; row <= bottom && row < rows.length; row++) {
    for (let column = left; column <= right && column < (rows[row]?.length ?? 0); column++) {
      const value = rows[row][column]?.value ?? null;
      if (value !== null) yield [row, column, value];
    }
  }
}
