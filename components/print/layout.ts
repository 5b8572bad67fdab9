import type { PageSetup } from '../../src/index.ts';
import {
  type Area,
  type Axis,
  ordered,
  overlaps,
  parseAddress,
  spanOf,
} from '../../src/language/cell/index.ts';
import { phrase } from '../words/t.ts';
import { type Flow, lengthOf, paginate, type Span, type Strip } from './paginate.ts';
import { type Paper, paperOf } from './paper.ts';
import { hasInk, type PrintedSheet } from './printed-sheet.ts';

export interface Page {
  readonly rows: Strip;
  readonly columns: Strip;
}

/** A sheet, cut into pages. */
export interface Layout {
  readonly sheet: PrintedSheet;
  readonly setup: PageSetup;
  readonly paper: Paper;
  readonly scale: number;
  readonly pages: readonly Page[];
}

const LEAST_SCALE = 0.1;
const LEAST_ROOM = 96;
const MOST_PAGES = 3000;

export function areaOf(rows: Span, columns: Span): Area {
  return { top: rows.first, bottom: rows.last, left: columns.first, right: columns.last };
}

/** Pages with nothing on them are left out. Throws, in words for a person, if the sheet cannot be printed so. */
export function layOut(sheet: PrintedSheet, setup: PageSetup): Layout {
  const paper = paperOf(setup, sheet.reading.book.settings.locale);
  const { width, height } = paper.room;
  if (Math.min(width, height) < LEAST_ROOM)
    throw new RangeError(phrase('The margins leave no room on the page.'));
  const flows = sheet.areas.map((area) => ({
    down: flowOf(sheet, setup, area, 'rows'),
    across: flowOf(sheet, setup, area, 'columns'),
  }));
  const scale = flows.reduce(
    (most, { down, across }) =>
      fitted(down, height, setup.fitHeight, fitted(across, width, setup.fitWidth, most)),
    (setup.fitWidth ?? setup.fitHeight) ? 1 : (setup.scale ?? 1),
  );
  const pages = flows
    .flatMap(({ down, across }): Page[] => {
      const [downs, acrosses] = [paginate(down, height / scale), paginate(across, width / scale)];
      return setup.acrossFirst
        ? downs.flatMap((rows) => acrosses.map((columns) => ({ rows, columns })))
        : acrosses.flatMap((columns) => downs.map((rows) => ({ rows, columns })));
    })
    .filter(({ rows, columns }) => isInked(sheet, areaOf(rows.at(-1)!, columns.at(-1)!)));
  if (pages.length === 0) throw new RangeError(phrase('There is nothing to print on this sheet.'));
  if (pages.length > MOST_PAGES)
    throw new RangeError(phrase('That is too much to print at once. Choose a smaller print area.'));
  return { sheet, setup, paper, scale, pages };
}

/** The largest scale, up to `most`, at which the lines take no more than `pages` pages. */
function fitted(flow: Flow, room: number, pages: number | undefined, most: number): number {
  if (!pages) return most;
  let scale = Math.min(most, (room * pages) / (lengthOf(flow.axis, flow.span) + 1));
  while (scale > LEAST_SCALE && paginate(flow, room / scale).length > pages) scale *= 0.99;
  return Math.max(LEAST_SCALE, scale);
}

function flowOf(sheet: PrintedSheet, setup: PageSetup, area: Area, axis: Axis): Flow {
  const isDown = axis === 'rows';
  const spanIn = (range: string): Span => spanOf(axis, ordered(parseAddress(range)!));
  // As in Excel, breaks give way where the number of pages is set. One on the other axis reads as line 0 here.
  const breaks = (isDown ? setup.fitHeight : setup.fitWidth) ? [] : (setup.breaks ?? []);
  const charts = sheet.drawings.map((drawing) => drawing.area).filter((each) => overlaps(each, area));
  // A title that is merged across the sheet is no reason to move columns.
  const wholes = isDown ? [...charts, ...sheet.reading.merges.within(area)] : charts;
  const repeated = isDown ? setup.repeatRows : setup.repeatColumns;
  return {
    axis: sheet[axis],
    span: spanOf(axis, area),
    breaks: new Set(breaks.map((at) => spanIn(`${at}:${at}`).first)),
    wholes: wholes.map((each) => spanOf(axis, each)).filter(({ first, last }) => first < last),
    titlesFor: (first) =>
      repeated === undefined
        ? usualTitles(sheet, area, axis, first)
        : repeated
          ? spanIn(repeated)
          : undefined,
  };
}

/** The frozen lines, or else the header of the table or the filter that a page starts in. */
function usualTitles({ reading }: PrintedSheet, area: Area, axis: Axis, line: number): Span | undefined {
  const [{ first }, last] = [spanOf(axis, area), reading.frozen[axis] - 1];
  if (last >= 0) return { first: first <= last ? first : 0, last };
  if (axis === 'columns') return undefined;
  const lists = [...reading.tables, ...reading.lines.filters.map(({ at }) => at)];
  const list = lists.find(
    (each) => overlaps(each.area, area) && each.area.top < line && line <= each.area.bottom,
  );
  return list && { first: list.area.top, last: list.area.top };
}

function isInked(sheet: PrintedSheet, area: Area): boolean {
  if (sheet.drawings.some((drawing) => overlaps(drawing.area, area))) return true;
  for (const [, { looks, open }] of sheet.looksIn(area)) {
    if (open.has(area.left - 1) || open.has(area.right)) return true;
    for (const [column, look] of looks)
      if (area.left <= column && column <= area.right && hasInk(look)) return true;
  }
  return false;
}
