import { type Node, type NodeOf, TO, UNIT } from '../../../src/language/cell/index.ts';
import {
  comma,
  digits,
  fenced,
  type Formula,
  gap,
  joined,
  of,
  row,
  sign,
  upright,
  widthOf,
  words,
} from './mathml.ts';
import { symbolOf } from './symbol.ts';

/** How tightly a piece holds together as it is written, which decides where brackets go. Loosest first. */
export const Hold = {
  cases: 0,
  or: 1,
  and: 2,
  comparison: 3,
  join: 4,
  sum: 5,
  negative: 6,
  product: 7,
  fraction: 8,
  power: 9,
  atom: 10,
};

export interface Piece {
  /** A line may break between these. */
  readonly parts: readonly Formula[];
  readonly hold: number;
}

/** What the typesetter leaves to its caller. */
export interface Leaves {
  /** Something from outside the formula: a name, cells, or a field of one. Undefined to have it taken apart. */
  variable(node: Node): Piece | undefined;
  number(value: number, unit?: string): Piece;
  /** Undefined for a function that the workbook defines. */
  builtIn(name: string): string | undefined;
  /** The formula's text at a node. */
  textOf(node: Node): string;
  readonly times: string;
  readonly comma: string;
  readonly otherwise: string;
  readonly if: string;
}

const INFIX = new Map<string, readonly [sign: string, hold: number]>([
  ['or', ['or', Hold.or]],
  ['and', ['and', Hold.and]],
  ...Object.entries({
    '=': '=',
    '==': '=',
    '<>': '≠',
    '!=': '≠',
    '<': '<',
    '<=': '≤',
    '>': '>',
    '>=': '≥',
    in: '∈',
  }).map(([operator, text]) => [operator, [text, Hold.comparison]] as const),
  ['&', ['&', Hold.join]],
  ['+', ['+', Hold.sum]],
  ['-', ['−', Hold.sum]],
  ['||', ['‖', Hold.sum]],
]);
const FENCES = new Map(Object.entries({ abs: '||', floor: '⌊⌋', int: '⌊⌋', ceil: '⌈⌉' }));
/** Mathematics has these in lower case. Other functions keep the spelling of the formula. */
const EVERYDAY = /^(?:a?(?:sin|cos|tan|cot)h?|ln|log|exp|min|max)$/;

/** In ems. A line breaks inside a term only if that is wider. */
const WIDEST_TERM = 18;

export const piece = (formula: Formula, hold = Hold.atom): Piece => ({ parts: [formula], hold });

/** Turns a syntax tree into mathematics. Brackets come from the tree's shape, so they are those that are needed. */
export function typeset(tree: Node, leaves: Leaves): Piece {
  return new Typesetter(leaves).set(tree);
}

class Typesetter {
  readonly #leaves: Leaves;
  /** The parameters and assigned names in scope, which have no value to put in. */
  readonly #locals: string[] = [];
  #isInExponent = false;

  constructor(leaves: Leaves) {
    this.#leaves = leaves;
  }

  set(node: Node): Piece {
    const leaves = this.#leaves;
    switch (node.kind) {
      case 'literal':
        return typeof node.value === 'number' ? leaves.number(node.value) : piece(words(`“${node.value}”`));
      case 'name':
        return (!this.#isLocal(node) && leaves.variable(node)) || piece(symbolOf(node.name));
      case 'member':
        return (
          (!this.#isLocal(node) && leaves.variable(node)) ||
          piece(row([this.#held(node.object, Hold.atom), upright(`.${node.property}`)]))
        );
      case 'index':
        return piece(row([this.#held(node.object, Hold.atom), fenced(this.#whole(node.index), '[', ']')]));
      case 'prefix':
        if (node.operator === '+') return this.set(node.operand);
        if (node.operator === '-') return this.#negative(node.operand);
        return this.#function(node.operator, [node.operand]);
      case 'postfix':
        return this.#postfix(node);
      case 'infix':
        return this.#infix(node);
      case 'conditional':
        return this.#cases(node);
      case 'call':
        return this.#call(node);
      case 'array':
        return this.#array(node);
      case 'assign': {
        const value = this.#whole(node.value);
        this.#locals.push(node.name);
        return piece(row([symbolOf(node.name), sign('='), value]), Hold.cases);
      }
      case 'lambda': {
        if (node.name) this.#locals.push(node.name);
        const params = fenced(joined(node.params.map(symbolOf), comma(leaves.comma)));
        const head = node.name ? [symbolOf(node.name), params, sign('=')] : [params, sign('↦')];
        return piece(row([...head, this.#scoped(node.params, () => this.#whole(node.body))]), Hold.cases);
      }
      case 'sequence': {
        const statements = this.#scoped([], () => node.statements.map((each) => this.#whole(each)));
        const parts = statements.map((each, i) =>
          i < statements.length - 1 ? row([each, sign(';'), gap()]) : each,
        );
        return { parts, hold: Hold.cases };
      }
      default:
        return this.#verbatim(node);
    }
  }

  #verbatim(node: Node): Piece {
    return (
      (node.kind === 'reference' && this.#leaves.variable(node)) || piece(words(this.#leaves.textOf(node)))
    );
  }

  #whole(node: Node): Formula {
    return row(this.set(node).parts);
  }

  #held(node: Node, least: number): Formula {
    return held(this.set(node), least);
  }

  #isLocal(node: Node): boolean {
    if (node.kind === 'member') return this.#isLocal(node.object);
    return node.kind !== 'name' || this.#locals.includes(node.name);
  }

  #scoped<T>(names: readonly string[], set: () => T): T {
    const outer = this.#locals.length;
    this.#locals.push(...names);
    const result = set();
    this.#locals.length = outer;
    return result;
  }

  #negative(operand: Node): Piece {
    return piece(row([sign('−', 'prefix'), this.#held(operand, Hold.product)]), Hold.negative);
  }

  #postfix(node: NodeOf<'postfix'>): Piece {
    const { operator, operand, unit } = node;
    if (operator === UNIT) return this.#leaves.number((operand as NodeOf<'literal'>).value as number, unit);
    if (operator === TO)
      return piece(row([this.#held(operand, Hold.sum), words(` ${TO} `), upright(unit!)]), Hold.join);
    if (operator === '#') return this.#verbatim(node);
    return piece(row([this.#held(operand, Hold.atom), upright(operator === '!' ? '!' : '%')]), Hold.power);
  }

  #infix(node: NodeOf<'infix'>): Piece {
    const { operators, operands } = node;
    if (operators[0] === '^') return this.#power(this.set(operands[0]), operands[1]);
    if (['*', '/', '%'].includes(operators[0])) return this.#product(node);
    return INFIX.has(operators[0]) ? this.#chain(operators, operands) : this.#verbatim(node);
  }

  #chain(operators: readonly string[], operands: readonly Node[]): Piece {
    const [, hold] = INFIX.get(operators[0])!;
    let parts: Formula[] = [];
    for (const [i, operand] of operands.entries()) {
      const next = this.set(operand);
      const least = hold === Hold.sum ? (i > 0 ? Hold.product : hold) : hold + 1;
      const isWhole = next.hold < least || widthOf(row(next.parts)) < WIDEST_TERM;
      const [first, ...others] = isWhole ? [held(next, least)] : next.parts;
      const text = i > 0 && INFIX.get(operators[i - 1])![0];
      // `a < b < c` compares the truth of the first comparison with c, which bare it would not seem to.
      if (i > 1 && hold === Hold.comparison) parts = [fenced(row(parts))];
      parts.push(
        text ? row([hold < Hold.comparison ? words(` ${text} `) : sign(text, 'infix'), first]) : first,
        ...others,
      );
    }
    return { parts, hold };
  }

  /** What stands before a `/` is the numerator, so `a * b / c * d` is a fraction times d. */
  #product({ operators, operands }: NodeOf<'infix'>): Piece {
    const groups: { over: Piece[]; under: Piece[] }[] = [{ over: [this.set(operands[0])], under: [] }];
    const whole = (): Piece => this.#times(groups.map(({ over, under }) => this.#fraction(over, under)));
    for (const [i, operator] of operators.entries()) {
      const [next, last] = [this.set(operands[i + 1]), groups.at(-1)!];
      if (operator === '%') {
        const rest = piece(
          row([held(whole(), Hold.fraction), words(' mod '), held(next, Hold.fraction)]),
          Hold.join,
        );
        groups.splice(0, groups.length, { over: [rest], under: [] });
      } else if (operator === '/') last.under.push(next);
      else if (last.under.length > 0) groups.push({ over: [next], under: [] });
      else last.over.push(next);
    }
    return whole();
  }

  #times(factors: readonly Piece[]): Piece {
    if (factors.length === 1) return factors[0];
    const parts = factors.flatMap((factor, i) => {
      const least = i > 0 ? Hold.product : Hold.negative;
      const [first, ...others] = factor.hold < least ? [held(factor, least)] : factor.parts;
      return [i > 0 ? row([sign(this.#leaves.times, 'infix'), first]) : first, ...others];
    });
    return { parts, hold: factors[0].hold === Hold.negative ? Hold.negative : Hold.product };
  }

  #fraction(over: readonly Piece[], under: readonly Piece[]): Piece {
    if (under.length === 0) return this.#times(over);
    const [top, bottom] = [this.#times(over), this.#times(under)];
    return this.#isInExponent
      ? piece(row([held(top, Hold.negative), upright('/'), held(bottom, Hold.power)]), Hold.sum)
      : piece(of('mfrac', row(top.parts), row(bottom.parts)), Hold.fraction);
  }

  #power(base: Piece, exponent: Node): Piece {
    const outer = this.#isInExponent;
    this.#isInExponent = true;
    const raised = this.#whole(exponent);
    this.#isInExponent = outer;
    const below = held(base, Hold.atom);
    const parts = below.tag === 'msub' ? (below.inside as Formula[]) : [below];
    return piece(of(parts.length > 1 ? 'msubsup' : 'msup', ...parts, raised), Hold.power);
  }

  /** Conditions inside the last branch join the same brace. */
  #cases(node: Node): Piece {
    const lines: Formula[] = [];
    const line = (value: Node, condition: Formula): void =>
      void lines.push(of('mtr', of('mtd', this.#whole(value)), of('mtd', condition)));
    for (let branches = this.#branchesOf(node); branches; branches = this.#branchesOf(node)) {
      line(branches[1], row([words(`${this.#leaves.if} `), this.#whole(branches[0])]));
      node = branches[2];
    }
    line(node, words(this.#leaves.otherwise));
    return piece(fenced({ ...of('mtable', ...lines), attributes: { class: 'cases' } }, '{', ''), Hold.cases);
  }

  #branchesOf(node: Node): readonly Node[] | undefined {
    if (node.kind === 'conditional') return [node.test, node.consequent, node.alternate];
    const isIf = node.kind === 'call' && this.#builtInOf(node)?.toLowerCase() === 'if';
    return isIf && node.args.length === 3 && node.args.every(({ kind }) => kind !== 'omitted')
      ? node.args
      : undefined;
  }

  #builtInOf({ callee }: NodeOf<'call'>): string | undefined {
    return callee.kind === 'name' && !callee.quoted && !this.#isLocal(callee)
      ? this.#leaves.builtIn(callee.name)
      : undefined;
  }

  #call(node: NodeOf<'call'>): Piece {
    const { callee, args } = node;
    const name = this.#builtInOf(node);
    if (name) return this.#branchesOf(node) ? this.#cases(node) : this.#function(name, args);
    return this.#applied(
      callee.kind === 'name' ? symbolOf(callee.name) : this.#held(callee, Hold.atom),
      args,
    );
  }

  #function(name: string, args: readonly Node[]): Piece {
    const word = name.toLowerCase();
    const [first, second] = args;
    if (args.length === 0 && word === 'pi') return piece(symbolOf(word));
    if (args.length === 2 && /^pow(er)?$/.test(word)) return this.#power(this.set(first), second);
    if (args.length > 1 && /^(and|or)$/.test(word))
      return this.#chain(
        args.slice(1).map(() => word),
        args,
      );
    if (args.length === 1) {
      const fences = FENCES.get(word);
      if (fences) return piece(fenced(this.#whole(first), fences[0], fences[1]));
      if (word === 'sqrt') return piece(of('msqrt', this.#whole(first)), Hold.power);
      if (word === 'cbrt') return piece(of('mroot', this.#whole(first), digits('3')), Hold.power);
      if (word === 'log10' || word === 'log2')
        return this.#applied(of('msub', upright('log'), digits(word.slice(3))), args);
    }
    return this.#applied(upright(EVERYDAY.test(word) ? word : name), args);
  }

  #applied(head: Formula, args: readonly Node[]): Piece {
    return piece(row([head, fenced(this.#list(args))]), Hold.power);
  }

  #list(items: readonly Node[]): Formula {
    return joined(
      items.map((item) => this.#whole(item)),
      comma(this.#leaves.comma),
    );
  }

  #array({ items, keys }: NodeOf<'array'>): Piece {
    if (keys) {
      const fields = items.map((item, i) => row([words(`${keys[i]}: `), this.#whole(item)]));
      return piece(fenced(joined(fields, comma(this.#leaves.comma)), '{', '}'));
    }
    const rows = items.filter((item): item is NodeOf<'array'> => item.kind === 'array' && !item.keys);
    if (rows.length < 2 || rows.length < items.length) return piece(fenced(this.#list(items), '[', ']'));
    const lines = rows.map((line) => of('mtr', ...line.items.map((item) => of('mtd', this.#whole(item)))));
    return piece(fenced(of('mtable', ...lines), '[', ']'));
  }
}

function held({ parts, hold }: Piece, least: number): Formula {
  return hold < least ? fenced(row(parts)) : row(parts);
}
