import { builtIns } from '../../functions/library.ts';
import { type Declaration, matchParams } from '../../functions/runtime/declaration.ts';
import type { Param } from '../../functions/runtime/params.ts';
import { widthOf } from '../../language/cell/area.ts';
import { callsFunction } from '../../language/cell/cell-expression.ts';
import { PERCENT } from '../../language/cell/tokenize-formula.ts';
import type { Node, NodeOf } from '../../language/tree.ts';
import { MOST_RANGE_STEPS } from '../formulas/cell-range.ts';
import type { Input } from '../formulas/input.ts';
import type { Linker } from '../formulas/linker.ts';
import type { Shape } from '../formulas/shape.ts';
import { MOST_STEPS, Op, type Step } from './steps.ts';

/** A formula over plain numbers, as steps that each work on a block of rows. The last one gives the result. */
export interface Kernel {
  readonly steps: readonly Step[];
  readonly inputs: readonly Input[];
}

const ARITHMETIC: Readonly<Record<string, number>> = {
  '+': Op.add,
  '-': Op.subtract,
  'last+': Op.lastAdd,
  'last-': Op.lastSubtract,
  '*': Op.multiply,
  '/': Op.divide,
  '^': Op.power,
};

const PAIRWISE: Readonly<Record<string, number>> = { ROUND: Op.round, MIN: Op.min, MAX: Op.max };

/** For each comparison, which of less (1), equal (2) and greater (4) make it true. */
const COMPARISONS: Readonly<Record<string, number>> = { '<': 1, '<=': 3, '=': 2, '<>': 5, '>=': 6, '>': 4 };

/** Thrown inside the compiler at the first part that a kernel cannot do. */
const UNSUITED = Symbol('unsuited');

/** By the inputs of its shape, which are new each time that it is linked. */
const kernels = new WeakMap<readonly Input[], Kernel | null>();

/** Null unless the formula is arithmetic on single cells, with conditions, functions of numbers and sums of a column. */
export function kernelOf(shape: Shape): Kernel | null {
  let kernel = kernels.get(shape.inputs);
  if (kernel === undefined) kernels.set(shape.inputs, (kernel = compileKernel(shape.linker())));
  return kernel;
}

function compileKernel(linker: Linker): Kernel | null {
  const { source } = linker;
  if (!('tree' in source)) return null;
  const compiler = new KernelCompiler(linker);
  try {
    compiler.number(source.tree);
  } catch (thrown) {
    if (thrown === UNSUITED) return null;
    throw thrown;
  }
  return { steps: compiler.steps, inputs: linker.inputs };
}

class KernelCompiler {
  readonly steps: Step[] = [];
  private readonly linker: Linker;

  constructor(linker: Linker) {
    this.linker = linker;
  }

  number(node: Node): Step {
    switch (node.kind) {
      case 'literal':
        return Number.isFinite(node.value)
          ? this.constant(node.value as number, this.linker.source.numbers.indexOf(node))
          : unsuited();
      case 'name':
      case 'reference': {
        const input = this.linker.inputOf(node);
        return input?.isCell ? this.load(input) : unsuited();
      }
      case 'prefix':
        return node.operator === '-'
          ? this.emit(Op.subtract, [this.constant(0), this.number(node.operand)])
          : unsuited();
      case 'postfix':
        return node.operator === PERCENT
          ? this.emit(Op.divide, [this.number(node.operand), this.constant(100)])
          : unsuited();
      case 'infix':
        return node.operators.reduce(
          (left, operator, i) =>
            this.emit(ARITHMETIC[operator] ?? unsuited(), [left, this.number(node.operands[i + 1])]),
          this.number(node.operands[0]),
        );
      case 'conditional':
        return this.choice([node.test, node.consequent, node.alternate]);
      case 'call':
        return this.call(node);
      default:
        return unsuited();
    }
  }

  private load(input: Input): Step {
    const fields = ['store', 'top', 'left', 'topMask', 'leftMask'] as const;
    const known = this.steps.find(
      (step) => step.op === Op.load && fields.every((field) => step.input![field] === input[field]),
    );
    return known ?? this.emit(Op.load, [], { input, isUniform: input.topMask === 0 });
  }

  private constant(value: number, variable = -1): Step {
    return this.emit(Op.constant, [], { detail: value, variable, isUniform: variable < 0 });
  }

  /** Both branches are calculated, which does no harm, since steps have no effects. */
  private choice([test, yes, no]: readonly Node[]): Step {
    const detail =
      test.kind === 'infix' && test.operators.length === 1 ? COMPARISONS[test.operators[0]] : undefined;
    const sides = detail ? (test as NodeOf<'infix'>).operands.map((side) => this.number(side)) : undefined;
    const condition = sides ? this.emit(Op.compare, sides, { detail }) : this.number(test);
    return this.emit(Op.choose, [condition, this.number(yes), this.number(no)]);
  }

  private call(node: NodeOf<'call'>): Step {
    const { functions, vocabulary } = this.linker.environment;
    const { args } = node;
    if (!callsFunction(node, vocabulary)) return unsuited();
    const declaration = functions.find((node.callee as NodeOf<'name'>).name)!;
    if (declaration === builtIns.get('IF') && args.length === 3) return this.choice(args);
    const summed =
      declaration === builtIns.get('SUM') && args.length === 1 && this.columnFromFixedTop(args[0]);
    if (summed) return this.emit(Op.total, [], { input: summed, isUniform: summed.bottomMask === 0 });
    if (!matchParams(declaration, args.length) || !takesNumbers(declaration)) return unsuited();
    const operands = args.map((argument) => this.number(argument));
    const op =
      args.length === 2 && declaration === builtIns.get(declaration.name) && PAIRWISE[declaration.name];
    if (op) return this.emit(op, operands);
    return this.emit(Op.call, operands, { declaration });
  }

  /** Such sums go on from one another, so a block costs little more than one. */
  private columnFromFixedTop(node: Node): Input | undefined {
    const input =
      node.kind === 'name' || (node.kind === 'reference' && !node.reference.trim)
        ? this.linker.inputOf(node)
        : undefined;
    const { home, environment } = this.linker;
    const isColumn = input && widthOf(input.at(home.row, home.column)) === 1;
    const isAffordable = environment.limits.steps >= MOST_STEPS * (MOST_RANGE_STEPS + 1);
    return isColumn && !input.isCell && input.topMask === 0 && isAffordable ? input : undefined;
  }

  private emit(op: number, operands: Step[], more: Partial<Step> = {}): Step {
    if (this.steps.length === MOST_STEPS) unsuited();
    const { detail = 0, variable = -1, input, declaration, isUniform = false } = more;
    const step = {
      op,
      register: this.steps.length,
      operands,
      detail,
      variable,
      input,
      declaration,
      isUniform,
      mask: 0,
    };
    this.steps.push(step);
    return step;
  }
}

/** Without the context, a function can do nothing but calculate. */
function takesNumbers({ params }: Declaration): boolean {
  return params.every(
    ({ type, takes }: Param) => takes !== 'context' && ['number', 'integer', 'numbers'].includes(type),
  );
}

function unsuited(): never {
  throw UNSUITED;
}
