import type { Limits } from './budget.ts';
import { type Grammar, type InfixOperator, Precedence } from './grammar.ts';
import { ParseError } from './parse-error.ts';
import { TokenCursor } from './token-cursor.ts';
import type { Token } from './token.ts';
import type { Node } from './tree.ts';

/** Precedence climbing; each method reads one level of the grammar, loosest first. */
export class TreeBuilder extends TokenCursor {
  protected readonly grammar: Grammar;

  constructor(
    source: string,
    tokenize: (source: string) => Token[],
    grammar: Grammar,
    limits: Readonly<Limits>,
  ) {
    if (source.length > limits.length) {
      const span = { start: limits.length, end: source.length };
      throw new ParseError(`Longer than ${limits.length} characters (limits.length)`, span);
    }
    super(source, tokenize(source), limits.nesting);
    this.grammar = grammar;
  }

  /** The syntax tree of the whole source, or a ParseError. */
  whole(): Node {
    const tree = this.sequence();
    if (this.next.kind !== 'end') throw this.unexpected('an operator');
    return tree;
  }

  protected override unexpected(wanted: string): ParseError {
    const { message } = super.unexpected(wanted);
    const { next, source, grammar } = this;
    return new ParseError(grammar.describeFault?.(wanted, next, source, message) ?? message, next);
  }

  private sequence(): Node {
    const { start } = this.next;
    const { looseLists } = this.grammar;
    const statements: Node[] = [];
    do {
      const isOver = statements.length > 0 && (this.next.kind === 'end' || this.sees(')'));
      if (looseLists && (isOver || this.sees(';'))) statements.push(gapAt(this.next.start));
      else if (!isOver) statements.push(this.statement());
    } while (this.accept(';'));
    return statements.length === 1 ? statements[0] : { kind: 'sequence', statements, start, end: this.end };
  }

  private statement(): Node {
    const { start } = this.next;
    const target = this.expression();
    if (!this.accept(this.grammar.assignment)) return target;
    this.grammar.checkTarget?.(target);
    this.descend();
    const value = this.statement();
    this.depth--;
    if (target.kind === 'name') return { kind: 'assign', name: target.name, value, start, end: this.end };
    if (target.kind !== 'call' || target.callee.kind !== 'name') {
      throw new ParseError('Expected a name to assign to', target);
    }
    const params = target.args.map(parameterName);
    return { kind: 'lambda', name: target.callee.name, params, body: value, start, end: this.end };
  }

  protected expression(): Node {
    const { start } = this.next;
    const test = this.operation(Precedence.or);
    if (!this.accept('?')) return test;
    this.descend();
    const consequent = this.expression();
    this.expect(':');
    const alternate = this.expression();
    this.depth--;
    return { kind: 'conditional', test, consequent, alternate, start, end: this.end };
  }

  /** Reads operands joined by operators that bind at least as tightly as `minimum`. */
  private operation(minimum: number): Node {
    const { depth } = this;
    const { start } = this.next;
    this.descend();
    let left = this.prefixed();
    while (this.next.kind === 'symbol') {
      const infix = this.grammar.infix.get(this.next.text);
      if (infix && infix.precedence >= minimum) {
        left = this.chain(left, infix, start);
      } else if (minimum <= Precedence.postfix && this.grammar.postfix.has(this.next.text)) {
        this.descend();
        left = { kind: 'postfix', operator: this.take().text, operand: left, start, end: this.end };
      } else break;
    }
    this.depth = depth;
    return left;
  }

  protected chain(first: Node, { precedence, rightToLeft }: InfixOperator, start: number): Node {
    const operators: string[] = [];
    const operands = [first];
    do {
      operators.push(this.take().text);
      operands.push(this.operation(rightToLeft ? precedence : precedence + 1));
    } while (
      this.next.kind === 'symbol' &&
      this.grammar.infix.get(this.next.text)?.precedence === precedence
    );
    return { kind: 'infix', operators, operands, start, end: this.end };
  }

  private prefixed(): Node {
    const { kind, text, start } = this.next;
    const precedence = kind === 'symbol' ? this.grammar.prefix.get(text) : undefined;
    if (precedence === undefined) return this.accessed();
    this.take();
    const isCallLike = this.grammar.callLikePrefix && this.sees('(') && text !== '-' && text !== '+';
    const operand = isCallLike ? this.atom() : this.operation(precedence);
    return { kind: 'prefix', operator: text, operand, start, end: this.end };
  }

  private accessed(): Node {
    const { start } = this.next;
    let node = this.atom();
    while (this.next.kind === 'symbol') {
      if (this.accept('(')) {
        node = this.call(node, start);
      } else if (this.accept('[')) {
        const index = this.item();
        this.expect(']');
        node = { kind: 'index', object: node, index, start, end: this.end };
      } else if (this.accept('.')) {
        if (!isName(this.next)) throw this.unexpected('a name');
        node = { kind: 'member', object: node, property: this.take().text, start, end: this.end };
      } else break;
      this.descend();
    }
    return node;
  }

  protected atom(): Node {
    const { kind, text, value, start, end } = this.next;
    if (this.accept('[')) return { kind: 'array', items: this.list(']'), start, end: this.end };
    if (this.accept('(')) {
      const inner = this.sequence();
      this.expect(')');
      return inner;
    }
    if (kind === 'symbol' || kind === 'invalid' || kind === 'end') throw this.unexpected('a value');
    this.take();
    if (kind === 'number' || kind === 'string')
      return { kind: 'literal', value: kind === 'number' ? value : text, start, end };
    return { kind: 'name', name: text, quoted: kind === 'quoted-name', start, end };
  }

  protected call(callee: Node, start: number): Node {
    return { kind: 'call', callee, args: this.list(')'), start, end: this.end };
  }

  /** Reads the items after an opening bracket, and the bracket that closes them. */
  protected list(close: string, readItem = (): Node => this.item()): Node[] {
    const items: Node[] = [];
    while (!this.accept(close)) {
      if (items.length > 0 && !this.grammar.looseLists) throw this.unexpected(`"," or "${close}"`);
      do items.push(readItem());
      while (this.accept(','));
    }
    return items;
  }

  protected item(): Node {
    return this.grammar.looseLists ? this.sequence() : this.statement();
  }
}

export function gapAt(start: number): Node {
  return { kind: 'omitted', start, end: start };
}

export function isName({ kind }: Token): boolean {
  return kind === 'name' || kind === 'quoted-name';
}

export function parameterName(node: Node): string {
  if (node.kind !== 'name') throw new ParseError('Expected a name', node);
  return node.name;
}
