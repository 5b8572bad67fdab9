import type { CellValue, Chart, ChartSeries } from '../../src/index.ts';
import { kindOfFormat, bare, isAmount } from '../../src/document/index.ts';
import {
  type Area,
  areaAt,
  contains,
  enclosing,
  intersection,
  parseReference,
  printArea,
  printName,
  sameArea,
} from '../../src/language/cell/index.ts';
import { structuredReference, tablesOnSheet } from '../../src/workbook/internals.ts';
import { isNumber } from '../charts/chart-data.ts';
import { type BookSheet, regionAround } from '../shared/data-edges.ts';
import { dataRegionAt } from '../shared/data-region.ts';
import { locate } from '../shared/locate.ts';
import { areaOf, isOneCell, selectedAreas, type Selection } from '../shared/selection.ts';

/** A row or a column of the cells to chart. */
interface Line {
  readonly area: Area;
  readonly cells: readonly CellValue[];
}

const TOTAL = /^\s*(?:grand |sub-?)?(?:totals?|totale|totaal|sum|summe|gesamt)\s*:?\s*$/i;
const KEY = /^(?:id|no\.?|nr\.?|#)$/i;
const MOST_SERIES = 24;
/** A series this many times smaller than the largest would lie flat on the same axis. */
const FLAT = 25;

/** The selected cells that are in use; for one cell, the table or list that it is in. */
export function cellsToChart(place: BookSheet & { readonly selection: Selection }): Area[] {
  const { book, sheet, selection } = place;
  const used = parseReference(book.usedRange(sheet) ?? '');
  if (!used) return [];
  if (!isOneCell(selection))
    return selectedAreas(selection).flatMap((area) => intersection(area, used) ?? []);
  const cell = areaOf(selection.active);
  const table = tablesOnSheet(book, sheet).find(({ area }) => contains(area, cell));
  if (table) return [{ ...table.area, bottom: table.area.bottom - (table.hasTotals ? 1 : 0) }];
  return [dataRegionAt(place, selection.active)?.area ?? regionAround(place, cell)];
}

/** The chart that suits these cells, if they hold numbers. `isDown` says that each column is a series, and not each row. */
export function suggestChart(place: BookSheet, areas: readonly Area[], isDown?: boolean): Chart | undefined {
  if (areas.length === 0) return undefined;
  const down = isDown ?? runsDown(place, areas);
  const lines = linesOf(place, areas, down);
  const start = hasHeader(lines) ? 1 : 0;
  const length = Math.max(...lines.map(({ cells }) => cells.length));
  const end = length - Number(length - start > 2 && lines.some(({ cells }) => isTotal(cells[length - 1])));
  const part = ({ area }: Line, from: number, to: number): Area =>
    down ? areaAt(area.top + from, area.left, to - from) : areaAt(area.top, area.left + from, 1, to - from);
  const bodyOf = ({ cells }: Line): CellValue[] => cells.slice(start, end).filter((cell) => cell !== null);
  const kindOf = (line: Line): string =>
    kindOfFormat(place.book.format(printArea(part(line, start, start + 1), place.sheet)).number);
  const isMeasure = (line: Line): boolean =>
    bodyOf(line).some(isNumber) &&
    bodyOf(line).filter(isNumber).length * 2 >= bodyOf(line).length &&
    kindOf(line) !== 'date';

  const isKey = (line: Line): boolean => start > 0 && KEY.test(String(line.cells[0]));
  let measures = lines.filter(isMeasure);
  if (measures.some((line) => !isKey(line))) measures = measures.filter((line) => !isKey(line));
  const candidates = lines.filter((line) => !measures.includes(line) && bodyOf(line).length > 0);
  let labels = candidates.find((line) => !isKey(line)) ?? candidates[0];
  const isScale =
    !labels &&
    measures.length > 1 &&
    ((start > 0 && measures[0].cells[0] === null) || isStepped(bodyOf(measures[0])));
  const isScatter = !labels && !isScale && measures.length === 2 && end - start > 4;
  if (isScale || isScatter) [labels, ...measures] = measures;
  if (measures.length > 2 && start > 0 && isTotal(measures.at(-1)!.cells[0])) measures.pop();
  if (measures.length === 0) return undefined;

  const points = labels ? bodyOf(labels) : [];
  const isTime = labels && (kindOf(labels) === 'date' || isScale);
  const type = isScatter ? 'scatter' : typeFor(points, measures.map(bodyOf), !!isTime);
  const peaks = measures.map((line) =>
    bodyOf(line).reduce<number>((peak, cell) => Math.max(peak, isNumber(cell) ? Math.abs(cell) : 0), 0),
  );
  const series = measures.slice(0, MOST_SERIES).map((line, i): ChartSeries => {
    const isFlat =
      (type === 'column' || type === 'line') && peaks[i] > 0 && peaks[i] * FLAT < Math.max(...peaks);
    return {
      name: start > 0 ? `=${printArea(part(line, 0, 1), place.sheet)}` : undefined,
      values: formulaFor(place, part(line, start, end)),
      ...(isFlat && { secondary: true, ...(type === 'column' && { type: 'line' }) }),
      ...(type === 'pie' && { labels: 'percent' }),
    };
  });
  const categories = labels && formulaFor(place, part(labels, start, end));
  return { type, title: series.length === 1 ? series[0].name : undefined, categories, series };
}

function typeFor(
  labels: readonly CellValue[],
  series: readonly CellValue[][],
  isTime: boolean,
): Chart['type'] {
  const [first] = series;
  const total = first.reduce<number>((sum, cell) => sum + (isNumber(cell) && cell >= 0 ? cell : NaN), 0);
  const isWhole = series.length === 1 && [1, 100].some((whole) => Math.abs(total / whole - 1) < 0.005);
  if (isTime) return first.length > 6 ? 'line' : 'column';
  if (first.length > 30) return 'line';
  if (isWhole && labels.length > 1 && labels.length <= 8) return 'pie';
  return labels.length > 4 && labels.join('').length > 110 && first.length <= 16 ? 'bar' : 'column';
}

/** Series run along the longer side, and always down a table. Ranges side by side are columns. */
function runsDown(place: BookSheet, areas: readonly Area[]): boolean {
  const [area] = areas;
  if (areas.length > 1) return areas.every(({ top }) => top === area.top);
  if (tablesOnSheet(place.book, place.sheet).some((table) => intersection(table.area, area))) return true;
  const [columns, rows] = [true, false].map(
    (down) =>
      linesOf(place, areas, down).filter(({ cells }) => cells.slice(cells.length > 1 ? 1 : 0).some(isNumber))
        .length,
  );
  return rows >= columns;
}

function linesOf({ book, sheet }: BookSheet, areas: readonly Area[], isDown: boolean): Line[] {
  const ordered = areas.toSorted((a, b) => a.left - b.left || a.top - b.top);
  return ordered.flatMap((area) => {
    const rows = book
      .getRange(printArea(area, sheet))
      .map((row) => row.map((cell) => (isAmount(cell) ? bare(cell) : cell)));
    return isDown
      ? rows[0].map((_, i) => ({
          area: areaAt(area.top, area.left + i, rows.length),
          cells: rows.map((row) => row[i]),
        }))
      : rows.map((cells, i) => ({ area: areaAt(area.top + i, area.left, 1, cells.length), cells }));
  });
}

/** Texts over numbers are names, and so is whatever stands beside an empty corner, or counts years. */
function hasHeader(lines: readonly Line[]): boolean {
  const heads = lines.filter(({ cells }) => cells.slice(1).some(isNumber)).map(({ cells }) => cells[0]);
  if (heads.length === 0) return false;
  if (!heads.some(isNumber)) return heads.some((head) => head !== null);
  const areYears =
    heads.length > 1 && isStepped(heads) && heads.every((head) => Number(head) > 1900 && Number(head) < 2200);
  return areYears || (lines.length > 1 && lines[0].cells[0] === null);
}

/** Whether numbers go up in even steps, as years and counts do. */
function isStepped(cells: readonly CellValue[]): boolean {
  const step = Number(cells[1]) - Number(cells[0]);
  const isEven = cells.every(
    (cell, i) => isNumber(cell) && Math.abs(cell - Number(cells[0]) - i * step) < step * 1e-6,
  );
  return isEven && (cells.length > 3 || step === 1);
}

function isTotal(cell: CellValue | undefined): boolean {
  return typeof cell === 'string' && TOTAL.test(cell);
}

/** A table's column, a name or a spill where the cells are one, so that the chart grows with it. */
function formulaFor({ book, sheet }: BookSheet, area: Area): string {
  const isHere = (ref: string): boolean => {
    const place = locate(book, ref);
    return place?.sheet === sheet && sameArea(place.area, area);
  };
  const name = book.names().find(isHere);
  const corner = printArea(areaAt(area.top, area.left), sheet);
  const spill = book.spillRange(corner);
  const fixed = spill && isHere(spill) ? `${corner}#` : printArea(area, sheet);
  return `=${structuredReference(book, '', sheet, area) ?? (name === undefined ? fixed : printName(name))}`;
}

/** The same cells with rows for series in place of columns, or the other way round; undefined unless they are one block. */
export function swapped(book: BookSheet['book'], chart: Chart): Chart | undefined {
  const formulas = [chart.categories, ...chart.series.flatMap(({ name, values }) => [name, values])];
  const places = formulas.filter((text) => text?.startsWith('=')).map((text) => locate(book, text!.slice(1)));
  const first = locate(book, chart.series[0]?.values.slice(1) ?? '');
  if (!first || places.some((place) => place?.sheet !== first.sheet)) return undefined;
  const block = places.map((place) => place!.area).reduce((a, b) => enclosing(a, b));
  const other = suggestChart({ book, sheet: first.sheet }, [block], first.area.left !== first.area.right);
  return (
    other && {
      ...chart,
      categories: other.categories,
      series: other.series.map(({ name, values }) => ({ name, values })),
    }
  );
}
