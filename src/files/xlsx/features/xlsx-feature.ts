import type { SheetInput } from '../sheet-input.ts';
import type { SheetOutput } from '../sheet-output.ts';

/** A sheet feature's form in xlsx. Once it is listed in `index.ts`, it is called for each worksheet. */
export interface XlsxFeature {
  /** What the warning calls it if `read` throws: `merged cells`. The rest of the file then opens. */
  readonly name: string;
  read(sheet: SheetInput): void | Promise<void>;
  /** Runs before the export first pauses, so the workbook is still as its cells were read. */
  write(sheet: SheetOutput): void;
}
