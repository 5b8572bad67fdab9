import { CellError } from '../../functions/runtime/cell-error.ts';
import { toValue } from '../../functions/runtime/grid.ts';
import { Range } from '../../functions/runtime/value.ts';
import { COLUMN_COUNT, isSingleCell, widthOf } from '../../language/cell/area.ts';
import type { Variable } from '../../language/cell/cell-expression.ts';
import type { NodeOf } from '../../language/tree.ts';
import { CHUNK_BITS, CHUNK_MASK, NUMBER, PENDING } from '../cells/chunk.ts';
import { fold, type Names } from '../cells/names.ts';
import { CellRange, NamedValue, peersOf } from './cell-range.ts';
import type { Evaluation } from './evaluation.ts';
import type { Compiled, Frame } from './producer.ts';
import type { Input } from './input.ts';
import type { Scope } from './scope.ts';

/** The frame slot of the local that a name means, or -1. Like a cell's name, it may differ in case if nothing matches exactly. */
export function slotOf({ name }: NodeOf<'name'>, { locals, linker }: Scope): number {
  const exact = locals.lastIndexOf(name);
  if (exact >= 0 || locals.length === 0 || linker.environment.directory.names.find(name)) return exact;
  return locals.findLastIndex((local) => fold(local) === fold(name));
}

export function compileName(node: NodeOf<'name'>, scope: Scope): Compiled {
  const slot = slotOf(node, scope);
  if (slot < 0) return compileVariable(node, scope);
  if (scope.wantsCells) return (frame) => frame.locals[slot] ?? null;
  const { budget } = scope.evaluation;
  return (frame) => {
    const local = frame.locals[slot] ?? null;
    return local instanceof Range && isSingleCell(local.area) ? toValue(local, budget) : local;
  };
}

export function compileVariable(variable: Variable, { linker, evaluation, wantsCells }: Scope): Compiled {
  const input = linker.inputOf(variable);
  if (!input) return linker.unlinked(variable);
  const { names } = linker.environment.directory;
  const isNamedCell = input.store === names;
  if (!input.isCell || (wantsCells && !isNamedCell)) return rangeReader(input, evaluation);
  const read = isNamedCell ? namedReader(names, input.top, evaluation) : cellReader(input, evaluation);
  return wantsCells ? asReference(read) : read;
}

function rangeReader(input: Input, evaluation: Evaluation): Compiled {
  const read = (frame: Frame): CellRange => {
    const area = input.at(frame.row, frame.column);
    return new CellRange(evaluation, input.store, area, peersOf(area, frame));
  };
  if (input.topMask || input.bottomMask || widthOf(input) === COLUMN_COUNT) return read;

  // The copies of a formula down a column read the same cells. One range serves them until the next edit, so that
  // whole columns are measured once, and what is kept with a range, such as a lookup's keys, is found again.
  let range: CellRange;
  let [column, wave] = [-1, -1];
  return (frame) => {
    if (frame.column === column && evaluation.wave === wave) return range.reopened();
    column = frame.column;
    wave = evaluation.wave;
    return (range = read(frame));
  };
}

function cellReader({ store, top, left, topMask, leftMask }: Input, evaluation: Evaluation): Compiled {
  const { columns } = store;
  return (frame) => {
    const row = top + (frame.row & topMask);
    const chunk = columns[left + (frame.column & leftMask)]?.[row >> CHUNK_BITS];
    if (!chunk) return null;
    const index = row & CHUNK_MASK;
    const isPlainNumber = chunk.kinds[index] === NUMBER && !(chunk.states[index] & PENDING);
    return isPlainNumber ? chunk.numbers[index] : evaluation.read(chunk, index);
  };
}

function namedReader(names: Names, row: number, evaluation: Evaluation): Compiled {
  const name = names.at(row);
  return () => {
    // Only a function that the host has kept can outlive a name, whose row may have gone to another.
    if (names.at(row) !== name) return new CellError('#REF!', 'A name that the function reads was deleted.');
    const chunk = names.chunkAt(row, 0);
    return chunk ? evaluation.read(chunk, row & CHUNK_MASK) : null;
  };
}

/** Only text, booleans and blanks are treated differently when they come by reference. */
function asReference(read: Compiled): Compiled {
  return (frame) => {
    const value = read(frame);
    return typeof value === 'string' || typeof value === 'boolean' || value === null
      ? new NamedValue(value)
      : value;
  };
}
