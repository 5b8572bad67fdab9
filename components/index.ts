// First, so that a scope in the page is ready when the elements inside it ask for its workbook.
export { FormulaScope } from './dashboard/formula-scope.ts';

export { FormulaBar } from './bar/formula-bar.ts';
export { FormulaChart } from './dashboard/formula-chart.ts';
export { FormulaInput } from './dashboard/formula-input.ts';
export { FormulaOutput } from './dashboard/formula-output.ts';
export { type InvalidField, invalidFields } from './dashboard/invalid-fields.ts';
export { FormulaField } from './field/formula-field.ts';
export { FormulaGrid } from './grid/formula-grid.ts';
export { FormulaNames } from './names/formula-names.ts';
export { FormulaReport } from './report/formula-report.ts';
export type { BeforeEditDetail, EditDetail, SelectDetail } from './shared/events.ts';
export { FormulaSheet } from './sheet/formula-sheet.ts';
export { FormulaTable } from './table/formula-table.ts';
export type { RecordsChange, TableColumn } from './table/table-options.ts';
export { addWords, loadWords, type Words } from './words/catalogue.ts';
export type {
  ByRange,
  CellContext,
  CellEditor,
  CellRenderer,
  ContextMenuItem,
  EditorContext,
  EnteredValue,
  MenuContext,
  MenuItems,
} from './extend/extensions.ts';
