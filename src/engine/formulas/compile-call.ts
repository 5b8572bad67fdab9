import { builtIns } from '../../functions/library.ts';
import { chooseBranch } from '../../functions/logical/choose-branch.ts';
import { CellError } from '../../functions/runtime/cell-error.ts';
import { describe } from '../../functions/runtime/coerce.ts';
import type { Context } from '../../functions/runtime/context.ts';
import {
  type Declaration,
  matchParams,
  signature,
  visibleParams,
} from '../../functions/runtime/declaration.ts';
import { toValue } from '../../functions/runtime/grid.ts';
import type { Param } from '../../functions/runtime/params.ts';
import { type Argument, runFunction } from '../../functions/runtime/runner.ts';
import { Lambda, type Operand } from '../../functions/runtime/value.ts';
import { callsFunction } from '../../language/cell/cell-expression.ts';
import type { Closure } from '../../language/compile.ts';
import type { Node, NodeOf, Span } from '../../language/tree.ts';
import { slotOf } from './compile-variable.ts';
import type { Compiled, Frame } from './producer.ts';
import { numericCall } from './numeric-call.ts';
import { plainCall } from './plain-call.ts';
import type { Scope } from './scope.ts';
import { unknownWord } from './suggest.ts';
import { summaryCall } from './summary-call.ts';

export function compileCall(node: NodeOf<'call'>, scope: Scope): Compiled {
  const { callee, args } = node;
  const { linker } = scope;
  const { functions, vocabulary } = linker.environment;
  if (callee.kind !== 'name') return compileValueCall(node, scope);
  if (callsFunction(node, vocabulary))
    return compileFunction(functions.find(callee.name)!, args, node, scope);
  if (slotOf(callee, scope) >= 0 || linker.inputOf(callee)) return compileValueCall(node, scope);
  const known = [...builtIns.keys(), ...functions.list().map(({ name }) => name)].map((name) => ({
    name,
  }));
  return linker.error('#NAME?', unknownWord('function', callee.name, known), callee);
}

export function compileFunction(
  declaration: Declaration,
  args: readonly Node[],
  span: Span,
  scope: Scope,
): Compiled {
  const matched = matchParams(declaration, args.length);
  if (!matched) return scope.linker.error('#ERROR!', wrongCount(declaration, args.length), span);
  if (declaration === builtIns.get('IF') && args.length === 3)
    return compileConditional(args[0], args[1], args[2], scope);
  if (declaration === builtIns.get('FALSE')) return () => false;
  if (declaration === builtIns.get('TRUE')) return () => true;
  const { evaluation } = scope;
  const readers = args.map((argument, i) => compileArgument(argument, matched[i], scope));
  const run = (values: Argument[]): Operand => runFunction(declaration, matched, values, evaluation);
  return (
    numericCall(declaration, readers, evaluation, run) ??
    summaryCall(declaration, args, readers, scope.linker, run) ??
    plainCall(declaration, readers, evaluation, run) ??
    ((frame) => run(readAll(readers, frame)))
  );
}

function readAll(readers: readonly Closure<Frame, Argument>[], frame: Frame): Argument[] {
  const values = readers.slice() as Argument[];
  for (let i = 0; i < readers.length; i++) values[i] = readers[i](frame);
  return values;
}

export function compileConditional(test: Node, consequent: Node, alternate: Node, scope: Scope): Compiled {
  const [condition, yes, no] = [scope.value(test), scope.passed(consequent), scope.passed(alternate)];
  const { budget } = scope.evaluation;
  const chooseSlowly = (value: Operand, frame: Frame): Operand =>
    chooseBranch(
      value,
      () => yes(frame),
      () => no(frame),
      budget,
    );
  return (frame) => {
    const value = condition(frame);
    if (value === true) return yes(frame);
    return value === false ? no(frame) : chooseSlowly(value, frame);
  };
}

function compileArgument(node: Node, { takes, type }: Param, scope: Scope): Closure<Frame, Argument> {
  if (takes === 'branch') {
    const branch = scope.passed(node);
    return (frame) => () => branch(frame);
  }
  if (node.kind === 'omitted') return () => undefined;
  if (node.kind === 'name') {
    const slot = slotOf(node, scope);
    const local = takes === 'cells' && slot >= 0 ? scope.cells(node) : undefined;
    if (local) return (frame) => (frame.locals[slot] === undefined ? undefined : local(frame));
    const passed = slot < 0 && type.includes('function') ? functionNamed(node, scope) : undefined;
    if (passed) return () => passed;
  }
  return takes === 'cells' ? scope.cells(node) : scope.value(node);
}

/** `SUM` in `BYROW(table, SUM)`. Elsewhere a bare `rate` is far more likely a name that is not defined yet. */
export function functionNamed(
  { name, quoted }: NodeOf<'name'>,
  { linker, evaluation }: Scope,
): Lambda | undefined {
  const { directory, functions } = linker.environment;
  const declaration = quoted || directory.names.find(name) ? undefined : functions.find(name);
  return declaration && asLambda(declaration, evaluation);
}

function asLambda(declaration: Declaration, context: Context): Lambda {
  const required = visibleParams(declaration).filter((param) => !param.fallback).length;
  return new Lambda(required, (args) => {
    const matched = matchParams(declaration, args.length);
    if (!matched) return new CellError('#VALUE!', wrongCount(declaration, args.length));
    const given = args.map((value, i) =>
      matched[i].takes === 'branch' ? (): Operand => value ?? null : value,
    );
    return runFunction(declaration, matched, given, context);
  });
}

function compileValueCall({ callee, args }: NodeOf<'call'>, scope: Scope): Compiled {
  const target = scope.value(callee);
  const readers = args.map((node) => (node.kind === 'omitted' ? undefined : scope.cells(node)));
  const { budget } = scope.evaluation;
  return (frame) => {
    const value = toValue(target(frame), budget);
    if (value instanceof Lambda) return value.call(readers.map((read) => read?.(frame)));
    return value instanceof CellError
      ? value
      : new CellError('#VALUE!', `Expected a function to call, but got ${describe(value)}.`);
  };
}

function wrongCount(declaration: Declaration, count: number): string {
  return `${signature(declaration)} cannot take ${count === 1 ? '1 argument' : `${count} arguments`}.`;
}
