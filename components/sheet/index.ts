// `cellwise/sheet`: `<formula-sheet>` and the elements that it shows, without the dashboard, the field and the table.
export { FormulaBar } from '../bar/formula-bar.ts';
export { FormulaGrid } from '../grid/formula-grid.ts';
export { FormulaNames } from '../names/formula-names.ts';
export { FormulaReport } from '../report/formula-report.ts';
export type { BeforeEditDetail, EditDetail, SelectDetail } from '../shared/events.ts';
export { addWords, loadWords, type Words } from '../words/catalogue.ts';
export { FormulaSheet } from './formula-sheet.ts';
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
} from '../extend/extensions.ts';
