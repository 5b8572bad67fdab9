import type { Value } from '../../functions/runtime/value.ts';
import { type Area, areaAt, enclosing, WHOLE_SHEET } from '../../language/cell/area.ts';
import { CHANGED, Chunk, CHUNK_BITS, CHUNK_MASK, PENDING } from './chunk.ts';
import type { Line } from './line.ts';

/** Where one cell is. */
export interface Place {
  readonly store: CellStore;
  readonly row: number;
  readonly column: number;
}

/** Where a rectangle of cells is. */
export interface Region {
  readonly store: CellStore;
  readonly area: Area;
}

/** Cells by column and row: those of a sheet, or the named cells as one long column. Empty space costs nothing. */
export abstract class CellStore {
  readonly columns: ((Chunk | undefined)[] | undefined)[] = [];
  readonly lines: (Line | undefined)[] = [];
  /** For each band of rows that chunks share, a number that goes up whenever a cell in it may have changed. */
  readonly versions: number[] = [];
  /** The layouts of the tables on it. */
  tables: readonly object[] = [];
  /** Empty for the named cells. */
  abstract readonly name: string;

  /** How the API names a cell of this store. */
  abstract refOf(row: number, column: number): string;

  chunkAt(row: number, column: number): Chunk | undefined {
    return this.columns[column]?.[row >> CHUNK_BITS];
  }

  ensureChunk(row: number, column: number): Chunk {
    return ((this.columns[column] ??= [])[row >> CHUNK_BITS] ??= new Chunk(this, column, row & ~CHUNK_MASK));
  }

  noteChange(chunk: Chunk): void {
    const band = chunk.top >> CHUNK_BITS;
    chunk.version = this.versions[band] = (this.versions[band] ?? 0) + 1;
  }

  dropChunk({ column, top }: Chunk): void {
    const chunks = this.columns[column]!;
    chunks[top >> CHUNK_BITS] = undefined;
    while (chunks.length > 0 && !chunks.at(-1)) chunks.pop();
  }

  valueAt(row: number, column: number): Value {
    const chunk = this.chunkAt(row, column);
    return chunk ? chunk.get(row & CHUNK_MASK) : null;
  }

  producerAt(row: number, column: number): object | undefined {
    return this.chunkAt(row, column)?.producers?.[row & CHUNK_MASK];
  }

  hasPending(area: Area): boolean {
    for (let column = area.left; column <= area.right && column < this.lines.length; column++) {
      if (this.lines[column]?.mayBePending) return this.hasFlag(area, PENDING);
    }
    return false;
  }

  /** Whether any cell of an area has one of these flags: PENDING, CHANGED or ACTIVE. */
  hasFlag(area: Area, flags: number): boolean {
    for (let column = area.left; column <= area.right && column < this.lines.length; column++) {
      const touched = this.lines[column]?.touched;
      if (!touched) continue;
      const chunks = this.columns[column]!;
      const top = Math.max(area.top, touched.first);
      const bottom = Math.min(area.bottom, touched.last);
      for (let n = top >> CHUNK_BITS; n <= bottom >> CHUNK_BITS && n < chunks.length; n++) {
        const chunk = chunks[n];
        if (!chunk || (chunk.pending === 0 && !(chunk.changed && flags & CHANGED))) continue;
        const last = Math.min(bottom - chunk.top, CHUNK_MASK);
        for (let i = Math.max(top - chunk.top, 0); i <= last; i++) if (chunk.states[i] & flags) return true;
      }
    }
    return false;
  }

  /** Visits each chunk's part of an area, column by column, until `visit` returns true. */
  someChunk(area: Area, visit: (chunk: Chunk, from: number, to: number) => boolean | void): boolean {
    const right = Math.min(area.right, this.columns.length - 1);
    for (let column = area.left; column <= right; column++) {
      const chunks = this.columns[column];
      if (!chunks) continue;
      const last = Math.min(area.bottom >> CHUNK_BITS, chunks.length - 1);
      for (let n = area.top >> CHUNK_BITS; n <= last; n++) {
        const chunk = chunks[n];
        if (!chunk) continue;
        const from = Math.max(area.top - chunk.top, 0);
        if (visit(chunk, from, Math.min(area.bottom - chunk.top, CHUNK_MASK))) return true;
      }
    }
    return false;
  }

  /** Visits the used cells of an area, column by column, until `visit` returns true. */
  someCell(area: Area, visit: (row: number, column: number) => boolean | void): boolean {
    return this.someChunk(area, (chunk, from, to) => {
      for (let i = from; i <= to; i++) if (chunk.isUsed(i) && visit(chunk.top + i, chunk.column)) return true;
      return false;
    });
  }

  /** One past the last used row of some columns, down to `bottom`. */
  usedHeight(left: number, right: number, bottom = EVERY_CELL.bottom): number {
    let height = 0;
    for (let column = left; column <= right && column < this.columns.length; column++) {
      const chunks = this.columns[column] ?? [];
      for (let n = Math.min(bottom >> CHUNK_BITS, chunks.length - 1); n >= height >> CHUNK_BITS; n--) {
        const last = chunks[n]?.lastUsed(Math.min(bottom - (n << CHUNK_BITS), CHUNK_MASK)) ?? -1;
        if (last < 0) continue;
        height = Math.max(height, (n << CHUNK_BITS) + last + 1);
        break;
      }
    }
    return height;
  }

  /** One past the last used column of some rows. */
  usedWidth(top: number, bottom: number): number {
    let width = this.columns.length;
    while (width > 0 && !this.someCell({ top, bottom, left: width - 1, right: width - 1 }, () => true))
      width--;
    return width;
  }

  usedArea(): Area | undefined {
    let used: Area | undefined;
    this.someChunk(WHOLE_SHEET, (chunk) => {
      const last = chunk.lastUsed();
      if (last < 0) return;
      let first = 0;
      while (!chunk.isUsed(first)) first++;
      const part = areaAt(chunk.top + first, chunk.column, last - first + 1);
      used = used ? enclosing(used, part) : part;
    });
    return used;
  }
}

/** Every row that any store can have; the named cells may outnumber a sheet's rows. */
export const EVERY_CELL: Area = { ...WHOLE_SHEET, bottom: 2 ** 30 - 1 };
