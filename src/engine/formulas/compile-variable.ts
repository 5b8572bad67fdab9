import { ALL_BLANK, trimmed } from '../../functions/lookup/shapes.ts';
import { CellError } from '../../functions/runtime/cell-error.ts';
import { toValue } from '../../functions/runtime/grid.ts';
import { Union } from '../../functions/runtime/union.ts';
import { isList, Range } from '../../functions/runtime/value.ts';
import { COLUMN_COUNT, heightOf, isSingleCell, ROW_COUNT, widthOf } from '../../language/cell/area.ts';
import type { Variable } from '../../language/cell/cell-expression.ts';
import type { NodeOf } from '../../language/tree.ts';
import { CHUNK_BITS, CHUNK_MASK, NUMBER, PENDING } from '../cells/chunk.ts';
import { fold, type Names } from '../cells/names.ts';
import { CellRange, NamedValue, peersOf } from './cell-range.ts';
import type { Evaluation } from './evaluation.ts';
import type { Compiled, Frame } from './producer.ts';
import type { Input } from './input.ts';
import type { Scope } from './scope.ts';
import type { TableLayout } from '../cells/table-layout.ts';
import { noRecordHere } from './table-words.ts';

type RangeReader = (frame: Frame) => CellRange;

/** The frame slot of the local that a name means, or -1. Like a cell's name, it may differ in case if nothing matches exactly. */
export function slotOf({ name }: NodeOf<'name'>, { locals, linker }: Scope): number {
  const exact = locals.lastIndexOf(name);
  const known = exact < 0 && locals.length > 0 && linker.environment.directory.names.find(name);
  if (exact >= 0 || (known && !known.table)) return exact;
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
  const trim = variable.kind === 'reference' ? variable.reference.trim : undefined;
  const input = linker.inputOf(variable);
  if (!input) {
    const readers = linker.acrossSheets(variable)?.map((each) => rangeReader(each, evaluation));
    if (readers && variable.kind === 'name')
      return besideTable(linker.environment.directory.names.find(variable.name)!.table!, readers[0]);
    return readers ? sheetsReader(readers, trim) : linker.unlinked(variable);
  }
  const { names } = linker.environment.directory;
  if (input.store === names) {
    const read = namedReader(names, input.top, evaluation, wantsCells);
    return wantsCells ? asReference(read) : read;
  }
  if (trim) return sheetsReader([rangeReader(input, evaluation)], trim);
  return !input.isCell || wantsCells ? rangeReader(input, evaluation) : cellReader(input, evaluation);
}

/** `Orders[@qty]` in a cell outside the table. */
function besideTable({ name, data }: TableLayout, read: RangeReader): Compiled {
  return (frame) => (frame.row >= data.top && frame.row <= data.bottom ? read(frame) : noRecordHere(name));
}

/** One range on each of some sheets, trimmed if so written. A sheet on which nothing is left does not count. */
function sheetsReader(readers: readonly RangeReader[], trim = 0): Compiled {
  return (frame) => {
    const ranges = readers.flatMap(
      (read) => (trim ? (trimmed(read(frame), trim, trim) as Range | undefined) : read(frame)) ?? [],
    );
    return ranges.length > 1 ? new Union(ranges, true) : (ranges[0] ?? ALL_BLANK);
  };
}

function rangeReader(input: Input, evaluation: Evaluation): RangeReader {
  const read = (frame: Frame): CellRange => {
    const area = input.at(frame.row, frame.column);
    return new CellRange(evaluation, input.store, area, peersOf(area, frame));
  };
  if (input.topMask || input.bottomMask || widthOf(input) === COLUMN_COUNT) return read;

  // The copies of a formula down a column read the same cells. One range serves them until the next edit, so that
  // whole columns are measured once, and what is kept with a range, such as a lookup's keys, is found again.
  const columnMask = heightOf(input) === ROW_COUNT ? -1 : input.leftMask | input.rightMask;
  let range: CellRange;
  let [column, wave] = [-1, -1];
  return (frame) => {
    const own = frame.column & columnMask;
    if (own === column && evaluation.wave === wave) return range.reopened();
    column = own;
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

function namedReader(names: Names, row: number, evaluation: Evaluation, wantsCells: boolean): Compiled {
  const name = names.at(row);
  return () => {
    // Only a function that the host has kept can outlive a name, whose row may have gone to another.
    if (names.at(row) !== name) return new CellError('#REF!', 'A name that the function reads was deleted.');
    const chunk = names.chunkAt(row, 0);
    if (!chunk) return null;
    const index = row & CHUNK_MASK;
    if (wantsCells) return evaluation.readName(chunk, index);
    const value = evaluation.read(chunk, index);
    return isList(value) ? evaluation.readName(chunk, index) : value;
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
