import type { Track } from '../layout/track.ts';
import { ROW_HEIGHT } from '../layout/viewport.ts';
import { CellRoom, type Squeeze } from './cell-room.ts';
import { fitNumber } from './fit-number.ts';
import type { CellKind, CellReading, SheetReading } from './sheet-reading.ts';
import { LINE_HEIGHT, type TextRuler } from './text-ruler.ts';

/** Text that runs over empty neighbours: its box from the cell's left edge, and where in that it starts. */
export interface Overflow {
  readonly left: number;
  readonly width: number;
  readonly indent: number;
}

/** How a cell is drawn, given its column's width and its neighbours. */
export interface CellLook {
  readonly cell: CellReading;
  readonly align: 'left' | 'center' | 'right';
  readonly isWrapped: boolean;
  text: string;
  squeeze: Squeeze | undefined;
  overflow: Overflow | undefined;
}

const ALIGNMENTS: Record<CellKind, CellLook['align']> = {
  blank: 'left',
  text: 'left',
  other: 'left',
  number: 'right',
  boolean: 'center',
  error: 'center',
};

/** How many columns text can run over on each side. */
const FARTHEST_OVERFLOW = 16;
/** No cell shows more than this, and measuring stays cheap however long a text is. */
const LONGEST_TEXT = 2000;
const TALLEST_FITTED_ROW = 400;
/** Text is cut off sooner than it is shrunk, unlike a number. */
const SMALLEST_TEXT_SCALE = 0.9;

/** The looks of one row's cells in the given columns, and of any beside them whose text runs into those. */
export class RowLooks {
  readonly looks = new Map<number, CellLook>();
  /** The columns whose right edge text runs across, and which have no grid line there. */
  readonly open = new Set<number>();
  /** The height that the row's wrapped text needs. */
  height = ROW_HEIGHT;
  readonly #reading: SheetReading;
  readonly #track: Track;
  readonly #ruler: TextRuler;
  readonly #row: number;

  constructor(reading: SheetReading, track: Track, ruler: TextRuler, row: number) {
    this.#reading = reading;
    this.#track = track;
    this.#ruler = ruler;
    this.#row = row;
  }

  /** Adds neighbouring columns, and returns them with those that have to be drawn for their text. */
  add(columns: readonly number[]): readonly number[] {
    if (columns.length === 0) return columns;
    const before = this.#textBeyond(columns[0], -1);
    const after = this.#textBeyond(columns.at(-1)!, 1);
    const all = before.length + after.length > 0 ? [...before, ...columns, ...after] : columns;
    for (const column of all) this.looks.set(column, plainLook(this.#reading.cell(this.#row, column)));
    for (const column of all) this.#fit(column, this.looks.get(column)!);
    return all;
  }

  #fit(column: number, look: CellLook): void {
    if (look.text === '') return;
    const { kind, value, format } = look.cell;
    const room = new CellRoom(this.#track.axis.size(column), look.align, (text) =>
      this.#ruler.width(text, format.bold),
    );
    if (typeof value === 'number' && !room.fits(look.text)) {
      look.text = fitNumber(value, look.cell, this.#reading.book.settings, room);
    }
    const isWhole = kind !== 'text' || room.isNarrow;
    if (isWhole && !room.fits(look.text)) look.squeeze = room.squeeze(look.text);
    if (look.squeeze) return;
    if (look.isWrapped) this.#wrap(look, room.width);
    else if (kind === 'text' && !room.fits(look.text)) {
      look.overflow = this.#overflow(column, look.align, room.excess(look.text));
      if (!look.overflow) look.squeeze = room.squeeze(look.text, SMALLEST_TEXT_SCALE);
    }
  }

  #wrap({ text, cell }: CellLook, room: number): void {
    const lines = this.#ruler.lineCount(text, Math.max(1, room - 1), cell.format.bold);
    const height = ROW_HEIGHT + (lines - 1) * LINE_HEIGHT;
    this.height = Math.min(TALLEST_FITTED_ROW, Math.max(this.height, height));
  }

  #overflow(column: number, align: CellLook['align'], excess: number): Overflow | undefined {
    const rightward = { left: excess, center: excess / 2, right: 0 }[align];
    const right = this.#spread(column, 1, rightward);
    // Centred text that finds no room on its right takes it on its left.
    const leftward = align === 'left' ? 0 : excess - Math.min(right, rightward);
    const left = this.#spread(column, -1, leftward);
    if (left + right === 0) return undefined;
    const width = left + this.#track.axis.size(column) + right;
    return { left: -left, width, indent: Math.max(0, left - leftward) };
  }

  /**
   * Takes empty cells on one side until they give `needed` pixels, and returns their width. Frozen text runs on
   * into the scrolled pane only while that is at its start.
   */
  #spread(column: number, direction: number, needed: number): number {
    const arePanesJoined = direction > 0 && this.#track.offset === 0;
    let taken = 0;
    for (let at = column; taken < needed; at += direction) {
      if (!this.#canCross(column, at, direction, arePanesJoined)) break;
      if (this.#reading.cell(this.#row, at + direction).kind !== 'blank') break;
      taken += this.#track.axis.size(at + direction);
      this.open.add(Math.min(at, at + direction));
    }
    return taken;
  }

  /** The nearest column past `edge` with only empty cells between, if it holds text. */
  #textBeyond(edge: number, direction: number): number[] {
    const reading = this.#reading;
    const { used } = reading;
    if (!used || (direction > 0 ? used.right <= edge : used.left >= edge)) return [];
    for (let at = edge; this.#canCross(edge, at, direction); at += direction) {
      if (reading.cell(this.#row, at).kind !== 'blank') break;
      const isText = reading.cell(this.#row, at + direction).kind === 'text';
      if (isText && this.#track.axis.size(at + direction) > 0) return [at + direction];
    }
    return [];
  }

  #canCross(origin: number, at: number, direction: number, arePanesJoined = false): boolean {
    const { axis, frozen } = this.#track;
    const next = at + direction;
    const isNear = Math.abs(next - origin) <= FARTHEST_OVERFLOW;
    return isNear && next >= 0 && next < axis.count && (arePanesJoined || at < frozen === next < frozen);
  }
}

function plainLook(cell: CellReading): CellLook {
  const { kind, format } = cell;
  const text = cell.text.length > LONGEST_TEXT ? `${cell.text.slice(0, LONGEST_TEXT)}…` : cell.text;
  const isWrapped = kind === 'text' && (format.wrap === true || text.includes('\n'));
  return {
    cell,
    text,
    align:
      format.align === 'across'
        ? 'center'
        : format.align === 'justify'
          ? 'left'
          : (format.align ?? ALIGNMENTS[kind]),
    isWrapped,
    squeeze: undefined,
    overflow: undefined,
  };
}
