import { broadcast, broadcastShown } from './broadcast.ts';
import { caught, CellError, fail } from './cell-error.ts';
import { finite } from './coerce.ts';
import type { Context } from './context.ts';
import type { Declaration } from './declaration.ts';
import { ComputedGrid, firstOf, isMany, makeGrid, toArray, toGrid } from './grid.ts';
import type { Param } from './params.ts';
import { asElement, ReferenceArray } from './reference-array.ts';
import { numericLaw } from './tail.ts';
import { Grid, type Operand, type Value } from './value.ts';
import { Unit } from '../../language/units/unit.ts';
import { applyRule, needsRule, readArguments } from './unit-rules.ts';

/** An evaluated argument, the function that evaluates a branch, or `undefined` for one left empty. */
export type Argument = Operand | (() => Operand) | undefined;

/**
 * Runs any declared function: converts its arguments, passes errors on, and lifts it over arrays given in
 * place of single values. `matched` holds the parameter of each argument.
 */
export function runFunction(
  declaration: Declaration,
  matched: readonly Param[],
  args: readonly Argument[],
  context: Context,
): Operand {
  context.budget.spend(1);
  try {
    if (Unit.isInUse && args.some((argument, i) => needsRule(declaration.name, matched[i], argument)))
      return runWithUnits(declaration, matched, args, context);
    return runPlain(declaration, matched, args, context);
  } catch (thrown) {
    return caught(thrown);
  }
}

function runPlain(
  declaration: Declaration,
  matched: readonly Param[],
  args: readonly Argument[],
  context: Context,
): Operand {
  for (let i = 0; i < args.length; i++) {
    if (typeof args[i] === 'object' && isLifted(matched[i], args[i])) {
      return runLifted(declaration, matched, args, context);
    }
  }
  const converted = args.slice() as unknown[];
  for (let i = 0; i < args.length; i++) converted[i] = convert(matched[i], args[i], context);
  return runBody(declaration, converted, context);
}

/** Each element that it is lifted over keeps a unit of its own. */
function runWithUnits(
  declaration: Declaration,
  matched: readonly Param[],
  args: readonly Argument[],
  context: Context,
): Operand {
  const values = readArguments(args, matched, context);
  const run = (): Operand =>
    applyRule(declaration.name, values, (plain) => runPlain(declaration, matched, plain, context));
  const positions = [...args.keys()].filter((i) => isLifted(matched[i], values[i]));
  if (positions.length === 0) return run();
  return broadcastShown(
    positions.map((i) => toGrid(values[i]!)),
    context.budget,
    (elements) => {
      for (const [n, i] of positions.entries()) values[i] = elements[n];
      return firstOf(run());
    },
  );
}

export function isLifted({ takes, type, needsReference }: Param, argument: Argument): boolean {
  if (takes === 'element') return isMany(argument as Operand);
  if (!(argument instanceof ReferenceArray) || takes !== 'cells') return false;
  // To SUM, single cells are as good as their values. A parameter that takes anything hands the references on.
  return needsReference || (!type.includes('any') && !type.includes('function') && argument.hasWideElements);
}

/** The other arguments are converted only once: a lookup of 50,000 keys must not read its table 50,000 times. */
function runLifted(
  declaration: Declaration,
  matched: readonly Param[],
  args: readonly Argument[],
  context: Context,
): Operand {
  const positions = [...args.keys()].filter((i) => isLifted(matched[i], args[i]));
  const arrays = positions.map((i) =>
    matched[i].takes === 'element' ? (args[i] as Operand) : (args[i] as ReferenceArray).references,
  );
  const givesReferences = declaration.lifted === 'references';
  const converted: unknown[] = [];
  const combine = (elements: Value[]): Value => {
    for (let i = 0; i < args.length; i++) {
      const lifted = positions.indexOf(i);
      if (lifted >= 0 || i >= converted.length)
        converted[i] = convert(matched[i], lifted < 0 ? args[i] : elements[lifted], context);
    }
    const result = runBody(declaration, converted, context);
    return givesReferences ? asElement(result) : firstOf(result);
  };
  if (declaration.lifted === 'random') return broadcastShown(arrays.map(toGrid), context.budget, combine);
  const law = declaration.lifted === 'numeric' && positions[0] === 0 ? numericLaw : undefined;
  const results = broadcast(arrays, context.budget, combine, law);
  return givesReferences ? new ReferenceArray(results) : results;
}

/** Calls the body with converted arguments, putting fallbacks, groups and the context in their places. */
function runBody({ params, run }: Declaration, converted: readonly unknown[], context: Context): Operand {
  const given = params.slice() as unknown[];
  let next = 0;
  for (let i = 0; i < params.length; i++) {
    const { takes, repeats, fallback } = params[i];
    if (takes === 'context') given[i] = context;
    else if (repeats) given[i] = repeats.gather(converted.slice(next));
    else given[i] = next < converted.length ? converted[next++] : fallback!.value;
  }
  return checkResult(run(...given), context);
}

export function convert(param: Param, argument: Argument, context: Context): unknown {
  if (typeof argument === 'function') return argument;
  if (argument === undefined) {
    if (param.fallback && !param.fallback.onlyIfMissing) return param.fallback.value;
    if (param.refusesEmpty) fail('#N/A', `The argument ${param.name} is empty.`);
  }
  const isCell = param.takes === 'element' && argument instanceof Grid;
  return param.convert(isCell ? argument.at(0, 0) : (argument ?? null), context);
}

/** Holds a body's result to the rules for values and to the budget. */
export function checkResult(result: Operand, { budget }: Context): Operand {
  if (typeof result === 'number') return finite(result);
  if (typeof result === 'string') budget.allocate(result.length);
  if (!(result instanceof ComputedGrid)) return result;
  if (result.height === 0 || result.width === 0) return new CellError('#CALC!', 'The array is empty.');
  const checked = makeGrid(result.height, result.width, (row, column) => {
    const value = result.at(row, column);
    return typeof value === 'number' ? finite(value) : value;
  });
  return toArray(checked, budget);
}
