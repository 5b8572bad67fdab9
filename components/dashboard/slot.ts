import type { CellValue, Workbook } from '../../src/index.ts';
import { freshValue } from '../calculation/calculation.ts';
import { editUnrecorded } from '../../src/workbook/internals.ts';
import { isComputed } from '../shared/is-computed.ts';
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

export function slotOf(book: Workbook, name: string, row: Row | undefined): Slot {
  if (row) return recordSlot(book, name, row);
  return {
    ref: name,
    name,
    row,
    get: () => freshValue(book, name),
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
