// First, so that a scope in the page is ready when the elements inside it ask for its workbook.
export * from './dashboard/index.ts';

export { FormulaBar } from './bar/formula-bar.ts';
export { FormulaGrid } from './grid/formula-grid.ts';
export { FormulaNames } from './names/formula-names.ts';
export type { EditDetail, SelectDetail } from './shared/events.ts';
export { FormulaSheet } from './sheet/formula-sheet.ts';
