import { reaction, untracked } from 'mobx';
import type { CellValue } from '../../engine/host/host-values.ts';
import { CellError } from '../../functions/runtime/cell-error.ts';
import { identical } from '../../functions/runtime/compare.ts';
import type { Value } from '../../functions/runtime/value.ts';

/** Calls `listener` whenever `get`, which reads `ref`, gives another value. Returns the function that stops it. */
export function subscribe(
  ref: string,
  get: () => CellValue,
  listener: (value: CellValue) => void,
): () => void {
  if (typeof listener !== 'function') throw new TypeError('subscribe needs a function to call.');
  let last = untracked(get);
  const read = (): CellValue => {
    try {
      return get();
    } catch (error) {
      // Its sheet has since been renamed or removed.
      return new CellError('#REF!', (error as Error).message, { origin: ref });
    }
  };
  // Inside a batch or an action the first read is put off, so it may already find a change.
  const report = (value: CellValue): void => {
    if (!identical(last as Value, value as Value)) listener((last = value));
  };
  return reaction(read, report, { name: `Workbook.subscribe ${ref}`, fireImmediately: true });
}
