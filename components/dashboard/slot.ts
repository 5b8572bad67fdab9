import type { CellValue, Workbook } from '../../src/index.ts';
import { isFormula } from '../../src/document/index.ts';
import { editUnrecorded } from '../../src/workbook/internals.ts';
import { isWatched } from '../sharing/link-of.ts';
import { asConstant, declareInput } from './declarations.ts';
import { fieldIn, recordOf, recordsIn, type Row } from './row.ts';

/** Where a field keeps its value: a cell, or one field of a row's record. Reads throw if the ref is malformed. */
export interface Slot {
  /** The cell, which in a row is the whole list. */
  readonly ref: string;
  readonly name: string;
  readonly row: Row | undefined;
  get(): CellValue;
  /** Whether it holds something that a field must not overwrite. */
  isComputed(): boolean;
  set(value: CellValue): void;
  /** Gives it its first value, if it has none yet, in no undo step. */
  declare(value: CellValue, format?: string): void;
}

/** Whether a cell gets its value from a formula, a live input or, under a view link, other people. */
export function isComputed(book: Workbook, ref: string): boolean {
  const content = book.content(ref);
  return (
    isWatched(book) ||
    book.isBound(ref) ||
    book.spillRange(ref) !== null ||
    (typeof content === 'string' && isFormula(content))
  );
}

export function slotOf(book: Workbook, name: string, row: Row | undefined): Slot {
  if (row) return recordSlot(book, name, row);
  return {
    ref: name,
    name,
    row,
    get: () => book.get(name),
    isComputed: () => isComputed(book, name),
    set: (value) => book.set(name, asConstant(value)),
    declare: (value, format) => declareInput(book, name, value, format),
  };
}

function recordSlot(book: Workbook, name: string, row: Row): Slot {
  const isLocked = (): boolean => {
    const list = row.value?.list;
    return list === undefined || isComputed(book, list) || !recordsIn(book, list);
  };
  const set = (value: CellValue): void => {
    if (isLocked()) return;
    const { list, index } = row.value!;
    const before = recordsIn(book, list)!;
    const records = Array.from({ length: Math.max(before.length, index + 1) }, (_, i) => before[i] ?? {});
    book.set(list, records.with(index, { ...records[index], [name]: value }));
  };
  return {
    get ref() {
      return row.value?.list ?? '';
    },
    name,
    row,
    get: () => fieldIn(recordOf(book, row), name),
    isComputed: isLocked,
    set,
    declare(value) {
      if (!Object.hasOwn(recordOf(book, row), name)) editUnrecorded(book, () => set(value));
    },
  };
}
