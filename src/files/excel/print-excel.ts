import { findFunction } from '../../functions/library.ts';
import { RANGE_OPERATOR } from '../../language/cell/join-ranges.ts';
import { printAddress, type Reference } from '../../language/cell/reference.ts';
import { INTERSECT, UNION } from '../../language/cell/tokenize-formula.ts';
import { Precedence } from '../../language/grammar.ts';
import type { Node, NodeOf } from '../../language/tree.ts';
import { excelSheetPrefix } from './excel-names.ts';
import { prefixedName } from './function-prefixes.ts';
import { calledName, excelGrammar, isUnion } from './parse-excel.ts';
import { Untranslatable } from './scope.ts';

const MAX_LENGTH = 8192;
const MAX_NESTING = 64;
const SYMBOLS = new Map([
  [RANGE_OPERATOR, ':'],
  [INTERSECT, ' '],
  [UNION, ','],
]);

export interface PrintOptions {
  /** Whether `@` goes without saying, as in a formula that is no array formula. */
  isPlain: boolean;
  reference?: (reference: Reference) => Reference;
}

/** A lowered tree as an xlsx file spells it. Throws Untranslatable if it is too much for Excel. */
export function printExcel(tree: Node, options: PrintOptions): string {
  return new Printer(options).print(tree);
}

export function printExcelReference(reference: Reference): string {
  return (reference.sheet === undefined ? '' : excelSheetPrefix(reference.sheet)) + printAddress(reference);
}

/** Excel has no subnormal numbers. */
export function isTooSmall(value: number): boolean {
  return value !== 0 && Math.abs(value) < 2.2251e-308;
}

class Printer {
  private readonly options: PrintOptions;
  private nesting = 0;

  constructor(options: PrintOptions) {
    this.options = options;
  }

  print(node: Node): string {
    const text = this.spell(node);
    if (text.length > MAX_LENGTH) throw new Untranslatable('it is longer than Excel allows');
    return text;
  }

  private spell(node: Node): string {
    switch (node.kind) {
      case 'literal':
        return printLiteral(node.value as number | string);
      case 'name':
        return node.name;
      case 'reference':
        return printExcelReference(this.options.reference?.(node.reference) ?? node.reference);
      case 'error':
        return node.code;
      case 'prefix':
        if (node.operator !== '@') return node.operator + this.operand(node.operand, Precedence.postfix);
        if (this.options.isPlain) return this.print(node.operand);
        return `${prefixedName('SINGLE')}(${this.print(node.operand)})`;
      case 'postfix':
        return `${this.operand(node.operand, Precedence.postfix)}%`;
      case 'infix':
        return isUnion(node) ? `(${this.infix(node)})` : this.infix(node);
      case 'call':
        return this.call(node);
      case 'array':
        return `{${node.items.map((row) => (row.kind === 'array' ? this.list(row.items) : this.print(row))).join(';')}}`;
      default:
        return '';
    }
  }

  private operand(node: Node, least: number): string {
    if (this.options.isPlain && node.kind === 'prefix' && node.operator === '@')
      return this.operand(node.operand, least);
    return precedenceOf(node) < least && !isUnion(node) ? `(${this.print(node)})` : this.print(node);
  }

  private infix(node: NodeOf<'infix'>): string {
    const level = precedenceOf(node);
    const texts = node.operands.map((operand, i) => {
      // Excel needs no parentheses in (-2)^2, but a reader does.
      const isSignedBase =
        level === Precedence.power && operand.kind === 'prefix' && operand.operator !== '@';
      if (i === 0) return this.operand(operand, isSignedBase ? Infinity : level);
      const operator = node.operators[i - 1];
      return (SYMBOLS.get(operator) ?? operator) + this.operand(operand, level + 1);
    });
    return texts.join('');
  }

  private call(node: NodeOf<'call'>): string {
    const name = calledName(node);
    const isBuiltIn =
      /^(?:LET|LAMBDA|ANCHORARRAY|_TRO_\w+)$/.test(name) ||
      (name === name.toUpperCase() && findFunction(name));
    if (++this.nesting > MAX_NESTING) throw new Untranslatable('it is nested more deeply than Excel allows');
    const text = `${isBuiltIn ? prefixedName(name) : this.print(node.callee)}(${this.list(node.args)})`;
    this.nesting--;
    return text;
  }

  private list(nodes: readonly Node[]): string {
    return nodes.map((node) => this.print(node)).join(',');
  }
}

function precedenceOf(node: Node): number {
  if (node.kind === 'infix') return excelGrammar.infix.get(node.operators[0])!.precedence;
  return node.kind === 'prefix' || node.kind === 'postfix' ? Precedence.postfix : Infinity;
}

function printLiteral(value: number | string): string {
  if (typeof value === 'string') return `"${value.replaceAll('"', '""')}"`;
  if (Math.abs(value) >= 1e308) throw new Untranslatable('a number in it is too large');
  if (isTooSmall(value)) throw new Untranslatable('a number in it is too small');
  return String(value).toUpperCase();
}
