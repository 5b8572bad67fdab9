import { CellError } from '../runtime/cell-error.ts';
import { toNumber } from '../runtime/coerce.ts';
import { type Declaration, define } from '../runtime/declaration.ts';
import { isCollection, toGrid } from '../runtime/grid.ts';
import { cellsType, extremesOf, numbers, rest } from '../runtime/params.ts';

type Statistic = (values: number[]) => number;

/** Like `numberList`, but in a range or an array text counts as 0 and a boolean as 0 or 1. */
const anyValues = cellsType('values', (argument) => {
  if (!isCollection(argument)) return [toNumber(argument)];
  const found: number[] = [];
  toGrid(argument).forEach((value) => {
    if (value instanceof CellError) throw value;
    found.push(typeof value === 'number' ? value : Number(value === true));
  });
  return found;
});

/** Declares a function of any number of numbers. */
export function statistic([name, ...aliases]: string[], run: Statistic): Declaration {
  return define({ name, aliases, params: [numbers('value')], run });
}

/** Declares a statistic that only the least and the greatest number bear on. */
export function extreme(name: string, run: Statistic): Declaration {
  return define({ name, params: [numbers('value', (argument) => extremesOf(argument, 1))], run });
}

/** Declares the twin of a statistic that does not skip text and booleans. */
export function statisticOfAll(name: string, run: Statistic): Declaration {
  return define({ name, params: [rest(anyValues('value'))], run: (lists) => run(lists.flat()) });
}
