// `cellwise/field`: the formula editor as a form control, without the grid.
export { FormulaField } from './formula-field.ts';
export { addWords, loadWords, type Words } from '../words/catalogue.ts';
