import { Workbook } from '../workbook/workbook.ts';
import { Progress, type ProgressOptions } from '../workbook/progress.ts';
import type { Warning } from './warnings.ts';

export interface WriteResult {
  bytes: Uint8Array<ArrayBuffer>;
  /** What the file does not hold as the workbook does. */
  warnings: Warning[];
}

/** What every writer does first: it waits for the workbook's pending results. */
export async function startWriting(workbook: Workbook, options: ProgressOptions): Promise<Progress> {
  if (!(workbook instanceof Workbook))
    throw new TypeError("Pass a Workbook, such as the `workbook` of a reader's result or of an open file.");
  const progress = new Progress(options);
  await progress.reach(0);
  await workbook.settled();
  return progress;
}
