import type { Engine } from '../../engine/engine.ts';
import { isFormula, parseSource } from '../../engine/formulas/source.ts';
import { templateOf } from '../../engine/formulas/template.ts';
import { isFill } from '../contents/strip-writer.ts';
import type { ChangeOf, Fill } from './core-change.ts';

/** A longer formula has more edges, so each of its copies counts as several cells. */
const CHARACTERS_PER_CELL = 256;
/** The copies of a formula with an address such as `b2` share nothing, and each takes the memory of this many cells. */
const CELLS_PER_UNSHARED = 32;
/** A shorter fill is not worth parsing to find that out. */
const LONG_FILL = 256;

/** A fill describes a million cells in 30 bytes, so it is counted before any is made. Throws if there are too many. */
export function requireFewFills(engine: Engine, changes: readonly { type: string }[]): void {
  const limit = engine.limits.cells;
  const count = filledBy(engine, changes);
  if (count <= limit) return;
  const [wanted, most] = [count, limit].map((n) => n.toLocaleString('en-US'));
  throw new RangeError(
    `Too many cells: the fills come to ${wanted}, over the limit of ${most} (limits.cells).`,
  );
}

/** How many cells the fills among some changes count as. */
export function filledBy(engine: Engine, changes: readonly { type: string }[]): number {
  let count = 0;
  for (const change of changes) {
    if (change.type !== 'cells') continue;
    for (const { cells, row, column } of (change as ChangeOf<'cells'>).strips) {
      for (let i = 0, more = 0; i < cells.length; i++) {
        const cell = cells[i];
        if (!isFill(cell)) continue;
        count += weightOf(engine, cell, row + i + more, column);
        more += cell.count - 1;
      }
    }
  }
  return count;
}

function weightOf(
  { vocabulary, limits }: Engine,
  { fill, count }: Fill,
  row: number,
  column: number,
): number {
  if (!isFormula(fill)) return count;
  const weight = count * Math.ceil(fill.length / CHARACTERS_PER_CELL);
  if (count < LONG_FILL) return weight;
  const template = templateOf(parseSource(fill, vocabulary, limits), { row, column });
  const isShared = !template.hasPinned && template.fitsAt(row + count - 1, column);
  return isShared ? weight : weight * CELLS_PER_UNSHARED;
}
