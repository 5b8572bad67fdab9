import { type Area, enclosing, overlaps, translate } from '../../language/cell/area.ts';
import type { CellStore, Place } from './cell-store.ts';
import { BLANK, type Chunk, CHUNK_MASK, CHUNK_SIZE } from './chunk.ts';

/** Some neighbouring cells of a chunk. */
interface Stretch {
  readonly chunk: Chunk;
  readonly from: number;
  readonly to: number;
}

/** Is told of the cells whose arrays were written directly. */
interface Renewer {
  renew(chunk: Chunk, from: number, to: number, hasNewValues: boolean): void;
}

/**
 * Moves an area's values and formulas so that its top-left cell lands at `to`, a stretch of a chunk at a time. Whatever
 * it lands on outside itself must be blank, and no cell may be bound or spilled.
 */
export function moveBlock(renewer: Renewer, store: CellStore, area: Area, to: Place): void {
  const [rows, columns] = [to.row - area.top, to.column - area.left];
  const pieces: Stretch[] = [];
  store.someChunk(area, (chunk, from, last) => {
    // A chunk's cells land in two chunks, unless they move by a whole number of them.
    const split = CHUNK_SIZE - ((from + rows) & CHUNK_MASK) + from;
    pieces.push({ chunk, from, to: Math.min(last, split - 1) });
    if (split <= last) pieces.push({ chunk, from: split, to: last });
  });

  // Like memmove, it starts at the far end, so that no cell is overwritten before it has moved.
  const isBackwards = columns === 0 ? rows > 0 : columns > 0;
  for (const piece of isBackwards ? pieces.toReversed() : pieces) {
    const { chunk, from } = piece;
    if (!isAnyUsed(piece)) continue;
    const row = chunk.top + from + rows;
    movePiece(piece, to.store.ensureChunk(row, chunk.column + columns), (row & CHUNK_MASK) - from);
  }

  const landed = translate(area, rows, columns);
  const renew = (chunk: Chunk, from: number, last: number): void => renewer.renew(chunk, from, last, true);
  const isOnePiece = store === to.store && overlaps(area, landed) && (rows === 0 || columns === 0);
  store.someChunk(isOnePiece ? enclosing(area, landed) : area, renew);
  if (!isOnePiece) to.store.someChunk(landed, renew);
}

function isAnyUsed({ chunk, from, to }: Stretch): boolean {
  for (let i = from; i <= to; i++) if (chunk.isUsed(i)) return true;
  return false;
}

function movePiece({ chunk, from, to }: Stretch, target: Chunk, shift: number): void {
  const isInPlace = target === chunk;
  // What is left behind: all of the piece, or within one chunk the part that it has not covered again.
  const first = isInPlace && shift < 0 ? Math.max(from, to + shift + 1) : from;
  const end = isInPlace && shift > 0 ? Math.min(to + 1, from + shift) : to + 1;
  if (isInPlace) {
    chunk.numbers.copyWithin(from + shift, from, to + 1);
    chunk.kinds.copyWithin(from + shift, from, to + 1);
  } else {
    for (let i = from; i <= to; i++) target.numbers[i + shift] = chunk.numbers[i];
    for (let i = from; i <= to; i++) target.kinds[i + shift] = chunk.kinds[i];
  }
  chunk.kinds.fill(BLANK, first, end);
  chunk.numbers.fill(NaN, first, end);
  if (chunk.units) {
    moveSlots(chunk.units, target.ensureUnits(), from, to, shift).fill(undefined, first, end);
    target.amounts!.set(chunk.amounts!.subarray(from, to + 1), from + shift);
  } else target.units?.fill(undefined, from + shift, to + shift + 1);
  if (chunk.others)
    moveSlots(chunk.others, target.ensureOthers(), from, to, shift).fill(undefined, first, end);
  if (chunk.producers)
    moveSlots(chunk.producers, target.ensureProducers(), from, to, shift).fill(undefined, first, end);
}

/** Returns `source`. Inside a run, the slot mostly holds the right formula already. */
function moveSlots(source: unknown[], target: unknown[], from: number, to: number, shift: number): unknown[] {
  const step = shift > 0 ? -1 : 1;
  for (let i = shift > 0 ? to : from; i >= from && i <= to; i += step) {
    if (target[i + shift] !== source[i]) target[i + shift] = source[i];
  }
  return source;
}
