import { printName } from '../language/cell/vocabulary.ts';
import type { FormulaCheck } from './tools/check.ts';
import { Workbook } from './workbook.ts';

/** What a formula may mention: a list of names, or an object of names and their values. */
export type Variables = readonly string[] | object;

/** Makes the variables the only names of a workbook. Their values are data, never formulas. */
export function defineVariables(book: Workbook, variables: Variables): void {
  if (typeof variables !== 'object' || variables === null)
    throw new TypeError("Variables are a list such as ['qty'], or an object such as { qty: 3 }.");
  const values = new Map(
    Array.isArray(variables) ? variables.map((name) => [name, null]) : Object.entries(variables),
  );
  book.batch(() => {
    for (const name of book.names()) if (!values.has(name)) book.delete(name);
    for (const [name, value] of values) {
      if (typeof name !== 'string')
        throw new TypeError(`A variable's name must be text, not ${typeof name}.`);
      book.setValue(printName(name), value);
    }
  });
}

/** `Workbook.check` with no workbook: the formula may use these variables, the built-in functions and no addresses. */
export function checkFormula(formula: string, variables: Variables = []): FormulaCheck {
  const book = new Workbook({ undoLimit: 0 });
  defineVariables(book, variables);
  return book.check(formula, { addresses: false });
}
