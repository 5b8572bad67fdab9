import type { WorkbookJSON } from '../../../src/index.ts';

/** The id of the element that holds a saved page's data. */
export const DATA_ID = 'cellwise-report';

export interface SavedReport {
  readonly workbook: WorkbookJSON;
  readonly filename: string | undefined;
  /** The inputs that can be changed. */
  readonly editable: readonly string[];
}
