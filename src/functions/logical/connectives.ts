import { fail } from '../runtime/cell-error.ts';
import { toBoolean } from '../runtime/coerce.ts';
import { type Declaration, define } from '../runtime/declaration.ts';
import { toGrid } from '../runtime/grid.ts';
import { boolean, cellsType, rest } from '../runtime/params.ts';
import { isList, Range } from '../runtime/value.ts';

/** The truth values in one argument. Text is skipped, unless it is TRUE or FALSE written as the argument. */
const conditions = cellsType('boolean', (argument) => {
  if (!(argument instanceof Range) && !isList(argument)) {
    return typeof argument === 'string' && !/^(?:true|false)$/i.test(argument) ? [] : [toBoolean(argument)];
  }
  const found: boolean[] = [];
  toGrid(argument).forEach((value) => {
    if (typeof value !== 'string') found.push(toBoolean(value));
  });
  return found;
});

function connective(decide: (trues: number, count: number) => boolean): Pick<Declaration, 'params' | 'run'> {
  const run = (lists: boolean[][]): boolean => {
    let trues = 0;
    let count = 0;
    for (const list of lists) {
      count += list.length;
      for (const passes of list) if (passes) trues++;
    }
    return count > 0 ? decide(trues, count) : fail('#VALUE!', 'There is no TRUE, FALSE or number to test.');
  };
  return { params: [rest(conditions('test'))], run };
}

export const connectives = [
  /** AND: Whether every test is true. @example AND(1 < 2, 2 < 3) → TRUE */
  define({ name: 'AND', ...connective((trues, count) => trues === count) }),
  /** OR: Whether any test is true. @example OR(1 > 2, 2 < 3) → TRUE */
  define({ name: 'OR', ...connective((trues) => trues > 0) }),
  /** XOR: Whether an odd number of tests are true. @example XOR(TRUE, TRUE) → FALSE */
  define({ name: 'XOR', ...connective((trues) => trues % 2 === 1) }),
  /** NOT: Whether a test is false. @example NOT(1 > 2) → TRUE */
  define({ name: 'NOT', params: [boolean('test')], run: (test) => !test }),
  /** TRUE: The value TRUE. @example TRUE() → TRUE */
  define({ name: 'TRUE', params: [], run: () => true }),
  /** FALSE: The value FALSE. @example FALSE() → FALSE */
  define({ name: 'FALSE', params: [], run: () => false }),
];
