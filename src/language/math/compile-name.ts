import { type Holder, isForbidden, isOutOfReach, needsGuard, readMember, readVariable } from '../access.ts';
import type { Node } from '../tree.ts';
import { sum } from './functions.ts';
import { readAt, siteFor } from './read-site.ts';
import type { Role } from './roles.ts';
import type { CallFrame, Compiled, Frame, Locals, Scope } from './scope.ts';
import type { Callable } from './value.ts';

/** The function that a name stands for in the parser's tables, if any. */
export function registered(name: string, { environment, bindings }: Scope): Callable | undefined {
  const { functions, unaryOps, lexicon, dialect } = environment;
  const isOperator = !dialect.classic && lexicon.isOperatorEnabled(name);
  return bindings.bind(functions, name) ?? (isOperator ? bindings.bind(unaryOps, name) : undefined);
}

/** Whether a name is nothing but a property of the frame: `checked(frame[name], frame, name)` is its value. */
export function isPlainVariable(name: string, scope: Scope): boolean {
  return (
    !scope.locals &&
    !scope.environment.dialect.classic &&
    !needsGuard(name) &&
    registered(name, scope) === undefined
  );
}

/** Compiles any node; `role` matters if it is a name. */
export function compileAs(role: Role, node: Node, scope: Scope): Compiled {
  if (node.kind !== 'name') return scope.compile(node, scope);
  const { name } = node;
  const { locals } = scope;
  const entry = registered(name, scope);
  if (scope.environment.dialect.classic) return classicName(name, entry, locals);
  // expr-eval 2.0.2 has no `sum`, so ours gives way to a program's own, and is found only where it is called.
  const isFixed = typeof entry === 'function' ? role === 'callee' && entry !== sum : entry !== undefined;
  if (isFixed) return () => entry;
  if (isPlainVariable(name, scope)) {
    const site = siteFor(name);
    return (frame) => checked(readAt(site, frame as Holder, name), frame as Holder, name);
  }
  if (entry && (entry === sum ? role === 'callee' : role !== 'operand')) {
    return (frame) => {
      const value = find(name, locals, frame);
      if (typeof value === 'function') return entry === sum ? value : entry;
      return value === undefined || role === 'callee' ? entry : value;
    };
  }
  // The parameters of a JavaScript function may be left undefined.
  if (scope.jsParams?.includes(name)) return (frame) => find(name, locals, frame);
  const slot = locals?.slots.get(name);
  return (frame) => (slot ? (frame as CallFrame)[slot] : undefined) ?? bound(find(name, locals, frame), name);
}

/** The second look at what was read directly from the host's variables. */
export function checked(value: unknown, frame: Holder, name: string): unknown {
  return bound(typeof value === 'function' && isOutOfReach(frame, name) ? undefined : value, name);
}

function bound(value: unknown, name: string): unknown {
  if (value === undefined) throw new Error(`undefined variable: ${name}`);
  return value;
}

/** Reads a variable from the innermost frame that has it, and gives undefined if none does. */
function find(name: string, locals: Locals | undefined, frame: Frame): unknown {
  if (!locals) return readVariable(frame as Holder, name);
  const slot = locals.slots.get(name);
  const value = slot && (frame as CallFrame)[slot];
  const isHere = slot && (slot <= locals.paramCount || value !== undefined);
  return isHere ? value : find(name, locals.outer, (frame as CallFrame)[0]);
}

/** A classic name is a variable, even one set to undefined; or else a function; or else a path like `a.b.c`. */
function classicName(name: string, entry: Callable | undefined, locals: Locals | undefined): Compiled {
  const [root, ...path] = name.split('.');
  return (frame) => {
    const value = find(name, locals, frame);
    if (value !== undefined || (!locals && !isForbidden(name) && Object.hasOwn(frame, name))) return value;
    return bound(entry ?? follow(find(root, locals, frame), path), name);
  };
}

/** The value at the end of a path of members, or undefined if the path breaks off. */
export function follow(root: unknown, path: readonly string[]): unknown {
  return path.reduce((object, name) => (object === undefined ? object : readMember(object, name)), root);
}
