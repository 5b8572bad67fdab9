import { autorun, computed, runInAction } from 'mobx';
import { useMemo, useSyncExternalStore } from 'react';
import { identical } from '../../src/functions/index.ts';
import { CellError, type CellValue, type TableRecord, type Workbook } from '../../src/index.ts';
import { orRefError } from '../dashboard/declarations.ts';
import { type InvalidField, invalidFields } from '../dashboard/invalid-fields.ts';

type Book = Workbook | null | undefined;

/**
 * The value of a cell, a name or a range, as `get` gives it. `null` with no workbook, and `#REF!` for a bad ref.
 * `Type` is for a cell whose contents the application knows; it is not checked.
 */
export function useCell<Type = CellValue>(book: Book, ref: string): NoInfer<Type> {
  return useReading(() => (book ? orRefError(() => book.get(ref)) : null), [book, ref]) as Type;
}

/** The rows of a range, as `getRange` gives them. None with no workbook, and one `#REF!` for a bad range. */
export function useRange(book: Book, range: string): readonly (readonly CellValue[])[] {
  return useReading(() => {
    const rows = book ? orRefError(() => book.getRange(range)) : [];
    return rows instanceof CellError ? [[rows]] : rows;
  }, [book, range]);
}

/**
 * The records of a table, as `records` gives them: one that has not changed stays the same object. None while there is
 * no such table. `Row` is not checked.
 */
export function useTable<Row = TableRecord>(book: Book, name: string): readonly NoInfer<Row>[] {
  return useReading(() => {
    const exists = book?.tables().some((each) => each.toLowerCase() === name.toLowerCase());
    return exists ? (book!.table(name).records() as readonly Row[]) : [];
  }, [book, name]);
}

/** The invalid fields on the page that a name or a formula depends on. */
export function useInvalidFields(book: Book, formula: string): readonly InvalidField[] {
  return useReading(() => (book ? invalidFields(book, formula) : []), [book, formula]);
}

/**
 * Renders again when `read` gives other data, and until then gives the very same object, as React needs. `read` may
 * use any observable read of a workbook; `inputs` are the values that it closes over.
 */
function useReading<T>(read: () => T, inputs: readonly unknown[]): T {
  const { subscribe, snapshot } = useMemo(() => storeOf(read), inputs);
  return useSyncExternalStore(subscribe, snapshot, snapshot);
}

function storeOf<T>(read: () => T): { subscribe(notify: () => void): () => void; snapshot(): T } {
  let last: { value: T } | undefined;
  // React asks before it subscribes, when MobX caches nothing, so the comparison is ours.
  const reading = computed(() => {
    const value = read();
    if (!last || !identical(last.value as never, value as never)) last = { value };
    return last.value;
  });
  return {
    snapshot: () => runInAction(() => reading.get()),
    subscribe: (notify) =>
      autorun(() => {
        reading.get();
        notify();
      }),
  };
}
