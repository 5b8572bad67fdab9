import type { Limits } from './budget.ts';
import { FIELD } from './cell/mark-records.ts';
import type { Reference } from './cell/reference.ts';
import type { Grammar, InfixOperator } from './grammar.ts';
import { ParseError } from './parse-error.ts';
import { isSymbol, type Token } from './token.ts';
import { gapAt, isName, parameterName, TreeBuilder } from './tree-builder.ts';
import type { Node, NodeOf } from './tree.ts';
import { selectorIn } from './cell/table-reference.ts';
import { TO, UNIT, type UnitValue } from './cell/mark-units.ts';

export { parameterName };

/** Builds the syntax tree of `source`, or throws a ParseError. */
export function parse(
  source: string,
  tokenize: (source: string) => Token[],
  grammar: Grammar,
  limits: Readonly<Limits>,
): Node {
  return new SheetTreeBuilder(source, tokenize, grammar, limits).whole();
}

/** Adds the notation that only spreadsheets have, which `cellwise/parser` then need not carry. */
class SheetTreeBuilder extends TreeBuilder {
  protected override atom(): Node {
    if (this.startsLambda()) return this.lambda();
    const { kind, text, value, start, end } = this.next;
    if (this.accept('{'))
      return isSymbol(this.tokens[this.position + 1], FIELD) ? this.record(start) : this.matrix(start);
    const selector = selectorIn(this.next);
    if (selector) {
      this.take();
      return { kind: 'name', name: selector.table, quoted: true, selector, start, end };
    }
    if (kind === 'number' && this.tokens[this.position + 1].kind === 'unit')
      return this.withUnit(UNIT, super.atom(), start);
    if (kind !== 'reference' && kind !== 'error') return this.spilled(super.atom(), start);
    this.take();
    return kind === 'error'
      ? { kind, code: text, start, end }
      : this.spilled({ kind, reference: value as Reference, start, end }, start);
  }

  protected override chain(first: Node, infix: InfixOperator, start: number): Node {
    if (!this.accept(TO)) return super.chain(first, infix, start);
    this.descend();
    return this.withUnit(TO, first, start);
  }

  private withUnit(operator: string, operand: Node, start: number): Node {
    const word = this.take();
    const unit = word.value as UnitValue;
    if ('fault' in unit) throw new ParseError(unit.fault, word);
    return { kind: 'postfix', operator, operand, unit: unit.name, start, end: this.end };
  }

  /** `#` binds more tightly than any other operator, so that `A1#:A3#` joins two spilled ranges. */
  private spilled(operand: Node, start: number): Node {
    return this.accept('#') ? { kind: 'postfix', operator: '#', operand, start, end: this.end } : operand;
  }

  protected override call(callee: Node, start: number): Node {
    const args = this.list(')', () => {
      const isGap = this.grammar.omittedArguments && (this.sees(',') || this.sees(')'));
      return isGap ? gapAt(this.end) : this.item();
    });
    const call: NodeOf<'call'> = { kind: 'call', callee, args, start, end: this.end };
    return this.spilled(this.grammar.specialForm?.(call) ?? call, start);
  }

  /** `{1, 2; 3, 4}` is a list of rows, and `{1; 2}` a plain list. */
  private matrix(start: number): Node {
    const rows: NodeOf<'array'>[] = [];
    do {
      const items = [this.expression()];
      while (this.accept(',')) items.push(this.expression());
      const row: NodeOf<'array'> = { kind: 'array', items, start: items[0].start, end: this.end };
      if (rows.length > 0 && items.length !== rows[0].items.length) {
        throw new ParseError('Every row of an array needs the same number of values', row);
      }
      rows.push(row);
    } while (this.accept(';'));
    this.expect('}');
    const items = rows[0].items.length === 1 ? rows.map((row) => row.items[0]) : rows;
    return { kind: 'array', items, start, end: this.end };
  }

  private record(start: number): Node {
    const fields = new Map<string, Node>();
    do {
      const key = this.take();
      if (fields.has(key.text)) throw new ParseError(`The key "${key.text}" is there twice`, key);
      this.expect(FIELD);
      fields.set(key.text, this.expression());
    } while (this.accept(',') || this.accept(';'));
    this.expect('}');
    return { kind: 'array', items: [...fields.values()], keys: [...fields.keys()], start, end: this.end };
  }

  private startsLambda(): boolean {
    const { tokens } = this;
    let at = this.position;
    if (this.sees('(')) {
      do at++;
      while (isName(tokens[at]) || isSymbol(tokens[at], ','));
      if (!isSymbol(tokens[at], ')')) return false;
    } else if (!isName(this.next)) return false;
    return isSymbol(tokens[at + 1], '->');
  }

  private lambda(): Node {
    const { start } = this.next;
    const params = this.accept('(') ? this.list(')').map(parameterName) : [this.take().text];
    this.expect('->');
    return { kind: 'lambda', params, body: this.expression(), start, end: this.end };
  }
}
