// `cellwise/dashboard`: the elements of a calculator or a dashboard, without the grid.

// First, so that a scope in the page is ready when the elements inside it ask for its workbook.
export { FormulaScope } from './formula-scope.ts';

export type { BeforeEditDetail, EditDetail } from '../shared/events.ts';
export { FormulaChart } from './formula-chart.ts';
export { FormulaInput } from './formula-input.ts';
export { FormulaOutput } from './formula-output.ts';
export { type InvalidField, invalidFields } from './invalid-fields.ts';
export { addWords, loadWords, type Words } from '../words/catalogue.ts';
