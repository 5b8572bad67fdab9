// The cell language, as the elements use it.
export { ParseError } from '../parse-error.ts';
export * from '../token.ts';
export * from '../tree.ts';
export { readUnit, type Term, Unit } from '../units/unit.ts';
export { commonWords } from '../units/words.ts';
export * from './area.ts';
export { TO, UNIT, type UnitValue } from './mark-units.ts';
export * from './notation.ts';
export * from './parse-formula.ts';
export * from './reference.ts';
export * from './sheet-span.ts';
export * from './table-reference.ts';
export * from './tokenize-formula.ts';
export * from './vocabulary.ts';
