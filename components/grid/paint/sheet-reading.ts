import { CellError, type SheetLook, type Workbook } from '../../../src/index.ts';
import {
  type Area,
  areaAt,
  COLUMN_COUNT,
  columnName,
  contains,
  parseReference,
  sameArea,
  sheetPrefix,
} from '../../../src/language/cell/index.ts';
import type { Format, MergeMap, SizeBlock } from '../../../src/document/index.ts';
import { colorOfFormat } from '../../../src/text/index.ts';
import {
  cellReader,
  type LinesReading,
  readLines,
  mergeMap,
  type ShownCell,
  sizesOf,
} from '../../../src/workbook/internals.ts';
import { locate } from '../../shared/locate.ts';

export type CellKind = 'blank' | 'number' | 'text' | 'boolean' | 'error' | 'other';

/** What the workbook says of one cell. */
export interface CellReading extends ShownCell {
  readonly kind: CellKind;
  /** The format's colour, or the one that its number format gives this value. */
  readonly color: string | undefined;
}

interface NamedArea {
  readonly name: string;
  readonly area: Area;
}

export const ROW_HEIGHT = 26;
const COLUMN_WIDTH = 104;

/** Bounds the memory that scrolling through a sheet can take. */
const MOST_CELLS_KEPT = 20_000;

/**
 * One sheet between two changes of the workbook. Cells are read when first asked for and outside MobX, which
 * is far cheaper than observing each: the grid takes a new reading after any change.
 */
export class SheetReading {
  readonly book: Workbook;
  readonly sheet: string;
  readonly heights: readonly SizeBlock[];
  readonly widths: readonly SizeBlock[];
  readonly frozen: { readonly rows: number; readonly columns: number };
  readonly used: Area | undefined;
  readonly merges: MergeMap;
  readonly lines: LinesReading;
  readonly look: SheetLook;
  readonly defaults: Format;
  /** Of the rows and columns that have no size of their own. */
  readonly rowHeight: number;
  readonly columnWidth: number;
  /** On each side of a cell's text. Columns that were sized for another program's typeface leave little room for it. */
  readonly padding: number;
  readonly #read: (row: number, column: number) => ShownCell;
  readonly #prefix: string;
  readonly #named: readonly NamedArea[];
  readonly #namedCorners: ReadonlySet<number>;
  readonly #cells = new Map<number, CellReading>();

  constructor(book: Workbook, sheet: string) {
    this.book = book;
    this.sheet = sheet;
    this.heights = sizesOf(book, sheet, 'rows');
    this.widths = sizesOf(book, sheet, 'columns');
    this.frozen = book.frozen(sheet);
    this.used = parseReference(book.usedRange(sheet) ?? '');
    this.merges = mergeMap(book, sheet);
    this.lines = readLines(book, sheet);
    this.look = book.sheetLook(sheet);
    this.defaults = book.defaultFormat();
    this.rowHeight = this.look.rowHeight ?? ROW_HEIGHT;
    this.columnWidth = this.look.columnWidth ?? COLUMN_WIDTH;
    this.padding = this.defaults.fontFamily ? 3 : 7;
    this.#read = cellReader(book, sheet);
    this.#prefix = sheet === book.sheets()[0] ? '' : sheetPrefix(sheet);
    this.#named = namedAreas(book, sheet);
    this.#namedCorners = new Set(this.#named.map(({ area }) => keyOf(area.top, area.left)));
  }

  ref(row: number, column: number): string {
    return this.#prefix + columnName(column) + (row + 1);
  }

  cell(row: number, column: number): CellReading {
    const key = keyOf(row, column);
    let cell = this.#cells.get(key);
    if (!cell) {
      if (this.#cells.size >= MOST_CELLS_KEPT) this.#cells.clear();
      this.#cells.set(key, (cell = readingOf(this.#read(row, column))));
    }
    return cell;
  }

  /** Whether a named cell is here, or a named range starts here. */
  startsName(row: number, column: number): boolean {
    return this.#namedCorners.has(keyOf(row, column));
  }

  namesAt(row: number, column: number): NamedArea[] {
    return this.#named.filter(({ area }) => contains(area, areaAt(row, column)));
  }

  /** The name of exactly these cells. */
  nameOf(area: Area): string | undefined {
    return this.#named.find((named) => sameArea(named.area, area))?.name;
  }
}

function keyOf(row: number, column: number): number {
  return row * COLUMN_COUNT + column;
}

function namedAreas(book: Workbook, sheet: string): NamedArea[] {
  return book.names().flatMap((name) => {
    const range = book.definition(name);
    const place = range ? locate(book, range) : undefined;
    return place?.sheet === sheet ? [{ name, area: place.area }] : [];
  });
}

function readingOf({ value, text, format, isSpilled, appearance, control, rule }: ShownCell): CellReading {
  const color = value === null ? undefined : (numberColor(value, format.number) ?? format.color);
  return { kind: kindOf(value), value, text, format, color, isSpilled, appearance, control, rule };
}

function kindOf(value: unknown): CellKind {
  if (value === null) return 'blank';
  if (typeof value === 'number') return 'number';
  if (typeof value === 'string') return 'text';
  if (typeof value === 'boolean') return 'boolean';
  return value instanceof CellError ? 'error' : 'other';
}

/** The colour in a code such as `0;[Red]-0`. */
function numberColor(value: unknown, code: string | undefined): string | undefined {
  return typeof value === 'number' && code?.includes('[') ? colorOfFormat(value, code) : undefined;
}
