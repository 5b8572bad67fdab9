import { defaultLimits, type Limits } from '../language/budget.ts';

/** How much a workbook may ask for: the limits of each formula, and those on the whole. */
export interface WorkbookLimits extends Limits {
  /** Steps of all formulas in one recalculation. A tenth of them may go into repeating cycles. */
  work: number;
  /** Bytes, as estimated, of the texts and arrays that formulas have given. */
  memory: number;
  /** Cells that saved JSON, or one edit, describes as copies of another. */
  cells: number;
}

export const defaultWorkbookLimits: Readonly<WorkbookLimits> = {
  ...defaultLimits,
  work: 500_000_000,
  memory: 500_000_000,
  cells: 10_000_000,
};
