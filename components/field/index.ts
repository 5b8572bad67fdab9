// `cellwise/field`: the formula editor as a form control, without the grid.
export { FormulaField } from './formula-field.ts';
