import { printName } from '../language/cell/vocabulary.ts';
import type { FormulaCheck } from './tools/check.ts';
import { Workbook } from './workbook.ts';

/** What a formula may mention: a list of names, or an object of names and their values. */
export type Variables = readonly string[] | object;

/** A workbook that holds the variables as names. Their values are data, never formulas. */
export function workbookOf(variables: Variables): Workbook {
  if (typeof variables !== 'object' || variables === null)
    throw new TypeError("Variables are a list such as ['qty'], or an object such as { qty: 3 }.");
  const entries = Array.isArray(variables)
    ? variables.map((name) => [name, null])
    : Object.entries(variables);
  const book = new Workbook({ undoLimit: 0 });
  for (const [name, value] of entries) {
    if (typeof name !== 'string') throw new TypeError(`A variable's name must be text, not ${typeof name}.`);
    book.set(printName(name), typeof value === 'string' ? `'${value}` : (value ?? null));
  }
  return book;
}

/** `Workbook.check` with no workbook: the formula may use these variables, the built-in functions and no addresses. */
export function checkFormula(formula: string, variables: Variables = []): FormulaCheck {
  return workbookOf(variables).check(formula, { addresses: false });
}
