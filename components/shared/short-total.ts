import {
  type Area,
  areaAt,
  contains,
  intersection,
  ordered,
  overlaps,
  printAddress,
  printArea,
  type Reference,
  type Token,
  WHOLE_SHEET,
} from '../../src/language/cell/index.ts';
import { type Axis, kindOfFormat } from '../../src/document/index.ts';
import { forEachCell, vocabularyOf } from '../../src/workbook/internals.ts';
import { formulaTokens } from '../editor/formula-tokens.ts';
import { areaOfLines, EDGES } from './areas.ts';
import type { BookSheet } from './data-edges.ts';
import { areasRead } from './locate.ts';
import { areaOf, type Position } from './selection.ts';

/** A formula whose range stops short of numbers that stand in line with it. */
export interface ShortTotal {
  readonly ref: string;
  /** The range that it reads, and the direction in which that falls short. */
  readonly range: Area;
  readonly axis: Axis;
  /** From the first number that it leaves out to the last. */
  readonly omitted: Area;
  /** The formula that takes them in. */
  readonly formula: string;
}

const TOTALLING =
  /^=.*\b(?:(?:SUM|AVERAGE|COUNT|MIN|MAX)(?:A|IFS?)?|SUMPRODUCT|SUBTOTAL|AGGREGATE|PRODUCT|MEDIAN)\(/is;
/** A formula farther than this from its range is no longer at its foot. */
const WIDEST_GAP = 1000;
/** More numbers than this above a range were left out on purpose. */
const MOST_OMITTED_ABOVE = 3;
/** How many lines before a total, and to each side of it, an entry may be. */
const REACH = { along: 24, across: 8 };

/** A range as a formula writes it. */
interface Written {
  readonly token: Token;
  readonly area: Area;
}

/**
 * Tells whether a cell is a total under or to the right of its range that leaves out numbers between the two, or
 * between a heading and the range. A number that the formula reads anyway, that is itself worked out from the
 * range, or that starts the range of another total, is not left out.
 */
export function shortTotal(place: BookSheet, cell: Position): ShortTotal | undefined {
  const { book, sheet } = place;
  const total = areaOf(cell);
  const ref = printArea(total, sheet);
  const text = book.content(ref);
  if (typeof text !== 'string' || !TOTALLING.test(text)) return undefined;
  const references = formulaTokens(text, vocabularyOf(book)).flatMap((token): Written[] => {
    const reference = token.value as Reference;
    const isHere =
      token.kind === 'reference' && (reference.sheet ?? sheet).toLowerCase() === sheet.toLowerCase();
    return isHere ? [{ token, area: ordered(reference) }] : [];
  });
  const ranges = references.filter(({ token }) => (token.value as Reference).form === 'range');
  for (const { area: range } of ranges) {
    const axis = axisOf(place, range, total);
    const omitted = axis && (omittedAfter(place, range, axis, total) ?? omittedAbove(place, range, axis));
    if (!omitted || references.some(({ area }) => overlaps(area, omitted))) continue;
    const [start, end] = EDGES[axis];
    // The ranges of SUMIF or SUMPRODUCT have to stay of one size.
    const alike = ranges.filter(({ area }) => area[start] === range[start] && area[end] === range[end]);
    const lines = { first: Math.min(range[start], omitted[start]), last: Math.max(range[end], omitted[end]) };
    const formula = alike.reduceRight((written, { token, area }) => {
      const grown = printAddress({ ...(token.value as Reference), ...areaOfLines(axis, lines, area) });
      return (
        written.slice(0, token.start + token.text.lastIndexOf('!') + 1) + grown + written.slice(token.end)
      );
    }, text);
    return { ref, range, axis, omitted, formula };
  }
  return undefined;
}

/** The totals nearby that leave out this cell and no other. */
export function totalsMissing(place: BookSheet, { row, column }: Position): ShortTotal[] {
  const { along, across } = REACH;
  const near: Position[] = [];
  const around = { top: row, left: column - across, bottom: row + along, right: column + along };
  forEachCell(place.book, place.sheet, intersection(around, WHOLE_SHEET)!, (y, x) =>
    near.push({ row: y, column: x }),
  );
  return near
    .flatMap((cell) => shortTotal(place, cell) ?? [])
    .filter(({ omitted }) => contains(areaAt(row, column), omitted));
}

/** The direction in which a total closes its range. Beside a record, a formula that looks back is no total. */
function axisOf(place: BookSheet, range: Area, total: Area): Axis | undefined {
  const isRow = range.top === range.bottom && range.left < range.right;
  if (isRow) return total.top === range.top && total.left > range.right ? 'columns' : undefined;
  if (total.top <= range.bottom) return undefined;
  const isUnder = total.left >= range.left && total.left <= range.right;
  return isUnder || !isAmount(place, areaAt(total.top, range.left), range) ? 'rows' : undefined;
}

function omittedAfter(place: BookSheet, range: Area, axis: Axis, total: Area): Area | undefined {
  const [start, end] = EDGES[axis];
  const gap = { first: range[end] + 1, last: total[start] - 1 };
  if (gap.last < gap.first || gap.last - gap.first > WIDEST_GAP) return undefined;
  const inLine = lineOf(range, axis, total);
  const lines: number[] = [];
  const at = (line: number): Area => areaOfLines(axis, { first: line, last: line }, inLine);
  for (let line = gap.first; line <= gap.last; line++) {
    if (place.book.get(printArea(at(line), place.sheet)) === null) continue;
    if (!isAmount(place, at(line), range)) break;
    if (lines.length === 0 && isTotalledApart(place, at(line), range)) break;
    lines.push(line);
  }
  return lines.length > 0 ? areaOfLines(axis, { first: lines[0], last: lines.at(-1)! }, inLine) : undefined;
}

/** To the left of a row's amounts stand prices and ids, so only columns are looked at. */
function omittedAbove(place: BookSheet, range: Area, axis: Axis): Area | undefined {
  if (axis !== 'rows') return undefined;
  const at = (row: number): Area => areaAt(row, range.left);
  const highest = Math.max(1, range.top - MOST_OMITTED_ABOVE);
  let top = range.top;
  while (top > highest && isAmount(place, at(top - 1), range)) top--;
  if (top === range.top || typeof place.book.get(printArea(at(top - 1), place.sheet)) !== 'string')
    return undefined;
  const first = printArea(at(top), place.sheet);
  const isYear = /^(?:19|20)\d\d$/.test(place.book.text(first));
  if (isYear || place.book.format(first).bold || isTotalledApart(place, at(top), range)) return undefined;
  return { ...at(top), bottom: range.top - 1 };
}

/** The column or row of the range that the total stands in, or the nearest. */
function lineOf(range: Area, axis: Axis, total: Area): Area {
  const across = axis === 'rows' ? 'columns' : 'rows';
  const [start, end] = EDGES[across];
  const line = Math.min(Math.max(total[start], range[start]), range[end]);
  return areaOfLines(across, { first: line, last: line }, range);
}

/** A number that is no date, and is not worked out from the range. */
function isAmount({ book, sheet }: BookSheet, cell: Area, range: Area): boolean {
  const ref = printArea(cell, sheet);
  if (typeof book.get(ref) !== 'number' || kindOfFormat(book.format(ref).number) === 'date') return false;
  return !areasRead(book, ref, sheet).some((area) => overlaps(area, range));
}

/** Whether another formula has a range along the same line that holds the cell and nothing of this range. */
function isTotalledApart({ book, sheet }: BookSheet, cell: Area, range: Area): boolean {
  const isUpright = cell.top > range.bottom || cell.top < range.top;
  const isAlong = (area: Area): boolean => (isUpright ? area.bottom > area.top : area.right > area.left);
  return book
    .dependents(printArea(cell, sheet))
    .slice(0, 50)
    .some((reader) =>
      areasRead(book, reader, sheet).some(
        (area) => isAlong(area) && contains(area, cell) && !overlaps(area, range),
      ),
    );
}
