import { isStackOverflow, type Limits } from '../budget.ts';
import { compileSequence } from '../compile.ts';
import { ParseError } from '../parse-error.ts';
import { indexTerm } from './access.ts';
import { compileCall, compileMember } from './calls.ts';
import { Evaluation, Frame, type Host } from './evaluation.ts';
import { ARRAY, BOOLEAN, BUFFER, kindOf, type Kinds, OBJECT, UNKNOWN, VOID } from './kinds.ts';
import { conditionalTerm, infixTerm, prefixTerm } from './operators.ts';
import { parse } from './parse.ts';
import type { Properties } from './property.ts';
import { markBuilt } from './result-size.ts';
import { allowed, type Compilation, type Occurrence, Scope, siteOf, type Vocabulary } from './scope.ts';
import { compileSubroutine } from './subroutine.ts';
import { choice, dynamic, narrow, runAll, type Site, type Term } from './term.ts';
import type { Node, NodeOf, Tree } from './tree.ts';
import { spendCopying, STEPS_PER_KEY } from './values.ts';
import { compileAssignment, compileDeclaration, compileName } from './variables.ts';

export interface Program extends Pick<Compilation, 'inputs' | 'occurrences' | 'undeclared'> {
  readonly type: Kinds;
  run(host: Host, read: (name: string) => unknown): unknown;
}

/** What a node adds to the cost of each turn of a loop or subroutine around it, in steps. */
const WEIGHTS: Partial<Record<Node['kind'], number>> = {
  call: 3,
  member: 3,
  index: 2,
  array: 5,
  object: 4,
  block: 1,
};
const LEAST_WEIGHT = 0.5;

/** Parses, checks and compiles `source`, or throws a ParseError. */
export function compileProgram(
  source: string,
  vocabulary: Vocabulary,
  limits: Readonly<Limits>,
  wanted = UNKNOWN,
): Program {
  try {
    return compileTree(source, parse(source, limits), vocabulary, wanted);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    throw new ParseError('Nested deeper than the call stack allows (limits.nesting)', {
      start: 0,
      end: source.length,
    });
  }
}

function compileTree(
  source: string,
  { statements, assignments }: Tree,
  vocabulary: Vocabulary,
  wanted: Kinds,
): Program {
  const inputs: Compilation['inputs'] = new Map();
  const occurrences: Occurrence[] = [];
  const undeclared: Occurrence[] = [];
  const scope = new Scope({ inputs, occurrences, undeclared, source, vocabulary, assignments, weight: 0 });
  const term = compileStatements(statements, scope);
  const run = narrow(term, wanted);
  occurrences.sort((a, b) => a.start - b.start);
  return {
    inputs,
    occurrences,
    undeclared,
    type: term.type,
    run(host, read) {
      const evaluation = new Evaluation(host, read);
      return evaluation.enter(() => run(new Frame(evaluation, undefined, [])));
    },
  };
}

function compile(node: Node, scope: Scope): Term {
  const site = siteOf(node, scope);
  const child = (inner: Node): Term => compile(inner, scope);
  scope.compilation.weight += WEIGHTS[node.kind] ?? LEAST_WEIGHT;
  switch (node.kind) {
    case 'literal':
      return literalTerm(site, node.value);
    case 'name':
      return compileName(node, scope);
    case 'prefix':
      return prefixTerm(site, node.operator, child(node.operand));
    case 'infix':
      scope.compilation.weight += (node.operators.length - 1) * LEAST_WEIGHT;
      return infixTerm(site, node.operators, node.operands.map(child));
    case 'conditional':
      return conditionalTerm(site, child(node.test), child(node.consequent), child(node.alternate));
    case 'loop':
      return compileLoop(node, scope);
    case 'call':
      return compileCall(node, scope, compile);
    case 'member':
      return compileMember(node, scope, compile);
    case 'index':
      return indexTerm(site, child(node.object), child(node.index));
    case 'array':
      return arrayTerm(site, node.items.map(child));
    case 'object':
      return compileObject(node, scope);
    case 'assign':
      return compileAssignment(node, scope, compile);
    case 'declare':
      return compileDeclaration(node, scope, compile);
    case 'subroutine':
      return compileSubroutine(node, scope, compile);
    case 'block':
      return blockTerm(compileStatements(node.statements, scope.nested('block')));
  }
}

function compileStatements(statements: readonly Node[], scope: Scope): Term {
  const terms = statements.map((statement) => compile(statement, scope));
  if (terms.length === 1) return terms[0];
  const last = terms.at(-1)!;
  return choice(last.site, [last], compileSequence(terms.map(({ run }) => run)));
}

function blockTerm(body: Term): Term {
  const { run } = body;
  return choice(body.site, [body], (frame) => run(new Frame(frame.evaluation, frame, [])));
}

/** A loop gives the last value of its body, or void if the body never runs. */
function compileLoop(node: NodeOf<'loop'>, scope: Scope): Term {
  const weightBefore = scope.compilation.weight;
  // In `a @ b @ c` the first loop is the test of the second, which ends once the first makes no turn.
  const holds = narrow(compile(node.test, scope), node.test.kind === 'loop' ? BOOLEAN | VOID : BOOLEAN);
  const { type, run } = compile(node.body, scope);
  const steps = Math.ceil(scope.compilation.weight - weightBefore);
  return dynamic(siteOf(node, scope), type | VOID, (frame) => {
    const { budget } = frame.evaluation;
    let last: unknown;
    while (holds(frame)) {
      budget.spend(steps);
      last = run(frame);
    }
    return last;
  });
}

function literalTerm(site: Site, value: unknown): Term {
  if (!(value instanceof ArrayBuffer)) return { site, type: kindOf(value), run: () => value };
  // The host may write to a buffer that it is given, so each evaluation gets its own.
  const run = ({ evaluation: { budget } }: Frame): ArrayBuffer => {
    spendCopying(budget, value, value.byteLength);
    return value.slice(0);
  };
  return { site, type: BUFFER, run };
}

function arrayTerm(site: Site, items: Term[]): Term {
  const runs = items.map(({ run }) => run);
  return { site, type: ARRAY, run: (frame) => runAll(runs, frame) };
}

function compileObject(node: NodeOf<'object'>, scope: Scope): Term {
  const properties = node.properties.map(([key, value]) => ({
    key: allowed(key).name,
    run: compile(value, scope).run,
  }));
  scope.compilation.weight += properties.length;
  const run = (frame: Frame): Properties => {
    const object: Properties = {};
    let nests = false;
    for (const property of properties) {
      const value = (object[property.key] = property.run(frame));
      nests ||= typeof value === 'object';
    }
    if (!nests) return object;
    frame.evaluation.budget.spend(STEPS_PER_KEY);
    return markBuilt(object);
  };
  return { site: siteOf(node, scope), type: OBJECT, run };
}
