// A workbook follows one log. Two would each take the other's arrivals for no edit, and drift apart without a sign.
import type { Workbook } from '../../workbook/workbook.ts';
import type { StoredFile } from './copy.ts';

/** The file that a workbook is open in. */
export const openFiles = new WeakMap<Workbook, StoredFile>();

/** The workbooks that are shared with no file. */
export const sharedInMemory = new WeakSet<Workbook>();
