import { fail } from '../runtime/cell-error.ts';
import { cellsType, rest } from '../runtime/params.ts';
import { unary } from './arithmetic.ts';
import { defineChecked, defineStrict, ensure, natural } from './domain.ts';
import { gamma } from './gamma.ts';
import { everyValue, toStrictNumber } from './strict-numbers.ts';

const TOO_LARGE = 'The numbers and the result must be below 2^53.';
const TOO_MANY = 'More are chosen than there are.';

/** A lone blank cell is skipped, while one in a range counts as 0. */
const wholeNumbers = rest(
  cellsType('numbers', (argument, context) => {
    const values = everyValue(argument, context);
    return values.length === 1 && values[0] === null ? [] : values.map(toStrictNumber);
  })('value'),
);

function naturals(lists: number[][]): number[] {
  const values = lists.flat().map(Math.floor);
  if (values.length === 0) fail('#VALUE!', 'There are no numbers.');
  for (const value of values) ensure(value >= 0, 'The numbers must be 0 or more.');
  for (const value of values) ensure(value <= 2 ** 53, TOO_LARGE);
  return values;
}

function greatestDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestDivisor(b, a % b);
}

function leastMultiple(a: number, b: number): number {
  const multiple = a === 0 ? 0 : (a / greatestDivisor(a, b)) * b;
  ensure(multiple < 2 ** 53, TOO_LARGE);
  return multiple;
}

/** `first * (first - step) * …`, with `count` factors. Overflow ends the loop within a few hundred turns. */
function fallingProduct(first: number, count: number, step: number): number {
  let product = 1;
  for (let i = 0; i < count && product < Infinity; i++) product *= first - i * step;
  return product;
}

function combinations(count: number, chosen: number): number {
  ensure(chosen <= count, TOO_MANY);
  const fewer = Math.min(chosen, count - chosen);
  let ways = 1;
  for (let i = 1; i <= fewer && ways < Infinity; i++) {
    // Multiplying first is exact for small results; dividing first keeps large ones from overflowing.
    const factor = count - fewer + i;
    ways = ways < 2 ** 53 ? Math.round((ways * factor) / i) : (ways / i) * factor;
  }
  return ways;
}

function multinomial(sizes: number[]): number {
  let total = 0;
  return sizes.reduce((ways, size) => ways * combinations((total += size), size), 1);
}

const choice = [natural('count'), natural('chosen')] as const;

export const combinatorics = [
  /** FACT: The factorial. @example FACT(5) → 120 */
  unary('FACT', (n) => gamma(n + 1), natural('value')),
  /**
   * FACTDOUBLE: The product of every second whole number, from this one down.
   * @example FACTDOUBLE(7) → 105
   */
  defineStrict({ name: 'FACTDOUBLE', params: [natural('value')], run: (n) => fallingProduct(n, n / 2, 2) }),
  /** COMBIN: The ways to choose items, in no order. @example COMBIN(5, 2) → 10 */
  defineChecked({ name: 'COMBIN', params: choice, run: combinations }),
  /** COMBINA: The ways to choose items, in no order and with repeats. @example COMBINA(5, 2) → 15 */
  defineChecked({
    name: 'COMBINA',
    params: choice,
    run: (count, chosen) => (chosen === 0 ? 1 : combinations(count + chosen - 1, chosen)),
  }),
  /** PERMUT: The ways to choose items, in order. @example PERMUT(5, 2) → 20 */
  defineChecked({
    name: 'PERMUT',
    params: choice,
    run: (count, chosen) => (chosen > count ? fail('#NUM!', TOO_MANY) : fallingProduct(count, chosen, 1)),
  }),
  /** PERMUTATIONA: The ways to choose items, in order and with repeats. @example PERMUTATIONA(5, 2) → 25 */
  defineChecked({ name: 'PERMUTATIONA', params: choice, run: (count, chosen) => count ** chosen }),
  /** MULTINOMIAL: The ways to split items into groups of these sizes. @example MULTINOMIAL(2, 3, 4) → 1260 */
  defineStrict({ name: 'MULTINOMIAL', params: [wholeNumbers], run: (lists) => multinomial(naturals(lists)) }),
  /** GCD: The greatest common divisor. @example GCD(24, 36) → 12 */
  defineStrict({
    name: 'GCD',
    params: [wholeNumbers],
    run: (lists) => naturals(lists).reduce(greatestDivisor),
  }),
  /** LCM: The least common multiple. @example LCM(24, 36) → 72 */
  defineStrict({
    name: 'LCM',
    params: [wholeNumbers],
    run: (lists) => naturals(lists).reduce(leastMultiple),
  }),
];
