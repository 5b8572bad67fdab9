import {
  type Area,
  areaAt,
  contains,
  heightOf,
  printArea,
  ROW_COUNT,
  widthOf,
} from '../../src/language/cell/index.ts';
import { cellReader, forEachCell, type ShownCell } from '../../src/workbook/internals.ts';
import { type BookSheet, regionAround } from './data-edges.ts';
import { areasRead } from './locate.ts';
import { areaOf, type Position } from './selection.ts';

/** A list of records on a sheet, without the titles above it and the totals below. */
export interface DataRegion {
  /** The records, and the header row if there is one. */
  readonly area: Area;
  readonly hasHeader: boolean;
}

/** How many rows of titles may stand over a header, and how many of tax, discount and the like under a total. */
const MOST_TITLES = 10;
const MOST_FOOTERS = 8;
/** Totals are looked for among this many cells at the foot of a block. */
const MOST_SEARCHED = 10_000;
/** How many cells under a label tell what its column holds. */
const SAMPLE = 20;
const TOTAL_LABEL = /^\s*(?:grand |sub-?)?(?:totals?|totale|totaal|sum|summe|gesamt)\s*:?\s*$/i;

/** The list that a cell is in. From a title or a total that stands apart, the longest list in its column. */
export function dataRegionAt(place: BookSheet, cell: Position): DataRegion | undefined {
  const block = regionAround(place, areaOf(cell));
  const region = dataRegionIn(place, block, cell.row);
  const isBlank = place.book.get(printArea(areaOf(cell), place.sheet)) === null;
  if (region || isBlank) return region;
  return dataRegionInColumn(place, cell.column);
}

/** The longest list that has cells in a column. */
export function dataRegionInColumn(place: BookSheet, column: number): DataRegion | undefined {
  const runs: { top: number; bottom: number }[] = [];
  forEachCell(place.book, place.sheet, areaAt(0, column, ROW_COUNT), (row) => {
    const last = runs.at(-1);
    if (last?.bottom === row - 1) last.bottom = row;
    else runs.push({ top: row, bottom: row });
  });
  const blocks: Area[] = [];
  for (const { top } of runs.sort((a, b) => b.bottom - b.top - (a.bottom - a.top)).slice(0, MOST_TITLES)) {
    const seed = areaAt(top, column);
    if (!blocks.some((block) => contains(block, seed))) blocks.push(regionAround(place, seed));
  }
  const regions = blocks.flatMap((block) => dataRegionIn(place, block) ?? []);
  return regions.sort((a, b) => heightOf(b.area) - heightOf(a.area))[0];
}

/** The list in a block of cells. Where subtotals part it, the part that holds `row`, or else the longest. */
export function dataRegionIn(place: BookSheet, block: Area, row = -1): DataRegion | undefined {
  const parts = partsOf(place, block);
  const part =
    parts.find(({ area }) => area.top <= row && row <= area.bottom + 1) ??
    parts.sort((a, b) => heightOf(b.area) - heightOf(a.area))[0];
  return part && underTitles(place, part);
}

/** Rows between totals, and the first row that the total under them reads. */
interface Part {
  readonly area: Area;
  readonly firstSummed?: number;
}

function partsOf(place: BookSheet, block: Area): Part[] {
  const parts: Part[] = [];
  const searched = Math.max(MOST_FOOTERS, Math.floor(MOST_SEARCHED / widthOf(block)));
  let { top } = block;
  for (let row = Math.max(top + 2, block.bottom - searched + 1); row <= block.bottom; row++) {
    const firstSummed = summedBy(place, block, row);
    if (firstSummed === undefined) continue;
    // Rows that lead from a subtotal to a total are no list of their own.
    if (firstSummed >= top) parts.push({ area: { ...block, top, bottom: row - 1 }, firstSummed });
    top = row + 1;
  }
  if (top === block.top) parts.push({ area: withoutLabelledTotal(place, block) });
  else if (block.bottom - top >= MOST_FOOTERS) parts.push({ area: { ...block, top } });
  return parts.filter(({ area }) => heightOf(area) > 1);
}

/** If a row holds a total, the first row that it reads. A total reads several rows, all of them above it. */
function summedBy({ book, sheet }: BookSheet, block: Area, row: number): number | undefined {
  const reach = (at: number, column: number): { top: number; bottom: number } | undefined => {
    if (at > block.bottom) return undefined;
    const read = areasRead(book, printArea(areaAt(at, column), sheet), sheet).filter(
      (area) =>
        area.right >= block.left &&
        area.left <= block.right &&
        area.bottom >= block.top &&
        area.top <= block.bottom,
    );
    const [top, bottom] = [
      Math.min(...read.map((area) => area.top)),
      Math.max(...read.map((area) => area.bottom)),
    ];
    // A formula that also reads its own row is part of a record.
    return top < bottom && bottom < at ? { top: Math.max(top, block.top), bottom } : undefined;
  };
  for (let column = block.left; column <= block.right; column++) {
    const own = reach(row, column);
    if (!own) continue;
    // A running total reads its column in the same way, but each row reaches one further.
    const isLike = (step: number): boolean => {
      const other = reach(row + step, column);
      return other?.bottom === own.bottom + step && (other.top === own.top || other.top === own.top + step);
    };
    if (!isLike(-1) && !isLike(1)) return own.top;
  }
  return undefined;
}

/** A total that was pasted as a number is known by its label. */
function withoutLabelledTotal({ book, sheet }: BookSheet, block: Area): Area {
  const [last] = book.getRange(printArea({ ...block, top: block.bottom }, sheet));
  const label = last.find((value) => value !== null);
  return typeof label === 'string' && TOTAL_LABEL.test(label)
    ? { ...block, bottom: block.bottom - 1 }
    : block;
}

function underTitles({ book, sheet }: BookSheet, { area, firstSummed }: Part): DataRegion {
  const read = cellReader(book, sheet);
  const rows = Array.from({ length: Math.min(heightOf(area), MOST_TITLES + SAMPLE) }, (_, y) =>
    Array.from({ length: widthOf(area) }, (_, x) => read(area.top + y, area.left + x)),
  );
  const counts = rows.map((cells) => cells.filter(isFilled).length);
  const from = (y: number, hasHeader: boolean): DataRegion => ({
    area: { ...area, top: area.top + y },
    hasHeader,
  });
  const frozen = book.frozen(sheet).rows - area.top;

  // Titles are narrower than what they stand over.
  let titles = 0;
  const isTitle = (y: number): boolean =>
    counts[y] === 0 || (counts[y] === 1 && rows[y].filter(isFilled).every(isText) && Math.max(...counts) > 1);
  while (titles < Math.min(MOST_TITLES, rows.length - 2) && isTitle(titles)) titles++;

  const header = rows.slice(0, Math.min(MOST_TITLES, rows.length - 1)).findLastIndex((cells, y) => {
    const isWidest = counts.slice(0, y).every((count) => count < counts[y]);
    const isUnderTitle =
      widthOf(area) === 1 && y === 1 && rows.slice(2).every(([cell]) => !isText(cell)) && rows.length > 3;
    return (isWidest || isUnderTitle) && counts[y] > 0 && isHeader(cells, rows.slice(y + 1));
  });
  if (frozen > header + 1 && frozen < Math.min(MOST_TITLES, rows.length)) return from(frozen - 1, true);
  // A lone label is a header where it leaves the corner over the records' names empty.
  if (header >= titles || (header >= 0 && header === titles - 1 && !isFilled(rows[header][0])))
    return from(header, true);
  // Over nothing but text, a row of labels shows itself only by standing under a title.
  const isList = counts.slice(titles).includes(1) && header < 0;
  if (titles > 0 && !isList) return from(titles, rows[titles].every(isText));
  const summed = (firstSummed ?? 0) - area.top;
  if (summed > 0 && summed <= MOST_TITLES && summed < rows.length) return from(summed - 1, true);
  return from(Math.max(header, 0), header >= 0);
}

/** A header is bold over plain cells, or is all text and stands over a column that mostly is not. */
function isHeader(cells: readonly ShownCell[], below: readonly (readonly ShownCell[])[]): boolean {
  const columns = cells.flatMap((cell, x) =>
    isFilled(cell) ? [{ cell, under: below.map((row) => row[x]).filter(isFilled) }] : [],
  );
  const isMostly = (under: ShownCell[], test: (cell: ShownCell) => boolean): boolean =>
    under.filter(test).length * 2 > under.length;
  const isAllText = columns.every(({ cell }) => isText(cell));
  const isBold = columns.every(({ cell }) => cell.format.bold);
  return columns.some(
    ({ cell, under }) =>
      ((isAllText || isBold) && cell.format.bold && isMostly(under, ({ format }) => !format.bold)) ||
      (isAllText && isMostly(under, (each) => !isText(each))),
  );
}

function isFilled({ value }: ShownCell): boolean {
  return value !== null;
}

function isText({ value }: ShownCell): boolean {
  return typeof value === 'string';
}
