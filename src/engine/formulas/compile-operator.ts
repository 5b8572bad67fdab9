import { findFunction } from '../../functions/library.ts';
import { caught } from '../../functions/runtime/cell-error.ts';
import { compareNumbers } from '../../functions/runtime/compare.ts';
import { withoutResidue } from '../../functions/runtime/decimal.ts';
import { isMany } from '../../functions/runtime/grid.ts';
import { infixOperators, type Operator, conversionTo } from '../../functions/runtime/operators.ts';
import type { Budget } from '../../language/budget.ts';
import { PERCENT } from '../../language/cell/tokenize-formula.ts';
import { compileChain } from '../../language/compile.ts';
import type { NodeOf } from '../../language/tree.ts';
import { compileFunction } from './compile-call.ts';
import type { Compiled } from './producer.ts';
import { implicitIntersection, referenceOperators, spilledRange } from './reference-operators.ts';
import type { Scope } from './scope.ts';
import { Quantity } from '../../functions/runtime/quantity.ts';
import { type Unit, unitNamed } from '../../language/units/unit.ts';
import { TO } from '../../language/cell/mark-units.ts';

type Combine = (left: Compiled, right: Compiled, general: Operator, budget: Budget) => Compiled;

// Two numbers need no conversion, and `x - x === 0` says that x is finite. Each operator has a closure of its own,
// since the JavaScript engine cannot inline an operation that is passed in.
const numeric: Readonly<Record<string, Combine>> = {
  '+': (left, right, general, budget) => (frame) => {
    const a = left(frame);
    const b = right(frame);
    const sum = typeof a === 'number' && typeof b === 'number' ? a + b : NaN;
    return sum - sum === 0 ? sum : general(a, b, budget);
  },
  '-': (left, right, general, budget) => (frame) => {
    const a = left(frame);
    const b = right(frame);
    const difference = typeof a === 'number' && typeof b === 'number' ? a - b : NaN;
    return difference - difference === 0 ? difference : general(a, b, budget);
  },
  '*': (left, right, general, budget) => (frame) => {
    const a = left(frame);
    const b = right(frame);
    const product = typeof a === 'number' && typeof b === 'number' ? a * b : NaN;
    return product - product === 0 ? product + 0 : general(a, b, budget);
  },
  '/': (left, right, general, budget) => (frame) => {
    const a = left(frame);
    const b = right(frame);
    const quotient = typeof a === 'number' && typeof b === 'number' ? a / b : NaN;
    return quotient - quotient === 0 ? quotient + 0 : general(a, b, budget);
  },
  'last+': lastSum(1),
  'last-': lastSum(-1),
  '<': ordering(true, false, false),
  '<=': ordering(true, true, false),
  '>': ordering(false, false, true),
  '>=': ordering(false, true, true),
  '=': ordering(false, true, false),
  '<>': ordering(true, false, true),
  and: shortCircuit(false),
  or: shortCircuit(true),
};

function lastSum(sign: number): Combine {
  return (left, right, general, budget) => (frame) => {
    const a = left(frame);
    const b = right(frame);
    const sum = typeof a === 'number' && typeof b === 'number' ? withoutResidue(a + sign * b, a) : NaN;
    return sum - sum === 0 ? sum : general(a, b, budget);
  };
}

function ordering(ifLess: boolean, ifEqual: boolean, ifGreater: boolean): Combine {
  return (left, right, general, budget) => (frame) => {
    const a = left(frame);
    const b = right(frame);
    if (typeof a !== 'number' || typeof b !== 'number') return general(a, b, budget);
    const order = compareNumbers(a, b);
    if (order === 0) return ifEqual;
    return order < 0 ? ifLess : ifGreater;
  };
}

/** The right side is evaluated only if a single value on the left has not already decided the result. */
function shortCircuit(decisive: boolean): Combine {
  return (left, right, general, budget) => (frame) => {
    const a = left(frame);
    const alone = isMany(a) ? !decisive : general(a, !decisive, budget);
    return alone === !decisive ? general(a, right(frame), budget) : alone;
  };
}

const plain: Combine = (left, right, general, budget) => (frame) =>
  general(left(frame), right(frame), budget);

function combine(operator: string, left: Compiled, right: Compiled, budget: Budget): Compiled {
  return (numeric[operator] ?? plain)(left, right, infixOperators[operator], budget);
}

export function compileInfix(node: NodeOf<'infix'>, { value, cells, evaluation }: Scope): Compiled {
  const join = referenceOperators[node.operators[0]];
  if (!join) {
    return compileChain(node, value, (operator, left, right) =>
      combine(operator, left, right, evaluation.budget),
    );
  }
  return compileChain(node, cells, (_, left, right) =>
    orError((frame) => join(left(frame), right(frame), evaluation)),
  );
}

export function compilePrefix(node: NodeOf<'prefix'>, scope: Scope): Compiled {
  const { operator, operand } = node;
  const { evaluation } = scope;
  if (operator === '+') return scope.value(operand);
  if (operator === '-') return combine('-', () => 0, scope.value(operand), evaluation.budget);
  if (operator !== '@') return compileFunction(findFunction(operator)!, [operand], node, scope);
  const read = scope.cells(operand);
  return orError((frame) => implicitIntersection(read(frame), frame));
}

export function compilePostfix(node: NodeOf<'postfix'>, scope: Scope): Compiled {
  const { operator, operand } = node;
  const { evaluation } = scope;
  if (node.unit) return compileUnit(node, unitNamed(node.unit), scope);
  if (operator === PERCENT) return combine('/', scope.value(operand), () => 100, evaluation.budget);
  if (operator === '!') return compileFunction(findFunction('fac')!, [operand], node, scope);
  const read = scope.cells(operand);
  return orError((frame) => spilledRange(read(frame), evaluation));
}

function compileUnit({ operator, operand }: NodeOf<'postfix'>, unit: Unit, scope: Scope): Compiled {
  const read = scope.value(operand);
  if (operator === TO) return plain(read, () => null, conversionTo(unit), scope.evaluation.budget);
  return (frame) => {
    const value = read(frame);
    return typeof value === 'number' ? new Quantity(value, unit) : value;
  };
}

function orError(compiled: Compiled): Compiled {
  return (frame) => {
    try {
      return compiled(frame);
    } catch (thrown) {
      return caught(thrown);
    }
  };
}
