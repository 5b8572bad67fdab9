import { differenceOf } from '../../language/units/conversion.ts';
import { Unit, unitNamed } from '../../language/units/unit.ts';
import { fail } from './cell-error.ts';
import { toValue } from './grid.ts';
import type { Context } from './context.ts';
import type { Param } from './params.ts';
import {
  type Amount,
  amountOf,
  over,
  refuseReadings,
  times,
  unitIn,
  valueIn,
  withPower,
} from './quantity-operators.ts';
import { Quantity, withSymbol } from './quantity.ts';
import { partsOf } from './union.ts';
import { Grid, isList, type Operand, type Value } from './value.ts';
import { Amounts } from './amounts.ts';

// Function bodies know only plain numbers. This is the one place that takes units off their arguments and puts one on
// their result. A function that is not named here refuses a quantity.

/**
 * A letter for each argument, the last standing for any further ones. Arguments with the same letter are brought into
 * one unit. `*` is a unit of its own, `r` an angle, `-` a plain number, and `~` any units, since they are multiplied.
 */
type Pattern = string;
/** Gets each number of the plain result, and the units in the order of the letters. */
type Result = (value: number, units: readonly (Unit | undefined)[], args: readonly unknown[]) => Value;

const one = (unit: Unit | undefined): Amount => amountOf(1, unit);
const step = (unit: Unit | undefined): Unit | undefined => unit && differenceOf(unit);
const same: Result = (value, [unit]) => amountOf(value, unit);
const total: Result = (value, [unit]) =>
  unit?.role === 'reading' ? refuseReadings() : amountOf(value, unit);
const plain: Result = (value) => value;
const product: Result = (value, units) => units.map(one).reduce(times, value);
const power =
  (exponent: number): Result =>
  (value, [unit]) =>
    withPower(value, unit, exponent);

const RULES: readonly (readonly [names: string, pattern: Pattern, result: Result])[] = [
  ['SUM MOD GEOMEAN HARMEAN hypot', 'a', total],
  ['MIN MAX MINA MAXA AVERAGE AVERAGEA MEDIAN MODE.SNGL MODE.MULT', 'a', same],
  ['ABS ROUND ROUNDUP ROUNDDOWN TRUNC INT EVEN ODD roundTo FIXED', 'a-', same],
  ['LARGE SMALL TRIMMEAN PERCENTILE.INC PERCENTILE.EXC QUARTILE.INC QUARTILE.EXC', 'a-', same],
  ['MROUND CEILING CEILING.MATH CEILING.PRECISE FLOOR FLOOR.MATH FLOOR.PRECISE ceil', 'aa-', same],
  ['STDEV.S STDEV.P STDEVA STDEVPA AVEDEV', 'a', (value, [unit]) => amountOf(value, step(unit))],
  ['VAR.S VAR.P VARA VARPA DEVSQ SUMXMY2', 'a', (value, [unit]) => withPower(value, step(unit), 2)],
  ['SUMSQ SUMX2MY2 SUMX2PY2', 'a', power(2)],
  ['SQRT', 'a', power(1 / 2)],
  ['cbrt', 'a', power(1 / 3)],
  ['MINVERSE', 'a', power(-1)],
  ['POWER pow', 'a-', (value, [unit], [, exponent]) => withPower(value, unit, Number(exponent))],
  ['PRODUCT', '~', product],
  ['SUMPRODUCT MMULT', '*', product],
  ['SIGN QUOTIENT ATAN2 atan2 PERCENTOF FREQUENCY SKEW SKEW.P KURT DELTA GESTEP', 'a', plain],
  ['RANK.EQ RANK.AVG PERCENTRANK.INC PERCENTRANK.EXC', 'aa-', plain],
  ['SIN COS TAN CSC SEC COT DEGREES', 'r', plain],
  ['CORREL RSQ', 'ab', plain],
  ['COVARIANCE.S COVARIANCE.P', 'ab', (value, units, args) => product(value, units.map(step), args)],
  ['SLOPE', 'ab', (value, [y, x]) => over(amountOf(value, step(y)), one(step(x)))],
  ['INTERCEPT', 'ab', same],
  ['TREND', 'abb-', same],
  ['FORECAST.LINEAR', 'aba', (value, [, y]) => amountOf(value, y)],
];

const rules = new Map(
  RULES.flatMap(([names, ...rule]) => names.split(' ').map((name) => [name, rule] as const)),
);

export function patternOf(name: string): Pattern {
  return rules.get(name)?.[0] ?? '-';
}

/** These take arrays, and only move, count or compare what is in them, or bring it into one unit themselves. */
const KEEPS_UNITS =
  /^(?:[VHX]?LOOKUP|X?MATCH|INDEX|SORT(?:BY)?|UNIQUE|FILTER|(?:GROUP|PIVOT)BY|ROWS|COLUMNS|TAKE|DROP|CHOOSE\w+|[VH]STACK|WRAP\w+|TRANSPOSE|EXPAND|TRIMRANGE|MAP|REDUCE|SCAN|BYROW|BYCOL|map|filter|COUNT\w*|\w+IFS?|SUBTOTAL|D(?:GET|SUM|PRODUCT|COUNTA?|AVERAGE|MIN|MAX|VARP?|STDEVP?))$/;
/** Parameters of these types hand a quantity on whole, or refuse it as they read it. */
const OPEN_TYPES = new Set(['any', 'value', 'text', 'texts', 'reference', 'function']);

/** Whether the runner must deal with a quantity in this argument of a function. */
export function needsRule(name: string, { type }: Param, argument: unknown): boolean {
  if (!Unit.isInUse || typeof argument !== 'object' || OPEN_TYPES.has(type)) return false;
  return argument instanceof Quantity ? true : !KEEPS_UNITS.test(name) && holdsQuantity(argument);
}

function holdsQuantity(operand: unknown): boolean {
  if (Array.isArray(operand)) return operand.some((item) => typeof item === 'object' && holdsQuantity(item));
  return operand instanceof Grid ? operand.holdsQuantity() : operand instanceof Quantity;
}

/** The values of one group of arguments, as numbers of the first unit among them. */
export class Group {
  unit: Unit | undefined = undefined;
  private hasNumber = false;
  private readonly name: string;

  constructor(name: string) {
    this.name = name;
  }

  take(value: Value): Value {
    if (!(value instanceof Quantity)) {
      this.hasNumber ||= typeof value === 'number' && value !== 0;
      return this.hasNumber && this.unit ? this.refuse('a number') : value;
    }
    this.unit ??= value.measure;
    return this.hasNumber
      ? this.refuse('a number')
      : (valueIn(value, this.unit) ?? this.refuse(value.measure.kind));
  }

  private refuse(other: string): never {
    const kinds = `${this.unit!.kind} and ${other}`;
    fail('#VALUE!', this.name === 'SUM' ? `Cannot add ${kinds}.` : `${this.name} cannot combine ${kinds}.`);
  }
}

function mapDeep(value: Value, change: (each: Value) => Value): Value {
  return isList(value)
    ? value.map((item) => (isList(item) ? mapDeep(item, change) : change(item)))
    : change(value);
}

/** A reference becomes a list, in which text is still skipped. Where only its numbers count, it needs no shape. */
function read(argument: Operand, { type, takes }: Param, { budget }: Context): Operand {
  if (!(argument instanceof Grid) || takes === 'element') return toValue(argument, budget);
  if (type !== 'numbers') return partsOf(argument).flatMap((part) => toValue(part, budget));
  const amounts = argument.amounts();
  if (amounts) return amounts;
  const values: Value[] = [];
  argument.forEachRun((value, count) => {
    for (let i = 0; i < count; i++) values.push(value);
  });
  return values;
}

/** Calls `run` with plain arguments, and gives its result the unit that the function's rule says. */
export function applyRule(
  name: string,
  args: readonly (Operand | undefined)[],
  run: (args: (Operand | undefined)[]) => Operand,
): Operand {
  const [pattern, result] = rules.get(name) ?? ['-', plain];
  const groups = new Map<string | number, Group>();
  const factors: Unit[] = [];
  const stripped = args.map((argument, i) => {
    const letter = pattern[Math.min(i, pattern.length - 1)];
    const key = letter === '*' ? i : letter;
    const group = groups.get(key) ?? new Group(name);
    groups.set(key, group);
    const strip = (value: Value): Value => {
      if (!'-r~'.includes(letter)) return group.take(value);
      if (!(value instanceof Quantity)) return value;
      if (letter === '~') return (factors.push(value.measure), value.value);
      return (
        (letter === 'r' ? valueIn(value, unitNamed('rad')) : undefined) ?? refuseQuantity(name, letter, value)
      );
    };
    // Text that is written as an argument is read as a number, and so has no unit.
    if (typeof argument === 'string' || typeof argument === 'boolean') strip(1);
    if (!(argument instanceof Amounts))
      return argument === undefined ? undefined : mapDeep(argument as Value, strip);
    const { values, unit } = argument;
    if (letter !== '~') strip(new Quantity(1, unit));
    return group.unit === unit ? argument : Array.from(values, (value) => strip(new Quantity(value, unit)));
  });
  const units = pattern === '~' ? factors : [...groups.values()].map(({ unit }) => unit);
  return mapDeep(run(stripped) as Value, (value) => {
    if (typeof value === 'string' && units[0]) return withSymbol(value, units[0]);
    return typeof value === 'number' ? result(value, units, stripped) : value;
  });
}

function refuseQuantity(name: string, letter: string, { measure }: Quantity): never {
  const advice = `To use its number, divide it by 1 ${differenceOf(measure).name}.`;
  fail(
    '#VALUE!',
    `${name} needs ${letter === 'r' ? 'an angle' : 'a plain number'} here, but got ${measure.kind}. ${advice}`,
  );
}

export function readArguments(
  args: readonly unknown[],
  matched: readonly Param[],
  context: Context,
): (Operand | undefined)[] {
  return args.map((argument, i) =>
    argument === undefined ? undefined : read(argument as Operand, matched[i], context),
  );
}

/** For a function that picks the values itself, as SUMIF does: sums them up by the rule of the function `name`. */
export function summarized(
  name: string,
  amounts: readonly Amount[],
  summarize: (values: number[]) => number,
): Amount {
  if (!Unit.isInUse || !amounts.some(unitIn)) return summarize(amounts as number[]);
  return applyRule(name, [amounts], ([values]) => summarize(values as number[])) as Amount;
}
