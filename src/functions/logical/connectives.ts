import { fail } from '../runtime/cell-error.ts';
import { toBoolean } from '../runtime/coerce.ts';
import { type Declaration, define } from '../runtime/declaration.ts';
import { isCollection, toGrid } from '../runtime/grid.ts';
import { boolean, cellsType, rest } from '../runtime/params.ts';

interface Tally {
  trues: number;
  count: number;
}

/** Counts the truth values in one argument. Text is skipped, unless it is TRUE or FALSE written as the argument. */
const conditions = cellsType('boolean', (argument): Tally => {
  if (!isCollection(argument)) {
    const isSkipped = typeof argument === 'string' && !/^(?:true|false)$/i.test(argument);
    return isSkipped ? { trues: 0, count: 0 } : { trues: Number(toBoolean(argument)), count: 1 };
  }
  const tally = { trues: 0, count: 0 };
  toGrid(argument).forEachRun((value, count) => {
    if (typeof value === 'string') return;
    tally.count += count;
    if (toBoolean(value)) tally.trues += count;
  });
  return tally;
});

function connective(decide: (trues: number, count: number) => boolean): Pick<Declaration, 'params' | 'run'> {
  const run = (tallies: Tally[]): boolean => {
    let trues = 0;
    let count = 0;
    for (const tally of tallies) {
      count += tally.count;
      trues += tally.trues;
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
